using AssetMonitor.Engineering.Forecasting;
using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Planning;

/// <summary>What one element's works cost. A work that has neither an estimate nor its unit costs has no price.</summary>
/// <param name="visits">The routine inspections of its structure.</param>
internal sealed class WorkPrices(
    PlanInput input,
    PlanSubject subject,
    WorkEstimate[] estimates,
    RoutineInspection[] visits
)
{
    private readonly UnitCosts costs = input.CostsOf(subject.Structure);
    private readonly double[]? repairFactors = RepairFactors(input, subject);

    public bool IsCosted(PlanAction action) => PlainOf(action) is not null;

    public double? EstimateOf(PlanAction action)
    {
        foreach (var estimate in estimates)
        {
            if (estimate.Action == action)
                return estimate.Cost;
        }
        return null;
    }

    /// <summary>Of the whole work, when it comes in time.</summary>
    public double? PlainOf(PlanAction action) => EstimateOf(action) ?? RatedOf(action);

    /// <summary>An estimate is for the work that is due now, so the unit costs come first.</summary>
    public double? RenewalOf(PlanAction action) => RatedOf(action) ?? EstimateOf(action);

    /// <summary>Of the whole work by the unit costs alone, in a year.</summary>
    public double? RatedIn(PlanAction action, int year) =>
        RatedOf(action) * (action == PlanAction.Repair ? repairFactors?[year] ?? 1 : 1);

    /// <summary>What is left to pay for a work, if it is all done in a year.</summary>
    public double? CostIn(PlanAction action, int year)
    {
        if ((EstimateOf(action) ?? RatedIn(action, year)) is not { } whole)
            return null;
        var left =
            action == PlanAction.Inspect ? Math.Max(0, whole - RoutinePartIn(year)) : whole * ShareLeftOf(action);
        return Math.Round(left, 2);
    }

    public double? CostIn(Need need, int year) => need.IsRenewal ? RenewalOf(need.Action) : CostIn(need.Action, year);

    public double ShareLeftOf(PlanAction action) => BegunWork.ShareLeft(subject.Begun, action);

    /// <summary>What a year's routine inspection pays for this element already.</summary>
    public double RoutinePartIn(int year) =>
        visits
            .Where(visit => visit.Year == input.Calendar.FirstYear + year && visit.ElementIds.Contains(subject.Id))
            .Max(visit => (double?)visit.Cost / visit.ElementIds.Count)
        ?? 0;

    private double? RatedOf(PlanAction action) => costs.Of(action, subject.Quantities);

    // A repair costs its price up to its deadline, and more as the damaged share grows beyond what it was then.
    private static double[]? RepairFactors(PlanInput input, PlanSubject subject)
    {
        if (subject.RepairState is not { Curve: { } curve, TargetBeta: { } targetBeta })
            return null;

        var (calendar, atDeadline) = (input.Calendar, StandardNormal.Cdf(-targetBeta));
        double FactorIn(int year)
        {
            var damaged = StandardNormal.Cdf(-curve.At(Years.Between(subject.Commissioned, calendar.MiddleOf(year))));
            var spread = Math.Max(0, damaged - atDeadline) / (1 - atDeadline);
            return 1 + input.Terms.Assumptions.DamageSurchargePct / 100 * spread;
        }
        return [.. calendar.Indexes.Select(FactorIn)];
    }
}
