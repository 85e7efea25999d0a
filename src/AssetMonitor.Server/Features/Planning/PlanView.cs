using AssetMonitor.Engineering.Planning;

namespace AssetMonitor.Server.Features.Planning;

/// <param name="IsSuperseded">A later plan has been approved for this site.</param>
internal sealed record PlanSiteView(int Id, string Name, bool IsSuperseded);

/// <param name="SiteId">Its only site, or the first of several.</param>
/// <param name="Costs">That site's when it was calculated. Like the summary, it is null until then.</param>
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
    /// <summary>Empty unless it has several.</summary>
    public IReadOnlyList<PlanSiteView> Sites { get; init; } = [];

    public IReadOnlyList<WorkEstimate> Estimates { get; init; } = [];

    /// <summary>The fixed years that were dropped because their work is done.</summary>
    public IReadOnlyList<PlanRule> LapsedRules { get; init; } = [];

    /// <summary>Why a draft must be calculated again before it is approved. Lists of plans leave this empty.</summary>
    public IReadOnlyList<Message> OutdatedBy { get; init; } = [];

    /// <summary>What has happened to its sites' works that its sums do not show. Lists leave this empty too.</summary>
    public IReadOnlyList<Message> Notices { get; init; } = [];

    public Message? Headline => Summary is null ? null : PlanWords.HeadlineOf(Terms, Summary);

    internal PlanBasis? Basis { get; init; }

    internal bool IsKept => State is PlanState.Approved or PlanState.Superseded;

    internal int[] SiteIds => Sites.Count == 0 ? [SiteId] : [.. Sites.Select(site => site.Id)];

    internal int DecisionCount => Rules.Count + Estimates.Count;

    internal Message Title =>
        Sites.Count > 1
            ? Message.Of($"Plan for {Sites.Count:N0} sites: {Name}")
            : Message.Of($"Plan for {Site}: {Name}");

    /// <summary>The approved one first, and then the newest.</summary>
    /// <param name="siteId">The site for which it must still be the approved one.</param>
    public static IQueryable<PlanView> Query(IQueryable<StoredPlan> plans, int? siteId = null) =>
        plans
            .Unarchived()
            .OrderBy(plan =>
                plan.State != PlanState.Approved || plan.Sites.Any(link => link.SiteId == siteId && link.IsSuperseded)
            )
            .ThenByDescending(plan => plan.Id)
            .AsSingleQuery()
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
            )
            {
                Sites = plan
                    .Sites.OrderBy(link => link.SiteId)
                    .Select(link => new PlanSiteView(link.SiteId, link.Site.Name, link.IsSuperseded))
                    .ToList(),
                Estimates = plan.Estimates,
                LapsedRules = plan.LapsedRules,
                Basis = plan.Basis,
            });
}
