namespace AssetMonitor.Server.Features.Gauges;

/// <summary>The gravest thing that holds of a gauge. The gravest comes first.</summary>
internal enum GaugeState
{
    [Label("Past the action level")]
    PastAction,

    [Label("Past the warning level")]
    PastWarning,

    [Label("Silent")]
    Silent,

    [Label("Stuck on one value")]
    Stuck,

    [Label("At its limit")]
    AtLimit,

    [Label("Jumped")]
    Jumped,

    [Label("Moving")]
    Moving,

    [Label("Trend not known")]
    NotKnown,

    [Label("No samples yet")]
    NoSamples,

    [Label("Steady")]
    Steady,

    [Label("Archived")]
    Archived,
}

internal static class GaugeStates
{
    private const int DaysPerYear = 365;

    // A trend is fitted daily, so one that lags its samples by more has been left behind.
    private static readonly TimeSpan MostLag = TimeSpan.FromDays(3);
    private static readonly TimeSpan MostAge = TimeSpan.FromDays(90);

    /// <summary>It is steady only when a current fit of at least a year says so.</summary>
    public static GaugeState Of(Gauge gauge, DateTime nowUtc)
    {
        var (trend, today) = (gauge.Trend?.Result, DateOnly.FromDateTime(nowUtc));
        return gauge switch
        {
            { ArchivedUtc: not null } => GaugeState.Archived,
            { Level: GaugeLevel.Action } => GaugeState.PastAction,
            { Level: GaugeLevel.Warning } => GaugeState.PastWarning,
            _ when IsSilent(gauge, nowUtc) => GaugeState.Silent,
            { Health: GaugeHealth.Stuck } => GaugeState.Stuck,
            { SampleCount: 0 } => GaugeState.NoSamples,
            _ when trend is null => GaugeState.NotKnown,
            _ when trend.LimitReached <= today => GaugeState.AtLimit,
            _ when trend.Jumps.Any(jump => jump.Date > today.AddDays(-DaysPerYear)) => GaugeState.Jumped,
            _ when trend.IsMoving => GaugeState.Moving,
            _ when trend.RatePerYear is null || !CoversAYear(gauge) || IsTrendOld(gauge, nowUtc) => GaugeState.NotKnown,
            _ => GaugeState.Steady,
        };
    }

    /// <summary>From its due time on, whether or not the watch has looked since.</summary>
    public static bool IsSilent(Gauge gauge, DateTime nowUtc) =>
        gauge.Health == GaugeHealth.Silent || gauge.SilentFromUtc <= nowUtc;

    public static bool CoversAYear(Gauge gauge) =>
        gauge.Trend?.Result.Line is [var first, .., var last]
        && last.Date.DayNumber - first.Date.DayNumber >= DaysPerYear - 1;

    public static bool IsTrendOld(Gauge gauge, DateTime nowUtc) =>
        gauge.Trend?.UntilUtc is { } untilUtc
        && (gauge.LastSampleUtc - untilUtc > MostLag || nowUtc - untilUtc > MostAge);
}
