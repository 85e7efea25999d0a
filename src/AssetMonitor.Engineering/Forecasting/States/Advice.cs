using AssetMonitor.Engineering.Inspections;
using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

internal static class Advice
{
    /// <summary>What a survey could change of a state's deadline, the most telling first.</summary>
    public static IReadOnlyList<MeasurementAdvice> MeasureNext(
        ForecastContext context,
        ElementModel model,
        LimitState state
    )
    {
        // No estimate moves a deadline that was seen on site, or one that has no curve.
        var restsOnEstimates = state.Curve is not null && state.Seen is null;
        if (!restsOnEstimates || state.Id.Info.MeasureNext is not { } rank)
            return [.. Unknowns(context, model)];

        var ageYears = state.Deadline is { } deadline
            ? context.Input.AgeYearsOn(deadline)
            : context.Timeline.HorizonYears;
        return [.. Unknowns(context, model), .. rank(context, model, state, ageYears)];
    }

    /// <summary>
    /// Ranks the estimates by how far a corrosion state moves between the 5% and the 95% of what surveys could still reveal.
    /// </summary>
    public static IReadOnlyList<MeasurementAdvice> ForCorrosion(
        ForecastContext context,
        ElementModel model,
        CorrosionRanges? ranges,
        double ageYears
    )
    {
        if (ranges is null)
            return [];

        // The quick twin of the integral gives the moves, which are laid on the deadline that the integral gave.
        var startYears = context.Timeline.FrontsFromYears;
        var scale =
            ranges.DeadlineAgeYears(ranges.Belief.Levels) is { } quick && ageYears < context.Timeline.HorizonYears
                ? (ageYears - startYears) / (quick - startYears)
                : 1;
        var logAge = Estimate.LogAge(ExposureYearsAt(model, ageYears));
        Func<double, double?> DeadlineAgeAt(string[] names) =>
            z => startYears + scale * (ranges.DeadlineAgeYears(ranges.Belief.AsIfKnown(names, logAge, z)) - startYears);

        var tests = ranges.Belief.Own.Testable.GroupBy(level => level.Quantity, level => level.Name);
        return Ranked(context, tests.Select(test => (test.Key, DeadlineAgeAt([.. test]))));
    }

    /// <summary>
    /// The same for a capacity state, from the shares of its own simulation: settling a part a² of the margin's
    /// variance at z turns β into (β − a·z)/√(1 − a²), which is read back through the curve.
    /// </summary>
    public static IReadOnlyList<MeasurementAdvice> ForCapacity(
        ForecastContext context,
        ElementModel model,
        LimitState state,
        double ageYears
    )
    {
        Func<double, double?> DeadlineAgeAt(double settled) => z => SettledAge(state, settled, z);
        var variants = Reducible(model, state, ageYears);
        return Ranked(context, variants.Select(part => (part.Quantity, DeadlineAgeAt(part.Share))));
    }

    /// <summary>
    /// Where a capacity state's deadline would fall if all that is not known of the element were settled.
    /// </summary>
    public static DateRange RangeOf(ForecastContext context, ElementModel model, LimitState state, double ageYears)
    {
        var rateShare =
            state.Importance.Where(each => each.Factor == Factor.CorrosionRate).Sum(each => each.Share)
            * (1 - context.Settings.Evidence.RateSpotShare);
        var settled = Math.Min(0.99, Reducible(model, state, ageYears).Sum(part => part.Share) + rateShare);
        return new()
        {
            Earliest = context.DeadlineAt(SettledAge(state, settled, StandardNormal.Quantile95)),
            Latest = context.DeadlineAt(SettledAge(state, settled, -StandardNormal.Quantile95)),
        };
    }

    private static double? SettledAge(LimitState state, double settled, double z) =>
        state.Curve!.AgeBelow(state.TargetBeta!.Value * Math.Sqrt(1 - settled) + z * Math.Sqrt(settled));

    // The share of a margin's variance that surveys of each quantity could remove.
    private static IEnumerable<(Quantity Quantity, double Share)> Reducible(
        ElementModel model,
        LimitState state,
        double ageYears
    )
    {
        var exposureYears = ExposureYearsAt(model, ageYears);
        (Factor Factor, Quantity Quantity, double Reducible)[] estimates =
        [
            .. model.Agents.Select(agent =>
                (agent.Factor, agent.Info.Quantity, agent.Front.ReducibleShare(exposureYears))
            ),
            (Factor.Cover, Quantity.Cover, model.Cover!.ReducibleShare()),
            (Factor.ConcreteStrength, Quantity.Strength, model.Strength.Cube!.ReducibleShare()),
        ];
        return from estimate in estimates
            join share in state.Importance on estimate.Factor equals share.Factor
            select (estimate.Quantity, share.Share * estimate.Reducible);
    }

    // The quantities of which nothing is known at all. They could put a deadline anywhere, so they come first.
    private static IEnumerable<MeasurementAdvice> Unknowns(ForecastContext context, ElementModel model)
    {
        if (model.AttackIsUnknown)
            yield return new(Quantity.AttackDepth, context.Input.Commissioned, null, context.Settings.HorizonYears);
        if (model.Cover is null)
            yield return new(Quantity.Cover, context.Input.Commissioned, null, context.Settings.HorizonYears);
    }

    private static double ExposureYearsAt(ElementModel model, double ageYears) =>
        Math.Max(1, model.Timeline.ExposureYearsAt(ageYears));

    private static IReadOnlyList<MeasurementAdvice> Ranked(
        ForecastContext context,
        IEnumerable<(Quantity Quantity, Func<double, double?> DeadlineAgeAt)> variants
    )
    {
        var horizon = context.Timeline.HorizonYears;
        var advice = variants.Select(variant =>
        {
            var ages = new[] { -StandardNormal.Quantile95, StandardNormal.Quantile95 }
                .Select(variant.DeadlineAgeAt)
                .OrderBy(age => age ?? horizon)
                .ToArray();
            return new MeasurementAdvice(
                variant.Quantity,
                context.DeadlineAt(ages[0]),
                context.DeadlineAt(ages[1]),
                Math.Round((ages[1] ?? horizon) - (ages[0] ?? horizon), 1)
            );
        });
        return [.. advice.Where(each => each.SpanYears > 0).OrderByDescending(each => each.SpanYears)];
    }
}
