using System.Diagnostics;
using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>
/// What an inspector measures. Lengths are in mm, strength and microhardness in MPa, chloride and damage in %.
/// </summary>
public enum Quantity
{
    [Label("Carbonation depth")]
    Carbonation,

    [Label("Cover")]
    Cover,

    [Label("Rebound number")]
    Rebound,

    [Label("Cube strength")]
    Strength,

    [Label("Microhardness")]
    Microhardness,

    [Label("Chloride")]
    Chloride,

    [Label("Attack depth")]
    AttackDepth,

    [Label("Crack width")]
    CrackWidth,

    [Label("Crack length")]
    CrackLength,

    [Label("Bar diameter")]
    BarDiameter,

    [Label("Width")]
    Width,

    [Label("Height or thickness")]
    Height,

    [Label("Damaged surface")]
    Damage,

    /// <summary>The depth that frost has taken off the surface, in mm.</summary>
    [Label("Frost scaling")]
    Scaling,

    /// <summary>In mV against copper in saturated copper sulfate.</summary>
    [Label("Half-cell potential")]
    Potential,

    /// <summary>In µm of a bar's radius a year.</summary>
    [Label("Corrosion rate")]
    CorrosionRate,

    /// <summary>In Ω·m.</summary>
    [Label("Resistivity")]
    Resistivity,

    /// <summary>In m/s.</summary>
    [Label("Pulse velocity")]
    PulseVelocity,

    [Label("Stirrup diameter")]
    StirrupDiameter,

    /// <summary>The category of GOST 31937, from 1 for sound to 4 for unsafe.</summary>
    [Label("Engineer's verdict")]
    Condition,

    /// <summary>In mm. Like the next two it may have either sign, and its size is what counts.</summary>
    [Label("Deflection")]
    Deflection,

    /// <summary>In mm.</summary>
    [Label("Settlement")]
    Settlement,

    /// <summary>In mm/m.</summary>
    [Label("Tilt")]
    Tilt,
}

internal static class QuantityTable
{
    public static QuantityInfo Describe(Quantity quantity) =>
        quantity switch
        {
            Quantity.Carbonation => new()
            {
                Unit = "mm",
                Possible = new(0, 2000),
                Plausible = new(0.1, 200) { OrZero = true },
                HigherIsWorse = true,
                NeedsDepth = false,
                NeedsChlorideBase = false,
                ShowsAsBuilt = false,
                ShowsDecay = true,
                KeepsItsDay = false,
                IsInTemplate = true,
                Comparison = null,
                IsOutdatedBy = repair => repair.OutdatesFronts,
            },
            Quantity.Cover => new()
            {
                Unit = "mm",
                Possible = new(0, 500),
                Plausible = new(5, 200) { OrZero = true },
                HigherIsWorse = false,
                NeedsDepth = false,
                NeedsChlorideBase = false,
                ShowsAsBuilt = true,
                ShowsDecay = false,
                KeepsItsDay = false,
                IsInTemplate = true,
                Comparison = Comparison.ByNominal(place: 5, element => element.CoverMm),
                IsOutdatedBy = repair => repair.OutdatesCover,
            },
            Quantity.Rebound => new()
            {
                Unit = "",
                Possible = new(5, 100),
                Plausible = new(10, 85),
                HigherIsWorse = false,
                NeedsDepth = false,
                NeedsChlorideBase = false,
                ShowsAsBuilt = true,
                ShowsDecay = false,
                KeepsItsDay = false,
                IsInTemplate = true,
                Comparison = Comparison.ByMix(place: 2),
                IsOutdatedBy = repair => repair.RenewsConcrete,
            },
            Quantity.Strength => new()
            {
                Unit = "MPa",
                Possible = new(0.5, 250),
                Plausible = new(4, 130),
                HigherIsWorse = false,
                NeedsDepth = false,
                NeedsChlorideBase = false,
                ShowsAsBuilt = true,
                ShowsDecay = false,
                KeepsItsDay = false,
                IsInTemplate = true,
                Comparison = Comparison.ByMix(place: 1),
                IsOutdatedBy = repair => repair.RenewsConcrete,
            },
            Quantity.Microhardness => new()
            {
                Unit = "MPa",
                Possible = new(0, 50_000),
                Plausible = new(0, 50_000),
                HigherIsWorse = false,
                NeedsDepth = true,
                NeedsChlorideBase = false,
                ShowsAsBuilt = false,
                ShowsDecay = true,
                KeepsItsDay = false,
                IsInTemplate = true,
                Comparison = null,
                IsOutdatedBy = repair => repair.OutdatesFronts,
            },
            Quantity.Chloride => new()
            {
                Unit = "%",
                Possible = new(0, 30),
                Plausible = new(0, 10),
                HigherIsWorse = true,
                NeedsDepth = true,
                NeedsChlorideBase = true,
                ShowsAsBuilt = false,
                ShowsDecay = true,
                KeepsItsDay = false,
                IsInTemplate = true,
                Comparison = null,
                IsOutdatedBy = repair => repair.OutdatesFronts,
            },
            Quantity.AttackDepth => new()
            {
                Unit = "mm",
                Possible = new(0, 2000),
                Plausible = new(0.1, 200) { OrZero = true },
                HigherIsWorse = true,
                NeedsDepth = false,
                NeedsChlorideBase = false,
                ShowsAsBuilt = false,
                ShowsDecay = true,
                KeepsItsDay = false,
                IsInTemplate = false,
                Comparison = null,
                IsOutdatedBy = repair => repair.OutdatesFronts,
            },
            Quantity.CrackWidth => new()
            {
                Unit = "mm",
                Possible = new(0, 100),
                Plausible = new(0.005, 10) { OrZero = true },
                HigherIsWorse = true,
                NeedsDepth = false,
                NeedsChlorideBase = false,
                ShowsAsBuilt = false,
                ShowsDecay = false,
                KeepsItsDay = true,
                IsInTemplate = true,
                Comparison = null,
                IsOutdatedBy = repair => repair.ClosesCracks,
            },
            Quantity.CrackLength => new()
            {
                Unit = "mm",
                Possible = new(0, 200_000),
                Plausible = new(0, 200_000),
                HigherIsWorse = true,
                NeedsDepth = false,
                NeedsChlorideBase = false,
                ShowsAsBuilt = false,
                ShowsDecay = false,
                KeepsItsDay = true,
                IsInTemplate = false,
                Comparison = null,
                IsOutdatedBy = repair => repair.ClosesCracks,
            },
            Quantity.BarDiameter => new()
            {
                Unit = "mm",
                Possible = new(0, 100),
                Plausible = new(3, 60),
                HigherIsWorse = false,
                NeedsDepth = false,
                NeedsChlorideBase = false,
                ShowsAsBuilt = false,
                ShowsDecay = false,
                KeepsItsDay = false,
                IsInTemplate = false,
                Comparison = null,
                IsOutdatedBy = repair => repair.RenewsSteel || repair.RestartsFronts,
            },
            Quantity.Width => new()
            {
                Unit = "mm",
                Possible = new(20, 100_000),
                Plausible = new(50, 100_000),
                HigherIsWorse = false,
                NeedsDepth = false,
                NeedsChlorideBase = false,
                ShowsAsBuilt = true,
                ShowsDecay = false,
                KeepsItsDay = false,
                IsInTemplate = false,
                Comparison = Comparison.ByNominal(place: 3, element => element.WidthMm),
                IsOutdatedBy = repair => repair.Widens,
            },
            Quantity.Height => new()
            {
                Unit = "mm",
                Possible = new(20, 100_000),
                Plausible = new(50, 100_000),
                HigherIsWorse = false,
                NeedsDepth = false,
                NeedsChlorideBase = false,
                ShowsAsBuilt = true,
                ShowsDecay = false,
                KeepsItsDay = false,
                IsInTemplate = false,
                Comparison = Comparison.ByNominal(place: 4, element => element.HeightMm),
                IsOutdatedBy = repair => repair.Deepens,
            },
            Quantity.Damage => new()
            {
                Unit = "%",
                Possible = new(0, 100),
                Plausible = new(0, 100),
                HigherIsWorse = true,
                NeedsDepth = false,
                NeedsChlorideBase = false,
                ShowsAsBuilt = false,
                ShowsDecay = true,
                KeepsItsDay = false,
                IsInTemplate = true,
                Comparison = null,
                IsOutdatedBy = repair => repair.RestartsFronts,
            },
            Quantity.Scaling => new()
            {
                Unit = "mm",
                Possible = new(0, 500),
                Plausible = new(0.1, 100) { OrZero = true },
                HigherIsWorse = true,
                NeedsDepth = false,
                NeedsChlorideBase = false,
                ShowsAsBuilt = false,
                ShowsDecay = true,
                KeepsItsDay = false,
                IsInTemplate = false,
                Comparison = null,
                IsOutdatedBy = repair => repair.OutdatesFronts,
            },
            Quantity.Potential => new()
            {
                Unit = "mV CSE",
                Possible = new(-2000, 1000),
                Plausible = new(-1200, 250),
                HigherIsWorse = false,
                NeedsDepth = false,
                NeedsChlorideBase = false,
                ShowsAsBuilt = false,
                ShowsDecay = true,
                KeepsItsDay = false,
                IsInTemplate = false,
                Comparison = null,
                IsOutdatedBy = repair => repair.RestartsFronts,
            },
            Quantity.CorrosionRate => new()
            {
                Unit = "µm/year",
                Possible = new(0, 20_000),
                Plausible = new(0, 1200),
                HigherIsWorse = true,
                NeedsDepth = false,
                NeedsChlorideBase = false,
                ShowsAsBuilt = false,
                ShowsDecay = true,
                KeepsItsDay = false,
                IsInTemplate = false,
                Comparison = null,
                IsOutdatedBy = repair => repair.RestartsFronts,
            },
            Quantity.Resistivity => new()
            {
                Unit = "Ω·m",
                Possible = new(0.1, 1e7),
                Plausible = new(5, 100_000),
                HigherIsWorse = false,
                NeedsDepth = false,
                NeedsChlorideBase = false,
                ShowsAsBuilt = false,
                ShowsDecay = false,
                KeepsItsDay = false,
                IsInTemplate = false,
                Comparison = null,
                IsOutdatedBy = repair => repair.RestartsFronts,
            },
            Quantity.PulseVelocity => new()
            {
                Unit = "m/s",
                Possible = new(100, 8000),
                Plausible = new(1500, 5500),
                HigherIsWorse = false,
                NeedsDepth = false,
                NeedsChlorideBase = false,
                ShowsAsBuilt = false,
                ShowsDecay = false,
                KeepsItsDay = false,
                IsInTemplate = false,
                Comparison = null,
                IsOutdatedBy = repair => repair.RenewsConcrete,
            },
            Quantity.StirrupDiameter => new()
            {
                Unit = "mm",
                Possible = new(0, 60),
                Plausible = new(2, 25),
                HigherIsWorse = false,
                NeedsDepth = false,
                NeedsChlorideBase = false,
                ShowsAsBuilt = false,
                ShowsDecay = false,
                KeepsItsDay = false,
                IsInTemplate = false,
                Comparison = null,
                IsOutdatedBy = repair => repair.RenewsStirrups || repair.RestartsFronts,
            },
            Quantity.Condition => new()
            {
                Unit = "",
                Possible = new(1, 4),
                Plausible = new(1, 4),
                HigherIsWorse = true,
                NeedsDepth = false,
                NeedsChlorideBase = false,
                ShowsAsBuilt = false,
                ShowsDecay = false,
                KeepsItsDay = true,
                IsInTemplate = false,
                Comparison = null,
                IsOutdatedBy = repair => repair.IsBuilt,
            },
            Quantity.Deflection or Quantity.Settlement => OfMovement("mm", mostPossible: 5000, mostPlausible: 500),
            Quantity.Tilt => OfMovement("mm/m", mostPossible: 1000, mostPlausible: 100),
            _ => throw new UnreachableException(),
        };

    private static QuantityInfo OfMovement(string unit, double mostPossible, double mostPlausible) =>
        new()
        {
            Unit = unit,
            Possible = new(-mostPossible, mostPossible),
            Plausible = new(-mostPlausible, mostPlausible),
            HigherIsWorse = true,
            NeedsDepth = false,
            NeedsChlorideBase = false,
            ShowsAsBuilt = false,
            ShowsDecay = false,
            KeepsItsDay = true,
            IsInTemplate = false,
            Comparison = null,
            IsOutdatedBy = repair => repair.Info.RenewsAll,
        };
}
