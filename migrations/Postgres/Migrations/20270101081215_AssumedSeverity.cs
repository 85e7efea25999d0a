using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace AssetMonitor.Migrations.Postgres.Migrations
{
    /// <inheritdoc />
    public partial class AssumedSeverity : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<bool>(
                name: "IsSeverityAssumed",
                table: "Defects",
                type: "boolean",
                nullable: false,
                defaultValue: false);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "IsSeverityAssumed",
                table: "Defects");
        }
    }
}
