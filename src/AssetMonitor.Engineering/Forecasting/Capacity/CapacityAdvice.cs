using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>How far surveys could move a capacity state's deadline.</summary>
internal static class CapacityAdvice
{
    public static (LimitStateId, SurveyRanking)[] RankingsOf(
        ElementFacts facts,
        ElementModel model,
        IEnumerable<LimitState> states
    )
    {
        SurveyRanking rank = state => Ranked(facts, model, state);
        return [.. states.Select(state => (state.Id, rank))];
    }

    /// <summary>
    /// Where a capacity state's deadline would fall if all that is not known of the element were settled.
    /// </summary>
    public static DateRange RangeOf(ElementFacts facts, ElementModel model, LimitState state, double ageYears)
    {
        var rateShare =
            state.Importance.Where(each => each.Factor == Factor.CorrosionRate).Sum(each => each.Share)
            * (1 - facts.Settings.Evidence.RateSpotShare);
        var settled = Math.Min(0.99, Reducible(model, state, ageYears).Sum(part => part.Share) + rateShare);
        return new()
        {
            Earliest = facts.DeadlineAt(SettledAge(state, settled, StandardNormal.Quantile95)),
            Latest = facts.DeadlineAt(SettledAge(state, settled, -StandardNormal.Quantile95)),
        };
    }

    /// <summary>
    /// Ranks the estimates by their shares in the simulation: settling a part a² of the margin's
    /// variance at z turns β into (β − a·z)/√(1 − a²), which is read back through the curve.
    /// </summary>
    private static IReadOnlyList<MeasurementAdvice> Ranked(ElementFacts facts, ElementModel model, LimitState state)
    {
        Func<double, double?> DeadlineAgeAt(double settled) => z => SettledAge(state, settled, z);
        var variants = Reducible(model, state, SurveyAdvice.DecidingAgeYears(facts, state));
        return SurveyAdvice.Ranked(facts, variants.Select(part => (part.Quantity, DeadlineAgeAt(part.Share))));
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
        var exposureYears = SurveyAdvice.ExposureYearsAt(model.Timeline, ageYears);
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
}
