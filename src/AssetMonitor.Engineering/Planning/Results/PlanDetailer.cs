using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Forecasting;

namespace AssetMonitor.Engineering.Planning;

/// <summary>Lists a chosen plan by element, with the reason for each year.</summary>
internal sealed class PlanDetailer(PlanModel model, PlanFigures figures)
{
    private readonly PlanCalendar calendar = model.Input.Calendar;
    private readonly ILookup<int, PlanRule> rules = model.Input.Rules.ToLookup(rule => rule.ElementId);
    private readonly Dictionary<(int StructureId, int Year), int> sharerCounts = figures
        .Chosen.SelectMany(
            each => each.Strategy.Steps.Where(step => PlanModel.NeedsSetup(step.Need.Action)),
            (each, step) => (each.Decision.WorkItem.Subject.Structure.Id, step.Year)
        )
        .CountBy(setup => setup)
        .ToDictionary();

    public PlanDetails Details()
    {
        var works =
            from each in figures.Chosen
            from step in each.Strategy.Steps
            select EntryOf(
                each.Decision.WorkItem,
                step.Need,
                step.Year,
                step.Cost,
                TimingOf(each.Decision.WorkItem, step)
            ) with
            {
                Averts = AvertedBy(each.Decision.WorkItem, step),
            };
        var deferred =
            from each in figures.Chosen
            from outcome in each.Strategy.Outcomes
            where outcome.IsLateAtEndOf(calendar.YearCount - 1)
            let cost = each.Decision.Pricing.CostOf(outcome.Need.Action, outcome.DueYear)
            select EntryOf(
                each.Decision.WorkItem,
                outcome.Need,
                null,
                cost,
                WhyDeferred(each.Decision.WorkItem, outcome.Need, cost)
            );
        var reserves =
            from decision in model.Decisions
            let need = decision.WorkItem.Reserve
            where need is not null
            let cost = model.Input.Costs.Of(need.Action, decision.WorkItem.Subject.AreaM2)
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
                .ThenBy(entry => entry.Deadline),
        ];

    private PlanEntry EntryOf(WorkItem workItem, Need need, int? year, double? cost, Timing timing) =>
        new()
        {
            ElementId = workItem.Subject.Id,
            Element = workItem.Subject.Name,
            StructureId = workItem.Subject.Structure.Id,
            Structure = workItem.Subject.Structure.Name,
            Action = need.Action,
            Year = calendar.FirstYear + year,
            Cost = cost,
            Deadline = need.Deadline,
            Range = need.Range,
            Evidence = need.Evidence,
            State = need.State,
            Cause = need.Cause,
            Timing = timing,
        };

    private DateOnly? AvertedBy(WorkItem workItem, Step step)
    {
        if (step.Need.Action is PlanAction.Protect or PlanAction.Cathodic)
            return workItem.Main.Deadline;
        if (step.Need.Action == PlanAction.Inspect)
            return workItem.Reserve?.Deadline;
        var dueYear = workItem.Strengthening is { } graver ? calendar.DueIndexOf(graver.Deadline) : (int?)null;
        return step.Need.Action == PlanAction.Repair && step.Year <= dueYear && dueYear < calendar.YearCount
            ? workItem.Strengthening!.Deadline
            : null;
    }

    private Timing TimingOf(WorkItem workItem, Step step)
    {
        var (subject, action) = (workItem.Subject, step.Need.Action);
        if (rules[subject.Id].Contains(new(subject.Id, action, RuleKind.Fix, calendar.FirstYear + step.Year)))
            return Timing.Fixed;
        if (step.IsRenewal)
            return Timing.Renewal;
        if (workItem.IsUrgent && step.Year == 0)
            return Timing.Unsafe;
        if (step.Need == workItem.Strengthening)
            return Timing.WithRepair;
        var dueYear = calendar.DueIndexOf(step.Need.Deadline);
        if (step.Year == dueYear)
            return step.Need.Deadline <= model.Input.Today ? Timing.AtOnce : Timing.InTime;
        return WhyNotWhenDue(subject, step, dueYear);
    }

    private Timing WhyNotWhenDue(PlanSubject subject, Step step, int dueYear)
    {
        var (action, needsSetup) = (step.Need.Action, PlanModel.NeedsSetup(step.Need.Action));
        var isClosed = needsSetup && subject.Structure.ClosedYears.Contains(calendar.FirstYear + dueYear);
        if (isClosed || rules[subject.Id].Contains(new(subject.Id, action, RuleKind.Bar, calendar.FirstYear + dueYear)))
            return Timing.ClosedYear;

        var sharesSetup =
            needsSetup && subject.Structure.SetupCost > 0 && sharerCounts[(subject.Structure.Id, step.Year)] > 1;
        var lacksMoney = dueYear < calendar.YearCount && !HasRoom(subject, action, step.Cost ?? 0, dueYear);
        if (step.Year > dueYear && lacksMoney)
            return Timing.LateForBudget;
        if (sharesSetup && !sharerCounts.ContainsKey((subject.Structure.Id, dueYear)))
            return Timing.SharesSetup;
        return lacksMoney ? Timing.EarlyForBudget : Timing.Cheapest;
    }

    private Timing WhyDeferred(WorkItem workItem, Need need, double? cost)
    {
        var subject = workItem.Subject;
        if (cost is not { } sum)
            return model.Input.Costs.Prices(need.Action) ? Timing.NoArea : Timing.NoUnitCost;
        if (rules[subject.Id].Contains(new(subject.Id, need.Action, RuleKind.Bar, null)))
            return Timing.Barred;

        var setupCost = PlanModel.NeedsSetup(need.Action) ? subject.Structure.SetupCost ?? 0 : 0;
        int[] openYears =
        [
            .. calendar.Indexes.Where(year =>
                !PlanModel.NeedsSetup(need.Action) || !subject.Structure.ClosedYears.Contains(calendar.FirstYear + year)
            ),
        ];
        if (openYears.Length == 0)
            return Timing.ClosedYear;
        if (openYears.All(year => sum + setupCost > model.Input.Terms.BudgetIn(year)))
            return Timing.TooDear;
        var dueYear = calendar.DueIndexOf(need.Deadline);
        return openYears.All(year => year < dueYear || HasRoom(subject, need.Action, sum, year))
            ? Timing.NotWorthIt
            : Timing.NoMoney;
    }

    private bool HasRoom(PlanSubject subject, PlanAction action, double cost, int year)
    {
        var opensSetup = PlanModel.NeedsSetup(action) && !sharerCounts.ContainsKey((subject.Structure.Id, year));
        return !(
            figures.Spent[year] + cost + (opensSetup ? subject.Structure.SetupCost ?? 0 : 0)
            > model.Input.Terms.BudgetIn(year)
        );
    }
}
