using AssetMonitor.Engineering.Monitoring;

namespace AssetMonitor.Data;

/// <summary>A gauge's latest fit.</summary>
internal sealed record StoredTrend
{
    public DateTime FittedUtc { get; init; }

    /// <summary>The time of the last sample that it rests on.</summary>
    public DateTime? UntilUtc { get; init; }

    /// <summary>The time of the last sample that the gauge had then, whether it counted or not.</summary>
    public DateTime? LastSampleUtc { get; init; }

    /// <summary>What <see cref="TrendResult.LimitReached"/> speaks of: the action level, or else the element's limit.</summary>
    public double? Limit { get; init; }

    /// <summary>The element's own limit for this quantity, which its forecast goes by too.</summary>
    public double? ElementLimit { get; init; }
    public DateOnly? ElementLimitReached { get; init; }

    public bool HasFailed { get; init; }

    /// <summary>With no rate and a warning that gives the cause, if the fit failed.</summary>
    public required TrendResult Result { get; init; }
}
