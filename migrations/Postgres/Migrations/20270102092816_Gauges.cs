using System;
using Microsoft.EntityFrameworkCore.Migrations;
using Npgsql.EntityFrameworkCore.PostgreSQL.Metadata;

#nullable disable

namespace AssetMonitor.Migrations.Postgres.Migrations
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
                type: "integer",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "GaugeIds",
                table: "ApiTokens",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "GaugeId",
                table: "Alerts",
                type: "integer",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "MqttArrivals",
                columns: table => new
                {
                    Hash = table.Column<string>(type: "text", nullable: false),
                    ArrivedUtc = table.Column<DateTime>(type: "timestamp with time zone", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_MqttArrivals", x => x.Hash);
                });

            migrationBuilder.CreateTable(
                name: "Gauges",
                columns: table => new
                {
                    Id = table.Column<int>(type: "integer", nullable: false)
                        .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                    ElementId = table.Column<int>(type: "integer", nullable: false),
                    Name = table.Column<string>(type: "text", nullable: false),
                    Quantity = table.Column<string>(type: "text", nullable: false),
                    Location = table.Column<string>(type: "text", nullable: true),
                    WarningLevel = table.Column<double>(type: "double precision", nullable: true),
                    ActionLevel = table.Column<double>(type: "double precision", nullable: true),
                    UtcOffsetMinutes = table.Column<int>(type: "integer", nullable: true),
                    Mqtt = table.Column<string>(type: "text", nullable: true),
                    MutedUntil = table.Column<DateOnly>(type: "date", nullable: true),
                    MuteReason = table.Column<string>(type: "text", nullable: true),
                    CreatedUtc = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    Revision = table.Column<int>(type: "integer", nullable: false),
                    ArchivedUtc = table.Column<DateTime>(type: "timestamp with time zone", nullable: true),
                    SampleCount = table.Column<long>(type: "bigint", nullable: false),
                    FirstSampleUtc = table.Column<DateTime>(type: "timestamp with time zone", nullable: true),
                    LastSampleUtc = table.Column<DateTime>(type: "timestamp with time zone", nullable: true),
                    InputsVersion = table.Column<long>(type: "bigint", nullable: false),
                    Level = table.Column<string>(type: "text", nullable: false),
                    LevelSinceUtc = table.Column<DateTime>(type: "timestamp with time zone", nullable: true),
                    Health = table.Column<string>(type: "text", nullable: false),
                    FaultSinceUtc = table.Column<DateTime>(type: "timestamp with time zone", nullable: true),
                    Watch = table.Column<string>(type: "text", nullable: false),
                    SilentFromUtc = table.Column<DateTime>(type: "timestamp with time zone", nullable: true),
                    Trend = table.Column<string>(type: "text", nullable: true),
                    TrendVersion = table.Column<long>(type: "bigint", nullable: false),
                    NextTrendUtc = table.Column<DateTime>(type: "timestamp with time zone", nullable: true),
                    Evidence = table.Column<string>(type: "text", nullable: true)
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
                    Id = table.Column<int>(type: "integer", nullable: false)
                        .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                    GaugeId = table.Column<int>(type: "integer", nullable: false),
                    FromUtc = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    UntilUtc = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    Reason = table.Column<string>(type: "text", nullable: false),
                    RecordedBy = table.Column<string>(type: "text", nullable: true)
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
                    Id = table.Column<long>(type: "bigint", nullable: false)
                        .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                    GaugeId = table.Column<int>(type: "integer", nullable: false),
                    Fault = table.Column<string>(type: "text", nullable: false),
                    Text = table.Column<string>(type: "text", nullable: false),
                    Count = table.Column<int>(type: "integer", nullable: false),
                    FirstNotedUtc = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    LastNotedUtc = table.Column<DateTime>(type: "timestamp with time zone", nullable: false)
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
                    Id = table.Column<int>(type: "integer", nullable: false)
                        .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                    GaugeId = table.Column<int>(type: "integer", nullable: false),
                    FromUtc = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    Value = table.Column<double>(type: "double precision", nullable: true),
                    Reading = table.Column<double>(type: "double precision", nullable: true),
                    Unit = table.Column<string>(type: "text", nullable: false),
                    IsReversed = table.Column<bool>(type: "boolean", nullable: false),
                    Reason = table.Column<string>(type: "text", nullable: true),
                    RecordedBy = table.Column<string>(type: "text", nullable: true),
                    RecordedUtc = table.Column<DateTime>(type: "timestamp with time zone", nullable: false)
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
                    Id = table.Column<int>(type: "integer", nullable: false)
                        .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                    GaugeId = table.Column<int>(type: "integer", nullable: false),
                    LoggerKey = table.Column<string>(type: "text", nullable: false),
                    Column = table.Column<string>(type: "text", nullable: false),
                    TemperatureColumn = table.Column<string>(type: "text", nullable: true),
                    UnitText = table.Column<string>(type: "text", nullable: true),
                    IsDayFirst = table.Column<bool>(type: "boolean", nullable: true)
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
                    GaugeId = table.Column<int>(type: "integer", nullable: false),
                    FirstUnixMs = table.Column<long>(type: "bigint", nullable: false),
                    Samples = table.Column<byte[]>(type: "bytea", nullable: false)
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
