using AssetMonitor.Engineering.Forecasting;

namespace AssetMonitor.Engineering.Planning;

/// <summary>
/// The price of a work item's needs coming late or staying undone, as present values. A need that is not costed has
/// none, and no choice either.
/// </summary>
/// <param name="sharerCount">The work items of its structure that fall due, which share its set-up and its outage.</param>
internal sealed class Penalties(PlanInput input, WorkItem workItem, int sharerCount, double[] discounts)
{
    private const double GravityFactor = 3;

    /// <summary>A work that costs nothing must still be worth doing.</summary>
    private const double LeastWeight = 1;

    private readonly double rate = input.Terms.DiscountPct / 100;
    private readonly double setupShare = (workItem.Subject.Structure.SetupCost ?? 0) / sharerCount;

    public double Of(Strategy strategy)
    {
        var penalty = 0.0;
        foreach (var outcome in strategy.Outcomes)
            penalty += LatenessOf(outcome) + OwedAtEnd(outcome);
        return penalty;
    }

    public double LatenessOf(Strategy strategy) => strategy.Outcomes.Sum(LatenessOf);

    /// <summary>The price of a year overdue, as a share of the work's cost.</summary>
    private double YearlyPriceOf(Need need)
    {
        var classWeight = Math.Pow(
            GravityFactor,
            (int)(workItem.Subject.ConsequenceClass ?? ConsequenceClass.CC2) - (int)ConsequenceClass.CC2
        );

        // Waiting a year saves interest and a year of the new work's life. Both are charged back, so lateness never pays.
        var saved = rate + 1.0 / need.LifeYears;
        return saved + input.Terms.Assumptions.OverduePct / 100 * classWeight * ActionWeightOf(need);
    }

    // An inspection is cheap, and may find that a repair is overdue.
    private static double ActionWeightOf(Need need) =>
        need.Action is PlanAction.Strengthen or PlanAction.Inspect ? GravityFactor : 1;

    private double LatenessOf(NeedOutcome outcome)
    {
        var (need, prices) = (outcome.Need, workItem.Prices);

        // A work that is half done must not wait for its deadline.
        var resumeYear = workItem.Subject.BegunOf(need.Action)?.LastYear + 1 - input.Calendar.FirstYear;
        var lateFrom = need.IsRenewal ? outcome.DueYear : Math.Clamp(resumeYear ?? outcome.DueYear, 0, outcome.DueYear);
        var lateUntil = outcome.SettledYear ?? discounts.Length;
        if (lateFrom >= lateUntil || !prices.IsCosted(need.Action))
            return 0;

        // A low estimate makes a work cheaper, and its lateness no less grave.
        var leastCost = Math.Max(LeastWeight, prices.EstimateOf(need.Action) ?? 0);
        var (yearlyPrice, outage, lateness) = (YearlyPriceOf(need), YearlyOutageOf(need), 0.0);
        for (var year = lateFrom; year < lateUntil; year++)
        {
            var rated = need.IsRenewal ? prices.RenewalOf(need.Action) : prices.RatedIn(need.Action, year);
            var cost = Math.Max(leastCost, rated ?? 0) + SetupShareOf(need);
            lateness += discounts[year] * (cost * yearlyPrice + outage);
        }
        return lateness;
    }

    // Straight-line: a work that is due at the end is owed in full, and a new one not at all.
    private double OwedAtEnd(NeedOutcome outcome)
    {
        var (need, yearCount) = (outcome.Need, discounts.Length);
        var yearsLeft = outcome.NextDueYear - yearCount;
        var usedShare = yearsLeft is null ? 0 : Math.Clamp(1 - (double)yearsLeft / need.LifeYears, 0, 1);
        var cost =
            outcome.SettledYear is null && outcome.DueYear < yearCount
                ? workItem.Prices.CostIn(need, yearCount - 1)
                : workItem.Prices.PlainOf(need.Action);
        return usedShare * (cost + SetupShareOf(need) ?? 0) * discounts[^1] / (1 + rate);
    }

    // Putting off all of a structure's work would save its set-up too.
    private double SetupShareOf(Need need) => need.Action == PlanAction.Inspect ? 0 : setupShare;

    private double YearlyOutageOf(Need need) =>
        need.CanBeOverdue && workItem.Subject.Structure.OutageCostPerDay is { } perDay
            ? perDay * input.Terms.Assumptions.OutageDays * ActionWeightOf(need) / sharerCount
            : 0;
}
