using AssetMonitor.Engineering.Budgeting;

namespace AssetMonitor.Engineering.Planning;

internal enum LineUpRule
{
    /// <summary>The earliest deadline first, each in its cheapest way.</summary>
    Cheapest,

    /// <summary>The same, but each starts as soon as it can, which leaves the most for the next.</summary>
    Soonest,

    /// <summary>The latest deadline first, each filling its years from the last.</summary>
    Latest,
}

/// <summary>Lets the large works choose in turn, each from the money that those before it have left.</summary>
/// <param name="free">What each year has for them.</param>
internal sealed class LineUp(PlanModel model, double[] free, LineUpRule rule)
{
    private readonly ChoiceProblem problem = model.Unlimited;
    private readonly RunningTotals totals = new(model.Unlimited);

    /// <param name="shapes">Of the large works, by their items' places.</param>
    /// <param name="phased">Their options in phases, to which those that are taken here are added.</param>
    /// <returns>The option that each took.</returns>
    public Dictionary<int, Option> Place(
        IReadOnlyDictionary<int, PhaseShapes> shapes,
        Dictionary<int, List<Option>> phased
    )
    {
        var taken = new Dictionary<int, Option>();
        foreach (var index in InTurn(shapes.Keys))
        {
            var decision = model.Decisions[index];
            var shaped = shapes[index]
                .Filling(year => FreeIn(year, decision.Item), fillsFromEnd: rule == LineUpRule.Latest)
                .Select(decision.PhasedOptions)
                .ToArray();
            var fitting = decision
                .Item.Options.Concat(shaped.SelectMany(variants => variants))
                .OrderBy(option => RankOf(decision, option))
                .Where(option =>
                    WorksOf(decision, option)
                        .Stored.All(outlay => outlay.Cost <= FreeIn(outlay.Year, decision.Item) + 1e-6)
                );
            if (fitting.Take(1).ToArray() is not [var best])
                continue;
            phased[index].AddRange(Array.Find(shaped, variants => variants.Contains(best)) ?? []);
            totals.Add(decision.Item, WorksOf(decision, best));
            taken[index] = best;
        }
        return taken;
    }

    // What is fixed or begun comes first, and of equal deadlines the gravest for its cost.
    private IEnumerable<int> InTurn(IEnumerable<int> indexes) =>
        from index in indexes
        let decision = model.Decisions[index]
        let main = decision.WorkItem.Main
        orderby model.Thriftiest.Choices[index].Years == 0, decision.WorkItem.Subject.BegunOf(main.Action)
            is null, decision.Years.DueYearOf(main) * (rule == LineUpRule.Latest ? -1 : 1), decision.Urgency descending
        select index;

    private double FreeIn(int year, Item item) =>
        free[year] - totals.Spent[year] - (totals.OpenYears(item.Setup).Has(year) ? 0 : problem.SetupCostOf(item));

    private (double Penalty, int StartYear, double Value) RankOf(Decision decision, Option option)
    {
        var opened = option.Years & ~totals.OpenYears(decision.Item.Setup);
        var setups = problem.SetupCostOf(decision.Item) * problem.Discounts.Where((_, year) => opened.Has(year)).Sum();
        if (rule != LineUpRule.Soonest)
            return (0, 0, option.Value + setups);
        var penalty = option.Value - option.Stored.Sum(outlay => outlay.Cost * problem.Discounts[outlay.Year]);
        return (Math.Round(penalty), decision.KeyOf(option).StartYear ?? free.Length, option.Value + setups);
    }

    // The money for its look is set aside already.
    private Option WorksOf(Decision decision, Option option) =>
        decision.WorkItem.Look is null
            ? option
            : Option.Of(
                option.Index,
                from step in decision.StrategyOf(option).Steps
                where PlanModel.NeedsSetup(step.Need.Action)
                select new Outlay(step.Year, step.Cost ?? 0),
                penalty: 0,
                problem.Discounts
            );
}
