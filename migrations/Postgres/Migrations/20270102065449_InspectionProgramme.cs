using System;
using Microsoft.EntityFrameworkCore.Migrations;
using Npgsql.EntityFrameworkCore.PostgreSQL.Metadata;

#nullable disable

namespace AssetMonitor.Migrations.Postgres.Migrations
{
    /// <inheritdoc />
    public partial class InspectionProgramme : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<string>(
                name: "ExternalId",
                table: "Structures",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "ExternalKey",
                table: "Structures",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "ExternalId",
                table: "Elements",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "ExternalKey",
                table: "Elements",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<DateOnly>(
                name: "GeneralDue",
                table: "Elements",
                type: "date",
                nullable: true);

            migrationBuilder.AddColumn<DateOnly>(
                name: "InProgrammeSince",
                table: "Elements",
                type: "date",
                nullable: true);

            migrationBuilder.AddColumn<DateOnly>(
                name: "InspectBy",
                table: "Elements",
                type: "date",
                nullable: true);

            migrationBuilder.AddColumn<double>(
                name: "InspectionIntervalYears",
                table: "Elements",
                type: "double precision",
                nullable: true);

            migrationBuilder.AddColumn<DateOnly>(
                name: "LastInspected",
                table: "Elements",
                type: "date",
                nullable: true);

            migrationBuilder.AddColumn<DateOnly>(
                name: "PrincipalDue",
                table: "Elements",
                type: "date",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "AssignedInspections",
                columns: table => new
                {
                    Id = table.Column<int>(type: "integer", nullable: false)
                        .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                    Revision = table.Column<int>(type: "integer", nullable: false),
                    StructureId = table.Column<int>(type: "integer", nullable: false),
                    Kind = table.Column<string>(type: "text", nullable: false),
                    ElementIds = table.Column<string>(type: "text", nullable: false),
                    Tests = table.Column<string>(type: "text", nullable: false),
                    Date = table.Column<DateOnly>(type: "date", nullable: false),
                    CountsFrom = table.Column<DateOnly>(type: "date", nullable: false),
                    AssigneeId = table.Column<string>(type: "text", nullable: true),
                    AssigneeEmail = table.Column<string>(type: "text", nullable: false),
                    FormerAssignees = table.Column<string>(type: "text", nullable: false),
                    AssignedOn = table.Column<DateOnly>(type: "date", nullable: false),
                    AssignedBy = table.Column<string>(type: "text", nullable: false),
                    Note = table.Column<string>(type: "text", nullable: true),
                    ClosedOn = table.Column<DateOnly>(type: "date", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_AssignedInspections", x => x.Id);
                    table.ForeignKey(
                        name: "FK_AssignedInspections_AspNetUsers_AssigneeId",
                        column: x => x.AssigneeId,
                        principalTable: "AspNetUsers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.SetNull);
                    table.ForeignKey(
                        name: "FK_AssignedInspections_Structures_StructureId",
                        column: x => x.StructureId,
                        principalTable: "Structures",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "Regimes",
                columns: table => new
                {
                    Id = table.Column<int>(type: "integer", nullable: false)
                        .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                    SiteId = table.Column<int>(type: "integer", nullable: false),
                    StructureId = table.Column<int>(type: "integer", nullable: true),
                    ElementId = table.Column<int>(type: "integer", nullable: true),
                    General = table.Column<string>(type: "text", nullable: true),
                    Principal = table.Column<string>(type: "text", nullable: true),
                    From = table.Column<DateOnly>(type: "date", nullable: false),
                    Until = table.Column<DateOnly>(type: "date", nullable: true),
                    EnteredOn = table.Column<DateOnly>(type: "date", nullable: false),
                    EnteredBy = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Regimes", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Regimes_Elements_ElementId",
                        column: x => x.ElementId,
                        principalTable: "Elements",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "FK_Regimes_Sites_SiteId",
                        column: x => x.SiteId,
                        principalTable: "Sites",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "FK_Regimes_Structures_StructureId",
                        column: x => x.StructureId,
                        principalTable: "Structures",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateIndex(
                name: "IX_Elements_ExternalKey",
                table: "Elements",
                column: "ExternalKey");

            migrationBuilder.CreateIndex(
                name: "IX_AssignedInspections_AssigneeId",
                table: "AssignedInspections",
                column: "AssigneeId");

            migrationBuilder.CreateIndex(
                name: "IX_AssignedInspections_StructureId",
                table: "AssignedInspections",
                column: "StructureId");

            migrationBuilder.CreateIndex(
                name: "IX_Regimes_ElementId",
                table: "Regimes",
                column: "ElementId");

            migrationBuilder.CreateIndex(
                name: "IX_Regimes_SiteId",
                table: "Regimes",
                column: "SiteId");

            migrationBuilder.CreateIndex(
                name: "IX_Regimes_StructureId",
                table: "Regimes",
                column: "StructureId");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "AssignedInspections");

            migrationBuilder.DropTable(
                name: "Regimes");

            migrationBuilder.DropIndex(
                name: "IX_Elements_ExternalKey",
                table: "Elements");

            migrationBuilder.DropColumn(
                name: "ExternalId",
                table: "Structures");

            migrationBuilder.DropColumn(
                name: "ExternalKey",
                table: "Structures");

            migrationBuilder.DropColumn(
                name: "ExternalId",
                table: "Elements");

            migrationBuilder.DropColumn(
                name: "ExternalKey",
                table: "Elements");

            migrationBuilder.DropColumn(
                name: "GeneralDue",
                table: "Elements");

            migrationBuilder.DropColumn(
                name: "InProgrammeSince",
                table: "Elements");

            migrationBuilder.DropColumn(
                name: "InspectBy",
                table: "Elements");

            migrationBuilder.DropColumn(
                name: "InspectionIntervalYears",
                table: "Elements");

            migrationBuilder.DropColumn(
                name: "LastInspected",
                table: "Elements");

            migrationBuilder.DropColumn(
                name: "PrincipalDue",
                table: "Elements");
        }
    }
}
