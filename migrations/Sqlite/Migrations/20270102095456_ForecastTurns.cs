using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace AssetMonitor.Migrations.Sqlite.Migrations
{
    /// <inheritdoc />
    public partial class ForecastTurns : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<DateTime>(
                name: "AttemptedUtc",
                table: "Elements",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "ForecastAttempts",
                table: "Elements",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<int>(
                name: "StaleSiteId",
                table: "Elements",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.CreateIndex(
                name: "IX_Elements_StaleSiteId_IsClaimed_StaleSinceUtc",
                table: "Elements",
                columns: new[] { "StaleSiteId", "IsClaimed", "StaleSinceUtc" },
                filter: "\"StaleSinceUtc\" IS NOT NULL");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropIndex(
                name: "IX_Elements_StaleSiteId_IsClaimed_StaleSinceUtc",
                table: "Elements");

            migrationBuilder.DropColumn(
                name: "AttemptedUtc",
                table: "Elements");

            migrationBuilder.DropColumn(
                name: "ForecastAttempts",
                table: "Elements");

            migrationBuilder.DropColumn(
                name: "StaleSiteId",
                table: "Elements");
        }
    }
}
