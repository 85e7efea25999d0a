namespace AssetMonitor.Server.Features.Gauges;

/// <summary>Follows a gauge's measured samples, oldest first, across its levels.</summary>
internal sealed class LevelRules(Gauge gauge, WatchSettings settings)
{
    // Scaling may leave a value that equals its level a last digit above it.
    private const double Rounding = 1e-9;

    // Two weekly readings may well be equal.
    private const int LeastStuckSamples = 5;

    public TimeSpan ClearTime { get; } = TimeSpan.FromDays(settings.ClearDays);

    public static (GaugeLevel Level, LevelCrossing? Crossing) HighestOf(SampleSummary? summary) =>
        summary switch
        {
            { Action.SinceUtc: not null } => (GaugeLevel.Action, summary.Action),
            { Warning.SinceUtc: not null } => (GaugeLevel.Warning, summary.Warning),
            _ => (GaugeLevel.Within, null),
        };

    public bool IsStuck(SampleSummary? summary) =>
        summary is { SameCount: >= LeastStuckSamples }
        && summary.UntilUtc - summary.SameSinceUtc >= TimeSpan.FromDays(settings.StuckDays);

    public bool IsPast(double value, double? level) => SizeOf(value) > level + Rounding;

    public double FurtherOf(double one, double other) => SizeOf(one) >= SizeOf(other) ? one : other;

    public SampleSummary Next(SampleSummary? before, Sample sample)
    {
        var isSame = sample.Value == before?.Value;
        var sameSinceUtc = isSame ? before!.SameSinceUtc : sample.TimeUtc;
        return new()
        {
            UntilUtc = sample.TimeUtc,
            Value = sample.Value,
            SameSinceUtc = sameSinceUtc,
            SameCount = isSame ? before!.SameCount + 1 : 1,
            Warning = Next(before?.Warning, gauge.WarningLevel, sample, sameSinceUtc),
            Action = Next(before?.Action, gauge.ActionLevel, sample, sameSinceUtc),
        };
    }

    private LevelCrossing? Next(LevelCrossing? crossing, double? level, Sample sample, DateTime sameSinceUtc) =>
        IsPast(sample.Value, level) ? Past(crossing, sample) : Within(crossing, sample, sameSinceUtc);

    private LevelCrossing Past(LevelCrossing? crossing, Sample sample)
    {
        if (crossing?.LatestPast is not { } previous)
            return (crossing ?? new()) with { LatestPast = sample };

        // What a gauge showed while someone worked on it must not hold its level for a week after.
        var isMuted = gauge.Watch.Mutes.Any(mute => mute.FromUtc <= sample.TimeUtc && sample.TimeUtc < mute.UntilUtc);
        return new()
        {
            LatestPast = sample,
            SinceUtc = crossing.SinceUtc ?? previous.TimeUtc,
            ConfirmedUtc = isMuted ? crossing.ConfirmedUtc : sample.TimeUtc,
            ClearSinceUtc = isMuted ? crossing.ClearSinceUtc : null,
            Peak = FurtherOf(crossing.Peak, FurtherOf(previous.Value, sample.Value)),
        };
    }

    // The time clear is counted only up to the last change of value, so that a gauge that sticks clears nothing.
    private LevelCrossing? Within(LevelCrossing? crossing, Sample sample, DateTime sameSinceUtc)
    {
        if (crossing?.ConfirmedUtc is null)
            return null;
        var clearSinceUtc = crossing.ClearSinceUtc ?? sample.TimeUtc;
        return sameSinceUtc - clearSinceUtc >= ClearTime
            ? null
            : crossing with
            {
                LatestPast = null,
                ClearSinceUtc = clearSinceUtc,
            };
    }

    private double SizeOf(double value) => gauge.Quantity == Quantity.CrackWidth ? value : Math.Abs(value);
}
