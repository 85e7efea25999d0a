using System.Diagnostics;
using AssetMonitor.Engineering.Budgeting;

namespace AssetMonitor.Engineering.Planning;

/// <summary>Decides what to do, and when, with a given budget. Equal inputs give equal plans.</summary>
internal static class Planner
{
    /// <summary>The plan itself gets as much search as this many of the studies around it.</summary>
    private const int SearchPerStudy = 20;

    /// <summary>The dates behind a plan are far less sure than this.</summary>
    private const double AcceptedGap = 0.005;

    /// <param name="report">Is told the share that is done, from 0 to 1.</param>
    public static PlanResult Plan(PlanInput input, Action<double>? report = null, CancellationToken cancel = default)
    {
        var model = new PlanModel(input, cancel);
        var search = new SolverOptions
        {
            Effort = Math.Clamp(model.Decisions.Length / 2000.0, 0.15, 0.3),
            AcceptedGap = AcceptedGap,

            // Phases add many options that differ little, and need no more search.
            MostOptionsCounted = model.Unlimited.Items.Sum(item => item.Options.Count + input.Calendar.YearCount),
            Cancel = cancel,
        };
        var solvedCount = 0.0;
        void Report() => report?.Invoke(solvedCount / (BudgetStudies.MostSolveCount + SearchPerStudy));
        Report();
        var studies = new BudgetStudies(
            model,
            search with
            {
                Effort = search.Effort / SearchPerStudy,
                BoundEffort = 0.5 / SearchPerStudy,
                NeedsBound = false,
            },
            () =>
            {
                solvedCount++;
                Report();
            }
        );

        var neverOverdue = studies.LeastBudget(PlanAim.NothingOverdue);
        var cleared = studies.LeastBudget(PlanAim.ClearByEnd, known: neverOverdue);
        var curve = studies.Curve(cleared);

        var problem = new PlanProblem(model, input.Terms.BudgetIn);
        var aimed = input.Terms.Aim switch
        {
            PlanAim.LeastCost => null,
            PlanAim.NothingOverdue => Meeting(problem, PlanAim.NothingOverdue, search, neverOverdue.Plan),
            PlanAim.ClearByEnd => Meeting(problem, PlanAim.ClearByEnd, search, neverOverdue.Plan, cleared.Plan),
            _ => throw new UnreachableException(),
        };
        var solution = aimed?.Best is null
            ? problem.Solve(
                PlanAim.LeastCost,
                search,
                curve.Concat([neverOverdue, cleared]).Select(trial => trial.Plan)
            )
            : aimed;

        solvedCount += SearchPerStudy - 1;
        Report();

        // The plan had a longer search than the studies, and may meet an aim with less than they found.
        bool Meets(PlanAim aim) => aim == PlanAim.LeastCost || model.Meets(solution.Best!, aim);
        double LeastBudget(PlanAim aim, Trial found) =>
            input.Terms is { FirstBudgets: [], Budget: { } own }
            && own < found.Budget
            && own >= model.Routine.Max()
            && Meets(aim)
                ? own
                : found.Budget;

        var doingNothing = new DoingNothing(model);
        var figures = new PlanFigures(model, solution.Best!, doingNothing);
        var details = new PlanDetailer(model, figures).Details();
        var summary = new PlanSummary
        {
            AsOf = input.Today,
            Currency = input.Costs.Currency ?? "",
            ElementCount = input.Subjects.Count,
            Years = figures.Years(),
            LifeCycleCost = solution.Best!.Total,
            LowerBound = solution.LowerBound,
            LifeCycleCostDoingNothing = doingNothing.LifeCycleCost,
            LeastBudgetNeverOverdue = LeastBudget(PlanAim.NothingOverdue, neverOverdue),
            LeastBudgetToClear = LeastBudget(PlanAim.ClearByEnd, cleared),
            SomeStayOverdue = model.CannotFullyMeet(PlanAim.NothingOverdue),
            Curve = [.. curve.Select(trial => PlanFigures.PointOf(model, trial, doingNothing))],
            UncostedCount = details.UncostedElementIds().Count(),
            Warnings = [.. new PlanWarnings(model, figures, details).All(missesAim: !Meets(input.Terms.Aim))],
            Sites = SiteShares.Of(model, figures),
            LeftUndone = figures.LeftUndone,
            LatenessIndex = figures.LatenessIndex,
        };
        return new(summary, details);
    }

    // The studies' plans make good on what they promise for a budget, even where they phase a work that would fit.
    private static Solution Meeting(PlanProblem problem, PlanAim aim, SolverOptions search, params Selection[] known)
    {
        var solution = problem.Solve(aim, search, known);
        return solution.Best is null && known.Where(problem.Fits).MinBy(plan => plan.Total) is { } promised
            ? new(promised, Math.Min(solution.LowerBound, promised.Total), IsProven: false)
            : solution;
    }
}
