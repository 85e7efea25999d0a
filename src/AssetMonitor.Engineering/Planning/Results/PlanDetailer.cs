using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Forecasting;

namespace AssetMonitor.Engineering.Planning;

/// <summary>Lists a chosen plan by element.</summary>
internal sealed class PlanDetailer(PlanModel model, PlanFigures figures)
{
    private readonly PlanCalendar calendar = model.Input.Calendar;
    private readonly Timings timings = new(model, figures);

    public PlanDetails Details()
    {
        var works = figures.Chosen.SelectMany(
            each => each.Strategy.Steps,
            (each, step) => EntryOf(each.Decision.WorkItem, step)
        );
        var deferred =
            from undone in figures.UndoneOf(figures.Chosen)
            let timing = timings.WhyDeferred(undone.WorkItem, undone.Need, undone.Cost)
            select EntryOf(undone.WorkItem, undone.Need, null, undone.Cost, timing);
        var reserves =
            from decision in model.Decisions
            let need = decision.WorkItem.Reserve
            where need is not null
            let cost = decision.WorkItem.Prices.PlainOf(need.Action)
            select EntryOf(decision.WorkItem, need, calendar.DueIndexOf(need.Deadline), cost, Timing.Reserve);
        var setups = figures
            .Setups()
            .Where(setup => setup.Structure.SetupCost > 0)
            .Select(setup => new PlanSetup(
                setup.Structure.Id,
                setup.Structure.Name,
                calendar.FirstYear + setup.Year,
                setup.Structure.SetupCost!.Value
            ));
        var deadlines = model.Input.Subjects.SelectMany(subject =>
            KnownDeadlines.Of(subject.Id, subject.Outlook, model.Input.Today)
        );
        return new(Sorted(works), Sorted(deferred), Sorted(reserves), [.. setups], [.. deadlines]);
    }

    private static PlanEntry[] Sorted(IEnumerable<PlanEntry> entries) =>
        [
            .. entries
                .OrderBy(entry => entry.Year)
                .ThenBy(entry => entry.Action)
                .ThenBy(entry => entry.Structure, NaturalOrder.Comparer)
                .ThenBy(entry => entry.Structure, StringComparer.Ordinal)
                .ThenBy(entry => entry.StructureId)
                .ThenBy(entry => entry.Deadline),
        ];

    private PlanEntry EntryOf(WorkItem workItem, Step step)
    {
        var entry = EntryOf(workItem, step.Need, step.Year, step.Cost, timings.Of(workItem, step));
        var isRated = step.IsRenewal && workItem.Prices.RatedIn(step.Need.Action, step.Year) is not null;
        return entry with
        {
            Averts = AvertedBy(workItem, step),
            Phase = step.Phase?.Number,
            PhaseCount = step.Phase?.Count,
            Share = step.Phase?.Share,
            IsProvisional = entry.IsProvisional && !step.IsRenewal,
            IsEstimate = entry.IsEstimate && !isRated,
        };
    }

    private PlanEntry EntryOf(WorkItem workItem, Need need, int? year, double? cost, Timing timing) =>
        new()
        {
            ElementId = workItem.Subject.Id,
            Element = workItem.Subject.Name,
            StructureId = workItem.Subject.Structure.Id,
            Structure = workItem.Subject.Structure.Name,
            SiteId = workItem.Subject.Structure.Site?.Id,
            Action = need.Action,
            Year = calendar.FirstYear + year,
            Cost = cost,
            Deadline = need.Deadline,
            Range = need.Range,
            Evidence = need.Evidence,
            State = need.State,
            Cause = need.Cause,
            Timing = timing,
            IsProvisional = need.IsProvisional,
            IsEstimate = workItem.Prices.EstimateOf(need.Action) is not null,
            RemovedMm = need.Action == PlanAction.Repair ? workItem.Subject.Removal?.DepthMm : null,
        };

    private DateOnly? AvertedBy(WorkItem workItem, Step step)
    {
        if (step.Need.Action is PlanAction.Protect or PlanAction.Cathodic)
            return workItem.Main.Deadline;
        if (step.Need == workItem.Look)
            return workItem.FirstProvisional!.Deadline;
        if (step.Need.Action == PlanAction.Inspect)
            return workItem.Reserve?.Deadline;
        var dueYear = workItem.Strengthening is { } graver ? calendar.DueIndexOf(graver.Deadline) : (int?)null;
        return step.Need.Action == PlanAction.Repair && step.EndYear <= dueYear && dueYear < calendar.YearCount
            ? workItem.Strengthening!.Deadline
            : null;
    }
}
