using System.Diagnostics;
using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Materials;
using AssetMonitor.Engineering.Numerics;
using static AssetMonitor.Engineering.Numerics.UnitFactors;

namespace AssetMonitor.Engineering.Deterioration;

public sealed record LeachingInput
{
    [Field("Thickness", "mm", 10, 100_000)]
    public required double ThicknessMm { get; init; }

    [Field("Cement content", "kg/m³", 50, 1500)]
    public required double CementKgM3 { get; init; }

    [Field("Head of water", "m", 0, 500)]
    public required double HeadM { get; init; }

    [Field("Age", "years", 0, 1000)]
    public required double Years { get; init; }

    [Field("Waterproof grade")]
    public WaterproofGrade? WaterproofGrade { get; init; }

    [Field("Filtration coefficient", "cm/s", 1e-14, 1e-3)]
    public double? FiltrationCmS { get; init; }

    [Field("CaO share of the cement", "", 0.05, 1)]
    public double CaoFraction { get; init; } = Tamman.CaoFraction;

    [Field("Share of the lime that may be lost", "", 0.01, 1)]
    public double AllowedLoss { get; init; } = 0.15;

    [Field("Viscosity of the water over that at 20 °C", "", 0.1, 10)]
    public double ViscosityRatio { get; init; } = 1;

    [Field("Defect factor", "", 0, 1e10)]
    public double? DefectFactor { get; init; }
}

/// <param name="LifeYears">Null when no water seeps.</param>
public sealed record LeachingResult(
    [property: Field("Life", "years")] double? LifeYears,
    [property: Field("Leached depth", "mm")] double FrontMm,
    [property: Field("Leached depth by the linear law", "mm")] double? LinearFrontMm,
    [property: Field("Share of the strength lost at the end of that life")] double? StrengthLoss
) : CalculationResult;

/// <summary>
/// Soft water seeping through a wall carries off its lime (Sorokin 2014, equations 2.6 and 2.7, and section 5.6).
/// </summary>
public static class Leaching
{
    private const double LimeSolubilityGCm3 = 0.00118;

    private static readonly double[] LimeLosses = [0, 0.1, 0.2, 0.3];
    private static readonly double[] StrengthLosses = [0, 0.10, 0.25, 0.50];

    public static LeachingResult Calculate(LeachingInput input)
    {
        InputGuard.Check(input);
        var filtrationCmS = input.FiltrationCmS ?? FiltrationCmSOf(RequiredGrade(input));
        var lifeYears = LifeYears(input, filtrationCmS);
        return new(
            Figures.IfFinite(lifeYears),
            FrontMm(input, lifeYears),
            LinearFrontMm(input, filtrationCmS),
            StrengthLoss(input.AllowedLoss)
        )
        {
            Warnings = double.IsFinite(lifeYears)
                ? []
                :
                [
                    Message.Of(
                        $"With no head of water nothing seeps through the concrete, so leaching does not limit its life."
                    ),
                ],
        };
    }

    internal static double FiltrationCmSOf(WaterproofGrade grade) =>
        grade switch
        {
            WaterproofGrade.W2 => 1.35e-8,
            WaterproofGrade.W4 => 4.5e-9,
            WaterproofGrade.W6 => 1.3e-9,
            WaterproofGrade.W8 => 3.5e-10,
            WaterproofGrade.W10 => 0.8e-10,
            WaterproofGrade.W12 => 6e-11,
            _ => throw new UnreachableException(),
        };

    private static WaterproofGrade RequiredGrade(LeachingInput input) =>
        input.WaterproofGrade
        ?? throw new InputException(
            "waterproofGrade",
            Message.Of($"Give the waterproof grade or the filtration coefficient.")
        );

    // Equation 2.6, in cm, g and s: the time in which the seeping water dissolves the lime that may be lost.
    private static double LifeYears(LeachingInput input, double filtrationCmS)
    {
        var thicknessCm = input.ThicknessMm / MmPerCm;
        var limeGCm3 = input.CementKgM3 / KgM3PerGCm3 * input.CaoFraction;
        var headCm = input.HeadM * CmPerM;
        var lifeSeconds =
            input.ViscosityRatio
            * input.AllowedLoss
            * thicknessCm
            * thicknessCm
            * limeGCm3
            / (headCm * filtrationCmS * LimeSolubilityGCm3);
        return lifeSeconds / Years.Seconds;
    }

    // Equation 2.7.
    private static double FrontMm(LeachingInput input, double lifeYears) =>
        input.ThicknessMm * Math.Min(1, Math.Sqrt(input.Years / lifeYears));

    // The linear law of section 5.6.
    private static double? LinearFrontMm(LeachingInput input, double filtrationCmS) =>
        MmPerCm * filtrationCmS * input.DefectFactor * input.Years;

    private static double? StrengthLoss(double limeLoss) =>
        limeLoss <= LimeLosses[^1] ? Table.At(LimeLosses, StrengthLosses, limeLoss) : null;
}
