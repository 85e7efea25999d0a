namespace AssetMonitor.Engineering.Forecasting;

/// <summary>A crack that has split a member, or that runs, makes it unsafe whatever a calculation says.</summary>
internal static class GraveCracks
{
    public static Assessment Of(ElementFacts facts)
    {
        var notes = new Notes();
        var rules = facts.Settings.Check;

        // An element of no stated kind is held to the stricter rule.
        var isFlat = facts.Element.Kind is ElementKind.Slab or ElementKind.Wall;
        var unsafeMm = isFlat ? rules.UnsafeSlabCrackMm : rules.UnsafeCrackMm;
        foreach (
            var crack in facts.Input.ReadingsOf(Quantity.CrackWidth).GroupBy(reading => Spots.KeyOf(reading.Location))
        )
        {
            var widths = crack
                .GroupBy(reading => reading.Date)
                .Select(day => day.MaxBy(reading => reading.Value)!)
                .ToArray();
            var place = Spots.Place(widths[0].Location);
            if (FirstOfRun(widths, width => width.Value >= unsafeMm) is { } wide)
                notes.Reaches(Condition.Unsafe, wide.Date, $"a crack {place} is {wide.Value:0.#} mm wide");
            if (!isFlat && FirstOfRun(widths, width => HasDoubled(width, widths, rules)) is { } doubled)
                notes.Reaches(
                    Condition.Unsafe,
                    doubled.Date,
                    $"a crack {place} has doubled to {doubled.Value:0.0#} mm"
                );
        }

        return notes.ToAssessment();
    }

    // Where the readings that are grave began, if the latest still is. A narrower crack with no location may be another.
    private static Reading? FirstOfRun(Reading[] widths, Func<Reading, bool> isGrave) =>
        widths[0].Location is null
            ? widths.FirstOrDefault(isGrave)
            : widths.Reverse().TakeWhile(isGrave).LastOrDefault();

    // Widths with no location may be of different cracks, so they show no doubling.
    private static bool HasDoubled(Reading width, Reading[] widths, CheckSettings rules) =>
        width.Location is not null
        && width.Value >= rules.UnsafeDoubledCrackMm
        && widths.Any(earlier =>
            earlier.Date < width.Date
            && earlier.Date >= width.Date.AddMonths(-rules.DoublingMonths)
            && 2 * earlier.Value <= width.Value + 1e-9
        );
}
