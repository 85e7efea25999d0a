using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace AssetMonitor.Migrations.Sqlite.Migrations
{
    /// <inheritdoc />
    public partial class WorkInjections : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            // EF would add this key by rebuilding the table outside the transaction, which a kill could leave half done.
            migrationBuilder.Sql(
                """ALTER TABLE "PlannedElements" ADD "InjectionId" INTEGER NULL CONSTRAINT "FK_PlannedElements_Repairs_InjectionId" REFERENCES "Repairs" ("Id") ON DELETE SET NULL""");

            migrationBuilder.CreateIndex(
                name: "IX_PlannedElements_InjectionId",
                table: "PlannedElements",
                column: "InjectionId");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropForeignKey(
                name: "FK_PlannedElements_Repairs_InjectionId",
                table: "PlannedElements");

            migrationBuilder.DropIndex(
                name: "IX_PlannedElements_InjectionId",
                table: "PlannedElements");

            migrationBuilder.DropColumn(
                name: "InjectionId",
                table: "PlannedElements");
        }
    }
}
