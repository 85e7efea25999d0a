using System.Diagnostics;
using System.Text.Json.Serialization;
using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Deterioration;
using AssetMonitor.Engineering.Fracture;
using AssetMonitor.Engineering.Materials;

namespace AssetMonitor.Engineering.Forecasting;

public enum ElementKind
{
    [Label("column")]
    Column,

    [Label("beam")]
    Beam,

    [Label("slab")]
    Slab,

    [Label("wall")]
    Wall,
}

/// <summary>The consequence classes of EN 1990.</summary>
[NamesAreLabels]
public enum ConsequenceClass
{
    [JsonStringEnumMemberName("CC1")]
    CC1,

    [JsonStringEnumMemberName("CC2")]
    CC2,

    [JsonStringEnumMemberName("CC3")]
    CC3,
}

public enum AttackKind
{
    [Label("sulfate")]
    Sulfate,

    [Label("acid")]
    Acid,

    /// <summary>Sulfuric acid that bacteria make from sewer gas. It advances in a straight line.</summary>
    [Label("sewer acid")]
    Sewer,

    /// <summary>Any other liquor, which is forecast from its readings alone.</summary>
    [Label("another liquor")]
    Other,
}

/// <summary>The attacked face of a beam or slab: the top is compressed and the bottom holds the steel.</summary>
public enum AttackFace
{
    [Label("both")]
    Both,

    [Label("top")]
    Top,

    [Label("bottom")]
    Bottom,
}

/// <summary>What the reinforcement is made of or coated with.</summary>
public enum BarType
{
    [Label("carbon steel")]
    Carbon,

    [Label("epoxy-coated")]
    Epoxy,

    [Label("galvanized")]
    Galvanized,

    [Label("stainless")]
    Stainless,

    /// <summary>Plain concrete, which needs no cover and has nothing to rust.</summary>
    [Label("none: plain concrete")]
    None,
}

/// <summary>How the webs of a slab with a flange are laid out. Either is calculated as a T, with its webs summed.</summary>
public enum SlabForm
{
    [Label("hollow-core")]
    HollowCore,

    [Label("ribbed")]
    Ribbed,
}

/// <summary>
/// An element as registered. Each field is a register column of the same name in snake case; null means not given.
/// </summary>
public sealed record ElementSpec
{
    [Field("Kind")]
    public ElementKind? Kind { get; init; }

    /// <summary>Splits a family further. It never joins unlike elements.</summary>
    [Field("Family")]
    public FamilyName? Family { get; init; }

    [Field("Consequence class")]
    public ConsequenceClass? ConsequenceClass { get; init; }

    [Field("Target reliability index", "", 0, 5.5)]
    public double? TargetBeta { get; init; }

    [Field("Surface area, for costs", "m²", 0.01, 1e6)]
    public double? AreaM2 { get; init; }

    [Field("Exposure")]
    public Exposure? Exposure { get; init; }

    [Field("Chemical attack")]
    public AttackKind? Attack { get; init; }

    [Field("Attack rate", "mm/√year", 0.01, 200)]
    public double? AttackRateMm { get; init; }

    [Field("Attacked face")]
    public AttackFace? AttackFace { get; init; }

    [Field("Head of water", "m", 0, 500)]
    public double? WaterHeadM { get; init; }

    [Field("Crack width limit", "mm", 0.01, 10)]
    public double? CrackLimitMm { get; init; }

    [Field("Limit of deflection", "mm", 0.1, 5000)]
    public double? DeflectionLimitMm { get; init; }

    [Field("Limit of settlement", "mm", 0.1, 5000)]
    public double? SettlementLimitMm { get; init; }

    [Field("Limit of tilt", "mm/m", 0.01, 500)]
    public double? TiltLimitMmPerM { get; init; }

    [Field("Cover", "mm", 1, 300)]
    public double? CoverMm { get; init; }

    [Field("Width", "mm", 20, 100_000)]
    public double? WidthMm { get; init; }

    [Field("Height or thickness", "mm", 20, 20_000)]
    public double? HeightMm { get; init; }

    [Field("Effective length", "mm", 100, 200_000)]
    public double? LengthMm { get; init; }

    [Field("Flange width", "mm", 20, 100_000)]
    public double? FlangeWidthMm { get; init; }

    [Field("Flange thickness", "mm", 0, 5000)]
    public double? FlangeMm { get; init; }

    [Field("Form of the slab, for its drawing")]
    public SlabForm? SlabForm { get; init; }

    [Field("Steel class")]
    public SteelClass? SteelClass { get; init; }

    /// <summary>Null is carbon steel.</summary>
    [Field("Type of the bars")]
    public BarType? BarType { get; init; }

    [Field("Bar diameter", "mm", 2, 80)]
    public double? BarDiameterMm { get; init; }

    [Field("Steel area", "mm²", 5, 1e6)]
    public double? SteelMm2 { get; init; }

    [Field("Prestress after losses", "MPa", 0, 2500)]
    public double? PrestressMPa { get; init; }

    [Field("Stirrups' share of the shear capacity", "kN", 0, 1e6)]
    public double? StirrupKN { get; init; }

    [Field("Stirrup diameter", "mm", 2, 40)]
    public double? StirrupDiameterMm { get; init; }

    [Field("Dead axial load", "kN", 0, 1e7)]
    public double? AxialDeadKN { get; init; }

    [Field("Live axial load", "kN", 0, 1e7)]
    public double? AxialLiveKN { get; init; }

    [Field("Dead moment", "kN·m", 0, 1e7)]
    public double? MomentDeadKNm { get; init; }

    [Field("Live moment", "kN·m", 0, 1e7)]
    public double? MomentLiveKNm { get; init; }

    [Field("Dead shear", "kN", 0, 1e7)]
    public double? ShearDeadKN { get; init; }

    [Field("Live shear", "kN", 0, 1e7)]
    public double? ShearLiveKN { get; init; }

    [Field("Acid")]
    public Acid? Acid { get; init; }

    [Field("Acid concentration", "kg/m³", 0.0001, 200)]
    public double? AcidKgM3 { get; init; }

    [Field("Compression, as a share of the failure load", "", 0, 0.7)]
    public double? StressLevel { get; init; }

    [Field("Thickness that water seeps through", "mm", 20, 20_000)]
    public double? ThicknessMm { get; init; }

    [Field("Share of the lime that may be lost", "", 0.01, 1)]
    public double? AllowedLoss { get; init; }

    [Field("Viscosity of the water over that at 20 °C", "", 0.1, 10)]
    public double? ViscosityRatio { get; init; }

    [Field("Mean temperature", "°C", -30, 60)]
    public double? TemperatureC { get; init; }

    [Field("Moisture in winter", "%", 0, 20)]
    public double? WinterMoisturePct { get; init; }

    [Field("Moisture in summer", "%", 0, 20)]
    public double? SummerMoisturePct { get; init; }

    [Field("Temperature range", "°C", 1, 150)]
    public double? TemperatureRangeC { get; init; }

    [Field("Steam temperature", "°C", 0, 400)]
    public double? HotTemperatureC { get; init; }

    [Field("Corrosive surroundings")]
    public bool? Corrosive { get; init; }

    [Field("Lasting stress", "MPa", 0, 200)]
    public double? StressMPa { get; init; }

    [Field("Shear stress", "MPa", 0, 100)]
    public double? ShearStressMPa { get; init; }

    [Field("Scale of the defects")]
    public DefectLevel? Level { get; init; }

    [Field("Factor ψ of the seasonal stresses", "", 0.1, 20)]
    public double? Psi { get; init; }

    [Field("Greatest cyclic stress", "MPa", 0.01, 200)]
    public double? MaxStressMPa { get; init; }

    [Field("Least stress over the greatest", "", 0.001, 0.999)]
    public double? StressRatio { get; init; }

    [Field("Load cycles a year", "", 0, 1e9)]
    public double? CyclesPerYear { get; init; }

    [Field("Fatigue rate factor", "", 1e-9, 1)]
    public double? RateFactor { get; init; }

    /// <summary>
    /// A wall, or an element of no stated kind, is a column if it has an axial load, and else a slab.
    /// </summary>
    public bool ActsAsColumn() =>
        Kind switch
        {
            ElementKind.Column => true,
            ElementKind.Beam or ElementKind.Slab => false,
            ElementKind.Wall or null => AxialDeadKN > 0 || AxialLiveKN > 0,
            _ => throw new UnreachableException(),
        };

    public bool IsPrestressed() => PrestressMPa > 0 || SteelClass is { IsPrestressing: true };

    /// <exception cref="InputException">When a value is out of its range, or no element could have them together.</exception>
    public void Check()
    {
        InputGuard.Check(this);
        RegisterChecks.CheckCover(this);
        InputGuard.Require(
            HasBars() || (SteelMm2 is null && !IsPrestressed()),
            "barType",
            $"Plain concrete has no steel. Clear the steel's area and any prestress, or choose another type of bars."
        );
        InputGuard.Require(
            !(PrestressMPa > SteelClass?.YieldMPa),
            "prestressMPa",
            $"A prestress of {PrestressMPa} MPa is above the strength of {SteelClass?.ToString()}, which is {SteelClass?.YieldMPa} MPa."
        );
    }

    /// <summary>Its only classes are X0 and XC1.</summary>
    internal bool IsDry() => Exposure?.Classes.All(exposure => exposure <= ExposureClass.XC1) == true;

    internal bool HasBars() => BarType != Forecasting.BarType.None;

    internal bool RustsFromCarbonation() => BarType is not (Forecasting.BarType.None or Forecasting.BarType.Stainless);

    internal bool AttackReachesSteel() => AttackedParts().Steel && HasBars();

    internal bool AttackReachesCompressedZone() => AttackedParts().CompressedZone;

    // A column is attacked all round, whatever face is stated.
    private (bool Steel, bool CompressedZone) AttackedParts() =>
        (ActsAsColumn() ? Forecasting.AttackFace.Both : AttackFace) switch
        {
            Forecasting.AttackFace.Both or null => (Steel: true, CompressedZone: true),
            Forecasting.AttackFace.Top => (Steel: false, CompressedZone: true),
            Forecasting.AttackFace.Bottom => (Steel: true, CompressedZone: false),
            _ => throw new UnreachableException(),
        };
}
