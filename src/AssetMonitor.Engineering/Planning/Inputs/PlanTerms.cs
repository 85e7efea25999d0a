using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Forecasting;

namespace AssetMonitor.Engineering.Planning;

internal enum PlanAim
{
    [Label("The least life-cycle cost")]
    LeastCost,

    [Label("Nothing overdue in any year")]
    NothingOverdue,

    [Label("Nothing overdue in the last year")]
    ClearByEnd,
}

/// <summary>What the owner sets for a plan. Money is in today's prices.</summary>
internal sealed record PlanTerms
{
    /// <summary>Null is no limit.</summary>
    [Field("Budget for each year", "", 0, 1e15)]
    public double? Budget { get; init; }

    [Field("Length of the plan", "years", 1, 50)]
    public long Years { get; init; } = 15;

    /// <summary>By default this year, and from October the next.</summary>
    [Field("First year", "", 1900, 3000)]
    public long? FirstYear { get; init; }

    [Field("Discount rate", "%", 0, 30)]
    public double DiscountPct { get; init; } = 3;

    [Field("Aim")]
    public PlanAim Aim { get; init; } = PlanAim.LeastCost;

    [Field("Budgets of the first years, where they differ", "", 0, 1e15, MaxCount = 50)]
    public IReadOnlyList<double> FirstBudgets { get; init; } = [];

    [Field("Carry money that is left over into later years")]
    public bool CarryForward { get; init; }

    [Field("Routine inspections have a budget of their own")]
    public bool SeparateRoutineBudget { get; init; }

    [Field("Assumptions")]
    public PlanAssumptions Assumptions { get; init; } = new();

    public double? BudgetIn(int yearIndex) => yearIndex < FirstBudgets.Count ? FirstBudgets[yearIndex] : Budget;

    /// <summary>The same with its first year stated.</summary>
    /// <exception cref="InputException">When a value is out of range, or the plan would start in the past.</exception>
    public PlanTerms CheckedOn(DateOnly today)
    {
        InputGuard.Check(this);
        InputGuard.Require(
            FirstBudgets.Count <= Years,
            "firstBudgets",
            $"There are {FirstBudgets.Count} budgets for a plan of {Years} years."
        );

        // A later start would leave today's unsafe and overdue elements to no year at all.
        InputGuard.Require(
            FirstYear is null || FirstYear - today.Year is 0 or 1,
            "firstYear",
            $"A plan starts in {today.Year:0} or {today.Year + 1:0}."
        );
        return this with { FirstYear = FirstYear ?? today.AddMonths(PlanCalendar.LeadMonths).Year };
    }
}

/// <summary>How a plan weighs lateness, and how long its remedies last. All are our judgement.</summary>
internal sealed record PlanAssumptions
{
    /// <summary>For a repair in CC2. It is a third of that in CC1, and three times in CC3 or for a strengthening.</summary>
    [Field("Price of a year overdue, as a share of the work's cost", "%", 0, 1000)]
    public double OverduePct { get; init; } = 25;

    [Field("Extra cost of a repair once all the surface is damaged", "%", 0, 1000)]
    public double DamageSurchargePct { get; init; } = 100;

    [Field("Service life of a coating", "years", 2, 50)]
    public long CoatingYears { get; init; } = 15;

    [Field("Most years by which work may come before its deadline", "years", 0, 20)]
    public long MostYearsEarly { get; init; } = 5;

    /// <summary>With 1, no work is phased.</summary>
    [Field("Most years over which one work may be spread", "years", 1, 10)]
    public long MostPhases { get; init; } = 5;

    /// <summary>It counts only for a structure that states what such a day costs.</summary>
    [Field("Days out of service a year, if all of a structure's repairs are overdue", "", 0, 365)]
    public double OutageDays { get; init; } = 5;

    [Field("Months to wait for the readings of a closed inspection", "", 0, 60)]
    public long ReadingsWaitMonths { get; init; } = 6;
}

internal enum RuleKind
{
    [Label("Fixed")]
    Fix,

    [Label("Barred")]
    Bar,
}

/// <summary>A manager's decision, which a plan is made around.</summary>
/// <param name="Year">A bar with none holds for every year.</param>
internal sealed record PlanRule(int ElementId, PlanAction Action, RuleKind Kind, int? Year)
{
    /// <summary>As the audit trail keeps it.</summary>
    public override string ToString() => string.Join(' ', "element", ElementId, Action, Kind, Year).TrimEnd();
}
