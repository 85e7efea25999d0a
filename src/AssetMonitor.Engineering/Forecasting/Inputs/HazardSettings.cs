using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Inspections;
using AssetMonitor.Engineering.Materials;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Frost, and the attacks that have no law of their own. All are our judgement.</summary>
public sealed record HazardSettings
{
    [Field("Frost scaling")]
    public Uncertainty Scaling { get; init; } =
        Uncertainty.OfFront with
        {
            PriorSd = 3,
            Exponent = 1,
            ExponentSd = 0.15,
        };

    [Field("Share of the cover that scaling may take", "", 0.05, 1)]
    public double ScaledCoverShare { get; init; } = 0.5;

    [Field("Frost grade that resists XF1 and XF2", "", 15, 1000)]
    public int MildFrostGrade { get; init; } = 150;

    [Field("Frost grade that resists XF3 and XF4", "", 15, 1000)]
    public int HarshFrostGrade { get; init; } = 200;

    [Field("Attack rate of a class, with no reading", "mm/√year", 0.01, 200)]
    public IReadOnlyDictionary<ExposureClass, double> AttackRatesMm { get; init; } =
        new Dictionary<ExposureClass, double>
        {
            [ExposureClass.XA1] = 2.8,
            [ExposureClass.XA2] = 5.7,
            [ExposureClass.XA3] = 8.5,
        };

    [Field("Rate of sewer acid, with no reading", "mm/year", 0.01, 50)]
    public double SewerMmPerYear { get; init; } = 1.5;

    /// <summary>The straight line is from Wells and Melchers 2015.</summary>
    [Field("Depth of sewer acid")]
    public Uncertainty Sewer { get; init; } =
        Uncertainty.OfFront with
        {
            PriorSd = 0.7,
            Exponent = 1,
            ExponentSd = 0.15,
        };
}
