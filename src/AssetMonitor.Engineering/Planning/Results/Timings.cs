using AssetMonitor.Engineering.Forecasting;

namespace AssetMonitor.Engineering.Planning;

/// <summary>Finds why a work of a chosen plan stands in its year, or in none.</summary>
internal sealed class Timings(PlanModel model, PlanFigures figures)
{
    private readonly PlanCalendar calendar = model.Input.Calendar;
    private readonly HashSet<PlanRule> rules = [.. model.Input.Rules];
    private readonly Dictionary<(int StructureId, int Year), int> sharerCounts = figures
        .Chosen.SelectMany(
            each => each.Strategy.Steps.Where(step => PlanModel.NeedsSetup(step.Need.Action)),
            (each, step) => (each.Decision.WorkItem.Subject.Structure.Id, step.Year)
        )
        .CountBy(setup => setup)
        .ToDictionary();

    public Timing Of(WorkItem workItem, Step step)
    {
        var (subject, action) = (workItem.Subject, step.Need.Action);
        if (rules.Contains(new(subject.Id, action, RuleKind.Fix, calendar.FirstYear + step.Year)))
            return Timing.Fixed;
        if (step.IsRenewal)
            return Timing.Renewal;
        if (workItem.IsUrgent && step.Year == 0)
            return Timing.Unsafe;
        if (step.Need == workItem.Look)
            return Timing.LookFirst;
        if (step.Phase is not null)
            return subject.BegunOf(action) is null ? Timing.Phased : Timing.Resumed;
        if (step.Need == workItem.Strengthening)
            return Timing.WithRepair;
        if (action == PlanAction.Inspect && workItem.Prices.RoutinePartIn(step.Year) > 0)
            return Timing.WithRoutine;
        var dueYear = calendar.DueIndexOf(step.Need.Deadline);
        if (step.Year == dueYear)
            return step.Need.Deadline <= model.Input.Today ? Timing.AtOnce : Timing.InTime;
        return WhyNotWhenDue(subject, step, dueYear);
    }

    public Timing WhyDeferred(WorkItem workItem, Need need, double? cost)
    {
        var subject = workItem.Subject;
        if (cost is not { } sum)
            return model.Input.CostsOf(subject.Structure).LackOf(need.Action, subject.Quantities) switch
            {
                CostLack.Area => Timing.NoArea,
                CostLack.Extent => Timing.NoExtent,
                CostLack.UnitCost or _ => Timing.NoUnitCost,
            };
        if (rules.Contains(new(subject.Id, need.Action, RuleKind.Bar, null)))
            return Timing.Barred;

        int[] openYears = [.. calendar.Indexes.Where(year => !IsClosed(subject, need.Action, year))];
        if (openYears.Length == 0)
            return Timing.ClosedYear;
        if (openYears.All(year => sum > MostPayableBy(subject, need.Action, year)))
            return Timing.TooDear;
        var dueYear = calendar.DueIndexOf(need.Deadline);
        return openYears.All(year => year < dueYear || HasRoom(subject, need.Action, sum, year))
            ? Timing.NotWorthIt
            : Timing.NoMoney;
    }

    private Timing WhyNotWhenDue(PlanSubject subject, Step step, int dueYear)
    {
        var (action, needsSetup) = (step.Need.Action, PlanModel.NeedsSetup(step.Need.Action));
        var isBarred = rules.Contains(new(subject.Id, action, RuleKind.Bar, calendar.FirstYear + dueYear));
        if (isBarred || IsClosed(subject, action, dueYear))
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

    private bool IsClosed(PlanSubject subject, PlanAction action, int year) =>
        PlanModel.NeedsSetup(action) && subject.Structure.ClosedYears.Contains(calendar.FirstYear + year);

    /// <summary>With no other work, by phases that end in a year or by saving up for it.</summary>
    private double MostPayableBy(PlanSubject subject, PlanAction action, int endYear)
    {
        var (terms, needsSetup) = (model.Input.Terms, PlanModel.NeedsSetup(action));
        var setupCost = needsSetup ? subject.Structure.SetupCost ?? 0 : 0;
        double RoomIn(int year) => (terms.BudgetIn(year) ?? double.PositiveInfinity) - model.Routine[year];
        if (terms.CarryForward)
            return Enumerable.Range(0, endYear + 1).Sum(RoomIn) - setupCost;
        return Enumerable
            .Range(0, endYear + 1)
            .Reverse()
            .Take(needsSetup ? (int)terms.Assumptions.MostPhases : 1)
            .TakeWhile(year => !IsClosed(subject, action, year) && RoomIn(year) > setupCost)
            .Sum(year => RoomIn(year) - setupCost);
    }

    // What a year leaves over may be carried into a later one that needs it.
    private bool HasRoom(PlanSubject subject, PlanAction action, double cost, int year)
    {
        var opensSetup = PlanModel.NeedsSetup(action) && !sharerCounts.ContainsKey((subject.Structure.Id, year));
        var needed = cost + (opensSetup ? subject.Structure.SetupCost ?? 0 : 0);
        return Enumerable
            .Range(year, model.Input.Terms.CarryForward ? calendar.YearCount - year : 1)
            .All(each => !(figures.Spent[each] + needed > figures.AvailableIn(each)));
    }
}
