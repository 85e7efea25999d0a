using AssetMonitor.Engineering.Budgeting;
using AssetMonitor.Engineering.Forecasting;

namespace AssetMonitor.Engineering.Planning;

/// <summary>A work item with its strategies. An option's index is that of its strategy.</summary>
internal sealed record Decision(WorkItem WorkItem, Pricing Pricing, Strategy[] Strategies, Strategy DoingNothing)
{
    public double PenaltyOf(Strategy strategy) => strategy.Outcomes.Sum(Pricing.PenaltyOf);
}

/// <summary>A plant's decisions, set out as the solver's problem.</summary>
internal sealed class PlanModel
{
    private readonly ChoiceProblem unlimited;

    public PlanModel(PlanInput input, CancellationToken cancel)
    {
        Input = input;
        Discounts = ChoiceProblem.DiscountsOf(input.Terms.DiscountPct / 100, input.Calendar.YearCount);
        Decisions = [.. DecisionsOf(input, Discounts, cancel)];
        Structures =
        [
            .. Decisions.Select(decision => decision.WorkItem.Subject.Structure).DistinctBy(structure => structure.Id),
        ];
        var setupIndexes = Structures.Index().ToDictionary(each => each.Item.Id, each => each.Index);
        var items = Array.ConvertAll(Decisions, decision => new Item(
            NeedsSetup(decision.WorkItem.Main.Action) ? setupIndexes[decision.WorkItem.Subject.Structure.Id] : null,
            decision.Strategies.Select(
                (strategy, index) =>
                    Option.Of(
                        index,
                        strategy.Steps.Select(step => new Outlay(step.Year, step.Cost ?? 0)),
                        decision.PenaltyOf(strategy),
                        Discounts
                    )
            )
        ));
        double[] setupCosts = [.. Structures.Select(structure => structure.SetupCost ?? 0)];
        NoLimit =
            1
            + setupCosts.Sum()
            + items.Sum(item => item.Options.Max(option => option.Outlays.Sum(outlay => outlay.Cost)));
        unlimited = new([.. Discounts.Select(_ => NoLimit)], Discounts, setupCosts, items);
        Forced = Selection.Thriftiest(unlimited).Spent;
    }

    public PlanInput Input { get; }

    public double[] Discounts { get; }

    public Decision[] Decisions { get; }

    public PlanStructure[] Structures { get; }

    /// <summary>More than any year could spend.</summary>
    public double NoLimit { get; }

    /// <summary>What unsafe elements and the manager's rules cost in each year, whatever the budget.</summary>
    public double[] Forced { get; }

    /// <summary>An inspector, or a prop, needs no scaffold and no outage.</summary>
    public static bool NeedsSetup(PlanAction action) => action is not (PlanAction.Inspect or PlanAction.Secure);

    /// <summary>A year whose forced work passes its budget gets just enough for that work.</summary>
    /// <param name="budgetIn">Null is no limit.</param>
    public ChoiceProblem Problem(Func<int, double?> budgetIn, PlanAim aim = PlanAim.LeastCost)
    {
        var limited = unlimited with
        {
            Budgets =
            [
                .. Forced.Select((forced, year) => Math.Max(forced, Math.Min(NoLimit, budgetIn(year) ?? NoLimit))),
            ],
        };
        if (aim == PlanAim.LeastCost)
            return limited;

        // What a rule, a closed year or a missing cost keeps late is held to the least lateness that it can have.
        var lateness = Array.ConvertAll(Decisions, decision =>
            Array.ConvertAll(decision.Strategies, strategy => LatenessOf(strategy, aim))
        );
        var least = Array.ConvertAll(lateness, Enumerable.Min);
        return limited.Keeping((item, option) => lateness[item][option.Index] == least[item]);
    }

    /// <summary>Whether some element misses the aim at any budget.</summary>
    public bool CannotFullyMeet(PlanAim aim) =>
        Decisions.Any(decision => decision.Strategies.All(strategy => LatenessOf(strategy, aim) > 0));

    public Strategy[] StrategiesOf(Selection selection) =>
        [.. Decisions.Zip(selection.Choices, (decision, option) => decision.Strategies[option.Index])];

    private int LatenessOf(Strategy strategy, PlanAim aim)
    {
        var (lateness, yearCount) = (0, Discounts.Length);
        foreach (var outcome in strategy.Outcomes)
        {
            var firstCounted = aim == PlanAim.ClearByEnd ? Math.Max(outcome.DueYear, yearCount - 1) : outcome.DueYear;
            lateness += outcome.Need.CanBeOverdue ? Math.Max(0, (outcome.SettledYear ?? yearCount) - firstCounted) : 0;
        }
        return lateness;
    }

    private static IEnumerable<Decision> DecisionsOf(PlanInput input, double[] discounts, CancellationToken cancel)
    {
        var rules = input.Rules.ToLookup(rule => rule.ElementId);
        WorkItem[] workItems = [.. input.Subjects.SelectMany(subject => WorkItems.Of(input, subject))];
        var sharers = workItems
            .Where(workItem =>
                NeedsSetup(workItem.Main.Action)
                && input.Calendar.DueIndexOf(workItem.Main.Deadline) < input.Calendar.YearCount
            )
            .CountBy(workItem => workItem.Subject.Structure.Id)
            .ToDictionary();
        foreach (var workItem in workItems)
        {
            cancel.ThrowIfCancellationRequested();
            var structure = workItem.Subject.Structure;
            var pricing = new Pricing(
                input,
                workItem.Subject,
                (structure.SetupCost ?? 0) / sharers.GetValueOrDefault(structure.Id, 1),
                discounts
            );
            var maker = new StrategyMaker(input, workItem, pricing, [.. rules[workItem.Subject.Id]]);
            yield return new(workItem, pricing, maker.All(), maker.DoingNothing());
        }
    }
}
