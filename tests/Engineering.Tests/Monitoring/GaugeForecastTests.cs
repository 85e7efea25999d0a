using static AssetMonitor.Engineering.Tests.Defects.InventedDefects;

namespace AssetMonitor.Engineering.Tests.Monitoring;

public sealed class GaugeForecastTests
{
    private static readonly DateOnly Spring = new(2026, 4, 1);
    private static readonly GaugeEvidence Crack = new()
    {
        Name = "G1",
        Quantity = Quantity.CrackWidth,
        Location = "north end",
    };

    private static GaugeTrend Fitted(double peak, double? ratePerYear = null, int fromYear = 2023) =>
        new()
        {
            From = new(fromYear, 7, 1),
            Until = Today,
            Peak = peak,
            RatePerYear = ratePerYear,
        };

    private static Forecast With(GaugeEvidence gauge, ForecastInput? input = null) =>
        ((input ?? SoundWall()) with { Gauges = [gauge] }).Run();

    private static double? YearsToCrackLimit(Forecast forecast) =>
        forecast.State(LimitStateId.CrackWidth).Deadline is { } day
            ? Math.Round((day.DayNumber - Today.DayNumber) / 365.25, 1)
            : null;

    [Fact]
    public void A_level_a_jump_and_a_dead_gauge_each_keep_the_element_from_being_ok()
    {
        var lastWeek = Today.AddDays(-7);
        GaugeEvidence[] gauges =
        [
            Crack with
            {
                PastWarningSince = lastWeek,
            },
            Crack with
            {
                PastActionSince = lastWeek,
            },
            Crack with
            {
                JumpedOn = lastWeek,
            },
            Crack with
            {
                DeadSince = lastWeek,
            },
        ];

        Assert.Equal(Status.Ok, With(Crack with { Trend = Fitted(0.2) }).StatusToday());
        Assert.All(gauges, gauge => Assert.Equal(Status.Inspect, With(gauge).StatusToday()));
        Assert.All(gauges, gauge =>
            Assert.Empty(
                Forecaster.Run(SoundWall() with { Gauges = [gauge] }, Defaults, asOf: lastWeek.AddDays(-1)).Gaps
            )
        );
    }

    [Fact]
    public void An_inspection_after_a_jump_settles_it() =>
        Assert.Equal(Status.Ok, With(Crack with { JumpedOn = new(2025, 5, 1) }).StatusToday());

    // The usual limit of a crack is 0.3 mm.
    [Theory]
    [InlineData(0.2, 0.02, null, 5.0)]
    [InlineData(0.2, 0.02, 0.24, 2.0)]
    [InlineData(0.2, 0.02, 1.0, 5.0)]
    [InlineData(0.2, -0.02, null, null)]
    [InlineData(0.2, null, null, null)]
    public void A_growing_crack_is_due_at_its_limit_or_the_action_level(
        double peak,
        double? rate,
        double? actionLevel,
        double? years
    ) =>
        Assert.Equal(
            years,
            YearsToCrackLimit(With(Crack with { ActionLevel = actionLevel, Trend = Fitted(peak, rate) }))
        );

    // It has 0.1 mm left, at 0.015 to 0.025 mm a year.
    [Fact]
    public void The_range_of_the_rate_gives_that_of_the_date()
    {
        var range = With(Crack with { Trend = Fitted(0.2, 0.02) with { RateMarginPerYear = 0.005 } }).Outlook.Range!;

        Assert.Equal((2030, 2033), (range.Earliest!.Value.Year, range.Latest!.Value.Year));
    }

    [Fact]
    public void A_gauge_that_shows_only_change_adds_its_rate_to_the_width_read_by_hand()
    {
        var wall = SoundWall();
        wall = wall with { Readings = [.. wall.Readings, new(Today, Quantity.CrackWidth, 0.26, "North end")] };

        Assert.Equal(2.0, YearsToCrackLimit(With(Crack with { Trend = Fitted(0.06, 0.02) }, wall)));
    }

    [Fact]
    public void A_still_crack_past_its_limit_is_overdue_only_if_its_zero_was_measured()
    {
        var wide = Crack with { Trend = Fitted(0.5) };

        Assert.Equal(Status.Overdue, With(wide with { ZeroMeasuredOn = Spring }).StatusToday());
        Assert.Equal(Status.Inspect, With(wide).StatusToday());
        Assert.Contains("enter it as the gauge's zero", With(wide with { ActionLevel = 0.8 }).AllWarnings());
    }

    [Fact]
    public void After_an_injection_only_the_opening_since_then_counts()
    {
        var injected = SoundWall().Repaired(2024, RepairKind.Injection, "north end");
        var wide = Crack with { ZeroMeasuredOn = new(2020, 1, 1) };
        var unaided = YearsToCrackLimit(injected.Run());

        Assert.Equal(unaided, YearsToCrackLimit(With(wide with { Trend = Fitted(0.6, 0.1) }, injected)));
        Assert.Equal(unaided, YearsToCrackLimit(With(wide with { Trend = Fitted(0.6, fromYear: 2024) }, injected)));

        // It opens by 0.3 mm in three years from June 2024.
        Assert.Equal(0.4, YearsToCrackLimit(With(wide with { Trend = Fitted(0.6, 0.1, fromYear: 2024) }, injected)));
    }

    // The usual limit of tilt is 4 mm/m, and an engineer is called five years ahead.
    [Theory]
    [InlineData(3.0, null, Status.Ok)]
    [InlineData(-4.5, null, Status.Inspect)]
    [InlineData(3.0, 0.1, Status.Ok)]
    [InlineData(3.0, 0.3, Status.Inspect)]
    [InlineData(-3.0, -0.3, Status.Inspect)]
    public void A_logged_movement_needs_an_engineer_within_five_years_of_its_limit(
        double peak,
        double? rate,
        Status status
    ) => Assert.Equal(status, With(Crack with { Quantity = Quantity.Tilt, Trend = Fitted(peak, rate) }).StatusToday());
}
