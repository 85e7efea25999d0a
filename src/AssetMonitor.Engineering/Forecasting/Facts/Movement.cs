using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>A deflection, a settlement or a tilt at one location, with its limit and its trend.</summary>
/// <param name="Readings">The largest of each day, oldest first.</param>
/// <param name="Limit">Null for a deflection with neither an entered limit nor a length.</param>
internal sealed record Movement(Quantity Quantity, IReadOnlyList<Reading> Readings, double? Limit, double? RatePerYear)
{
    public static IReadOnlyList<Quantity> Quantities { get; } =
    [Quantity.Deflection, Quantity.Settlement, Quantity.Tilt];

    public Reading Latest => Readings[^1];
    public bool IsPastLimit => Math.Abs(Latest.Value) > Limit;

    /// <summary>From its latest reading until its trend reaches the limit, on either side of zero.</summary>
    public double? YearsToLimit => RatePerYear is { } rate ? (Math.Sign(rate) * Limit - Latest.Value) / rate : null;

    public static IEnumerable<Movement> AllOf(ElementFacts facts) =>
        from quantity in Quantities
        from place in facts.Input.ReadingsOf(quantity).GroupBy(reading => Spots.KeyOf(reading.Location))
        let readings = place
            .GroupBy(reading => reading.Date, (_, day) => day.MaxBy(reading => Math.Abs(reading.Value))!)
            .ToArray()
        select new Movement(
            quantity,
            readings,
            LimitOf(quantity, facts),
            RateOf(readings, ErrorOf(quantity, facts.Settings.Defects))
        );

    public static double? EnteredLimitOf(Quantity quantity, ElementSpec element) =>
        quantity == Quantity.Deflection ? element.DeflectionLimitMm
        : quantity == Quantity.Settlement ? element.SettlementLimitMm
        : element.TiltLimitMmPerM;

    public static double? LimitOf(Quantity quantity, ElementFacts facts)
    {
        var rules = facts.Settings.Defects;
        var usual =
            quantity == Quantity.Deflection ? facts.Element.LengthMm / rules.LengthPerDeflection
            : quantity == Quantity.Settlement ? rules.SettlementLimitMm
            : rules.TiltLimitMmPerM;
        return EnteredLimitOf(quantity, facts.Element) ?? usual;
    }

    private static double ErrorOf(Quantity quantity, DefectSettings rules) =>
        quantity == Quantity.Tilt ? rules.TiltErrorMmPerM : rules.MovementErrorMm;

    // From the latest reading that the last differs from by more than a misreading. So a movement that speeds up is
    // taken at its present pace, and one that has died down grows slower with each reading that finds it still.
    private static double? RateOf(Reading[] readings, double error)
    {
        var latest = readings[^1];
        return readings.LastOrDefault(earlier => Math.Abs(latest.Value - earlier.Value) > error + 1e-9) is { } from
            ? (latest.Value - from.Value) / Years.Between(from.Date, latest.Date)
            : null;
    }
}
