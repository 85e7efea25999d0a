using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace AssetMonitor.Migrations.Sqlite.Migrations
{
    /// <inheritdoc />
    public partial class Defects : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<byte[]>(
                name: "PackedDefects",
                table: "ReportFiles",
                type: "BLOB",
                nullable: true);

            migrationBuilder.AddColumn<bool>(
                name: "LacksPermission",
                table: "Readings",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "MadeSafe",
                table: "Elements",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "NextReview",
                table: "Elements",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "Remarks",
                table: "Elements",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<bool>(
                name: "IsEngineer",
                table: "AspNetUsers",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<bool>(
                name: "IsEngineer",
                table: "ApiTokens",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "Defects",
                columns: table => new
                {
                    Id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    ElementId = table.Column<int>(type: "INTEGER", nullable: false),
                    GivenReference = table.Column<string>(type: "TEXT", nullable: true),
                    State = table.Column<string>(type: "TEXT", nullable: false),
                    IsOpen = table.Column<bool>(type: "INTEGER", nullable: false),
                    Kind = table.Column<string>(type: "TEXT", nullable: false),
                    Location = table.Column<string>(type: "TEXT", nullable: true),
                    Severity = table.Column<int>(type: "INTEGER", nullable: true),
                    Since = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    LastSeenOn = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    ClosedOn = table.Column<DateOnly>(type: "TEXT", nullable: true),
                    Extent = table.Column<double>(type: "REAL", nullable: true),
                    ExtentUnit = table.Column<string>(type: "TEXT", nullable: true),
                    WidthMm = table.Column<double>(type: "REAL", nullable: true),
                    Work = table.Column<string>(type: "TEXT", nullable: true),
                    DueOn = table.Column<DateOnly>(type: "TEXT", nullable: true),
                    AcceptedUntil = table.Column<DateOnly>(type: "TEXT", nullable: true),
                    MakesUnsafe = table.Column<bool>(type: "INTEGER", nullable: false),
                    HasProposal = table.Column<bool>(type: "INTEGER", nullable: false),
                    SearchKey = table.Column<string>(type: "TEXT", nullable: false),
                    Derived = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Defects", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Defects_Elements_ElementId",
                        column: x => x.ElementId,
                        principalTable: "Elements",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "SafetyMeasures",
                columns: table => new
                {
                    Id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    ElementId = table.Column<int>(type: "INTEGER", nullable: false),
                    Date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    Kind = table.Column<string>(type: "TEXT", nullable: false),
                    Restriction = table.Column<string>(type: "TEXT", nullable: false),
                    ReviewOn = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    By = table.Column<string>(type: "TEXT", nullable: false),
                    RecordedOn = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    EndedOn = table.Column<DateOnly>(type: "TEXT", nullable: true),
                    EndedBy = table.Column<string>(type: "TEXT", nullable: true),
                    EndedReason = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_SafetyMeasures", x => x.Id);
                    table.ForeignKey(
                        name: "FK_SafetyMeasures_Elements_ElementId",
                        column: x => x.ElementId,
                        principalTable: "Elements",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "DefectEntries",
                columns: table => new
                {
                    Id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    DefectId = table.Column<int>(type: "INTEGER", nullable: false),
                    Date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    Act = table.Column<string>(type: "TEXT", nullable: false),
                    Kind = table.Column<string>(type: "TEXT", nullable: false),
                    Severity = table.Column<string>(type: "TEXT", nullable: false),
                    KindText = table.Column<string>(type: "TEXT", nullable: true),
                    SeverityText = table.Column<string>(type: "TEXT", nullable: true),
                    IsSeverityAssumed = table.Column<bool>(type: "INTEGER", nullable: false),
                    Location = table.Column<string>(type: "TEXT", nullable: true),
                    Extent = table.Column<double>(type: "REAL", nullable: true),
                    ExtentUnit = table.Column<string>(type: "TEXT", nullable: true),
                    WidthMm = table.Column<double>(type: "REAL", nullable: true),
                    ReviewOn = table.Column<DateOnly>(type: "TEXT", nullable: true),
                    Author = table.Column<string>(type: "TEXT", nullable: true),
                    Note = table.Column<string>(type: "TEXT", nullable: true),
                    IsSigned = table.Column<bool>(type: "INTEGER", nullable: false),
                    By = table.Column<string>(type: "TEXT", nullable: false),
                    CreatedUtc = table.Column<DateTime>(type: "TEXT", nullable: false),
                    DraftKey = table.Column<Guid>(type: "TEXT", nullable: true),
                    IsImported = table.Column<bool>(type: "INTEGER", nullable: false),
                    WithdrawnReason = table.Column<string>(type: "TEXT", nullable: true),
                    WithdrawnBy = table.Column<string>(type: "TEXT", nullable: true),
                    WithdrawnUtc = table.Column<DateTime>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_DefectEntries", x => x.Id);
                    table.ForeignKey(
                        name: "FK_DefectEntries_Defects_DefectId",
                        column: x => x.DefectId,
                        principalTable: "Defects",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "Remarks",
                columns: table => new
                {
                    Id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    ElementId = table.Column<int>(type: "INTEGER", nullable: false),
                    Date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    Kind = table.Column<string>(type: "TEXT", nullable: false),
                    Text = table.Column<string>(type: "TEXT", nullable: false),
                    Location = table.Column<string>(type: "TEXT", nullable: true),
                    Inspector = table.Column<string>(type: "TEXT", nullable: true),
                    IsOfNote = table.Column<bool>(type: "INTEGER", nullable: false),
                    ReviewedUtc = table.Column<DateTime>(type: "TEXT", nullable: true),
                    ReviewedBy = table.Column<string>(type: "TEXT", nullable: true),
                    DismissedReason = table.Column<string>(type: "TEXT", nullable: true),
                    DefectId = table.Column<int>(type: "INTEGER", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Remarks", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Remarks_Defects_DefectId",
                        column: x => x.DefectId,
                        principalTable: "Defects",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.SetNull);
                    table.ForeignKey(
                        name: "FK_Remarks_Elements_ElementId",
                        column: x => x.ElementId,
                        principalTable: "Elements",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "DefectEntrySources",
                columns: table => new
                {
                    EntryId = table.Column<int>(type: "INTEGER", nullable: false),
                    ImportId = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_DefectEntrySources", x => new { x.EntryId, x.ImportId });
                    table.ForeignKey(
                        name: "FK_DefectEntrySources_DefectEntries_EntryId",
                        column: x => x.EntryId,
                        principalTable: "DefectEntries",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "FK_DefectEntrySources_Imports_ImportId",
                        column: x => x.ImportId,
                        principalTable: "Imports",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "DefectPhotos",
                columns: table => new
                {
                    Id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    EntryId = table.Column<int>(type: "INTEGER", nullable: false),
                    FileName = table.Column<string>(type: "TEXT", nullable: false),
                    Caption = table.Column<string>(type: "TEXT", nullable: true),
                    ContentType = table.Column<string>(type: "TEXT", nullable: false),
                    Hash = table.Column<string>(type: "TEXT", nullable: false),
                    IsImported = table.Column<bool>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_DefectPhotos", x => x.Id);
                    table.ForeignKey(
                        name: "FK_DefectPhotos_DefectEntries_EntryId",
                        column: x => x.EntryId,
                        principalTable: "DefectEntries",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "RemarkSources",
                columns: table => new
                {
                    RemarkId = table.Column<int>(type: "INTEGER", nullable: false),
                    ImportId = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_RemarkSources", x => new { x.RemarkId, x.ImportId });
                    table.ForeignKey(
                        name: "FK_RemarkSources_Imports_ImportId",
                        column: x => x.ImportId,
                        principalTable: "Imports",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "FK_RemarkSources_Remarks_RemarkId",
                        column: x => x.RemarkId,
                        principalTable: "Remarks",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "DefectPhotoFiles",
                columns: table => new
                {
                    PhotoId = table.Column<int>(type: "INTEGER", nullable: false),
                    Content = table.Column<byte[]>(type: "BLOB", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_DefectPhotoFiles", x => x.PhotoId);
                    table.ForeignKey(
                        name: "FK_DefectPhotoFiles_DefectPhotos_PhotoId",
                        column: x => x.PhotoId,
                        principalTable: "DefectPhotos",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "DefectPhotoSources",
                columns: table => new
                {
                    PhotoId = table.Column<int>(type: "INTEGER", nullable: false),
                    ImportId = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_DefectPhotoSources", x => new { x.PhotoId, x.ImportId });
                    table.ForeignKey(
                        name: "FK_DefectPhotoSources_DefectPhotos_PhotoId",
                        column: x => x.PhotoId,
                        principalTable: "DefectPhotos",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "FK_DefectPhotoSources_Imports_ImportId",
                        column: x => x.ImportId,
                        principalTable: "Imports",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "DefectThumbnails",
                columns: table => new
                {
                    PhotoId = table.Column<int>(type: "INTEGER", nullable: false),
                    Jpeg = table.Column<byte[]>(type: "BLOB", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_DefectThumbnails", x => x.PhotoId);
                    table.ForeignKey(
                        name: "FK_DefectThumbnails_DefectPhotos_PhotoId",
                        column: x => x.PhotoId,
                        principalTable: "DefectPhotos",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            // EF would add this key by rebuilding the table outside the transaction, which a kill could leave half done.
            migrationBuilder.Sql(
                """ALTER TABLE "Pins" ADD "DefectId" INTEGER NULL CONSTRAINT "FK_Pins_Defects_DefectId" REFERENCES "Defects" ("Id") ON DELETE CASCADE""");

            migrationBuilder.CreateIndex(
                name: "IX_Pins_DefectId",
                table: "Pins",
                column: "DefectId");

            migrationBuilder.CreateIndex(
                name: "IX_DefectEntries_DefectId",
                table: "DefectEntries",
                column: "DefectId");

            migrationBuilder.CreateIndex(
                name: "IX_DefectEntries_DraftKey",
                table: "DefectEntries",
                column: "DraftKey");

            migrationBuilder.CreateIndex(
                name: "IX_DefectEntrySources_ImportId",
                table: "DefectEntrySources",
                column: "ImportId");

            migrationBuilder.CreateIndex(
                name: "IX_DefectPhotos_EntryId",
                table: "DefectPhotos",
                column: "EntryId");

            migrationBuilder.CreateIndex(
                name: "IX_DefectPhotoSources_ImportId",
                table: "DefectPhotoSources",
                column: "ImportId");

            migrationBuilder.CreateIndex(
                name: "IX_Defects_ElementId_IsOpen",
                table: "Defects",
                columns: new[] { "ElementId", "IsOpen" });

            migrationBuilder.CreateIndex(
                name: "IX_Defects_IsOpen_Severity_DueOn",
                table: "Defects",
                columns: new[] { "IsOpen", "Severity", "DueOn" });

            migrationBuilder.CreateIndex(
                name: "IX_Remarks_DefectId",
                table: "Remarks",
                column: "DefectId");

            migrationBuilder.CreateIndex(
                name: "IX_Remarks_ElementId",
                table: "Remarks",
                column: "ElementId");

            migrationBuilder.CreateIndex(
                name: "IX_Remarks_ReviewedUtc",
                table: "Remarks",
                column: "ReviewedUtc");

            migrationBuilder.CreateIndex(
                name: "IX_RemarkSources_ImportId",
                table: "RemarkSources",
                column: "ImportId");

            migrationBuilder.CreateIndex(
                name: "IX_SafetyMeasures_ElementId",
                table: "SafetyMeasures",
                column: "ElementId");

            
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropForeignKey(
                name: "FK_Pins_Defects_DefectId",
                table: "Pins");

            migrationBuilder.DropTable(
                name: "DefectEntrySources");

            migrationBuilder.DropTable(
                name: "DefectPhotoFiles");

            migrationBuilder.DropTable(
                name: "DefectPhotoSources");

            migrationBuilder.DropTable(
                name: "DefectThumbnails");

            migrationBuilder.DropTable(
                name: "RemarkSources");

            migrationBuilder.DropTable(
                name: "SafetyMeasures");

            migrationBuilder.DropTable(
                name: "DefectPhotos");

            migrationBuilder.DropTable(
                name: "Remarks");

            migrationBuilder.DropTable(
                name: "DefectEntries");

            migrationBuilder.DropTable(
                name: "Defects");

            migrationBuilder.DropIndex(
                name: "IX_Pins_DefectId",
                table: "Pins");

            migrationBuilder.DropColumn(
                name: "PackedDefects",
                table: "ReportFiles");

            migrationBuilder.DropColumn(
                name: "LacksPermission",
                table: "Readings");

            migrationBuilder.DropColumn(
                name: "DefectId",
                table: "Pins");

            migrationBuilder.DropColumn(
                name: "MadeSafe",
                table: "Elements");

            migrationBuilder.DropColumn(
                name: "NextReview",
                table: "Elements");

            migrationBuilder.DropColumn(
                name: "Remarks",
                table: "Elements");

            migrationBuilder.DropColumn(
                name: "IsEngineer",
                table: "AspNetUsers");

            migrationBuilder.DropColumn(
                name: "IsEngineer",
                table: "ApiTokens");
        }
    }
}
