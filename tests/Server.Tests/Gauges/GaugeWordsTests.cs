using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Forecasting;
using AssetMonitor.Engineering.Monitoring;
using AssetMonitor.Server.Features.Gauges;

namespace AssetMonitor.Server.Tests.Gauges;

[Trait("Runs", "once")]
public sealed class GaugeWordsTests
{
    private static readonly DateTime Now = new(2026, 12, 20, 9, 0, 0, DateTimeKind.Utc);

    private static readonly TrendResult Steady = new()
    {
        RatePerYear = -0.00001,
        LowRatePerYear = -0.0031,
        HighRatePerYear = 0.003,
        Line = [new() { Date = new(2024, 1, 1), Value = 0.3 }, new() { Date = new(2026, 12, 20), Value = 0.3 }],
    };

    private static readonly TrendResult Opening = Steady with
    {
        RatePerYear = 0.0612,
        LowRatePerYear = 0.0549,
        HighRatePerYear = 0.0675,
        IsMoving = true,
        LimitReached = new(2033, 2, 1),
    };

    [Fact]
    public void The_first_sentence_says_whether_it_moves_how_fast_and_when_it_reaches_its_limit()
    {
        AssertSays(
            GaugeOf(Opening),
            GaugeState.Moving,
            "The crack is opening by 0.061 mm a year (90% range: 0.055 to 0.068), and at that rate it reaches its limit of 0.9 mm in about 2033."
        );
        AssertSays(
            GaugeOf(Steady),
            GaugeState.Steady,
            "No lasting movement is found: without seasonal movement, its trend is 0 mm a year (90% range: -0.0031 to 0.003)."
        );
        AssertSays(
            GaugeOf(Opening, gauge =>
                gauge.Trend = gauge.Trend! with { ElementLimit = 0.3, ElementLimitReached = new(2025, 1, 1) }
            ),
            GaugeState.Moving,
            "The element's own limit of 0.3 mm is reached already."
        );
        var closing = Opening with
        {
            RatePerYear = -0.06,
            LowRatePerYear = -0.07,
            HighRatePerYear = -0.05,
            LimitReached = null,
        };
        AssertSays(
            GaugeOf(closing),
            GaugeState.Moving,
            "The crack is closing by 0.06 mm a year (90% range: 0.05 to 0.07)"
        );
    }

    [Fact]
    public void A_flat_trend_never_reads_as_well_when_anything_speaks_against_it()
    {
        AssertSays(
            GaugeOf(Steady, gauge => gauge.Level = GaugeLevel.Action),
            GaugeState.PastAction,
            "It has been past its action level"
        );
        AssertSays(GaugeOf(Steady, gauge => gauge.SilentFromUtc = Now), GaugeState.Silent, "The gauge has been silent");
        AssertSays(
            GaugeOf(Steady, gauge => gauge.Health = GaugeHealth.Stuck),
            GaugeState.Stuck,
            "The gauge has been stuck"
        );
        AssertSays(GaugeOf(Steady, gauge => gauge.Trend = null), GaugeState.NotKnown, "has not been fitted yet");
        AssertSays(GaugeOf(Steady, gauge => gauge.SampleCount = 0), GaugeState.NoSamples, "has sent no samples yet");
        AssertSays(
            GaugeOf(Steady, gauge => gauge.Trend = gauge.Trend! with { UntilUtc = Now.AddDays(-10) }),
            GaugeState.NotKnown,
            "only on the samples up to 2026-12-10"
        );
        AssertSays(
            GaugeOf(new() { Warnings = [new Message("It failed.")] }),
            GaugeState.NotKnown,
            "whether there is any lasting movement. It failed."
        );
        AssertSays(
            GaugeOf(Steady with { LimitReached = new(2025, 1, 1) }),
            GaugeState.AtLimit,
            "at its limit of 0.9 mm since"
        );
        AssertSays(
            GaugeOf(Steady with { Jumps = [new() { Date = new(2026, 6, 1), Size = 0.12 }] }),
            GaugeState.Jumped,
            "It jumped by +0.12 mm on 2026-06-01."
        );
        AssertSays(
            GaugeOf(Steady with { Line = [Steady.Line[0] with { Date = new(2026, 9, 1) }, Steady.Line[1]] }),
            GaugeState.NotKnown,
            "cannot rule out"
        );
    }

    private static void AssertSays(Gauge gauge, GaugeState state, string words)
    {
        var summary = new GaugeWords(gauge, Now).Summary().ToString();
        Assert.Contains(words, summary);
        Assert.Equal(state, GaugeStates.Of(gauge, Now));
        Assert.Equal(state == GaugeState.Steady, summary.Contains("No lasting movement"));
    }

    private static Gauge GaugeOf(TrendResult trend, Action<Gauge>? change = null)
    {
        var gauge = new Gauge
        {
            Name = "G1",
            Element = new()
            {
                Name = "Shell",
                Structure = new()
                {
                    Name = "Tower",
                    Site = new() { Name = "Works" },
                },
            },
            Quantity = Quantity.CrackWidth,
            ActionLevel = 0.9,
            SampleCount = 4000,
            LastSampleUtc = Now,
            Health = GaugeHealth.Working,
            Trend = new()
            {
                UntilUtc = Now,
                Limit = 0.9,
                Result = trend,
            },
        };
        change?.Invoke(gauge);
        return gauge;
    }
}
