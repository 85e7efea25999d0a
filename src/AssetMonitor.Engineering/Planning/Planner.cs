using System.Diagnostics;
using AssetMonitor.Engineering.Budgeting;

namespace AssetMonitor.Engineering.Planning;

/// <summary>Decides what to do, and when, with a given budget. Equal inputs give equal plans.</summary>
internal static class Planner
{
    /// <summary>The plan itself gets as much search as this many of the studies around it.</summary>
    private const int SearchPerStudy = 20;

    /// <param name="report">Is told the share that is done, from 0 to 1.</param>
    public static PlanResult Plan(PlanInput input, Action<double>? report = null, CancellationToken cancel = default)
    {
        var model = new PlanModel(input, cancel);
        var search = new SolverOptions
        {
            Effort = Math.Clamp(model.Decisions.Length / 2000.0, 0.15, 0.3),
            Cancel = cancel,
        };
        var solvedCount = 0.0;
        var studies = new BudgetStudies(
            model,
            search with
            {
                Effort = search.Effort / SearchPerStudy,
                BoundEffort = 0.5 / SearchPerStudy,
            },
            () => report?.Invoke(++solvedCount / (BudgetStudies.MostSolveCount + SearchPerStudy))
        );

        var neverOverdue = studies.LeastBudget(PlanAim.NothingOverdue);
        var cleared = studies.LeastBudget(PlanAim.ClearByEnd, known: neverOverdue);
        var curve = studies.Curve(cleared);

        // Starting from the studies' plans makes good on what they promise for a budget.
        Solution SolveFor(PlanAim aim, params IEnumerable<Trial> meeting)
        {
            var problem = model.Problem(input.Terms.BudgetIn, aim);
            var start = meeting
                .Select(trial => trial.Plan)
                .Where(plan => plan.Fits(problem.Budgets))
                .MinBy(plan => plan.Total);
            return BudgetSolver.Solve(problem, search with { Start = start });
        }

        var aimed = input.Terms.Aim switch
        {
            PlanAim.LeastCost => null,
            PlanAim.NothingOverdue => SolveFor(PlanAim.NothingOverdue, neverOverdue),
            PlanAim.ClearByEnd => SolveFor(PlanAim.ClearByEnd, neverOverdue, cleared),
            _ => throw new UnreachableException(),
        };
        var solution = aimed?.Best is null ? SolveFor(PlanAim.LeastCost, [.. curve, neverOverdue, cleared]) : aimed;
        var figures = new PlanFigures(model, solution.Best!);
        var details = new PlanDetailer(model, figures).Details();
        var summary = new PlanSummary
        {
            AsOf = input.Today,
            Currency = input.Costs.Currency ?? "",
            ElementCount = input.Subjects.Count,
            Years = figures.Years(),
            LifeCycleCost = solution.Best!.Total,
            LowerBound = solution.LowerBound,
            LifeCycleCostDoingNothing = model.Decisions.Sum(decision => decision.PenaltyOf(decision.DoingNothing)),
            LeastBudgetNeverOverdue = neverOverdue.Budget,
            LeastBudgetToClear = cleared.Budget,
            SomeStayOverdue = model.CannotFullyMeet(PlanAim.NothingOverdue),
            Curve = [.. curve.Select(trial => new PlanFigures(model, trial.Plan).PointAt(trial.Budget))],
            UncostedCount = details.UncostedElementIds().Count(),
            Warnings = [.. new PlanWarnings(model, figures, details).All(missesAim: aimed is { Best: null })],
        };
        return new(summary, details);
    }
}
