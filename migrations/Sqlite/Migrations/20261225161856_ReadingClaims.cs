using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace AssetMonitor.Migrations.Sqlite.Migrations
{
    /// <inheritdoc />
    public partial class ReadingClaims : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<string>(
                name: "FormerDates",
                table: "Inspections",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "HandedOver",
                table: "Imports",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<bool>(
                name: "HasClaims",
                table: "Imports",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<string>(
                name: "LayoutKey",
                table: "Imports",
                type: "TEXT",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "DoubtedReadings",
                columns: table => new
                {
                    ReadingId = table.Column<long>(type: "INTEGER", nullable: false),
                    GroupId = table.Column<long>(type: "INTEGER", nullable: false),
                    Source = table.Column<int>(type: "INTEGER", nullable: false),
                    WasArchived = table.Column<bool>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_DoubtedReadings", x => x.ReadingId);
                    table.ForeignKey(
                        name: "FK_DoubtedReadings_Readings_ReadingId",
                        column: x => x.ReadingId,
                        principalTable: "Readings",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "ReadingClaims",
                columns: table => new
                {
                    Id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    ElementId = table.Column<int>(type: "INTEGER", nullable: false),
                    ImportId = table.Column<int>(type: "INTEGER", nullable: false),
                    IsByHand = table.Column<bool>(type: "INTEGER", nullable: false),
                    Packed = table.Column<byte[]>(type: "BLOB", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_ReadingClaims", x => x.Id);
                    table.ForeignKey(
                        name: "FK_ReadingClaims_Elements_ElementId",
                        column: x => x.ElementId,
                        principalTable: "Elements",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateIndex(
                name: "IX_ReadingClaims_ElementId",
                table: "ReadingClaims",
                column: "ElementId");

            migrationBuilder.CreateIndex(
                name: "IX_ReadingClaims_ImportId",
                table: "ReadingClaims",
                column: "ImportId");

            migrationBuilder.Sql("""INSERT INTO "UpgradeSteps" ("Name") SELECT 'Claims' WHERE EXISTS (SELECT 1 FROM "Readings")""");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "DoubtedReadings");

            migrationBuilder.DropTable(
                name: "ReadingClaims");

            migrationBuilder.DropColumn(
                name: "FormerDates",
                table: "Inspections");

            migrationBuilder.DropColumn(
                name: "HandedOver",
                table: "Imports");

            migrationBuilder.DropColumn(
                name: "HasClaims",
                table: "Imports");

            migrationBuilder.DropColumn(
                name: "LayoutKey",
                table: "Imports");
        }
    }
}
