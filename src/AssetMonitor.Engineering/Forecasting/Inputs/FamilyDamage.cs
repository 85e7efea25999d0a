namespace AssetMonitor.Engineering.Forecasting;

/// <summary>What was seen on an element's like elements since it was last inspected itself. It is counted, not inferred.</summary>
public sealed record FamilyDamage
{
    public required int DamagedCount { get; init; }
    public required int SeenCount { get; init; }

    /// <summary>The last day on which damage was seen on one of them.</summary>
    public required DateOnly LastSeenOn { get; init; }

    /// <summary>The day on which their mean damage was seen to be no longer local; null if it was not.</summary>
    public DateOnly? WidespreadOn { get; init; }
}
