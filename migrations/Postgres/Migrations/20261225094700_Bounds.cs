using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace AssetMonitor.Migrations.Postgres.Migrations
{
    /// <inheritdoc />
    public partial class Bounds : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<double>(
                name: "AtLeast",
                table: "Readings",
                type: "double precision",
                nullable: true);

            migrationBuilder.AddColumn<double>(
                name: "AtMost",
                table: "Readings",
                type: "double precision",
                nullable: true);

            migrationBuilder.AddColumn<double>(
                name: "LengthToDiameter",
                table: "Readings",
                type: "double precision",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "Specimen",
                table: "Readings",
                type: "text",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "UpgradeSteps",
                columns: table => new
                {
                    Name = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_UpgradeSteps", x => x.Name);
                });

            // A new database must stay empty, or no copy could be made into it.
            migrationBuilder.Sql("""INSERT INTO "UpgradeSteps" ("Name") SELECT 'Bounds' WHERE EXISTS (SELECT 1 FROM "Readings")""");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "UpgradeSteps");

            migrationBuilder.DropColumn(
                name: "AtLeast",
                table: "Readings");

            migrationBuilder.DropColumn(
                name: "AtMost",
                table: "Readings");

            migrationBuilder.DropColumn(
                name: "LengthToDiameter",
                table: "Readings");

            migrationBuilder.DropColumn(
                name: "Specimen",
                table: "Readings");
        }
    }
}
