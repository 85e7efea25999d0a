using System.Text.Json.Serialization;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>What a gauge says of a crack or a movement. Values are in the quantity's own unit.</summary>
public sealed record GaugeEvidence
{
    public required string Name { get; init; }

    /// <summary>A crack's width, a deflection, a settlement or a tilt.</summary>
    public required Quantity Quantity { get; init; }

    public string? Location { get; init; }

    public double? ActionLevel { get; init; }

    /// <summary>Since when it stands past its warning level.</summary>
    public DateOnly? PastWarningSince { get; init; }

    /// <summary>Since when it stands past its action level.</summary>
    public DateOnly? PastActionSince { get; init; }

    /// <summary>Since when it is silent, or stuck on one value.</summary>
    public DateOnly? DeadSince { get; init; }

    /// <summary>The day of its latest jump.</summary>
    public DateOnly? JumpedOn { get; init; }

    /// <summary>When someone last measured the value that it counts from. Null if it shows only what its logger sends.</summary>
    public DateOnly? ZeroMeasuredOn { get; init; }

    /// <summary>Null while a trend cannot be told from the seasons.</summary>
    public GaugeTrend? Trend { get; init; }

    /// <summary>Its latest samples could not be fitted, so <see cref="Trend"/> is an earlier one or none.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool HasFailedFit { get; init; }

    /// <summary>This without what it showed later than a day.</summary>
    internal GaugeEvidence KnownOn(DateOnly? day)
    {
        DateOnly? IfKnown(DateOnly? date) => date > day ? null : date;
        return this with
        {
            PastWarningSince = IfKnown(PastWarningSince),
            PastActionSince = IfKnown(PastActionSince),
            DeadSince = IfKnown(DeadSince),
            JumpedOn = IfKnown(JumpedOn),
            Trend = Trend?.Until > day ? null : Trend,
        };
    }
}

/// <summary>A gauge's trend over the days that it was fitted to.</summary>
public sealed record GaugeTrend
{
    public required DateOnly From { get; init; }
    public required DateOnly Until { get; init; }

    /// <summary>The trend on its last day, with the usual seasonal peak on the side to which it moves.</summary>
    public required double Peak { get; init; }

    /// <summary>Null unless it is moving.</summary>
    public double? RatePerYear { get; init; }

    /// <summary>Half the width of that rate's 90% range.</summary>
    public double? RateMarginPerYear { get; init; }

    /// <summary>Since when that peak is past the element's own limit, if it is.</summary>
    public DateOnly? PastLimitSince { get; init; }
}
