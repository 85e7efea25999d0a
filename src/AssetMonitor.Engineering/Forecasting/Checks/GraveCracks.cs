namespace AssetMonitor.Engineering.Forecasting;

/// <summary>A crack that has split a member, or that runs, makes it unsafe whatever a calculation says.</summary>
internal static class GraveCracks
{
    public static Assessment Of(ElementFacts facts)
    {
        var notes = new Notes();

        // A recorded crack is judged in its own history, where only an engineer can lift it.
        var readings = facts.Input.ReadingsOf(Quantity.CrackWidth).Where(reading => !reading.IsOfDefects);
        foreach (var crack in readings.GroupBy(reading => Spots.KeyOf(reading.Location)))
        {
            var widths = crack
                .GroupBy(reading => reading.Date)
                .Select(day => day.MaxBy(reading => reading.Value)!)
                .ToArray();
            var place = Spots.Place(widths[0].Location);
            if (FirstOfRun(widths, width => CrackGravity.IsWide(facts, width)) is { } wide)
                notes.Reaches(Condition.Unsafe, wide.Date, $"a crack {place} is {wide.Value:0.#} mm wide");
            if (FirstOfRun(widths, width => CrackGravity.HasDoubled(facts, width, widths)) is { } doubled)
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
}
