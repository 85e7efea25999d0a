using AssetMonitor.Engineering.Budgeting;

namespace AssetMonitor.Engineering.Planning;

/// <summary>Sums a chosen plan up by year.</summary>
internal sealed class PlanFigures(PlanModel model, Selection selection)
{
    private readonly PlanCalendar calendar = model.Input.Calendar;

    public (Decision Decision, Strategy Strategy)[] Chosen { get; } =
    [.. model.Decisions.Zip(model.StrategiesOf(selection))];

    public double[] Spent => selection.Spent;

    public IEnumerable<(PlanStructure Structure, int Year)> Setups() =>
        SetupsOf(Chosen.SelectMany(each => each.Strategy.Steps, (each, step) => (each.Decision, step)));

    public IReadOnlyList<PlanYear> Years()
    {
        var setupCosts = Setups().ToLookup(setup => setup.Year, setup => setup.Structure.SetupCost ?? 0);
        var reserves = model
            .Decisions.Where(decision => decision.WorkItem.Reserve is not null)
            .ToLookup(
                decision => calendar.DueIndexOf(decision.WorkItem.Reserve!.Deadline),
                decision =>
                    model.Input.Costs.Of(decision.WorkItem.Reserve!.Action, decision.WorkItem.Subject.AreaM2) ?? 0
            );
        var steps = Chosen.SelectMany(each => each.Strategy.Steps).ToLookup(step => step.Year);
        var spentIfEarly = SpentIfEarly();
        return
        [
            .. calendar.Indexes.Select(year => new PlanYear
            {
                Year = calendar.FirstYear + year,
                Budget = model.Input.Terms.BudgetIn(year),
                Spent = Spent[year],
                SpentByAction = steps[year]
                    .GroupBy(step => step.Need.Action)
                    .OrderBy(same => same.Key)
                    .ToDictionary(same => same.Key, same => same.Sum(step => step.Cost ?? 0)),
                SetupCost = setupCosts[year].Sum(),
                Reserve = reserves[year].Sum(),
                SpentIfEarly = spentIfEarly[year],
                Backlog = BacklogAt(year, Chosen),
                BacklogDoingNothing = BacklogAt(
                    year,
                    model.Decisions.Select(decision => (decision, decision.DoingNothing))
                ),
                BacklogIfEarly = BacklogAt(year, Chosen, comesEarly: true),
            }),
        ];
    }

    public CurvePoint PointAt(double budget) =>
        new(
            budget,
            selection.Total,
            BacklogAt(calendar.YearCount - 1, Chosen),
            calendar.Indexes.Sum(year => BacklogAt(year, Chosen).ElementCount)
        );

    private static IEnumerable<(PlanStructure Structure, int Year)> SetupsOf(
        IEnumerable<(Decision Decision, Step Step)> steps
    ) =>
        steps
            .Where(each => PlanModel.NeedsSetup(each.Step.Need.Action))
            .Select(each => (each.Decision.WorkItem.Subject.Structure, each.Step.Year))
            .DistinctBy(setup => (setup.Structure.Id, setup.Year));

    private Backlog BacklogAt(
        int year,
        IEnumerable<(Decision Decision, Strategy Strategy)> chosen,
        bool comesEarly = false
    )
    {
        var (elementIds, cost) = (new HashSet<int>(), 0.0);
        foreach (var (decision, strategy) in chosen)
        {
            foreach (var outcome in strategy.Outcomes)
            {
                if (
                    !outcome.Need.CanBeOverdue
                    || !outcome.IsLateAtEndOf(year, comesEarly ? YearsEarlyOf(outcome.Need) : 0)
                )
                    continue;
                elementIds.Add(decision.WorkItem.Subject.Id);
                cost += decision.Pricing.CostOf(outcome.Need.Action, year) ?? 0;
            }
        }
        return new(elementIds.Count, cost);
    }

    private double[] SpentIfEarly()
    {
        var steps = Chosen
            .SelectMany(each => StepsIfEarly(each.Decision, each.Strategy), (each, step) => (each.Decision, Step: step))
            .ToArray();
        var spent = new double[calendar.YearCount];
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
            var yearsLate = Math.Max(0, step.Year - calendar.DueIndexOf(step.Need.Deadline));
            yield return step with
            {
                Year = Math.Min(step.Year, calendar.DueIndexOf(step.Need.Earliest) + yearsLate),
            };
        }

        var (need, dueYear, settledYear, _) = strategy.Outcomes[0];
        var earlyYear = Math.Max(0, dueYear - YearsEarlyOf(need));
        if (need.CanBeOverdue && settledYear is null && dueYear >= calendar.YearCount && earlyYear < calendar.YearCount)
            yield return new(need, earlyYear, decision.Pricing.CostOf(need.Action, earlyYear), IsRenewal: false);
    }

    private int YearsEarlyOf(Need need) => calendar.DueIndexOf(need.Deadline) - calendar.DueIndexOf(need.Earliest);
}
