using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>How much like elements, and a visual inspection, say of an element. All are our judgement.</summary>
public sealed record EvidenceSettings
{
    [Field("Share of a front's variance that its family has in common", "", 0.01, 0.99)]
    public double FrontFamilyShare { get; init; } = 0.81;

    [Field("The same for cover and strength", "", 0.01, 0.99)]
    public double AsBuiltFamilyShare { get; init; } = 0.45;

    [Field("Share of a corrosion rate's variance that goes from spot to spot", "", 0.05, 0.95)]
    public double RateSpotShare { get; init; } = 0.5;

    [Field("Share of the rest that its family has in common", "", 0.01, 0.99)]
    public double RateFamilyShare { get; init; } = 0.64;

    [Field("Uncertainty of how uneven a family is", "", 0.01, 2)]
    public double UnevennessSd { get; init; } = 0.35;

    [Field("Distance from its family that makes an element an outlier", "sd", 2, 10)]
    public double OutlierSds { get; init; } = 3;

    [Field("Error of a damage reading", "probits", 0.05, 3)]
    public double DamageSd { get; init; } = 0.25;

    [Field("Error of a wide damage reading, as a share of it", "", 0, 2)]
    public double DamageLogSd { get; init; } = 0.4;

    [Field("Damage that a reading of 0 may overlook", "%", 0.01, 5)]
    public double OverlookedDamagePct { get; init; } = 0.5;

    [Field("Damage from which a reading is only a lower bound", "%", 20, 99)]
    public double SaturatedDamagePct { get; init; } = 60;
}
