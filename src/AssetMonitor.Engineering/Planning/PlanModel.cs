using AssetMonitor.Engineering.Budgeting;
using AssetMonitor.Engineering.Forecasting;

namespace AssetMonitor.Engineering.Planning;

/// <summary>A plant's decisions, set out as the solver's problem with no limit on money.</summary>
internal sealed class PlanModel
{
    public PlanModel(PlanInput input, CancellationToken cancel)
    {
        Input = input;
        var discounts = ChoiceProblem.DiscountsOf(input.Terms.DiscountPct / 100, input.Calendar.YearCount);
        var workItems = WorkItems.AllOf(input, cancel);
        PlanStructure[] structures =
        [
            .. workItems.Select(workItem => workItem.Subject.Structure).DistinctBy(structure => structure.Id),
        ];
        Decisions = [.. DecisionsOf(workItems, structures, discounts, cancel)];

        var routineByYear = input.RoutineInspections.ToLookup(visit => visit.Year, visit => visit.Cost);
        AllRoutine = [.. input.Calendar.Indexes.Select(year => routineByYear[input.Calendar.FirstYear + year].Sum())];
        Routine = input.Terms.SeparateRoutineBudget ? new double[discounts.Length] : AllRoutine;

        Item[] items = [.. Decisions.Select(decision => decision.Item), .. RoutineItems(discounts)];
        double[] setupCosts = [.. structures.Select(structure => structure.SetupCost ?? 0)];
        NoLimit = 1 + setupCosts.Sum() + items.Sum(item => item.Options.Max(option => option.Cost));
        Unlimited = new([.. discounts.Select(_ => NoLimit)], discounts, setupCosts, items);
        Thriftiest = Selection.Thriftiest(Unlimited);
    }

    public PlanInput Input { get; }

    /// <summary>In the order of the problem's items. Those of one element stand together.</summary>
    public Decision[] Decisions { get; }

    /// <summary>What the routine inspections cost in each year.</summary>
    public double[] AllRoutine { get; }

    /// <summary>The same, as far as the plan's budget pays for them.</summary>
    public double[] Routine { get; }

    /// <summary>More than any year could spend.</summary>
    public double NoLimit { get; }

    public ChoiceProblem Unlimited { get; }

    /// <summary>Only the routine inspections, and what unsafe elements and the manager's rules call for.</summary>
    public Selection Thriftiest { get; }

    /// <summary>An inspector, or a prop, needs no scaffold and no outage.</summary>
    public static bool NeedsSetup(PlanAction action) => action is not (PlanAction.Inspect or PlanAction.Secure);

    /// <summary>Whether some element misses the aim at any budget.</summary>
    public bool CannotFullyMeet(PlanAim aim) => Decisions.Any(decision => decision.LeastYearsOverdue(aim) > 0);

    /// <summary>Whether a plan leaves nothing later than it would be at any budget.</summary>
    public bool Meets(Selection plan, PlanAim aim) =>
        Decisions
            .Zip(plan.Choices)
            .All(each =>
                each.First.StrategyOf(each.Second).YearsOverdue(aim, Routine.Length)
                <= each.First.LeastYearsOverdue(aim)
            );

    // They take their money as an item with no choice. No plan changes their cost, so it is no part of the total.
    private Item[] RoutineItems(double[] discounts)
    {
        Outlay[] outlays = [.. Routine.Select((cost, year) => new Outlay(year, cost)).Where(outlay => outlay.Cost > 0)];
        return outlays.Length == 0 ? [] : [new(setup: null, [Option.Of(0, outlays, 0, discounts) with { Value = 0 }])];
    }

    private IEnumerable<Decision> DecisionsOf(
        WorkItem[] workItems,
        PlanStructure[] structures,
        double[] discounts,
        CancellationToken cancel
    )
    {
        var rules = Input.Rules.ToLookup(rule => rule.ElementId);
        var setups = structures.Index().ToDictionary(each => each.Item.Id, each => each.Index);
        var sharerCounts = workItems
            .Where(workItem =>
                NeedsSetup(workItem.Main.Action) && Input.Calendar.DueIndexOf(workItem.Main.Deadline) < discounts.Length
            )
            .CountBy(workItem => workItem.Subject.Structure.Id)
            .ToDictionary();
        foreach (var workItem in workItems)
        {
            cancel.ThrowIfCancellationRequested();
            var structureId = workItem.Subject.Structure.Id;
            var penalties = new Penalties(Input, workItem, sharerCounts.GetValueOrDefault(structureId, 1), discounts);
            var setup = NeedsSetup(workItem.Main.Action) ? setups[structureId] : (int?)null;
            yield return new(Input, workItem, setup, penalties, [.. rules[workItem.Subject.Id]], discounts);
        }
    }
}
