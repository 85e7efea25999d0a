using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace AssetMonitor.Migrations.Postgres.Migrations
{
    /// <inheritdoc />
    public partial class BasisAndSearch : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropIndex(
                name: "IX_Elements_StructureId_ArchivedUtc_Status_RepairDeadline",
                table: "Elements");

            migrationBuilder.AddColumn<string>(
                name: "Basis",
                table: "Forecasts",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "PreviousBasis",
                table: "Forecasts",
                type: "text",
                nullable: true);

            migrationBuilder.CreateIndex(
                name: "IX_Elements_StructureId_ArchivedUtc_Status_RepairDeadline_Name~",
                table: "Elements",
                columns: new[] { "StructureId", "ArchivedUtc", "Status", "RepairDeadline", "NameKey" });
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropIndex(
                name: "IX_Elements_StructureId_ArchivedUtc_Status_RepairDeadline_Name~",
                table: "Elements");

            migrationBuilder.DropColumn(
                name: "Basis",
                table: "Forecasts");

            migrationBuilder.DropColumn(
                name: "PreviousBasis",
                table: "Forecasts");

            migrationBuilder.CreateIndex(
                name: "IX_Elements_StructureId_ArchivedUtc_Status_RepairDeadline",
                table: "Elements",
                columns: new[] { "StructureId", "ArchivedUtc", "Status", "RepairDeadline" });
        }
    }
}
