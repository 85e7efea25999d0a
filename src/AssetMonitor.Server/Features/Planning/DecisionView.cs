using AssetMonitor.Engineering.Planning;

namespace AssetMonitor.Server.Features.Planning;

/// <summary>One of a manager's decisions in a plan, as a page lists it. It is a rule or an estimate.</summary>
internal sealed record DecisionView(int ElementId, PlanAction Action, PlanRule? Rule, WorkEstimate? Estimate)
{
    public bool HasLapsed { get; init; }

    /// <summary>Names it in a form.</summary>
    public string Key => Rule?.ToString() ?? Estimate!.ToString();

    /// <summary>By element, with the lapsed ones last.</summary>
    public static DecisionView[] AllOf(PlanView plan) =>
        [
            .. plan
                .Rules.Select(Of)
                .Concat(plan.Estimates.Select(each => new DecisionView(each.ElementId, each.Action, null, each)))
                .Concat(plan.LapsedRules.Select(rule => Of(rule) with { HasLapsed = true }))
                .OrderBy(decision => (decision.HasLapsed, decision.ElementId)),
        ];

    public Message InWords(string currency) =>
        Rule switch
        {
            null => Message.Of($"Priced at {PlanWords.Money(Estimate!.Cost, currency)}"),
            { Kind: RuleKind.Fix } => Message.Of($"Fixed in {Rule.Year:0}"),
            { Year: { } year } => Message.Of($"Barred in {year:0}"),
            _ => Message.Of($"Barred in every year"),
        };

    private static DecisionView Of(PlanRule rule) => new(rule.ElementId, rule.Action, rule, null);
}
