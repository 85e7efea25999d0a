namespace AssetMonitor.Engineering.Forecasting;

/// <summary>The widths at which a crack needs a repair, and those at which it makes its element unsafe.</summary>
internal static class CrackGravity
{
    /// <summary>Of one crack's widths, oldest first, those past its limit since it was last read as closed.</summary>
    public static Reading[] PastLimit(ElementFacts facts, IReadOnlyList<Reading> widths)
    {
        var limitMm = facts.Element.CrackLimitMm ?? facts.Settings.CrackLimitMm;
        var closedMm = facts.Settings.Judgement.ClosedCrackShare * limitMm;

        // A narrow crack with no location may be another one.
        var closedOn = widths.LastOrDefault(reading => reading.Location is not null && reading.Value <= closedMm)?.Date;
        return [.. widths.Where(reading => reading.Value >= limitMm && !(reading.Date < closedOn))];
    }

    /// <summary>A crack as wide as this makes its element unsafe, however it has grown.</summary>
    public static double UnsafeWidthMm(ElementSpec element, ForecastSettings settings) =>
        IsFlat(element) ? settings.Check.UnsafeSlabCrackMm : settings.Check.UnsafeCrackMm;

    public static bool IsWide(ElementFacts facts, Reading width) =>
        width.Value >= UnsafeWidthMm(facts.Element, facts.Settings);

    /// <summary>Widths with no location may be of different cracks, so they show no doubling.</summary>
    public static bool HasDoubled(ElementFacts facts, Reading width, IEnumerable<Reading> widths)
    {
        var rules = facts.Settings.Check;
        return !IsFlat(facts.Element)
            && width.Location is not null
            && width.Value >= rules.UnsafeDoubledCrackMm
            && widths.Any(earlier =>
                earlier.Date < width.Date
                && earlier.Date >= width.Date.AddMonths(-rules.DoublingMonths)
                && 2 * earlier.Value <= width.Value + 1e-9
            );
    }

    // An element of no stated kind is held to the stricter rule.
    private static bool IsFlat(ElementSpec element) => element.Kind is ElementKind.Slab or ElementKind.Wall;
}
