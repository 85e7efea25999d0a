using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Monitoring;

/// <summary>A sudden change that stayed.</summary>
public sealed record Jump
{
    [Field("Date")]
    public required DateOnly Date { get; init; }

    [Field("Size", "mm")]
    public required double Size { get; init; }
}

/// <summary>The trend on one day, with the seasons and the weather taken out.</summary>
public sealed record TrendPoint
{
    public required DateOnly Date { get; init; }
    public required double Value { get; init; }
}

/// <summary>Values are in the unit of the samples.</summary>
public sealed record TrendResult : CalculationResult
{
    /// <summary>Null, as is its range, while a trend cannot be told from the seasons.</summary>
    [Field("Rate", "mm a year")]
    public double? RatePerYear { get; init; }

    [Field("Low end of the rate's 90% range", "mm a year")]
    public double? LowRatePerYear { get; init; }

    [Field("High end of the rate's 90% range", "mm a year")]
    public double? HighRatePerYear { get; init; }

    [Field("It is moving")]
    public bool IsMoving { get; init; }

    [Field("Jumps")]
    public IReadOnlyList<Jump> Jumps { get; init; } = [];

    /// <summary>When the trend and the usual seasonal peak together reach the limit. It may have passed.</summary>
    [Field("Limit reached")]
    public DateOnly? LimitReached { get; init; }

    /// <summary>How far above the trend the value usually rises in a year. Zero or more.</summary>
    [Field("Usual seasonal peak above the trend", "mm")]
    public double? SeasonalPeak { get; init; }

    /// <summary>How far below the trend the value usually falls in a year. Zero or more.</summary>
    [Field("Usual seasonal low below the trend", "mm")]
    public double? SeasonalLow { get; init; }

    /// <summary>
    /// The corners of the trend's line, from the first day to the last. A jump has two on its day. It is empty with no rate.
    /// </summary>
    public IReadOnlyList<TrendPoint> Line { get; init; } = [];
}
