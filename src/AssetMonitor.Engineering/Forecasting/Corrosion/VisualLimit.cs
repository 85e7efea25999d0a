namespace AssetMonitor.Engineering.Forecasting;

/// <summary>A sound surface shows that the cover has not cracked yet. By itself it promises no century.</summary>
internal static class VisualLimit
{
    /// <summary>The state, no later than visual inspections can carry it unless tests give a later date.</summary>
    public static Noted<LimitState> AppliedTo(ElementFacts facts, ElementModel model, LimitState cracking)
    {
        var notes = new Notes();
        if (
            model.Posterior is not { } posterior
            || cracking.Curve is null
            || LimitOf(facts) is not var (inspectedOn, limit)
            || cracking.Deadline <= limit
        )
            return notes.With(cracking);

        var byTests = DeadlineByTests(facts, ElementModels.ByTestsAlone(facts, posterior), cracking.TargetBeta!.Value);
        if (byTests is null || cracking.Deadline <= byTests)
            return notes.With(cracking);

        var deadline = byTests > limit ? byTests : limit;
        notes.Warn(
            $"Visual inspections up to {inspectedOn} cannot show that the cover will stay uncracked beyond {deadline.Value.Year:0}. To support a later date, measure the cover and the depth of carbonation or chloride."
        );
        return notes.With(cracking with { Deadline = deadline });
    }

    private static (DateOnly InspectedOn, DateOnly Limit)? LimitOf(ElementFacts facts)
    {
        var own = facts
            .Input.ReadingsOf(Quantity.Damage)
            .Max(reading => (DateOnly?)facts.Timeline.CampaignOf(reading.Date));
        if ((own ?? facts.Input.Family?.LastInspectedByEye) is not { } inspectedOn)
            return null;

        var rules = facts.Settings.Evidence;
        var coverAgeYears = facts.Input.AgeYearsOn(inspectedOn) - facts.Timeline.FrontsFromYears;
        var carriedYears =
            SignsOfRust.AllOf(facts).Length > 0
                ? rules.LeastCarriedYears
                : Math.Max(rules.LeastCarriedYears, (rules.MostAgeFactor - 1) * coverAgeYears);

        // Under cathodic protection it is the current, and not the inspection, that carries the date on.
        return facts.DayAfterRusting(inspectedOn, carriedYears) is { } limit ? (inspectedOn, limit) : null;
    }

    private static DateOnly? DeadlineByTests(ElementFacts facts, ElementModel model, double targetBeta)
    {
        var corroding = model with { Agents = [.. model.Agents.Where(agent => agent.CorrodesSteel)] };
        var integral = new CorrosionIntegral(corroding, CorrosionStates.AgeCount, facts.Settings);
        var curve = integral.Curve([.. corroding.Agents.Select(agent => integral.Cracked(integral.Started(agent)))]);
        return facts.DeadlineAt(curve.AgeBelow(targetBeta));
    }
}
