using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace AssetMonitor.Migrations.Sqlite.Migrations
{
    /// <inheritdoc />
    public partial class WorkOrders : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            // EF would make PlanId optional by rebuilding the table outside the transaction, which a kill could leave
            // half done. Dropping the table deletes the works' elements too, so they are copied and put back.
            migrationBuilder.Sql(
                """
                CREATE TABLE "OldWorks" AS SELECT * FROM "PlannedWorks";
                CREATE TABLE "OldWorkElements" AS SELECT * FROM "PlannedElements";
                DELETE FROM "PlannedElements";
                DROP TABLE "PlannedWorks";
                CREATE TABLE "PlannedWorks" (
                    "Id" INTEGER NOT NULL CONSTRAINT "PK_PlannedWorks" PRIMARY KEY AUTOINCREMENT,
                    "PlanId" INTEGER NULL,
                    "StructureId" INTEGER NOT NULL,
                    "Action" TEXT NOT NULL,
                    "Owner" TEXT NOT NULL,
                    "Date" TEXT NOT NULL,
                    "State" TEXT NOT NULL,
                    "RealCost" REAL NULL,
                    "Note" TEXT NULL,
                    "Revision" INTEGER NOT NULL,
                    CONSTRAINT "FK_PlannedWorks_Plans_PlanId" FOREIGN KEY ("PlanId") REFERENCES "Plans" ("Id") ON DELETE CASCADE,
                    CONSTRAINT "FK_PlannedWorks_Structures_StructureId" FOREIGN KEY ("StructureId") REFERENCES "Structures" ("Id") ON DELETE CASCADE
                );
                INSERT INTO "PlannedWorks"
                SELECT "Id", "PlanId", "StructureId", "Action", "Owner", "Date", "State", "RealCost", "Note", "Revision" FROM "OldWorks";
                INSERT INTO "PlannedElements" SELECT * FROM "OldWorkElements";
                DROP TABLE "OldWorks";
                DROP TABLE "OldWorkElements";
                CREATE INDEX "IX_PlannedWorks_PlanId" ON "PlannedWorks" ("PlanId");
                CREATE INDEX "IX_PlannedWorks_StructureId" ON "PlannedWorks" ("StructureId");
                """);

            migrationBuilder.AddColumn<double>(
                name: "CoatingYears",
                table: "PlannedWorks",
                type: "REAL",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "Contractor",
                table: "PlannedWorks",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<DateOnly>(
                name: "DueDate",
                table: "PlannedWorks",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "OrderNumber",
                table: "PlannedWorks",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<DateTime>(
                name: "SettledUtc",
                table: "PlannedWorks",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "Source",
                table: "PlannedWorks",
                type: "TEXT",
                nullable: false,
                defaultValue: "Plan");

            migrationBuilder.AddColumn<string>(
                name: "Specification",
                table: "PlannedWorks",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "SplitFromId",
                table: "PlannedWorks",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<bool>(
                name: "WasStarted",
                table: "PlannedWorks",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<double>(
                name: "CostRecordedApart",
                table: "PlannedElements",
                type: "REAL",
                nullable: true);

            migrationBuilder.AddColumn<bool>(
                name: "IsProvisional",
                table: "PlannedElements",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<int>(
                name: "Phase",
                table: "PlannedElements",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "PhaseCount",
                table: "PlannedElements",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<double>(
                name: "RealCost",
                table: "PlannedElements",
                type: "REAL",
                nullable: true);

            migrationBuilder.Sql(
                """ALTER TABLE "PlannedElements" ADD "RepairId" INTEGER NULL CONSTRAINT "FK_PlannedElements_Repairs_RepairId" REFERENCES "Repairs" ("Id") ON DELETE SET NULL""");

            migrationBuilder.Sql(
                """ALTER TABLE "PlannedElements" ADD "SafetyMeasureId" INTEGER NULL CONSTRAINT "FK_PlannedElements_SafetyMeasures_SafetyMeasureId" REFERENCES "SafetyMeasures" ("Id") ON DELETE SET NULL""");

            migrationBuilder.AddColumn<double>(
                name: "Share",
                table: "PlannedElements",
                type: "REAL",
                nullable: true);

            migrationBuilder.AddColumn<bool>(
                name: "WasRecordedApart",
                table: "PlannedElements",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.CreateTable(
                name: "WorkAttachments",
                columns: table => new
                {
                    Id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    WorkId = table.Column<int>(type: "INTEGER", nullable: false),
                    FileName = table.Column<string>(type: "TEXT", nullable: false),
                    SizeBytes = table.Column<int>(type: "INTEGER", nullable: false),
                    Hash = table.Column<string>(type: "TEXT", nullable: false),
                    By = table.Column<string>(type: "TEXT", nullable: false),
                    AddedUtc = table.Column<DateTime>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_WorkAttachments", x => x.Id);
                    table.ForeignKey(
                        name: "FK_WorkAttachments_PlannedWorks_WorkId",
                        column: x => x.WorkId,
                        principalTable: "PlannedWorks",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "WorkDefects",
                columns: table => new
                {
                    WorkId = table.Column<int>(type: "INTEGER", nullable: false),
                    DefectId = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_WorkDefects", x => new { x.WorkId, x.DefectId });
                    table.ForeignKey(
                        name: "FK_WorkDefects_Defects_DefectId",
                        column: x => x.DefectId,
                        principalTable: "Defects",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "FK_WorkDefects_PlannedWorks_WorkId",
                        column: x => x.WorkId,
                        principalTable: "PlannedWorks",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "WorkAttachmentFiles",
                columns: table => new
                {
                    AttachmentId = table.Column<int>(type: "INTEGER", nullable: false),
                    Content = table.Column<byte[]>(type: "BLOB", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_WorkAttachmentFiles", x => x.AttachmentId);
                    table.ForeignKey(
                        name: "FK_WorkAttachmentFiles_WorkAttachments_AttachmentId",
                        column: x => x.AttachmentId,
                        principalTable: "WorkAttachments",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateIndex(
                name: "IX_PlannedElements_RepairId",
                table: "PlannedElements",
                column: "RepairId");

            migrationBuilder.CreateIndex(
                name: "IX_PlannedElements_SafetyMeasureId",
                table: "PlannedElements",
                column: "SafetyMeasureId");

            migrationBuilder.CreateIndex(
                name: "IX_WorkAttachments_WorkId",
                table: "WorkAttachments",
                column: "WorkId");

            migrationBuilder.CreateIndex(
                name: "IX_WorkDefects_DefectId",
                table: "WorkDefects",
                column: "DefectId");

            // A closed work is linked to the repair that it recorded, and a repair to one work alone.
            migrationBuilder.Sql(
                """
                UPDATE "PlannedElements" SET "RepairId" = links."RepairId"
                FROM (
                    SELECT MIN(part."Id") AS "PartId", repair."Id" AS "RepairId"
                    FROM "PlannedElements" AS part
                    JOIN "PlannedWorks" AS done ON done."Id" = part."WorkId" AND done."State" = 'Done'
                    JOIN "Repairs" AS repair ON repair."ElementId" = part."ElementId" AND repair."Date" = done."Date"
                    WHERE repair."ArchivedUtc" IS NULL AND (
                        (done."Action" = 'Strengthen' AND repair."Kind" IN ('Strengthening', 'Replacement'))
                        OR (done."Action" = 'Repair' AND repair."Kind" IN ('CoverReplacement', 'Injection', 'Patch', 'Replacement'))
                        OR (done."Action" = 'Patch' AND repair."Kind" IN ('Patch', 'Injection'))
                        OR (done."Action" = 'Cathodic' AND repair."Kind" = 'CathodicProtection')
                        OR (done."Action" = 'Protect' AND repair."Kind" IN ('Coating', 'Impregnation')))
                    GROUP BY repair."Id"
                ) AS links
                WHERE links."PartId" = "PlannedElements"."Id"
                """);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropForeignKey(
                name: "FK_PlannedElements_Repairs_RepairId",
                table: "PlannedElements");

            migrationBuilder.DropForeignKey(
                name: "FK_PlannedElements_SafetyMeasures_SafetyMeasureId",
                table: "PlannedElements");

            migrationBuilder.DropTable(
                name: "WorkAttachmentFiles");

            migrationBuilder.DropTable(
                name: "WorkDefects");

            migrationBuilder.DropTable(
                name: "WorkAttachments");

            migrationBuilder.DropIndex(
                name: "IX_PlannedElements_RepairId",
                table: "PlannedElements");

            migrationBuilder.DropIndex(
                name: "IX_PlannedElements_SafetyMeasureId",
                table: "PlannedElements");

            migrationBuilder.DropColumn(
                name: "CoatingYears",
                table: "PlannedWorks");

            migrationBuilder.DropColumn(
                name: "Contractor",
                table: "PlannedWorks");

            migrationBuilder.DropColumn(
                name: "DueDate",
                table: "PlannedWorks");

            migrationBuilder.DropColumn(
                name: "OrderNumber",
                table: "PlannedWorks");

            migrationBuilder.DropColumn(
                name: "SettledUtc",
                table: "PlannedWorks");

            migrationBuilder.DropColumn(
                name: "Source",
                table: "PlannedWorks");

            migrationBuilder.DropColumn(
                name: "Specification",
                table: "PlannedWorks");

            migrationBuilder.DropColumn(
                name: "SplitFromId",
                table: "PlannedWorks");

            migrationBuilder.DropColumn(
                name: "WasStarted",
                table: "PlannedWorks");

            migrationBuilder.DropColumn(
                name: "CostRecordedApart",
                table: "PlannedElements");

            migrationBuilder.DropColumn(
                name: "IsProvisional",
                table: "PlannedElements");

            migrationBuilder.DropColumn(
                name: "Phase",
                table: "PlannedElements");

            migrationBuilder.DropColumn(
                name: "PhaseCount",
                table: "PlannedElements");

            migrationBuilder.DropColumn(
                name: "RealCost",
                table: "PlannedElements");

            migrationBuilder.DropColumn(
                name: "RepairId",
                table: "PlannedElements");

            migrationBuilder.DropColumn(
                name: "SafetyMeasureId",
                table: "PlannedElements");

            migrationBuilder.DropColumn(
                name: "Share",
                table: "PlannedElements");

            migrationBuilder.DropColumn(
                name: "WasRecordedApart",
                table: "PlannedElements");

            migrationBuilder.AlterColumn<int>(
                name: "PlanId",
                table: "PlannedWorks",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0,
                oldClrType: typeof(int),
                oldType: "INTEGER",
                oldNullable: true);
        }
    }
}
