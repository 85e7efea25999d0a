namespace AssetMonitor.Engineering.Tests.Judgement;

/// <summary>Holds a forecast against that of an element of which less bad news is known.</summary>
internal static class Comparisons
{
    // The forecast's accuracy.
    public const double BetaError = 0.1;
    private const double DeadlineShare = 0.03;

    /// <returns>What has become better; null when nothing has.</returns>
    public static string? Improvement(ForecastInput input, ForecastInput worse, Quantity? changed = null)
    {
        var (before, after) = (input.Run(), worse.Run());

        // Less cover gives the bars a longer lever arm, which is a true gain in strength.
        var mayGainCapacity = changed == Quantity.Cover && input.Element.SteelMm2 is not null;
        var condition = before.Outlook.ConditionOn(Today);

        // Among damaged like elements, the condition of one that was not seen is unknown by design.
        var mayBeUnknown = after.Outlook.Unassessed.Contains(Hazard.DamagedFamily);
        if (
            !mayGainCapacity
            && !mayBeUnknown
            && condition > Condition.Sound
            && !(after.Outlook.ConditionOn(Today.AddYears(1)) >= condition)
        )
            return $"It is no longer {condition}: {Elements.Describe(worse)}";

        foreach (var (was, now) in before.LimitStates.Zip(after.LimitStates))
        {
            var isOfCapacity = was.Id.Info.Leaves == Condition.Limited;
            if (was.Deadline is not { } deadline || was.Action == Remedy.None || (mayGainCapacity && isOfCapacity))
                continue;

            // Where it was seen how far corrosion has gone, a faster rate or another agent explains that by a later start.
            var mayStartLater =
                changed is null or Quantity.CorrosionRate or Quantity.Resistivity && ShowsItsCorrosion(input);
            if (was.Id == LimitStateId.Depassivation && mayStartLater)
                continue;

            var latestYears = input.AgeYearsOn(deadline) * (1 + DeadlineShare) + 0.25;
            var isAsEarly = latestYears > Defaults.HorizonYears || now.Deadline <= input.DateAt(latestYears);

            // Where β runs level with its target, its own error moves the crossing by years.
            var isLevel = now.Curve?.At(latestYears) <= now.TargetBeta + BetaError && isOfCapacity;
            if (!isAsEarly && !isLevel)
                return $"{was.Id} moved from {deadline:O} to {now.Deadline:O}: {Elements.Describe(worse)}";
        }

        return null;
    }

    private static bool ShowsItsCorrosion(ForecastInput input) =>
        input.Readings.Any(reading => reading.Quantity is Quantity.Damage or Quantity.Potential);
}
