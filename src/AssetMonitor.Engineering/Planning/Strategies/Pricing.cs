using AssetMonitor.Engineering.Forecasting;
using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Planning;

/// <summary>What one element's works cost, and the price of their coming late or staying undone.</summary>
/// <param name="setupShare">Its part of a set-up, which putting off all of a structure's work would save too.</param>
internal sealed class Pricing(PlanInput input, PlanSubject subject, double setupShare, double[] discounts)
{
    private const double GravityFactor = 3;

    private readonly PlanCalendar calendar = input.Calendar;
    private readonly double rate = input.Terms.DiscountPct / 100;
    private readonly double[] repairFactors = RepairFactors(input, subject);

    public double? CostOf(PlanAction action, int year) =>
        input.Costs.Of(action, subject.AreaM2) * (action == PlanAction.Repair ? repairFactors[year] : 1) is { } cost
            ? Math.Round(cost, 2)
            : null;

    /// <summary>A present value. A need that is not costed has none, and no choice either.</summary>
    public double PenaltyOf(NeedOutcome outcome)
    {
        var penalty = 0.0;
        var lateUntil = outcome.SettledYear ?? calendar.YearCount;
        for (var year = outcome.DueYear; year < lateUntil; year++)
            penalty += discounts[year] * WholeCost(outcome.Need, year) * YearlyPriceOf(outcome.Need);

        // Straight-line: a work that is due at the end is owed in full, and a new one not at all.
        var yearsLeft = outcome.NextDueYear - calendar.YearCount;
        var usedShare = yearsLeft is null ? 0 : Math.Clamp(1 - (double)yearsLeft / outcome.Need.LifeYears, 0, 1);
        var owed = WholeCost(
            outcome.Need,
            outcome.SettledYear is null && outcome.DueYear < calendar.YearCount ? calendar.YearCount - 1 : null
        );
        return penalty + usedShare * owed * discounts[^1] / (1 + rate);
    }

    // A repair costs its price up to its deadline, and more as the damaged share grows beyond what it was then.
    private static double[] RepairFactors(PlanInput input, PlanSubject subject)
    {
        double FactorIn(int year)
        {
            if (subject.RepairState is not { Curve: { } curve, TargetBeta: { } targetBeta })
                return 1;
            var beta = curve.At(Years.Between(subject.Commissioned, input.Calendar.MiddleOf(year)));
            var (damaged, atDeadline) = (StandardNormal.Cdf(-beta), StandardNormal.Cdf(-targetBeta));
            return 1
                + input.Terms.Assumptions.DamageSurchargePct
                    / 100
                    * Math.Max(0, damaged - atDeadline)
                    / (1 - atDeadline);
        }
        return [.. input.Calendar.Indexes.Select(FactorIn)];
    }

    /// <param name="year">Null for a work that comes in time, at its plain price.</param>
    private double WholeCost(Need need, int? year)
    {
        var cost = year is { } late ? CostOf(need.Action, late) : input.Costs.Of(need.Action, subject.AreaM2);
        return cost + (need.Action == PlanAction.Inspect ? 0 : setupShare) ?? 0;
    }

    // Waiting a year saves interest and a year of the new work's life. Both are charged back, so lateness never pays.
    private double YearlyPriceOf(Need need)
    {
        var classWeight = Math.Pow(
            GravityFactor,
            (int)(subject.ConsequenceClass ?? ConsequenceClass.CC2) - (int)ConsequenceClass.CC2
        );

        // An inspection is cheap, and may find that a repair is overdue.
        var actionWeight = need.Action is PlanAction.Strengthen or PlanAction.Inspect ? GravityFactor : 1;
        return rate + 1.0 / need.LifeYears + input.Terms.Assumptions.OverduePct / 100 * classWeight * actionWeight;
    }
}
