using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace AssetMonitor.Migrations.Sqlite.Migrations
{
    /// <inheritdoc />
    public partial class SearchIndex : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropIndex(
                name: "IX_Elements_StructureId_ArchivedUtc_Status_RepairDeadline",
                table: "Elements");

            migrationBuilder.CreateIndex(
                name: "IX_Elements_StructureId_ArchivedUtc_Status_RepairDeadline_NameKey",
                table: "Elements",
                columns: new[] { "StructureId", "ArchivedUtc", "Status", "RepairDeadline", "NameKey" });
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropIndex(
                name: "IX_Elements_StructureId_ArchivedUtc_Status_RepairDeadline_NameKey",
                table: "Elements");

            migrationBuilder.CreateIndex(
                name: "IX_Elements_StructureId_ArchivedUtc_Status_RepairDeadline",
                table: "Elements",
                columns: new[] { "StructureId", "ArchivedUtc", "Status", "RepairDeadline" });
        }
    }
}
