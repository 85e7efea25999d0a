using System.Globalization;
using System.Text;
using AssetMonitor.Server.Common;
using AssetMonitor.Server.Features.Loggers;

namespace AssetMonitor.Server.Tests.Gauges;

/// <summary>All the files are invented.</summary>
public sealed class LoggerReadingTests
{
    [Theory]
    [InlineData("time,crack_mm\n2026-05-31 23:30,0.25\n2026-05-31 24:00,0.5", "crack mm", "")]
    [InlineData("Дата;Время;Раскрытие, мм\n31.05.2026;23:30:00;0,250\n31.05.2026;24:00:00;0,500\n", "Раскрытие мм", "")]
    [InlineData(
        "Title: north wall\n#\tDate Time, GMT-02:00\tCrack (in)\n1\t05/31/2026 09:30:00 PM\t.25\n2\t05/31/2026 10:00:00 PM\t.5",
        "Crack in",
        "Z"
    )]
    [InlineData(
        "Exported,2026-06-02\nTime,Wall_in,\n,µm,\n2026-06-01T02:30+03:00,0.25,\n2026-06-01T00:00:00Z,5e-1,\n",
        "Wall_in µm",
        "Z"
    )]
    [InlineData("2026-05-31 23:30,0.25\n2026-06-01 00:00,0.5\n", "#2 ", "")]
    [InlineData("timestamp,Crack C\n1780270200,0.25\n1780272000,0.5\n", "Crack C ", "Z")]
    [InlineData("Date,Time,Crack\n05/31/2026,11:30 PM,0.25 mm\n06/01/2026,12:00 AM,0.5 mm\n", "Crack mm", "")]
    public void Each_layout_gives_the_same_two_samples(string text, string channel, string zone)
    {
        var file = Open(text);

        var read = Assert.Single(file.Channels, each => each.MayBeOfGauge);
        Assert.Equal(channel, $"{read.Name} {read.UnitText}");
        Assert.Equal([($"2026-05-31 23:30{zone}", 0.25), ($"2026-06-01 00:00{zone}", 0.5)], SamplesOf(file, read));
        Assert.Empty(file.Warnings);
    }

    [Fact]
    public void A_workbook_keeps_its_times_of_day()
    {
        using var stream = new MemoryStream();
        using (var book = new ClosedXML.Excel.XLWorkbook())
        {
            book.AddWorksheet("Notes").Cell(1, 1).Value = "Invented";
            book.AddWorksheet("Log")
                .Cell(1, 1)
                .InsertData(
                    new object[][]
                    {
                        ["Date", "Time", "Crack (mm)"],
                        [new DateTime(2026, 5, 31), new TimeSpan(23, 30, 0), 0.25],
                        [new DateTime(2026, 6, 1), TimeSpan.Zero, 0.5],
                    }
                );
            book.SaveAs(stream);
        }

        var file = LoggerFile.Open(stream.ToArray(), null, 2026);
        Assert.Equal([("2026-05-31 23:30", 0.25), ("2026-06-01 00:00", 0.5)], SamplesOf(file, file.Channels.Single()));
        Assert.Contains("\"Notes\" is not read", $"{Assert.Single(file.Warnings)}", StringComparison.Ordinal);
    }

    [Fact]
    public void Rows_that_cannot_be_trusted_are_left_out_and_named()
    {
        var good = string.Concat(Enumerable.Range(10, 12).Select(hour => $"2026-05-01 {hour}:00,0.255,18.25\n"));
        var bad = "2026-05-02 01:00,0.2\n2026-02-30 01:00,0.255,18.25\n2026-05-02 02:00,0,255,18.25\n";
        var file = Open($"time,crack,temp\n{good}{bad}time,crack,temp\n2026-05-02 03:00,0.255,1");

        Assert.Equal(12, file.RowCount);
        Assert.Equal(
            [
                "Rows left out, as their time cannot be read: 1. Row numbers: 15.",
                "Rows left out, as they are cut short: 2. Row numbers: 14, 18.",
                "Rows left out, as they have more cells than there are headings: 1. Row numbers: 16.",
            ],
            file.Warnings.Select(warning => $"{warning}")
        );

        var joined = Open($"time,crack,temp\n{good}time,temp,crack\n2026-05-02 03:00,18.25,0.255\n");
        Assert.Equal(12, joined.RowCount);
        Assert.Contains("starts at row 14", $"{Assert.Single(joined.Warnings)}", StringComparison.Ordinal);
        Assert.Throws<ImportRefusedException>(() => Open("element,cover\nShell,40\n"));
    }

    [Theory]
    [InlineData("03/04/2026", "04/04/2026", null)]
    [InlineData("03/04/2026", "13/04/2026", "DayFirst")]
    [InlineData("03/04/2026", "03/14/2026", "MonthFirst")]
    [InlineData("13/04/2026", "04/14/2026", null)]
    public void The_order_of_day_and_month_is_taken_only_from_proof(string first, string second, string? order) =>
        Assert.Equal(order, Open($"time,value\n{first} 10:00,1\n{second} 10:00,2\n").ProvenOrder?.ToString());

    [Theory]
    [InlineData("north_2026-05-31.csv", "north")]
    [InlineData("20260531T1430 logger 2 (1).txt", "logger 2")]
    [InlineData("data-31.05.2026.csv", "")]
    public void A_file_s_name_counts_without_its_date(string fileName, string name) =>
        Assert.Equal(name, LoggerIdentity.Of(Open("time,value\n2026-05-31 10:00,1\n"), null, fileName).Name);

    private static LoggerFile Open(string text) => LoggerFile.Open(Encoding.UTF8.GetBytes(text), null, 2026);

    private static IEnumerable<(string, double?)> SamplesOf(LoggerFile file, FileChannel channel) =>
        file.Rows(file.ProvenOrder!.Value)
            .Select(each =>
                (each.Time.ToString("yyyy-MM-dd HH:mmK", CultureInfo.InvariantCulture), channel.ValueIn(each.Row))
            );
}
