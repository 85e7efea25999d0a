using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace AssetMonitor.Migrations.Sqlite.Migrations
{
    /// <inheritdoc />
    public partial class TrackRecord : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<int>(
                name: "Scoring",
                table: "Elements",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.CreateTable(
                name: "Scores",
                columns: table => new
                {
                    Id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    ElementId = table.Column<int>(type: "INTEGER", nullable: false),
                    SiteId = table.Column<int>(type: "INTEGER", nullable: false),
                    Quantity = table.Column<string>(type: "TEXT", nullable: false),
                    Date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    FamilyId = table.Column<int>(type: "INTEGER", nullable: false),
                    RoundStart = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    Evidence = table.Column<string>(type: "TEXT", nullable: true),
                    ReadingCount = table.Column<int>(type: "INTEGER", nullable: false),
                    InsideCount = table.Column<int>(type: "INTEGER", nullable: false),
                    AboveCount = table.Column<int>(type: "INTEGER", nullable: false),
                    Measured = table.Column<double>(type: "REAL", nullable: false),
                    Low = table.Column<double>(type: "REAL", nullable: false),
                    Median = table.Column<double>(type: "REAL", nullable: false),
                    High = table.Column<double>(type: "REAL", nullable: false),
                    DeviationSds = table.Column<double>(type: "REAL", nullable: false),
                    IsAtLimit = table.Column<bool>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Scores", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Scores_Elements_ElementId",
                        column: x => x.ElementId,
                        principalTable: "Elements",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "SiteBiases",
                columns: table => new
                {
                    SiteId = table.Column<int>(type: "INTEGER", nullable: false),
                    ScoresVersion = table.Column<long>(type: "INTEGER", nullable: false),
                    JudgedVersion = table.Column<long>(type: "INTEGER", nullable: false),
                    Biases = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_SiteBiases", x => x.SiteId);
                    table.ForeignKey(
                        name: "FK_SiteBiases_Sites_SiteId",
                        column: x => x.SiteId,
                        principalTable: "Sites",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateIndex(
                name: "IX_Elements_Scoring_Id",
                table: "Elements",
                columns: new[] { "Scoring", "Id" });

            migrationBuilder.CreateIndex(
                name: "IX_Scores_ElementId",
                table: "Scores",
                column: "ElementId");

            migrationBuilder.CreateIndex(
                name: "IX_Scores_SiteId",
                table: "Scores",
                column: "SiteId");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "Scores");

            migrationBuilder.DropTable(
                name: "SiteBiases");

            migrationBuilder.DropIndex(
                name: "IX_Elements_Scoring_Id",
                table: "Elements");

            migrationBuilder.DropColumn(
                name: "Scoring",
                table: "Elements");
        }
    }
}
