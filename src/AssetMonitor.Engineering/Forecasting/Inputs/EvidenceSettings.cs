using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>How much like elements, and a visual inspection, say of an element. All are our judgement.</summary>
public sealed record EvidenceSettings
{
    [Field("Share of a front's variance that its family has in common", "", 0.01, 0.99)]
    public double FrontFamilyShare { get; init; } = 0.81;

    /// <summary>Chloride differs more between like elements. The figure was chosen on cores from Florida's bridges.</summary>
    [Field("The same for chloride", "", 0.01, 0.99)]
    public double ChlorideFamilyShare { get; init; } = 0.55;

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

    [Field("Most by which visual inspections can thicken a cover", "", 0, 1)]
    public double MostCoverGain { get; init; } = 0.2;

    /// <summary>Beyond this, damage that has not reached the surface yet is the likelier explanation.</summary>
    [Field("Most by which a clean surface can beat what was expected", "sd", 0.5, 10)]
    public double MostCleanSds { get; init; } = 2;

    [Field("Multiple of its age to which visual inspections can carry cracking", "", 1, 100)]
    public double MostAgeFactor { get; init; } = 2;

    [Field("Time by which they can always carry it", "years", 0, 500)]
    public double LeastCarriedYears { get; init; } = 10;

    [Field("Damage from which a reading is only a lower bound", "%", 20, 99)]
    public double SaturatedDamagePct { get; init; } = 60;
}
