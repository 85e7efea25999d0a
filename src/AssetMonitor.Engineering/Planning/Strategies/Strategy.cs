using AssetMonitor.Engineering.Forecasting;

namespace AssetMonitor.Engineering.Planning;

/// <summary>One year's part of a work that runs over several.</summary>
/// <param name="Number">From 1, counting the phases that were done before the plan.</param>
/// <param name="Share">Of the whole work.</param>
internal sealed record Phase(int Number, int Count, double Share);

/// <summary>One work in one year, counted from 0.</summary>
/// <param name="Cost">Null only for work that stands whether it is costed or not: an unsafe element's, or a look.</param>
internal readonly record struct Step(Need Need, int Year, double? Cost, bool IsRenewal)
{
    public Phase? Phase { get; init; }

    /// <summary>The year in which the work is finished.</summary>
    public int EndYear => Year + (Phase is null ? 0 : Phase.Count - Phase.Number);
}

/// <summary>How a need fares under a strategy. Years are counted from 0.</summary>
/// <param name="DueYear">With any delay that prevention has bought.</param>
/// <param name="SettledYear">Null when it is not settled within the plan.</param>
/// <param name="NextDueYear">When it is next due, seen from the plan's end; null when it will not come again.</param>
internal readonly record struct NeedOutcome(Need Need, int DueYear, int? SettledYear, int? NextDueYear)
{
    /// <param name="yearsEarly">By how much its date comes sooner than forecast.</param>
    public bool IsLateAtEndOf(int year, int yearsEarly = 0) => DueYear - yearsEarly <= year && !(SettledYear <= year);
}

/// <summary>One way to deal with a work item over the plan's years.</summary>
/// <param name="Outcomes">That of the main need first.</param>
internal sealed record Strategy(Step[] Steps, NeedOutcome[] Outcomes)
{
    public bool Has(PlanAction action, int? year) =>
        Array.Exists(Steps, step => step.Need.Action == action && (year ?? step.Year) == step.Year);

    /// <summary>The years for which its needs are overdue, of those that an aim counts.</summary>
    public int YearsOverdue(PlanAim aim, int yearCount)
    {
        var overdue = 0;
        foreach (var outcome in Outcomes)
        {
            var firstCounted = aim == PlanAim.ClearByEnd ? Math.Max(outcome.DueYear, yearCount - 1) : outcome.DueYear;
            overdue += outcome.Need.CanBeOverdue ? Math.Max(0, (outcome.SettledYear ?? yearCount) - firstCounted) : 0;
        }
        return overdue;
    }
}
