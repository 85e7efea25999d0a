using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace AssetMonitor.Migrations.Sqlite.Migrations
{
    /// <inheritdoc />
    public partial class Gauges : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<int>(
                name: "GaugeId",
                table: "Pins",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "GaugeIds",
                table: "ApiTokens",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "GaugeId",
                table: "Alerts",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "MqttArrivals",
                columns: table => new
                {
                    Hash = table.Column<string>(type: "TEXT", nullable: false),
                    ArrivedUtc = table.Column<DateTime>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_MqttArrivals", x => x.Hash);
                });

            migrationBuilder.CreateTable(
                name: "Gauges",
                columns: table => new
                {
                    Id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    ElementId = table.Column<int>(type: "INTEGER", nullable: false),
                    Name = table.Column<string>(type: "TEXT", nullable: false),
                    Quantity = table.Column<string>(type: "TEXT", nullable: false),
                    Location = table.Column<string>(type: "TEXT", nullable: true),
                    WarningLevel = table.Column<double>(type: "REAL", nullable: true),
                    ActionLevel = table.Column<double>(type: "REAL", nullable: true),
                    UtcOffsetMinutes = table.Column<int>(type: "INTEGER", nullable: true),
                    Mqtt = table.Column<string>(type: "TEXT", nullable: true),
                    MutedUntil = table.Column<DateOnly>(type: "TEXT", nullable: true),
                    MuteReason = table.Column<string>(type: "TEXT", nullable: true),
                    CreatedUtc = table.Column<DateTime>(type: "TEXT", nullable: false),
                    Revision = table.Column<int>(type: "INTEGER", nullable: false),
                    ArchivedUtc = table.Column<DateTime>(type: "TEXT", nullable: true),
                    SampleCount = table.Column<long>(type: "INTEGER", nullable: false),
                    FirstSampleUtc = table.Column<DateTime>(type: "TEXT", nullable: true),
                    LastSampleUtc = table.Column<DateTime>(type: "TEXT", nullable: true),
                    InputsVersion = table.Column<long>(type: "INTEGER", nullable: false),
                    Level = table.Column<string>(type: "TEXT", nullable: false),
                    LevelSinceUtc = table.Column<DateTime>(type: "TEXT", nullable: true),
                    Health = table.Column<string>(type: "TEXT", nullable: false),
                    FaultSinceUtc = table.Column<DateTime>(type: "TEXT", nullable: true),
                    Watch = table.Column<string>(type: "TEXT", nullable: false),
                    SilentFromUtc = table.Column<DateTime>(type: "TEXT", nullable: true),
                    Trend = table.Column<string>(type: "TEXT", nullable: true),
                    TrendVersion = table.Column<long>(type: "INTEGER", nullable: false),
                    NextTrendUtc = table.Column<DateTime>(type: "TEXT", nullable: true),
                    Evidence = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Gauges", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Gauges_Elements_ElementId",
                        column: x => x.ElementId,
                        principalTable: "Elements",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "GaugeExclusions",
                columns: table => new
                {
                    Id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    GaugeId = table.Column<int>(type: "INTEGER", nullable: false),
                    FromUtc = table.Column<DateTime>(type: "TEXT", nullable: false),
                    UntilUtc = table.Column<DateTime>(type: "TEXT", nullable: false),
                    Reason = table.Column<string>(type: "TEXT", nullable: false),
                    RecordedBy = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_GaugeExclusions", x => x.Id);
                    table.ForeignKey(
                        name: "FK_GaugeExclusions_Gauges_GaugeId",
                        column: x => x.GaugeId,
                        principalTable: "Gauges",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "GaugeNotices",
                columns: table => new
                {
                    Id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    GaugeId = table.Column<int>(type: "INTEGER", nullable: false),
                    Fault = table.Column<string>(type: "TEXT", nullable: false),
                    Text = table.Column<string>(type: "TEXT", nullable: false),
                    Count = table.Column<int>(type: "INTEGER", nullable: false),
                    FirstNotedUtc = table.Column<DateTime>(type: "TEXT", nullable: false),
                    LastNotedUtc = table.Column<DateTime>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_GaugeNotices", x => x.Id);
                    table.ForeignKey(
                        name: "FK_GaugeNotices_Gauges_GaugeId",
                        column: x => x.GaugeId,
                        principalTable: "Gauges",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "GaugeZeros",
                columns: table => new
                {
                    Id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    GaugeId = table.Column<int>(type: "INTEGER", nullable: false),
                    FromUtc = table.Column<DateTime>(type: "TEXT", nullable: false),
                    Value = table.Column<double>(type: "REAL", nullable: true),
                    Reading = table.Column<double>(type: "REAL", nullable: true),
                    Unit = table.Column<string>(type: "TEXT", nullable: false),
                    IsReversed = table.Column<bool>(type: "INTEGER", nullable: false),
                    Reason = table.Column<string>(type: "TEXT", nullable: true),
                    RecordedBy = table.Column<string>(type: "TEXT", nullable: true),
                    RecordedUtc = table.Column<DateTime>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_GaugeZeros", x => x.Id);
                    table.ForeignKey(
                        name: "FK_GaugeZeros_Gauges_GaugeId",
                        column: x => x.GaugeId,
                        principalTable: "Gauges",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "LoggerChannels",
                columns: table => new
                {
                    Id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    GaugeId = table.Column<int>(type: "INTEGER", nullable: false),
                    LoggerKey = table.Column<string>(type: "TEXT", nullable: false),
                    Column = table.Column<string>(type: "TEXT", nullable: false),
                    TemperatureColumn = table.Column<string>(type: "TEXT", nullable: true),
                    UnitText = table.Column<string>(type: "TEXT", nullable: true),
                    IsDayFirst = table.Column<bool>(type: "INTEGER", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_LoggerChannels", x => x.Id);
                    table.ForeignKey(
                        name: "FK_LoggerChannels_Gauges_GaugeId",
                        column: x => x.GaugeId,
                        principalTable: "Gauges",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "SampleBlocks",
                columns: table => new
                {
                    GaugeId = table.Column<int>(type: "INTEGER", nullable: false),
                    FirstUnixMs = table.Column<long>(type: "INTEGER", nullable: false),
                    Samples = table.Column<byte[]>(type: "BLOB", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_SampleBlocks", x => new { x.GaugeId, x.FirstUnixMs });
                    table.ForeignKey(
                        name: "FK_SampleBlocks_Gauges_GaugeId",
                        column: x => x.GaugeId,
                        principalTable: "Gauges",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateIndex(
                name: "IX_GaugeExclusions_GaugeId",
                table: "GaugeExclusions",
                column: "GaugeId");

            migrationBuilder.CreateIndex(
                name: "IX_GaugeNotices_GaugeId",
                table: "GaugeNotices",
                column: "GaugeId");

            migrationBuilder.CreateIndex(
                name: "IX_Gauges_ElementId",
                table: "Gauges",
                column: "ElementId");

            migrationBuilder.CreateIndex(
                name: "IX_GaugeZeros_GaugeId",
                table: "GaugeZeros",
                column: "GaugeId");

            migrationBuilder.CreateIndex(
                name: "IX_LoggerChannels_GaugeId",
                table: "LoggerChannels",
                column: "GaugeId");

            migrationBuilder.CreateIndex(
                name: "IX_LoggerChannels_LoggerKey",
                table: "LoggerChannels",
                column: "LoggerKey");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "GaugeExclusions");

            migrationBuilder.DropTable(
                name: "GaugeNotices");

            migrationBuilder.DropTable(
                name: "GaugeZeros");

            migrationBuilder.DropTable(
                name: "LoggerChannels");

            migrationBuilder.DropTable(
                name: "MqttArrivals");

            migrationBuilder.DropTable(
                name: "SampleBlocks");

            migrationBuilder.DropTable(
                name: "Gauges");

            migrationBuilder.DropColumn(
                name: "GaugeId",
                table: "Pins");

            migrationBuilder.DropColumn(
                name: "GaugeIds",
                table: "ApiTokens");

            migrationBuilder.DropColumn(
                name: "GaugeId",
                table: "Alerts");
        }
    }
}
