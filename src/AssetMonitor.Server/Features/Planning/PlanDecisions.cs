using AssetMonitor.Engineering.Planning;

namespace AssetMonitor.Server.Features.Planning;

/// <summary>One decision on one action, for several elements.</summary>
/// <param name="Kind">Null gives the choice back to the planner.</param>
/// <param name="Year">A fixed work needs one. A bar with none holds for every year.</param>
internal sealed record RuleEdit(
    IReadOnlyList<int> ElementIds,
    PlanAction Action,
    RuleKind? Kind = null,
    int? Year = null
);

/// <param name="Cost">For each of the elements, without the set-up. Null goes back to the unit costs.</param>
internal sealed record EstimateEdit(IReadOnlyList<int> ElementIds, PlanAction Action, double? Cost = null);

/// <summary>The decisions to drop, as the plan lists them.</summary>
internal sealed record DroppedDecisions(
    IReadOnlyList<PlanRule>? Rules = null,
    IReadOnlyList<WorkEstimate>? Estimates = null
);

/// <summary>Checks a manager's fixed years, bars and estimates, and puts them into a draft.</summary>
internal sealed class PlanDecisions(AppDb db)
{
    private const double MostEstimate = 1e12;

    public static void Drop(StoredPlan plan, DroppedDecisions dropped)
    {
        var (rules, estimates) = (dropped.Rules ?? [], dropped.Estimates ?? []);
        InputGuard.Require(rules.Count + estimates.Count > 0, "rules", $"Choose at least one decision.");
        (plan.Rules, plan.Estimates) = ([.. plan.Rules.Except(rules)], [.. plan.Estimates.Except(estimates)]);
    }

    /// <summary>What is null stays. A shorter, a later or a smaller plan loses the decisions that it has no place for.</summary>
    public async Task ReplaceAsync(
        StoredPlan plan,
        IReadOnlyList<PlanRule>? rules,
        IReadOnlyList<WorkEstimate>? estimates,
        CancellationToken cancel
    )
    {
        var (calendar, known) = (PlanCalendar.Of(plan.Terms), await ElementIdsAsync(plan, cancel));
        foreach (var rule in rules ?? [])
            Check(rule, calendar, known);
        foreach (var estimate in estimates ?? [])
            Check(estimate, known);
        plan.Rules =
        [
            .. (rules ?? plan.Rules)
                .Where(rule => known.Contains(rule.ElementId) && (rule.Year is not { } year || calendar.Has(year)))
                .Distinct(),
        ];
        plan.Estimates =
        [
            .. (estimates ?? plan.Estimates)
                .Where(estimate => known.Contains(estimate.ElementId))
                .DistinctBy(estimate => (estimate.ElementId, estimate.Action)),
        ];
    }

    public async Task DecideAsync(StoredPlan plan, RuleEdit edit, CancellationToken cancel)
    {
        InputGuard.Require(edit.ElementIds.Count > 0, "elementIds", $"Choose at least one element.");
        var chosen = edit.ElementIds.ToHashSet();

        // Bars on single years add up. Any other decision takes the place of those before it.
        bool Stays(PlanRule rule) =>
            !chosen.Contains(rule.ElementId)
            || rule.Action != edit.Action
            || (
                edit is { Kind: RuleKind.Bar, Year: not null }
                && rule is { Kind: RuleKind.Bar, Year: not null }
                && rule.Year != edit.Year
            );
        PlanRule[] added = edit.Kind is { } kind
            ? [.. chosen.Select(id => new PlanRule(id, edit.Action, kind, edit.Year))]
            : [];
        var known = await ElementIdsAsync(plan, cancel);
        foreach (var rule in added)
            Check(rule, PlanCalendar.Of(plan.Terms), known);
        (plan.Rules, plan.LapsedRules) = ([.. plan.Rules.Where(Stays), .. added], [.. plan.LapsedRules.Except(added)]);
    }

    public async Task EstimateAsync(StoredPlan plan, EstimateEdit edit, CancellationToken cancel)
    {
        InputGuard.Require(edit.ElementIds.Count > 0, "elementIds", $"Choose at least one element.");
        var chosen = edit.ElementIds.ToHashSet();
        WorkEstimate[] added = edit.Cost is { } cost
            ? [.. chosen.Select(id => new WorkEstimate(id, edit.Action, cost))]
            : [];
        var known = await ElementIdsAsync(plan, cancel);
        foreach (var estimate in added)
            Check(estimate, known);
        plan.Estimates =
        [
            .. plan.Estimates.Where(each => each.Action != edit.Action || !chosen.Contains(each.ElementId)),
            .. added,
        ];
    }

    private static void Check(PlanRule? rule, PlanCalendar calendar, HashSet<int> known)
    {
        InputGuard.Require(
            rule is not null && Enum.IsDefined(rule.Kind) && Enum.IsDefined(rule.Action),
            "rules",
            $"A value is needed."
        );
        CheckIsKnown(rule!.ElementId, known);
        InputGuard.Require(
            rule.Action != PlanAction.Secure,
            "action",
            $"The work of making an element safe cannot be moved or barred."
        );
        InputGuard.Require(
            rule.Year is { } year ? calendar.Has(year) : rule.Kind == RuleKind.Bar,
            "year",
            $"Give a year from {calendar.FirstYear:0} to {calendar.LastYear:0}."
        );
    }

    private static void Check(WorkEstimate? estimate, HashSet<int> known)
    {
        InputGuard.Require(estimate is not null && Enum.IsDefined(estimate.Action), "estimates", $"A value is needed.");
        CheckIsKnown(estimate!.ElementId, known);
        InputGuard.Require(
            estimate.Cost is >= 0 and <= MostEstimate,
            "cost",
            $"An estimate must be from 0 to {MostEstimate:N0}."
        );
    }

    private static void CheckIsKnown(int elementId, HashSet<int> known) =>
        InputGuard.Require(
            known.Contains(elementId),
            "elementIds",
            $"This site has no element with the id {elementId:0}."
        );

    private Task<HashSet<int>> ElementIdsAsync(StoredPlan plan, CancellationToken cancel)
    {
        var siteIds = plan.SiteIds;
        return db
            .Elements.WithArchived()
            .Where(element => siteIds.Contains(element.Structure.SiteId))
            .Select(element => element.Id)
            .ToHashSetAsync(cancel);
    }
}
