using AssetMonitor.Engineering.Planning;

namespace AssetMonitor.Server.Features.Planning;

/// <param name="Costs">The site's when it was calculated. Like the summary, it is null until then.</param>
internal sealed record PlanView(
    int Id,
    int SiteId,
    string Site,
    string Name,
    PlanState State,
    int ProgressPct,
    Message? Failure,
    int Revision,
    string CreatedBy,
    DateTime CreatedUtc,
    string? ApprovedBy,
    DateTime? ApprovedUtc,
    PlanTerms Terms,
    IReadOnlyList<PlanRule> Rules,
    UnitCosts? Costs,
    PlanSummary? Summary
)
{
    public Message? Headline => Summary is null ? null : PlanWords.HeadlineOf(Terms, Summary);

    internal bool IsKept => State is PlanState.Approved or PlanState.Superseded;

    /// <summary>The approved one first, and then the newest.</summary>
    public static IQueryable<PlanView> Query(IQueryable<StoredPlan> plans) =>
        plans
            .OrderBy(plan => plan.State != PlanState.Approved)
            .ThenByDescending(plan => plan.Id)
            .Select(plan => new PlanView(
                plan.Id,
                plan.SiteId,
                plan.Site.Name,
                plan.Name,
                plan.State,
                plan.ProgressPct,
                plan.Failure,
                plan.Revision,
                plan.CreatedBy,
                plan.CreatedUtc,
                plan.ApprovedBy,
                plan.ApprovedUtc,
                plan.Terms,
                plan.Rules,
                plan.Costs,
                plan.Summary
            ));
}
