using AssetMonitor.Engineering.Budgeting;

namespace AssetMonitor.Engineering.Planning;

/// <summary>Sums a chosen plan up by year.</summary>
internal sealed class PlanFigures(PlanModel model, Selection selection, DoingNothing doingNothing)
{
    private readonly PlanCalendar calendar = model.Input.Calendar;

    public (Decision Decision, Strategy Strategy)[] Chosen { get; } =
    [.. model.Decisions.Zip(selection.Choices, (decision, option) => (decision, decision.StrategyOf(option)))];

    public double[] Spent => selection.Spent;

    /// <summary>What each year has left over from those before it.</summary>
    public double[] CarriedIn => field ??= LeftOvers();

    public double LeftUndone => UndoneOf(Chosen).Sum(undone => undone.Cost ?? 0);

    public double LatenessIndex =>
        doingNothing.IndexOf(Chosen.Sum(each => each.Decision.Penalties.LatenessOf(each.Strategy)));

    /// <summary>The most that a year may spend. Null is no limit.</summary>
    public double? AvailableIn(int year) => model.Input.Terms.BudgetIn(year) + CarriedIn[year];

    public IEnumerable<(PlanStructure Structure, int Year)> Setups() =>
        SetupsOf(Chosen.SelectMany(each => each.Strategy.Steps, (each, step) => (each.Decision, step)));

    /// <summary>What falls due within the plan's years and is not done in them, at the price of its due year.</summary>
    public IEnumerable<(WorkItem WorkItem, Need Need, double? Cost)> UndoneOf(
        IEnumerable<(Decision Decision, Strategy Strategy)> chosen
    ) => chosen.SelectMany(each => UndoneOf(each.Decision.WorkItem, each.Strategy, calendar));

    public IReadOnlyList<PlanYear> Years()
    {
        var setupCosts = Setups().ToLookup(setup => setup.Year, setup => setup.Structure.SetupCost ?? 0);
        var reserves = model
            .Decisions.Select(decision => decision.WorkItem)
            .Where(workItem => workItem.Reserve is not null)
            .ToLookup(
                workItem => calendar.DueIndexOf(workItem.Reserve!.Deadline),
                workItem => workItem.Prices.PlainOf(workItem.Reserve!.Action) ?? 0
            );
        var costs = Chosen
            .SelectMany(each => each.Strategy.Steps)
            .ToLookup(step => step.Year, step => (step.Need.Action, step.Cost));
        var (backlogs, backlogsIfEarly, spentIfEarly) = (
            BacklogsOf(comesEarly: false),
            BacklogsOf(comesEarly: true),
            SpentIfEarly()
        );
        return
        [
            .. calendar.Indexes.Select(year => new PlanYear
            {
                Year = calendar.FirstYear + year,
                Budget = model.Input.Terms.BudgetIn(year),
                CarriedIn = CarriedIn[year],
                Spent = Spent[year],
                SpentByAction = costs[year]
                    .GroupBy(step => step.Action)
                    .OrderBy(same => same.Key)
                    .ToDictionary(same => same.Key, same => same.Sum(step => step.Cost ?? 0)),
                SetupCost = setupCosts[year].Sum(),
                RoutineCost = model.Routine[year],
                SeparateRoutineCost = model.AllRoutine[year] - model.Routine[year],
                Reserve = reserves[year].Sum(),
                SpentIfEarly = spentIfEarly[year],
                Backlog = backlogs[year],
                BacklogDoingNothing = doingNothing.Backlogs[year],
                BacklogIfEarly = backlogsIfEarly[year],
            }),
        ];
    }

    /// <summary>It keeps no strategy, since a large plan has no memory for those of a whole curve.</summary>
    public static CurvePoint PointOf(PlanModel model, Trial trial, DoingNothing doingNothing)
    {
        var calendar = model.Input.Calendar;
        var (backlogs, leftUndone, lateness) = (new Backlogs(calendar), 0.0, 0.0);
        foreach (var (decision, option) in model.Decisions.Zip(trial.Plan.Choices))
        {
            var strategy = decision.StrategyOf(option);
            backlogs.Add(decision.WorkItem, strategy);
            leftUndone += UndoneOf(decision.WorkItem, strategy, calendar).Sum(undone => undone.Cost ?? 0);
            lateness += decision.Penalties.LatenessOf(strategy);
        }
        return new(trial.Budget, trial.Plan.Total, backlogs[calendar.YearCount - 1], backlogs.YearsOverdue)
        {
            Spent = trial.Plan.Spent.Sum(),
            LeftUndone = leftUndone,
            LatenessIndex = doingNothing.IndexOf(lateness),
        };
    }

    private static IEnumerable<(WorkItem WorkItem, Need Need, double? Cost)> UndoneOf(
        WorkItem workItem,
        Strategy strategy,
        PlanCalendar calendar
    ) =>
        from outcome in strategy.Outcomes
        where outcome.IsLateAtEndOf(calendar.YearCount - 1)
        select (workItem, outcome.Need, workItem.Prices.CostIn(outcome.Need, outcome.DueYear));

    private static IEnumerable<(PlanStructure Structure, int Year)> SetupsOf(
        IEnumerable<(Decision Decision, Step Step)> steps
    ) =>
        steps
            .Where(each => PlanModel.NeedsSetup(each.Step.Need.Action))
            .Select(each => (each.Decision.WorkItem.Subject.Structure, each.Step.Year))
            .DistinctBy(setup => (setup.Structure.Id, setup.Year));

    private double[] LeftOvers()
    {
        var (terms, carried) = (model.Input.Terms, new double[calendar.YearCount]);
        for (var year = 1; terms.CarryForward && year < carried.Length && terms.BudgetIn(year) is not null; year++)
            carried[year] = Math.Max(0, carried[year - 1] + terms.BudgetIn(year - 1)!.Value - Spent[year - 1]);
        return carried;
    }

    private Backlogs BacklogsOf(bool comesEarly)
    {
        var backlogs = new Backlogs(calendar, comesEarly);
        foreach (var (decision, strategy) in Chosen)
            backlogs.Add(decision.WorkItem, strategy);
        return backlogs;
    }

    private double[] SpentIfEarly()
    {
        var steps = Chosen.SelectMany(
            each => StepsIfEarly(each.Decision, each.Strategy),
            (each, step) => (each.Decision, Step: step)
        );
        double[] spent = [.. model.Routine];
        foreach (var (_, step) in steps)
            spent[step.Year] += step.Cost ?? 0;
        foreach (var (structure, year) in SetupsOf(steps))
            spent[year] += structure.SetupCost ?? 0;
        return spent;
    }

    // Each work is as timely as it was, and a repair that lay beyond the plan may now come into it.
    private IEnumerable<Step> StepsIfEarly(Decision decision, Strategy strategy)
    {
        foreach (var step in strategy.Steps)
        {
            var yearsLate = Math.Max(0, step.EndYear - calendar.DueIndexOf(step.Need.Deadline));
            var yearsSooner = Math.Max(0, step.EndYear - calendar.DueIndexOf(step.Need.Earliest) - yearsLate);
            yield return step with
            {
                Year = Math.Max(0, step.Year - yearsSooner),
            };
        }

        var (need, dueYear, settledYear, _) = strategy.Outcomes[0];
        var earlyYear = Math.Max(0, dueYear - need.YearsEarlyIn(calendar));
        if (need.CanBeOverdue && settledYear is null && dueYear >= calendar.YearCount && earlyYear < calendar.YearCount)
            yield return new(
                need,
                earlyYear,
                decision.WorkItem.Prices.CostIn(need.Action, earlyYear),
                IsRenewal: false
            );
    }
}
