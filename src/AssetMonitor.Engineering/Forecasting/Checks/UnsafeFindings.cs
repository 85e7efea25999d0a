namespace AssetMonitor.Engineering.Forecasting;

/// <summary>What follows once a person or a crack has found an element unsafe: making it safe, and checking its repair.</summary>
internal static class UnsafeFindings
{
    /// <summary>A repair that ended a verdict of unsafe or a grave crack is not trusted until someone has seen it.</summary>
    public static Assessment OfUncheckedRepairs(ElementFacts facts)
    {
        var notes = new Notes();
        var mayHaveBeenUnsafe = facts.Original.Readings.Any(reading =>
            reading.Quantity is Quantity.Condition or Quantity.CrackWidth
        );
        var days = mayHaveBeenUnsafe ? facts.Timeline.Repairs.Select(repair => repair.Date).Distinct() : [];
        foreach (var day in days.Where(day => !WasChecked(facts, day) && EndedFinding(facts, day)))
            notes.Unassessed(
                Hazard.UncheckedRepair,
                $"The element was unsafe until the repair of {day}. Check the repair, and then record a verdict, the damaged share of the surface or the width of the crack."
            );
        return notes.ToAssessment();
    }

    /// <summary>Null when the element was not yet unsafe at its last measure, or something new has been found since.</summary>
    public static SafetyMeasure? MeasureThatAnswers(ElementFacts facts, Outlook outlook)
    {
        if (facts.Original.SafetyMeasure is not { } measure)
            return null;
        var answeredBy = new[] { measure.Date, measure.RecordedOn }.Max()!.Value;
        var findings = DaysOf(VerdictState.Of(facts), GraveCracks.Of(facts), DefectsCheck.Of(facts));
        return outlook.IsUnsafeOn(answeredBy) && findings.All(day => day <= answeredBy) ? measure : null;
    }

    private static bool WasChecked(ElementFacts facts, DateOnly repairedOn) =>
        DefectRepairs.WasLookedAtSince(facts, repairedOn)
        || facts.Original.Readings.Any(reading => reading.Quantity == Quantity.CrackWidth && reading.Date > repairedOn);

    private static bool EndedFinding(ElementFacts facts, DateOnly repairedOn)
    {
        int CountIn(ForecastInput input)
        {
            var then = new ElementFacts(input, facts.Settings);
            return DaysOf(VerdictState.Of(then), GraveCracks.Of(then)).Count();
        }
        var after = facts.Original.KnownOn(repairedOn);
        return CountIn(after with { Repairs = [.. after.Repairs.Where(repair => repair.Date < repairedOn)] })
            > CountIn(after);
    }

    private static IEnumerable<DateOnly> DaysOf(params Assessment[] found) =>
        found
            .SelectMany(each => each.ConditionSteps)
            .Where(step => step.Condition == Condition.Unsafe)
            .Select(step => step.From);
}
