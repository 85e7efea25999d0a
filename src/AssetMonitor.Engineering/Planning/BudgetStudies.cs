using AssetMonitor.Engineering.Budgeting;

namespace AssetMonitor.Engineering.Planning;

/// <summary>A plan that was found for one level of budget.</summary>
internal sealed record Trial(double Budget, Selection Plan);

/// <summary>Plans the same plant at other budgets, with a shorter search for each.</summary>
internal sealed class BudgetStudies(PlanModel model, SolverOptions options, Action onSolved)
{
    private const int HalvingCount = 7;

    /// <summary>Of the greatest budget on the curve. They lie closer at the start, where it falls fastest.</summary>
    private static readonly double[] CurveShares = [0, 0.08, 0.17, 0.25, 0.33, 0.5, 0.67, 1];

    public static int MostSolveCount => CurveShares.Length + 2 * HalvingCount + 2;

    /// <summary>From nothing to well past what the plant needs. More budget never gives a worse plan.</summary>
    /// <param name="cleared">The least budget that clears the backlog, which the curve passes through.</param>
    public IReadOnlyList<Trial> Curve(Trial cleared)
    {
        var greatest = Math.Max(3 * cleared.Plan.Spent.Average(), 1.25 * cleared.Budget);
        var trials = new List<Trial>();
        foreach (
            var budget in CurveShares
                .Select(share => RoundedUp(share * greatest, digits: 2))
                .Append(cleared.Budget)
                .Distinct()
                .Order()
        )
        {
            var problem = model.Problem(_ => budget);
            var start = cleared.Plan.Or(trials.LastOrDefault()?.Plan, problem.Budgets);
            trials.Add(new(budget, Solve(problem, options with { Start = start })!));
        }
        return trials;
    }

    /// <summary>The least yearly budget at which a plan was found that meets an aim, by halving.</summary>
    /// <param name="known">One that meets it already.</param>
    public Trial LeastBudget(PlanAim aim, Trial? known = null)
    {
        var meeting = model.Problem(_ => null, aim);
        var least = known ?? TrialOf(Solve(meeting, options)!);
        var tooLittle = 0.0;
        for (var halving = 0; halving < HalvingCount && least.Budget > 1.01 * tooLittle; halving++)
        {
            // The answer may lie far below the first plan's dearest year, so the steps are in proportion.
            var budget = tooLittle == 0 ? least.Budget / 4 : Math.Sqrt(tooLittle * least.Budget);
            var problem = meeting with { Budgets = model.Problem(_ => budget).Budgets };
            if (Solve(problem, options with { StopsAtFirstFit = true }) is { } fitting)
                least = TrialOf(fitting);
            else
                tooLittle = budget;
        }
        return least;
    }

    private static double RoundedUp(double sum, int digits)
    {
        if (sum <= 0)
            return 0;
        var unit = Math.Max(1, Math.Pow(10, Math.Floor(Math.Log10(sum)) - digits + 1));
        return Math.Ceiling(sum / unit) * unit;
    }

    // A year that spends only what is forced needs no budget for it.
    private Trial TrialOf(Selection plan) =>
        new(
            RoundedUp(
                plan.Spent.Where((spent, year) => !ChoiceProblem.IsWithin(spent, model.Forced[year]))
                    .DefaultIfEmpty()
                    .Max(),
                digits: 3
            ),
            plan
        );

    private Selection? Solve(ChoiceProblem problem, SolverOptions how)
    {
        var best = BudgetSolver.Solve(problem, how).Best;
        onSolved();
        return best;
    }
}
