using AssetMonitor.Engineering.Budgeting;

namespace AssetMonitor.Engineering.Planning;

/// <summary>A plant's decisions under given budgets, with phases for the works that are too large for them.</summary>
internal sealed class PlanProblem
{
    private readonly PlanModel model;
    private readonly LargeWorks largeWorks;
    private readonly ChoiceProblem leastCost;
    private readonly Selection forced;

    /// <param name="budgetIn">Null is no limit.</param>
    public PlanProblem(PlanModel model, Func<int, double?> budgetIn)
    {
        this.model = model;
        double[] budgets =
        [
            .. model.Routine.Select((_, year) => Math.Min(model.NoLimit, budgetIn(year) ?? model.NoLimit)),
        ];
        largeWorks = new(model, budgets);
        var unlimited = model.Unlimited with
        {
            Items = largeWorks.Items,
            CarriesForward = model.Input.Terms.CarryForward,
        };
        forced = largeWorks.LeastSpending(unlimited);
        leastCost = unlimited with { Limits = LimitsOf(budgets, unlimited) };
    }

    /// <summary>What routine inspections, unsafe elements and the manager's rules take of each limit in any plan.</summary>
    public double[] Forced => leastCost.UsedBy(forced.Spent);

    /// <param name="known">Plans for other budgets that meet the aim. The answer is no worse than one that holds here.</param>
    public Solution Solve(PlanAim aim, SolverOptions options, params IEnumerable<Selection> known)
    {
        var problem = aim == PlanAim.LeastCost ? leastCost : Meeting(aim);
        var own = largeWorks.PlansWithin(problem);
        var start = known
            .Where(largeWorks.PhasesOnlyWhatItMust)
            .Concat(aim == PlanAim.LeastCost ? own.Append(forced) : own)
            .Where(Fits)
            .MinBy(plan => plan.Total);
        return BudgetSolver.Solve(problem, options with { Start = start });
    }

    public bool Fits(Selection plan) => plan.Fits(leastCost);

    private ChoiceProblem Meeting(PlanAim aim) =>
        leastCost with
        {
            Items =
            [
                .. leastCost.Items.Select(
                    (item, index) => index < model.Decisions.Length ? model.Decisions[index].Meeting(aim, item) : item
                ),
            ],
        };

    // A year whose forced work passes its budget gets just enough for that work, and no later year pays it back.
    private double[] LimitsOf(double[] budgets, ChoiceProblem unlimited)
    {
        var limits = unlimited.UsedBy(forced.Spent);
        for (var year = 0; year < limits.Length; year++)
        {
            var before = unlimited.CarriesForward && year > 0 ? limits[year - 1] : 0;
            limits[year] = Math.Max(limits[year], before + budgets[year]);
        }
        return limits;
    }
}
