using AssetMonitor.Engineering.Forecasting;

namespace AssetMonitor.Engineering.Planning;

/// <summary>One work in one year, counted from 0.</summary>
/// <param name="Cost">Null only for the work of an unsafe element, which stands whether it is costed or not.</param>
internal readonly record struct Step(Need Need, int Year, double? Cost, bool IsRenewal);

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
internal sealed record Strategy(Step[] Steps, NeedOutcome[] Outcomes)
{
    public bool IsOverdueAtEndOf(int year) =>
        Array.Exists(Outcomes, outcome => outcome.Need.CanBeOverdue && outcome.IsLateAtEndOf(year));

    public bool Has(PlanAction action, int? year) =>
        Array.Exists(Steps, step => step.Need.Action == action && (year ?? step.Year) == step.Year);
}
