using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>How long remedies last where a repair does not say, and what they do. All are our judgement.</summary>
public sealed record RemedySettings
{
    [Field("Service life of a patch", "years", 0.1, 100)]
    public double PatchYears { get; init; } = 20;

    [Field("Service life of a patch under chloride", "years", 0.1, 100)]
    public double ChloridePatchYears { get; init; } = 10;

    [Field("Service life of an injection", "years", 0.1, 100)]
    public double InjectionYears { get; init; } = 20;

    [Field("Service life of an impregnation", "years", 0.1, 100)]
    public double ImpregnationYears { get; init; } = 10;

    [Field("Service life of cathodic protection", "years", 0.1, 100)]
    public double CathodicYears { get; init; } = 25;

    [Field("Pace of chloride under an impregnation", "", 0.05, 1)]
    public double ImpregnatedPace { get; init; } = 0.5;

    /// <summary>A state is reached at about a tenth of the spots, so a larger untreated part decides alone.</summary>
    [Field("Extent from which a repair counts for the whole element", "%", 50, 100)]
    public double WholeExtentPct { get; init; } = 90;
}
