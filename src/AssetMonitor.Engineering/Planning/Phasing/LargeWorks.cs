using AssetMonitor.Engineering.Budgeting;

namespace AssetMonitor.Engineering.Planning;

/// <summary>
/// Gives options in phases to the works that do not fit in a year. Even phases leave much of a budget unused, so it
/// also adds the phases that those works get when they are lined up.
/// </summary>
internal sealed class LargeWorks
{
    /// <summary>Each takes more than a year's budget, so a plan can pay for only a few of them.</summary>
    private const int MostCandidates = 100;

    private readonly PlanModel model;
    private readonly double[] budgets;
    private readonly SortedDictionary<int, PhaseShapes> shapes = [];
    private readonly Dictionary<int, List<Option>> phased = [];
    private readonly double[] rooms;

    /// <summary>For each way of lining them up, the option that each large work took.</summary>
    private readonly List<Dictionary<int, Option>> lineUps = [];

    public LargeWorks(PlanModel model, double[] budgets)
    {
        (this.model, this.budgets, Items) = (model, budgets, model.Unlimited.Items);
        rooms = [.. budgets.Zip(model.Routine, (budget, routine) => budget - routine)];
        foreach (var index in Candidates())
            shapes[index] = ShapesOf(index);
        if (shapes.Count == 0)
            return;

        foreach (var (index, own) in shapes)
            phased[index] = [.. own.Even().SelectMany(model.Decisions[index].PhasedOptions)];
        foreach (var setAside in SumsToSetAside())
        {
            double[] free = [.. budgets.Zip(setAside, (budget, sum) => budget - sum)];
            lineUps.AddRange(
                Enum.GetValues<LineUpRule>().Select(rule => new LineUp(model, free, rule).Place(shapes, phased))
            );
        }
        Items =
        [
            .. Items.Select(
                (item, index) =>
                    phased.GetValueOrDefault(index) is [_, ..] more ? new(item.Setup, item.Options.Concat(more)) : item
            ),
        ];
    }

    /// <summary>The model's, with those options.</summary>
    public Item[] Items { get; }

    /// <summary>The thriftiest plan, in which a large work that a manager has fixed passes the budgets least.</summary>
    public Selection LeastSpending(ChoiceProblem problem)
    {
        int[] fixedIndexes = [.. shapes.Keys.Where(index => model.Thriftiest.Choices[index].Years != 0)];
        if (fixedIndexes.Length == 0)
            return model.Thriftiest;

        Option[] choices = [.. model.Thriftiest.Choices];
        var (totals, limits) = (RunningTotals.Of(problem, choices), problem.UsedBy(budgets));
        foreach (var index in fixedIndexes)
            totals.Remove(Items[index], choices[index]);
        foreach (var index in fixedIndexes)
        {
            choices[index] = Items[index]
                .Options.MinBy(option =>
                {
                    totals.Add(Items[index], option);
                    var overrun = totals.Used.Zip(limits, (used, limit) => Math.Max(0, used - limit)).Sum();
                    var spent = totals.Spent.Sum();
                    totals.Remove(Items[index], option);
                    return (Math.Round(overrun, 2), Math.Round(spent, 2));
                });
            totals.Add(Items[index], choices[index]);
        }
        return Selection.Of(problem, choices);
    }

    /// <summary>The line-ups as whole plans, with the least that the other items must spend. Not all will fit.</summary>
    public IEnumerable<Selection> PlansWithin(ChoiceProblem problem) =>
        from taken in lineUps
        select Selection.Of(
            problem,
            problem.Items.Select(
                (item, index) =>
                    taken.TryGetValue(index, out var option) && item.Options.Any(each => each.Index == option.Index)
                        ? option
                        : Selection.ThriftiestOf(item, problem.SetupCostOf(item))
            )
        );

    /// <summary>A plan for a smaller budget may have phased a work that fits in a year of this one.</summary>
    public bool PhasesOnlyWhatItMust(Selection plan) =>
        model
            .Decisions.Index()
            .All(each =>
                each.Item.KeyOf(plan.Choices[each.Index]) is not { Shares: not null } key
                || ShapesOf(each.Index).IsTooLarge(key.Lead, key.StartYear!.Value, key.Year!.Value)
            );

    // Those that some two years running cannot hold and that phases could pay for, the most pressing first.
    private IEnumerable<int> Candidates()
    {
        var leastRoom = rooms
            .Zip(rooms.Skip(1))
            .Where(pair => pair is (> 0, > 0))
            .Select(pair => Math.Max(pair.First, pair.Second))
            .DefaultIfEmpty(double.PositiveInfinity)
            .Min();
        var (mostRoom, mostPhases) = (rooms.Max(), model.Input.Terms.Assumptions.MostPhases);
        var candidates =
            from each in model.Decisions.Index()
            let decision = each.Item
            let setupCost = model.Unlimited.SetupCostOf(decision.Item)
            where
                decision is { IsDecided: false, Item.Setup: not null } && decision.DearestOutlay + setupCost > leastRoom
            where
                Enumerable
                    .Range(0, decision.WorkItem.LeadCount)
                    .Any(lead => decision.Maker.WholeCostOf(lead, 0, 0) <= mostPhases * (mostRoom - setupCost))
            orderby model.Thriftiest.Choices[each.Index].Years == 0, decision.WorkItem.Subject.Begun.Count
                == 0, decision.DearestOutlay + setupCost <= mostRoom, decision.Urgency descending
            select each.Index;
        return candidates.Take(MostCandidates);
    }

    private PhaseShapes ShapesOf(int index) =>
        new(model.Decisions[index], rooms, (int)model.Input.Terms.Assumptions.MostPhases);

    // First only for what must be paid and for inspections, and then for the small works too, up to half of a year.
    private IEnumerable<double[]> SumsToSetAside()
    {
        var (forced, inspections, all) = (
            new RunningTotals(model.Unlimited),
            new RunningTotals(model.Unlimited),
            new RunningTotals(model.Unlimited)
        );
        foreach (var (index, item) in Items.Index())
        {
            var wished = item.Options[0];
            if (shapes.ContainsKey(index))
            {
                var look = model
                    .Decisions[index]
                    .StrategyOf(wished)
                    .Steps.Where(step => !PlanModel.NeedsSetup(step.Need.Action));
                wished = Option.Of(
                    0,
                    look.Select(step => new Outlay(step.Year, step.Cost ?? 0) { SkipsSetup = true }),
                    0,
                    model.Unlimited.Discounts
                );
            }
            else
                forced.Add(item, model.Thriftiest.Choices[index]);
            all.Add(item, wished);
            inspections.Add(item, item.Setup is null || wished.Years == 0 ? wished : model.Thriftiest.Choices[index]);
        }

        double[] Capped(RunningTotals wishes) =>
            [
                .. forced.Spent.Select(
                    (least, year) => Math.Clamp(wishes.Spent[year], least, Math.Max(least, (least + budgets[year]) / 2))
                ),
            ];
        var (few, many) = (Capped(inspections), Capped(all));
        return few.SequenceEqual(many) ? [few] : [few, many];
    }
}
