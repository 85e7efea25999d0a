using System;
using Microsoft.EntityFrameworkCore.Migrations;
using Npgsql.EntityFrameworkCore.PostgreSQL.Metadata;

#nullable disable

namespace AssetMonitor.Migrations.Postgres.Migrations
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
                type: "integer",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.CreateTable(
                name: "Scores",
                columns: table => new
                {
                    Id = table.Column<long>(type: "bigint", nullable: false)
                        .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                    ElementId = table.Column<int>(type: "integer", nullable: false),
                    SiteId = table.Column<int>(type: "integer", nullable: false),
                    Quantity = table.Column<string>(type: "text", nullable: false),
                    Date = table.Column<DateOnly>(type: "date", nullable: false),
                    FamilyId = table.Column<int>(type: "integer", nullable: false),
                    RoundStart = table.Column<DateOnly>(type: "date", nullable: false),
                    Evidence = table.Column<string>(type: "text", nullable: true),
                    ReadingCount = table.Column<int>(type: "integer", nullable: false),
                    InsideCount = table.Column<int>(type: "integer", nullable: false),
                    AboveCount = table.Column<int>(type: "integer", nullable: false),
                    Measured = table.Column<double>(type: "double precision", nullable: false),
                    Low = table.Column<double>(type: "double precision", nullable: false),
                    Median = table.Column<double>(type: "double precision", nullable: false),
                    High = table.Column<double>(type: "double precision", nullable: false),
                    DeviationSds = table.Column<double>(type: "double precision", nullable: false),
                    IsAtLimit = table.Column<bool>(type: "boolean", nullable: false)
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
                    SiteId = table.Column<int>(type: "integer", nullable: false),
                    ScoresVersion = table.Column<long>(type: "bigint", nullable: false),
                    JudgedVersion = table.Column<long>(type: "bigint", nullable: false),
                    Biases = table.Column<string>(type: "text", nullable: false)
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
