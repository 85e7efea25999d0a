using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Deterioration;
using AssetMonitor.Engineering.Materials;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>
/// A concrete mix, which elements share. Each field is a register column of the same name in snake case.
/// </summary>
public sealed record MixSpec
{
    [Field("Concrete class")]
    public ConcreteClass? ConcreteClass { get; init; }

    [Field("Binder")]
    public Binder? Binder { get; init; }

    [Field("Cement content", "kg/m³", 50, 1500)]
    public double? CementKgM3 { get; init; }

    [Field("Water/cement ratio", "", 0.2, 1.5)]
    public double? WaterCement { get; init; }

    [Field("Waterproof grade")]
    public WaterproofGrade? WaterproofGrade { get; init; }

    [Field("Frost grade")]
    public FrostGrade? FrostGrade { get; init; }

    [Field("Air-entrained")]
    public bool? AirEntrained { get; init; }

    [Field("Rebound calibration: slope", "MPa", 0.05, 10)]
    public double? ReboundSlope { get; init; }

    [Field("Rebound calibration: intercept", "MPa", -300, 100)]
    public double? ReboundIntercept { get; init; }

    [Field("Least rebound number calibrated", "", 0, 100)]
    public double? ReboundMin { get; init; }

    [Field("Greatest rebound number calibrated", "", 0, 100)]
    public double? ReboundMax { get; init; }

    [Field("CaO share of the cement", "", 0.05, 1)]
    public double? CaoFraction { get; init; }

    [Field("Filler")]
    public Filler? Filler { get; init; }

    [Field("Filtration coefficient", "cm/s", 1e-14, 1e-3)]
    public double? FiltrationCmS { get; init; }

    [Field("Chloride migration coefficient", "m²/s", 1e-14, 1e-9)]
    public double? MigrationM2S { get; init; }

    [Field("Ageing exponent", "", 0, 0.8)]
    public double? Ageing { get; init; }

    [Field("Chloride in the fresh mix", "% of cement", 0, 5)]
    public double? InitialPct { get; init; }

    [Field("Cement/water ratio", "", 0.6, 5)]
    public double? CementWater { get; init; }

    [Field("Water content", "kg/m³", 50, 500)]
    public double? WaterKgM3 { get; init; }

    [Field("Mineral addition", "kg/m³", 0, 1000)]
    public double? AdditionKgM3 { get; init; }

    [Field("Degree of hydration", "", 0.05, 1)]
    public double? Hydration { get; init; }

    [Field("Air, as a share of the volume", "", 0, 0.2)]
    public double? AirFraction { get; init; }

    [Field("Porosity", "", 0, 0.4)]
    public double? Porosity { get; init; }

    [Field("Cement strength", "MPa", 10, 100)]
    public double? CementStrengthMPa { get; init; }

    [Field("Aggregate strength", "MPa", 5, 400)]
    public double? AggregateStrengthMPa { get; init; }

    [Field("Coarse aggregate, as a share of the volume", "", 0, 0.8)]
    public double? AggregateFraction { get; init; }

    [Field("Modulus of the cement paste", "MPa", 1000, 60_000)]
    public double? PasteModulusMPa { get; init; }

    [Field("Creep factor", "", 0, 5)]
    public double? CreepFactor { get; init; }

    [Field("Fracture toughness", "MPa·√m", 0.01, 5)]
    public double? Toughness { get; init; }

    [Field("Modulus of elasticity", "MPa", 1000, 100_000)]
    public double? ModulusMPa { get; init; }

    [Field("Tensile strength", "MPa", 0.1, 20)]
    public double? TensileMPa { get; init; }

    [Field("Prism strength", "MPa", 1, 200)]
    public double? PrismStrengthMPa { get; init; }

    [Field("Final specific creep", "1/MPa", 0, 0.01)]
    public double? CreepLimitPerMPa { get; init; }

    [Field("Creep rate", "1/day", 1e-6, 10)]
    public double? CreepRatePerDay { get; init; }

    [Field("Nonlinearity of creep", "1/MPa²", 0, 1)]
    public double? Nonlinearity { get; init; }

    /// <summary>The water/cement ratio, in whichever way it was given.</summary>
    internal double? WaterCementRatio() => WaterCement ?? 1 / CementWater ?? WaterKgM3 / CementKgM3;
}
