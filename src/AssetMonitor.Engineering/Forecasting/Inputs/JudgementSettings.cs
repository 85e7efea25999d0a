using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>The thresholds by which readings become defects and a verdict. All are our judgement.</summary>
public sealed record JudgementSettings
{
    [Field("Readings this close in time are one survey", "days", 0, 365)]
    public int CampaignDays { get; init; } = 90;

    [Field("Ratio of two readings that parts a worse zone from the rest", "", 1.1, 100)]
    public double ZoneFactor { get; init; } = 1.8;

    [Field("Least share of a survey's readings that makes a zone", "", 0, 1)]
    public double LeastZoneShare { get; init; } = 0.1;

    [Field("An earlier front reading counts as taken at this age", "years", 0.01, 1)]
    public double EarliestFrontYears { get; init; } = 0.25;

    [Field("Least advance of a front that shows a coating to have failed", "mm", 0, 50)]
    public double LeastFrontMoveMm { get; init; } = 2;

    [Field("Chloride that does no harm", "% of cement", 0.05, 5)]
    public double HarmlessChloridePct { get; init; } = 0.4;

    [Field("Concrete cut out this far behind the bars frees them", "mm", 0, 200)]
    public double BehindBarsMm { get; init; } = 20;

    [Field("A bar this near to the stirrups' diameter may be one", "", 0, 0.5)]
    public double StirrupTolerance { get; init; } = 0.15;

    [Field("Greatest share of the main bars' diameter that a stirrup has", "", 0, 1)]
    public double StirrupShareOfBar { get; init; } = 0.6;

    [Field("Share of the class's strength under which a repair is due", "", 0, 1)]
    public double LeastStrengthShare { get; init; } = 0.7;

    [Field("Share of the registered size under which a repair is due", "", 0, 1)]
    public double LeastSizeShare { get; init; } = 0.85;

    [Field("Opening from which a crack counts as growing", "mm", 0, 5)]
    public double CrackOpeningMm { get; init; } = 0.05;

    [Field("Share of its limit at which a wide crack counts as closed", "", 0, 0.99)]
    public double ClosedCrackShare { get; init; } = 0.5;

    [Field("Multiple of its limit from which a crack limits the use", "", 1, 100)]
    public double GraveCrackFactor { get; init; } = 3;

    [Field("Damage is to be patched within", "years", 0, 50)]
    public double PatchWithinYears { get; init; } = 2;

    [Field("Damage that is no longer local", "%", 0.1, 100)]
    public double WidespreadDamagePct { get; init; } = 10;

    [Field("β of strength or shear under which a member is unsafe", "", 0, 4)]
    public double UnsafeBeta { get; init; } = 1.5;

    [Field("Share of its capacity under which a member is unsafe", "", 0, 0.9)]
    public double UnsafeCapacityShare { get; init; } = 0.5;

    [Field("The first inspection is due within", "years", 0.1, 50)]
    public double FirstInspectionYears { get; init; } = 2;

    [Field("Inspection intervals after which evidence is out of date", "", 1, 100)]
    public double StaleIntervals { get; init; } = 2;
}
