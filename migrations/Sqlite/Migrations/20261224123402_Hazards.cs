using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace AssetMonitor.Migrations.Sqlite.Migrations
{
    /// <inheritdoc />
    public partial class Hazards : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<double>(
                name: "ExtentPct",
                table: "Repairs",
                type: "REAL",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "Location",
                table: "Repairs",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<double>(
                name: "XM",
                table: "Readings",
                type: "REAL",
                nullable: true);

            migrationBuilder.AddColumn<double>(
                name: "YM",
                table: "Readings",
                type: "REAL",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "NextToWearOut",
                table: "Elements",
                type: "TEXT",
                nullable: true);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "ExtentPct",
                table: "Repairs");

            migrationBuilder.DropColumn(
                name: "Location",
                table: "Repairs");

            migrationBuilder.DropColumn(
                name: "XM",
                table: "Readings");

            migrationBuilder.DropColumn(
                name: "YM",
                table: "Readings");

            migrationBuilder.DropColumn(
                name: "NextToWearOut",
                table: "Elements");
        }
    }
}
