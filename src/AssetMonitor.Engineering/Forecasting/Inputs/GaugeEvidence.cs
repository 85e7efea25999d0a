namespace AssetMonitor.Engineering.Forecasting;

/// <summary>What a gauge says of a crack or a movement. Values are in the quantity's own unit.</summary>
public sealed record GaugeEvidence
{
    public required string Name { get; init; }

    /// <summary>A crack's width, a deflection, a settlement or a tilt.</summary>
    public required Quantity Quantity { get; init; }

    public string? Location { get; init; }

    /// <summary>Since when it stands past its warning level.</summary>
    public DateOnly? PastWarningSince { get; init; }

    /// <summary>Since when it stands past its action level.</summary>
    public DateOnly? PastActionSince { get; init; }

    /// <summary>Since when it is silent, or stuck on one value.</summary>
    public DateOnly? DeadSince { get; init; }
}
