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
        var budgets = CurveShares.Select(share => RoundedUp(share * greatest, digits: 2)).Append(cleared.Budget);
        var trials = new List<Trial>();
        foreach (var budget in budgets.Distinct().Order())
        {
            Selection[] before = [.. trials.TakeLast(1).Select(trial => trial.Plan)];
            var plan = Solve(new(model, _ => budget), PlanAim.LeastCost, options, [cleared.Plan, .. before])!;
            trials.Add(new(budget, before.Prepend(plan).MinBy(each => each.Total)!));
        }
        return trials;
    }

    /// <summary>The least yearly budget at which a plan was found that meets an aim, by halving.</summary>
    /// <param name="known">One that meets it already.</param>
    public Trial LeastBudget(PlanAim aim, Trial? known = null)
    {
        var unlimited = new PlanProblem(model, _ => null);
        var least = known ?? TrialOf(unlimited, Solve(unlimited, aim, options)!);
        var tooLittle = model.Input.Terms.CarryForward ? 0 : model.Routine.Max();
        for (var halving = 0; halving < HalvingCount && least.Budget > 1.01 * tooLittle; halving++)
        {
            // The answer may lie far below the first plan's dearest year, so the steps are in proportion.
            var budget = Math.Max(least.Budget / 4, Math.Sqrt(tooLittle * least.Budget));
            var problem = new PlanProblem(model, _ => budget);
            var fitting = Solve(problem, aim, options with { StopsAtFirstFit = true });
            if (fitting is not null && TrialOf(problem, fitting) is var trial && trial.Budget < least.Budget)
                least = trial;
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

    // Work that is forced may pass the budget. Which that is can change with the budget, so the figure is tried.
    private Trial TrialOf(PlanProblem solved, Selection plan)
    {
        var budget = RoundedUp(
            Math.Max(Needed(plan.Spent, solved.Forced), Needed(model.Routine, forced: null)),
            digits: 3
        );
        var holds = new PlanProblem(model, _ => budget).Fits(plan);
        return new(holds ? budget : RoundedUp(Needed(plan.Spent, forced: null), digits: 3), plan);
    }

    /// <summary>The least yearly budget that pays for some spending, apart from years that spend only what is forced.</summary>
    private double Needed(double[] spent, double[]? forced)
    {
        var carriesForward = model.Input.Terms.CarryForward;
        var used = (model.Unlimited with { CarriesForward = carriesForward }).UsedBy(spent);

        // Money is saved up from the start, or from a year whose forced work has taken all that there was.
        double SavedUpFor(int year) =>
            Enumerable
                .Range(0, year)
                .Select(since => (used[year] - (forced?[since] ?? 0)) / (year - since))
                .Append(used[year] / (year + 1))
                .Min();
        return Enumerable
            .Range(0, used.Length)
            .Where(year => !ChoiceProblem.IsWithin(used[year], forced?[year] ?? 0))
            .Select(year => carriesForward ? SavedUpFor(year) : used[year])
            .DefaultIfEmpty()
            .Max();
    }

    private Selection? Solve(PlanProblem problem, PlanAim aim, SolverOptions how, params IEnumerable<Selection> known)
    {
        var best = problem.Solve(aim, how, known).Best;
        onSolved();
        return best;
    }
}
