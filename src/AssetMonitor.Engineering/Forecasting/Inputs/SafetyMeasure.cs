using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

public enum SafetyMeasureKind
{
    [Label("propped")]
    Propped,

    [Label("unloaded")]
    Unloaded,

    [Label("closed off")]
    Closed,
}

/// <summary>What was done to make an unsafe element safe until it is repaired.</summary>
public sealed record SafetyMeasure
{
    public required DateOnly Date { get; init; }
    public required SafetyMeasureKind Kind { get; init; }

    /// <summary>What may not be done while it stands, such as "no vehicles on the bay".</summary>
    public required string Restriction { get; init; }
    public required DateOnly ReviewOn { get; init; }

    /// <summary>It answers what had been found by this day, or else by its own date. It does not answer a later finding.</summary>
    public DateOnly? RecordedOn { get; init; }
}
