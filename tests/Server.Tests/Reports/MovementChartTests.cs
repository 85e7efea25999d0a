using AssetMonitor.Engineering.Forecasting;
using AssetMonitor.Server.Common;
using AssetMonitor.Server.Features.Charts;
using AssetMonitor.Server.Features.Families;

namespace AssetMonitor.Server.Tests.Reports;

[Trait("Runs", "once")]
public sealed class MovementChartTests
{
    private static readonly ForecastSettings Settings = new();

    [Fact]
    public void A_trend_runs_to_the_limit_on_its_own_side_and_an_assumed_limit_says_so()
    {
        var chart = ChartsOf(
            Input(new(), Read(2020, Quantity.Tilt, -1, "East"), Read(2024, Quantity.Tilt, -2, "East"))
        ).Deciding;
        var tilt = ChartsOf(
            Input(new(), Read(2020, Quantity.Tilt, -1, "East"), Read(2024, Quantity.Tilt, -3, "East"))
        ).Deciding!;

        // The first reaches 4 mm/m after eight years, which needs no engineer yet. The second does so after two.
        Assert.NotEqual("Tilt over time", chart?.Title);
        var trend = tilt.Series.Single(series => series.Style == SeriesStyle.Dashed);
        Assert.Equal(2026, trend.X[^1], 0.01);
        Assert.Equal(-4, trend.Y[^1], 0.001);
        Assert.Equal([-4, -4], tilt.Series.Single(series => series.Label == "Assumed limit: 4 mm/m").Y);
        Assert.True(tilt.Y.Min < -4);
    }

    [Fact]
    public void An_entered_limit_is_named_and_a_deflection_with_no_length_is_drawn_with_none()
    {
        var charts = ChartsOf(
            Input(
                new() { SettlementLimitMm = 40 },
                Read(2024, Quantity.Settlement, 45),
                Read(2024, Quantity.Deflection, 9)
            )
        ).OfReadings;

        Assert.Equal(["Settlement over time", "Deflection over time"], charts.Select(chart => chart.Title));
        Assert.StartsWith("Entered limit: 40 mm", charts[0].Caption);
        Assert.EndsWith("It is past its limit.", charts[0].Caption);
        Assert.Equal(SeriesStyle.Points, Assert.Single(charts[1].Series).Style);
    }

    [Fact]
    public void Recorded_defects_show_in_the_chart_of_cracks_and_in_the_familys_damage()
    {
        static RecordedDefect Defect(string reference, DefectEntry entry) =>
            new() { Reference = reference, History = [entry] };
        var seen = new DefectEntry
        {
            Date = new(2024, 1, 1),
            Kind = DefectKind.Crack,
            Severity = DefectSeverity.Minor,
        };
        var input = Input(new() { AreaM2 = 20 }) with
        {
            Defects =
            [
                Defect("C-1", seen with { WidthMm = 0.25 }),
                Defect("S-1", seen with { Kind = DefectKind.Spall, Extent = 2, ExtentUnit = ExtentUnit.M2 }),
            ],
        };

        var cracks = ChartsOf(input).OverTime.Single(chart => chart.Title == "Cracks against their limit");

        Assert.Equal([0.25], cracks.Series.Single(series => series.Label == "C-1").Y);
        Assert.Equal(new(0, 0, Marked: 1, 0, 0, seen.Date), DamageSeen.Of(Family.Learn([input], Settings), Settings));
    }

    [Fact]
    public void An_element_whose_date_comes_from_a_gauge_does_not_lead_with_a_chart_of_corrosion()
    {
        var wall = Input(new() { Exposure = Engineering.Materials.Exposure.Parse("XC4"), CoverMm = 70 });
        var opening = new GaugeTrend
        {
            From = new(2022, 1, 1),
            Until = new(2025, 1, 1),
            Peak = 0.25,
            RatePerYear = 0.05,
        };

        var gauged = wall with
        {
            Gauges =
            [
                new()
                {
                    Name = "G1",
                    Quantity = Quantity.CrackWidth,
                    Trend = opening,
                },
            ],
        };

        Assert.EndsWith("It takes the median cover as 70 mm.", ChartsOf(wall).Deciding!.Caption);
        Assert.Null(ChartsOf(gauged).Deciding);
    }

    private static Reading Read(int year, Quantity quantity, double value, string? location = null) =>
        new(new(year, 1, 1), quantity, value, location);

    private static ForecastInput Input(ElementSpec element, params Reading[] readings) =>
        new()
        {
            Commissioned = new(2000, 1, 1),
            Element = element,
            Readings = readings,
        };

    private static ElementCharts ChartsOf(ForecastInput input) =>
        ElementCharts.Of(
            new Text(),
            input,
            ElementCharts.ModelOf(input, Settings),
            Forecaster.Run(input, Settings),
            new(2024, 6, 1),
            year: null,
            Settings
        );
}
