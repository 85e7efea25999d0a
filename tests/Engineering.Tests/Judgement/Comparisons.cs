namespace AssetMonitor.Engineering.Tests.Judgement;

/// <summary>Holds a forecast against that of an element of which less bad news is known.</summary>
internal static class Comparisons
{
    // The forecast's accuracy.
    public const double BetaError = 0.1;
    private const double DeadlineShare = 0.03;

    // The size that the manual gives for that exception.
    private const int MostWorkedBackYears = 5;

    /// <returns>What has become better; null when nothing has.</returns>
    public static string? Improvement(ForecastInput input, ForecastInput worse, Quantity? changed = null)
    {
        if (TurnsOnLoneShallowSample(input, worse, changed))
            return null;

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

            // The years before a survey of damage, of potentials or under a coating are worked back from it.
            if (now.Deadline <= LastWorkedBackFrom(input) && now.Deadline <= deadline.AddYears(MostWorkedBackYears))
                continue;

            if (RulesOutTheFarTail(input, was, changed) || MayBeRenewed(input, worse, was))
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

    // One sample near the surface cannot tell a salty surface from deep ingress, and its class decides which it is taken for.
    private static bool TurnsOnLoneShallowSample(ForecastInput input, ForecastInput worse, Quantity? changed)
    {
        var isSampleOrClassChanged =
            (changed == Quantity.Chloride && worse.Readings.Count == input.Readings.Count)
            || (SaltClassCount(input) == 0 && SaltClassCount(worse) > 0);
        return isSampleOrClassChanged
            && input
                .ReadingsOf(Quantity.Chloride)
                .GroupBy(sample => sample.Date.Year)
                .Any(survey => survey.All(sample => sample.DepthMm <= 10));
    }

    // A loaded state is decided by one case in ten thousand, which a first reading at the 95% point rules out.
    private static bool RulesOutTheFarTail(ForecastInput input, LimitState was, Quantity? changed) =>
        was is { ClassTargetBeta: not null, Basis: Basis.Assumed }
        && changed is { } quantity
        && was.Cause?.Info.Agent?.Quantity == quantity
        && input.ReadingsOf(quantity).Count == 0;

    // Under salt a patch wears out sooner, so a later one with no location is taken for its renewal.
    private static bool MayBeRenewed(ForecastInput input, ForecastInput worse, LimitState was) =>
        was.Cause == Cause.WornRepair
        && SaltClassCount(input) == 0
        && (SaltClassCount(worse) > 0 || worse.ReadingsOf(Quantity.Chloride).Count > 0)
        && input.Repairs.Count(repair => repair.Kind == RepairKind.Patch) > 1;

    private static int SaltClassCount(ForecastInput input) =>
        input.Element.Exposure?.Within(ExposureClass.XD1, ExposureClass.XS3).Count ?? 0;

    private static DateOnly? LastWorkedBackFrom(ForecastInput input) =>
        input
            .Readings.Where(reading =>
                reading.Quantity is Quantity.Damage or Quantity.Potential
                || input.Repairs.Any(repair => repair.Kind.Info.HoldsFronts && repair.Date < reading.Date)
            )
            .Max(reading => (DateOnly?)reading.Date);
}
