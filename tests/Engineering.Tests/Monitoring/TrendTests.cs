using AssetMonitor.Engineering.Monitoring;

namespace AssetMonitor.Engineering.Tests.Monitoring;

public sealed class TrendTests
{
    private static readonly DateOnly LastDay = new(2026, 12, 31);

    private static TrendResult[] OfTwenty(Func<InventedGauge, InventedGauge> change) =>
        [
            .. Enumerable
                .Range(1, 20)
                .Select(seed => Trend.Calculate(change(new(seed) { HasThermometer = seed % 4 != 0 }).Logged())),
        ];

    // One sample a day for three years: a level, a rate, and a yearly wave of 0.05 mm.
    private static TrendInput Exact(double level, double ratePerYear) =>
        new()
        {
            Times = [.. Enumerable.Range(0, 1096).Select(day => InventedGauge.End.AddDays(day - 1096))],
            Values =
            [
                .. Enumerable
                    .Range(0, 1096)
                    .Select(day => (day - 1095) / 365.25)
                    .Select(years => level + ratePerYear * years + 0.05 * Math.Cos(Math.Tau * years)),
            ],
        };

    [Fact]
    public void A_crack_that_only_breathes_neither_moves_nor_jumps()
    {
        var results = OfTwenty(gauge => gauge);

        Assert.All(results, result => Assert.Equal((false, 0), (result.IsMoving, result.Jumps.Count)));
        Assert.InRange(results.Count(result => result is { LowRatePerYear: <= 0, HighRatePerYear: >= 0 }), 14, 20);
    }

    [Fact]
    public void A_crack_that_grows_is_found_with_its_rate() =>
        Assert.All(OfTwenty(gauge => gauge with { OpeningMm = yearsAgo => -0.04 * yearsAgo }), result =>
        {
            Assert.Equal((true, 0), (result.IsMoving, result.Jumps.Count));
            Assert.Equal(0.04, result.RatePerYear!.Value, 0.01);
        });

    [Fact]
    public void A_jump_is_found_on_its_day_and_is_no_growth() =>
        Assert.All(
            OfTwenty(gauge => gauge with { OpeningMm = yearsAgo => yearsAgo < 200.4 / 365.25 ? 0.1 : 0 }),
            result =>
            {
                var jump = Assert.Single(result.Jumps);
                Assert.InRange(jump.Date, new DateOnly(2026, 6, 13), new DateOnly(2026, 6, 16));
                Assert.Equal(0.1, jump.Size, 0.03);
                Assert.False(result.IsMoving);
            }
        );

    [Fact]
    public void A_crack_that_has_lately_begun_to_run_is_taken_at_its_present_pace() =>
        Assert.All(
            OfTwenty(gauge => gauge with { Years = 6, OpeningMm = yearsAgo => 0.3 * Math.Max(0, 0.5 - yearsAgo) }),
            result =>
            {
                Assert.True(result.IsMoving);
                Assert.Equal(0.3, result.RatePerYear!.Value, 0.12);
                Assert.Contains(result.Warnings, warning => $"{warning}".Contains("rate of movement changed"));
            }
        );

    [Fact]
    public void A_crack_that_stopped_years_ago_is_not_moving() =>
        Assert.All(
            OfTwenty(gauge => gauge with { Years = 5, OpeningMm = yearsAgo => -0.1 * Math.Max(0, yearsAgo - 3) }),
            result => Assert.False(result.IsMoving)
        );

    [Fact]
    public void Half_a_year_gives_no_rate_without_temperatures_but_still_shows_a_jump()
    {
        var gauge = new InventedGauge(1)
        {
            Years = 0.5,
            HasThermometer = false,
            OpeningMm = yearsAgo => yearsAgo < 0.2 ? 0.2 : 0,
        };

        var result = Trend.Calculate(gauge.Logged() with { Limit = 1 });

        Assert.Equal(
            (null, false, null, 1),
            (result.RatePerYear, result.IsMoving, result.LimitReached, result.Jumps.Count)
        );
        Assert.Contains("cannot yet be separated from seasonal movement", $"{Assert.Single(result.Warnings)}");
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(0.6, true)]
    public void Half_a_year_with_temperatures_shows_a_fast_crack(double ratePerYear, bool isMoving)
    {
        var gauge = new InventedGauge(2) { Years = 0.5, OpeningMm = yearsAgo => -ratePerYear * yearsAgo };

        Assert.Equal(isMoving, Trend.Calculate(gauge.Logged()).IsMoving);
    }

    // With the wave of 0.05, a level of 0.3 has 0.15 left to 0.5, which takes three years at 0.05 a year.
    [Theory]
    [InlineData(0.3, 0.05, 0.5, 3.0)]
    [InlineData(-0.3, -0.05, -0.5, 3.0)]
    [InlineData(0.5, 0.05, 0.5, -1.0)]
    [InlineData(0.6, 0, 0.5, -3.0)]
    [InlineData(0.3, 0, 0.5, null)]
    [InlineData(0.3, -0.05, 0.5, null)]
    public void The_limit_is_reached_by_the_trend_with_its_seasonal_peak(
        double level,
        double rate,
        double limit,
        double? years
    )
    {
        var reached = Trend.Calculate(Exact(level, rate) with { Limit = limit }).LimitReached;

        Assert.Equal(
            years,
            (reached?.DayNumber - LastDay.DayNumber) / 365.25 is { } found ? Math.Round(found, 1) : null
        );
    }

    [Fact]
    public void Neither_the_order_of_samples_nor_a_large_offset_changes_the_rate()
    {
        var input = new InventedGauge(3) { OpeningMm = yearsAgo => -0.05 * yearsAgo }.Logged();
        var turned = new TrendInput
        {
            Times = [.. input.Times.Reverse()],
            Values = [.. input.Values.Reverse().Select(value => value + 4000)],
            TemperaturesC = [.. input.TemperaturesC!.Reverse()],
        };

        Assert.Equal(Trend.Calculate(input).RatePerYear!.Value, Trend.Calculate(turned).RatePerYear!.Value, 1e-6);
    }

    [Fact]
    public void Codes_for_no_value_and_a_thermometer_that_fails_are_named_and_raise_no_alarm()
    {
        var input = new InventedGauge(4).Logged();

        var result = Trend.Calculate(
            input with
            {
                Values = [.. input.Values.Select((value, index) => index is >= 900 and < 1000 ? -9999 : value)],
                TemperaturesC = [.. input.TemperaturesC!.Select((value, index) => index > 3500 ? -167 : value)],
            }
        );

        Assert.Equal((false, 0), (result.IsMoving, result.Jumps.Count));
        Assert.Collection(
            result.Warnings,
            warning => Assert.EndsWith("such as −9999: 100.", $"{warning}"),
            warning => Assert.StartsWith("Impossible temperatures", $"{warning}")
        );
    }

    [Fact]
    public void A_step_at_a_reset_is_no_jump()
    {
        var gauge = new InventedGauge(5) { OpeningMm = yearsAgo => yearsAgo < 200.4 / 365.25 ? -0.25 : 0 };

        var result = TrendAnalysis.Of(Trend.DaysOf(gauge.Logged()).Days, resets: [new(2026, 6, 14)]);

        Assert.Equal((false, 0), (result.IsMoving, result.Jumps.Count));
        Assert.Equal(0.05, result.Line[^1].Value, 0.015);
    }

    [Fact]
    public void Any_few_samples_give_finite_figures_or_none()
    {
        var random = new Random(1);
        for (var count = 1; count < 300; count++)
        {
            var (stepHours, size) = (Math.Pow(10, 3.3 * random.NextDouble()), count % 3 * random.NextDouble());
            var result = Trend.Calculate(
                new()
                {
                    Times =
                    [
                        .. Enumerable
                            .Range(0, count)
                            .Select(_ => InventedGauge.End.AddHours(-stepHours * random.Next(2 * count))),
                    ],
                    Values = [.. Enumerable.Range(0, count).Select(_ => size * random.Next(3))],
                    TemperaturesC =
                        count % 2 == 0 ? null : [.. Enumerable.Range(0, count).Select(_ => 20.0 * random.Next(7))],
                    Limit = 1,
                }
            );

            Assert.True(
                result.RatePerYear is null
                    ? result.Warnings.Count > 0
                    : double.IsFinite(result.HighRatePerYear!.Value - result.LowRatePerYear!.Value)
            );
        }
    }

    [Fact]
    public void Lists_of_different_lengths_are_refused() =>
        Assert.Equal(
            "values",
            Assert.Throws<InputException>(() => Trend.Calculate(Exact(0.3, 0) with { Values = [1] })).Problems[0].Field
        );
}
