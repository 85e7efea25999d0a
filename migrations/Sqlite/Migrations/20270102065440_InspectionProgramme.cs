using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace AssetMonitor.Migrations.Sqlite.Migrations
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
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "ExternalKey",
                table: "Structures",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "ExternalId",
                table: "Elements",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "ExternalKey",
                table: "Elements",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<DateOnly>(
                name: "GeneralDue",
                table: "Elements",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<DateOnly>(
                name: "InProgrammeSince",
                table: "Elements",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<DateOnly>(
                name: "InspectBy",
                table: "Elements",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<double>(
                name: "InspectionIntervalYears",
                table: "Elements",
                type: "REAL",
                nullable: true);

            migrationBuilder.AddColumn<DateOnly>(
                name: "LastInspected",
                table: "Elements",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<DateOnly>(
                name: "PrincipalDue",
                table: "Elements",
                type: "TEXT",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "AssignedInspections",
                columns: table => new
                {
                    Id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    Revision = table.Column<int>(type: "INTEGER", nullable: false),
                    StructureId = table.Column<int>(type: "INTEGER", nullable: false),
                    Kind = table.Column<string>(type: "TEXT", nullable: false),
                    ElementIds = table.Column<string>(type: "TEXT", nullable: false),
                    Tests = table.Column<string>(type: "TEXT", nullable: false),
                    Date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    CountsFrom = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    AssigneeId = table.Column<string>(type: "TEXT", nullable: true),
                    AssigneeEmail = table.Column<string>(type: "TEXT", nullable: false),
                    FormerAssignees = table.Column<string>(type: "TEXT", nullable: false),
                    AssignedOn = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    AssignedBy = table.Column<string>(type: "TEXT", nullable: false),
                    Note = table.Column<string>(type: "TEXT", nullable: true),
                    ClosedOn = table.Column<DateOnly>(type: "TEXT", nullable: true)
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
                    Id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    SiteId = table.Column<int>(type: "INTEGER", nullable: false),
                    StructureId = table.Column<int>(type: "INTEGER", nullable: true),
                    ElementId = table.Column<int>(type: "INTEGER", nullable: true),
                    General = table.Column<string>(type: "TEXT", nullable: true),
                    Principal = table.Column<string>(type: "TEXT", nullable: true),
                    From = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    Until = table.Column<DateOnly>(type: "TEXT", nullable: true),
                    EnteredOn = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    EnteredBy = table.Column<string>(type: "TEXT", nullable: false)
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
