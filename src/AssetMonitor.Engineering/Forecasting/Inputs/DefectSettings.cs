using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>What recorded defects and movements call for. All are our judgement.</summary>
public sealed record DefectSettings
{
    [Field("A moderate defect is patched within", "years", 0, 50)]
    public double ModerateWithinYears { get; init; } = 3;

    [Field("A severe defect is repaired within", "years", 0, 50)]
    public double SevereWithinYears { get; init; } = 1;

    [Field("The same for one that is not structural", "years", 0, 50)]
    public double NotStructuralWithinYears { get; init; } = 3;

    [Field("Corrosion defects count as a damaged surface from", "%", 0, 100)]
    public double LeastDamagePct { get; init; } = 1;

    [Field("Length over the limit of deflection", "", 10, 10_000)]
    public double LengthPerDeflection { get; init; } = 250;

    [Field("Limit of settlement", "mm", 0.1, 5000)]
    public double SettlementLimitMm { get; init; } = 25;

    [Field("Limit of tilt", "mm/m", 0.01, 500)]
    public double TiltLimitMmPerM { get; init; } = 4;

    [Field("An engineer is asked this long before a movement reaches its limit", "years", 0, 50)]
    public double MovementNoticeYears { get; init; } = 5;

    [Field("Change of a deflection or settlement that may be a misreading", "mm", 0, 100)]
    public double MovementErrorMm { get; init; } = 1;

    [Field("The same for a tilt", "mm/m", 0, 10)]
    public double TiltErrorMmPerM { get; init; } = 0.3;
}
