using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace AssetMonitor.Migrations.Postgres.Migrations
{
    /// <inheritdoc />
    public partial class WorkInjections : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<int>(
                name: "InjectionId",
                table: "PlannedElements",
                type: "integer",
                nullable: true);

            migrationBuilder.CreateIndex(
                name: "IX_PlannedElements_InjectionId",
                table: "PlannedElements",
                column: "InjectionId");

            migrationBuilder.AddForeignKey(
                name: "FK_PlannedElements_Repairs_InjectionId",
                table: "PlannedElements",
                column: "InjectionId",
                principalTable: "Repairs",
                principalColumn: "Id",
                onDelete: ReferentialAction.SetNull);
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
