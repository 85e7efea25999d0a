using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Forecasting;

namespace AssetMonitor.Engineering.Planning;

internal sealed record PlanResult(PlanSummary Summary, PlanDetails Details);

/// <summary>The repairs that are past their deadline at the end of a year.</summary>
/// <param name="Cost">Of those that are costed.</param>
internal sealed record Backlog(int ElementCount, double Cost);

internal sealed record PlanYear
{
    public required int Year { get; init; }

    /// <summary>Null is no limit.</summary>
    public double? Budget { get; init; }

    /// <summary>With the set-ups, and without the reserve.</summary>
    public required double Spent { get; init; }

    public required IReadOnlyDictionary<PlanAction, double> SpentByAction { get; init; }

    public required double SetupCost { get; init; }

    /// <summary>What the routine inspections take of <see cref="Spent"/>.</summary>
    public double RoutineCost { get; init; }

    /// <summary>What they cost where they have a budget of their own. It is no part of <see cref="Spent"/>.</summary>
    public double SeparateRoutineCost { get; init; }

    /// <summary>Left over from earlier years. The year may spend it on top of its budget.</summary>
    public double CarriedIn { get; init; }

    /// <summary>The likely cost of repairs whose dates are only assumed. The budget does not cover it.</summary>
    public required double Reserve { get; init; }

    /// <summary>With each work brought forward by as much as its date may come early.</summary>
    public required double SpentIfEarly { get; init; }

    public required Backlog Backlog { get; init; }

    public required Backlog BacklogDoingNothing { get; init; }

    /// <summary>With the plan kept as it is, and each date at the early end of its range.</summary>
    public required Backlog BacklogIfEarly { get; init; }
}

/// <summary>What the best plan found at one yearly budget comes to.</summary>
/// <param name="YearsOverdue">Summed over the elements.</param>
internal sealed record CurvePoint(double Budget, double LifeCycleCost, Backlog BacklogAtEnd, int YearsOverdue)
{
    /// <summary>Over all the years. It is null in a plan that an older version stored, as are the next two.</summary>
    public double? Spent { get; init; }

    public double? LeftUndone { get; init; }

    public double? LatenessIndex { get; init; }
}

/// <summary>One site's part of a plan.</summary>
/// <param name="LeftUndone">The cost of what is due within the plan's years and not done in them.</param>
/// <param name="OverdueAtEnd">The elements that are past a deadline at the end of the last year.</param>
internal sealed record SiteShare(
    int SiteId,
    string Site,
    int ElementCount,
    IReadOnlyList<double> SpentByYear,
    double LeftUndone,
    int OverdueAtEnd
);

internal sealed record PlanSummary
{
    /// <summary>The day of the forecasts that it was made from.</summary>
    public required DateOnly AsOf { get; init; }

    public required string Currency { get; init; }

    public required int ElementCount { get; init; }

    public required IReadOnlyList<PlanYear> Years { get; init; }

    /// <summary>The present value of the spending, of the years overdue, and of the work owed at the end.</summary>
    public required double LifeCycleCost { get; init; }

    /// <summary>Proven: no choice among these strategies, within these budgets, has a lower life-cycle cost.</summary>
    public required double LowerBound { get; init; }

    public required double LifeCycleCostDoingNothing { get; init; }

    /// <summary>The least yearly budget found at which nothing is overdue at the end of any year.</summary>
    public required double LeastBudgetNeverOverdue { get; init; }

    /// <summary>The same for the end of the last year.</summary>
    public required double LeastBudgetToClear { get; init; }

    /// <summary>A rule, a closed year or a missing cost keeps some work overdue at any budget.</summary>
    public required bool SomeStayOverdue { get; init; }

    public required IReadOnlyList<CurvePoint> Curve { get; init; }

    /// <summary>The elements whose work is in no sum, for lack of a unit cost or an area.</summary>
    public required int UncostedCount { get; init; }

    public required IReadOnlyList<Message> Warnings { get; init; }

    /// <summary>Empty in a plan that an older version stored, in which the next two are null.</summary>
    public IReadOnlyList<SiteShare> Sites { get; init; } = [];

    /// <summary>The cost of what is due within the plan's years and not done in them.</summary>
    public double? LeftUndone { get; init; }

    /// <summary>The price of lateness, where that of doing nothing is 100.</summary>
    public double? LatenessIndex { get; init; }

    /// <summary>The most by which it can be dearer than the best, as a share of its life-cycle cost.</summary>
    public double Gap => LifeCycleCost > 0 ? Math.Max(0, 1 - LowerBound / LifeCycleCost) : 0;
}
