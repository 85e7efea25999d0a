using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace AssetMonitor.Migrations.Postgres.Migrations
{
    /// <inheritdoc />
    public partial class SessionsAndSortKeys : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<byte[]>(
                name: "SortKey",
                table: "Structures",
                type: "bytea",
                nullable: false,
                defaultValue: new byte[0]);

            migrationBuilder.AddColumn<byte[]>(
                name: "SortKey",
                table: "Sites",
                type: "bytea",
                nullable: false,
                defaultValue: new byte[0]);

            migrationBuilder.AddColumn<byte[]>(
                name: "SortKey",
                table: "Mixes",
                type: "bytea",
                nullable: false,
                defaultValue: new byte[0]);

            migrationBuilder.AddColumn<byte[]>(
                name: "SortKey",
                table: "Elements",
                type: "bytea",
                nullable: false,
                defaultValue: new byte[0]);

            migrationBuilder.CreateTable(
                name: "EndedSessions",
                columns: table => new
                {
                    Id = table.Column<string>(type: "text", nullable: false),
                    KeptUntilUtc = table.Column<DateTime>(type: "timestamp with time zone", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_EndedSessions", x => x.Id);
                });

            migrationBuilder.CreateIndex(
                name: "IX_Structures_SortKey",
                table: "Structures",
                column: "SortKey");

            migrationBuilder.CreateIndex(
                name: "IX_Elements_StructureId_SortKey",
                table: "Elements",
                columns: new[] { "StructureId", "SortKey" });

            migrationBuilder.Sql("""INSERT INTO "UpgradeSteps" ("Name") SELECT 'SortKeys' WHERE EXISTS (SELECT 1 FROM "Sites")""");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "EndedSessions");

            migrationBuilder.DropIndex(
                name: "IX_Structures_SortKey",
                table: "Structures");

            migrationBuilder.DropIndex(
                name: "IX_Elements_StructureId_SortKey",
                table: "Elements");

            migrationBuilder.DropColumn(
                name: "SortKey",
                table: "Structures");

            migrationBuilder.DropColumn(
                name: "SortKey",
                table: "Sites");

            migrationBuilder.DropColumn(
                name: "SortKey",
                table: "Mixes");

            migrationBuilder.DropColumn(
                name: "SortKey",
                table: "Elements");
        }
    }
}
