using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Fracture;
using AssetMonitor.Engineering.Materials;
using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>A crack, followed by its location from one inspection to the next.</summary>
public sealed class Crack
{
    private readonly DateOnly openedOn;
    private readonly IReadOnlyList<(double Coefficient, double RatePerYear)> laws;

    private Crack(
        IEnumerable<Reading> readings,
        DateOnly commissioned,
        IReadOnlyList<(double, double)> laws,
        double openingMm
    )
    {
        (Location, this.laws) = (readings.First().Location, laws);
        (Widths, Lengths) = (Greatest(readings, Quantity.CrackWidth), Greatest(readings, Quantity.CrackLength));
        openedOn = Widths.LastOrDefault(reading => reading.Value == 0)?.Date ?? commissioned;
        WidthTrendMmPerYear = CrackTrends.OfWidths([.. Widths.Where(reading => reading.Date >= openedOn)], openingMm);
        // Lengths with no location may be of different cracks, so they show no trend.
        LengthTrendMmPerYear = Location is null ? null : CrackTrends.Significant(Lengths);
    }

    public string? Location { get; }

    /// <summary>The greatest of each day, oldest first.</summary>
    public IReadOnlyList<Reading> Widths { get; }

    public IReadOnlyList<Reading> Lengths { get; }

    /// <summary>How fast it opens; null when it does not. With no location, it is that of the widest crack.</summary>
    public double? WidthTrendMmPerYear { get; }

    /// <summary>Null until three dates show a significant growth.</summary>
    public double? LengthTrendMmPerYear { get; }

    /// <summary>
    /// The width some years after its latest reading: the greater of its trend and of the creep and fatigue laws. Those
    /// run from when the crack was last seen closed, or else from commissioning or the latest repair, so that creep
    /// which is over is not counted again.
    /// </summary>
    public double WidthMmAfter(double years)
    {
        var latest = Widths[^1];
        var openYears = Years.Between(openedOn, latest.Date);
        var widening = laws.Select(law =>
            CreepCrack.Widening(law.Coefficient, law.RatePerYear * (openYears + years))
            / CreepCrack.Widening(law.Coefficient, law.RatePerYear * openYears)
        );
        return Math.Max(ByTrendMm(years), latest.Value * widening.Append(1).Max());
    }

    /// <param name="life">Its mix's creep stands in where the register gives none.</param>
    internal static Noted<IReadOnlyList<Crack>> AllOf(ElementFacts facts, FractureLifeResult? life)
    {
        var notes = new Notes();
        var readings = ForecastInput.InFixedOrder(
            facts.Input.Readings.Where(reading => reading.Quantity is Quantity.CrackWidth or Quantity.CrackLength)
        );
        var laws = readings.Count == 0 ? [] : LawsOf(facts, notes, life);
        return notes.With<IReadOnlyList<Crack>>([
            .. readings
                .GroupBy(reading => Lookalikes.Fold(reading.Location ?? ""))
                .Select(same => new Crack(
                    same,
                    ClosedOn(facts, same.First().Location),
                    laws,
                    facts.Settings.Judgement.CrackOpeningMm
                )),
        ]);
    }

    // From the widest of its last year, since a crack that breathes first passes its limit in its widest season.
    private double ByTrendMm(double years)
    {
        var latest = Widths[^1];
        if (WidthTrendMmPerYear is not { } mmPerYear)
            return latest.Value;

        var widestMm = Widths
            .Where(reading => reading.Date > latest.Date.AddYears(-1) && reading.Date >= openedOn)
            .Max(reading => reading.Value);
        return widestMm + years * mmPerYear;
    }

    private static DateOnly ClosedOn(ElementFacts facts, string? location) =>
        facts
            .Timeline.PresentRepairs(RepairKind.Injection)
            .Where(injection => injection.IsAt(location))
            .Select(injection => injection.Date)
            .Append(facts.Input.DateAt(facts.Timeline.CracksFromYears))
            .Max();

    private static List<(double, double)> LawsOf(ElementFacts facts, Notes notes, FractureLifeResult? life)
    {
        var (element, mix, laws) = (facts.Element, facts.Mix, new List<(double, double)>());
        var modulusMPa = mix.ModulusMPa
            ?? life?.ModulusMPa
            ?? (mix.ConcreteClass is { } byClass ? ConcreteTable.ModulusMPa(byClass.CubeMPa) : null);
        if (
            (
                modulusMPa,
                mix.CreepLimitPerMPa ?? life?.CreepLimitPerMPa,
                mix.CreepRatePerDay ?? life?.CreepRatePerDay
            ) is
            ({ } modulus, { } limit, { } ratePerDay)
        )
        {
            var creep = CreepCrack.CreepCoefficient(modulus, limit, mix.Nonlinearity ?? 0, element.StressMPa ?? 0);
            laws.Add(
                (
                    notes.Use(
                        "crackCreep",
                        $"Final widening of a crack by creep",
                        creep,
                        "",
                        Origin.Assumed,
                        $"As a multiple of its first width."
                    ),
                    ratePerDay * Years.Days
                )
            );
        }

        var prismMPa = mix.PrismStrengthMPa
            ?? (
                mix.ConcreteClass is { } concrete
                    ? ConcreteTable.PrismOverCube(concrete.CubeMPa) * concrete.MeanCubeMPa
                    : null
            );
        if (
            (modulusMPa, prismMPa, element.StressRatio, element.CyclesPerYear) is
            ({ } stiffness, { } prism, { } ratio, { } cycles)
        )
        {
            var fatigue = notes.Use(
                "crackFatigue",
                $"Final widening of a crack by fatigue",
                FatigueCrack.CreepCoefficient(stiffness, prism, ratio),
                "",
                Origin.Assumed,
                $"As a multiple of its first width."
            );
            laws.Add((fatigue, (element.RateFactor ?? FatigueCrack.RateFactor) * ratio * cycles));
        }
        else if (element.CyclesPerYear > 0)
        {
            notes.Warn(
                $"The forecast does not allow for the widening of cracks by fatigue. Enter the least stress over the greatest, and the concrete class."
            );
        }

        return laws;
    }

    private static Reading[] Greatest(IEnumerable<Reading> readings, Quantity quantity) =>
        [
            .. readings
                .Where(reading => reading.Quantity == quantity)
                .GroupBy(reading => reading.Date)
                .Select(day => day.MaxBy(reading => reading.Value)!),
        ];
}
