using AssetMonitor.Engineering.Budgeting;
using AssetMonitor.Engineering.Forecasting;

namespace AssetMonitor.Engineering.Planning;

/// <summary>A work item as the solver's item. Its options tell their strategies, which are made again when needed.</summary>
internal sealed class Decision
{
    private readonly double[] discounts;
    private readonly int firstYear;
    private readonly List<PlanRule> keptRules = [];

    /// <summary>For each of the item's options, the years overdue that each aim counts.</summary>
    private readonly (byte InAll, byte AtEnd)[] yearsOverdue;

    /// <summary>An option in phases has the complement of its place here as its index.</summary>
    private List<StrategyKey>? phasedKeys;

    /// <param name="rules">Those of its element.</param>
    public Decision(
        PlanInput input,
        WorkItem workItem,
        int? setup,
        Penalties penalties,
        PlanRule[] rules,
        double[] discounts
    )
    {
        (WorkItem, Penalties, this.discounts, firstYear) = (workItem, penalties, discounts, input.Calendar.FirstYear);
        Years = new(input, workItem, rules);
        Maker = new(input.Calendar, workItem, Years);

        var isRuled =
            workItem.Main.Action != PlanAction.Secure && rules.Any(rule => rule.Action == workItem.Main.Action);
        IsDecided = workItem.IsAwaited || (workItem.IsUrgent && !isRuled);
        var ways = IsDecided ? [WayOf(new(0, 0))] : KeepingRules([.. Years.AllKeys().Select(WayOf)], rules);
        ways = WithoutNeedlessPatches(ways);
        Array.Sort(ways, (one, other) =>
            (one.Option.Value, one.Option.Index).CompareTo((other.Option.Value, other.Option.Index))
        );
        Item = new(setup, ways.Select(way => way.Option));
        yearsOverdue = Array.ConvertAll(ways, way => way.YearsOverdue);
        DearestOutlay = ways.SelectMany(way => way.Option.Stored).Select(outlay => outlay.Cost).DefaultIfEmpty().Max();
    }

    public WorkItem WorkItem { get; }

    public Penalties Penalties { get; }

    public WorkYears Years { get; }

    public StrategyMaker Maker { get; }

    /// <summary>With the options that keep the manager's rules, and do each work in one year.</summary>
    public Item Item { get; }

    /// <summary>It is not the optimiser's to choose.</summary>
    public bool IsDecided { get; }

    /// <summary>The most that any of those options spends in a year, without the set-up.</summary>
    public double DearestOutlay { get; }

    /// <summary>The price of leaving it undone, for each unit of its cost.</summary>
    public double Urgency => Penalties.LatenessOf(DoingNothing()) / Math.Max(1, DearestOutlay);

    public Strategy DoingNothing() => Maker.Of(new(0, null));

    public StrategyKey KeyOf(Option option) =>
        option.Index < 0 ? phasedKeys![~option.Index] : StrategyKey.FromCode(option.Index);

    public Strategy StrategyOf(Option option) => Maker.Of(KeyOf(option));

    /// <summary>The options of a work in phases that keep the manager's rules.</summary>
    public Option[] PhasedOptions(StrategyKey phased)
    {
        phasedKeys ??= [];
        var options = new List<Option>();
        foreach (var key in Years.VariantsOf(phased))
        {
            var strategy = Maker.Of(key);
            if (!keptRules.TrueForAll(rule => Keeps(strategy, rule)))
                continue;
            options.Add(OptionOf(~phasedKeys.Count, strategy));
            phasedKeys.Add(key);
        }
        return [.. options];
    }

    /// <summary>A rule, a closed year or a missing cost may keep it overdue at any budget.</summary>
    public int LeastYearsOverdue(PlanAim aim) => yearsOverdue.Min(each => CountedBy(aim, each));

    /// <summary>Its item, or that with more options, held to the least lateness that it can have.</summary>
    public Item Meeting(PlanAim aim, Item item)
    {
        var least = LeastYearsOverdue(aim);
        return ReferenceEquals(item, Item)
            ? item.Keeping((_, place) => CountedBy(aim, yearsOverdue[place]) <= least)
            : item.Keeping((option, _) => StrategyOf(option).YearsOverdue(aim, discounts.Length) <= least);
    }

    private static int CountedBy(PlanAim aim, (byte InAll, byte AtEnd) years) =>
        aim == PlanAim.ClearByEnd ? years.AtEnd : years.InAll;

    // A rule that no strategy could keep is passed over.
    private Way[] KeepingRules(Way[] ways, PlanRule[] rules)
    {
        foreach (var rule in rules.Where(rule => WorkItem.Actions.Contains(rule.Action)))
        {
            if (Array.FindAll(ways, way => Keeps(way.Strategy, rule)) is not [_, ..] keeping)
                continue;
            ways = keeping;
            keptRules.Add(rule);
        }
        return ways;
    }

    // A patch that costs more than it saves is never chosen, unless an aim cannot be met without it.
    private static Way[] WithoutNeedlessPatches(Way[] ways)
    {
        var (leastInAll, leastAtEnd) = (
            ways.Min(way => way.YearsOverdue.InAll),
            ways.Min(way => way.YearsOverdue.AtEnd)
        );
        var unpatched = ways.Where(way => StrategyKey.FromCode(way.Option.Index).PatchYear is null)
            .ToDictionary(way => way.Option.Index);
        return Array.FindAll(ways, way =>
            StrategyKey.FromCode(way.Option.Index) is not { PatchYear: not null } key
            || !unpatched.TryGetValue((key with { PatchYear = null }).Code, out var plain)
            || way.Option.Value < plain.Option.Value
            || (way.YearsOverdue.InAll == leastInAll && plain.YearsOverdue.InAll > leastInAll)
            || (way.YearsOverdue.AtEnd == leastAtEnd && plain.YearsOverdue.AtEnd > leastAtEnd)
        );
    }

    private bool Keeps(Strategy strategy, PlanRule rule) =>
        strategy.Has(rule.Action, rule.Year - firstYear) == (rule.Kind == RuleKind.Fix);

    private Way WayOf(StrategyKey key)
    {
        var strategy = Maker.Of(key);
        byte Overdue(PlanAim aim) => (byte)strategy.YearsOverdue(aim, discounts.Length);
        return new(
            strategy,
            OptionOf(key.Code, strategy),
            (Overdue(PlanAim.NothingOverdue), Overdue(PlanAim.ClearByEnd))
        );
    }

    private Option OptionOf(int index, Strategy strategy) =>
        Option.Of(
            index,
            strategy.Steps.Select(step => new Outlay(step.Year, step.Cost ?? 0)
            {
                SkipsSetup = ReferenceEquals(step.Need, WorkItem.Look),
            }),
            Penalties.Of(strategy),
            discounts
        );

    private readonly record struct Way(Strategy Strategy, Option Option, (byte InAll, byte AtEnd) YearsOverdue);
}
