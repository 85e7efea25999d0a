using AssetMonitor.Engineering.Planning;
using AssetMonitor.Server.Platform.Storage;

namespace AssetMonitor.Server.Features.Planning;

internal sealed class PlanReader(
    AppDb db,
    PlanBases bases,
    PlanNotices notices,
    SharedPlanDetails shared,
    ReadCache cache,
    TimeProvider clock
)
{
    public const string What = "Plan";

    public IQueryable<PlanView> OfSite(int? siteId) =>
        PlanView.Query(siteId is { } id ? db.Plans.AtAnyOf([id]) : db.Plans, siteId);

    public async Task<PlanView> OneAsync(int planId, CancellationToken cancel)
    {
        var plan = await AsStoredAsync(planId, cancel);
        return plan with
        {
            OutdatedBy = await bases.WhyOutdatedAsync(plan, cancel),
            Notices = await notices.OfAsync(plan, cancel),
        };
    }

    /// <exception cref="InputException">While it has no result.</exception>
    public async Task<PlanDetails> DetailsAsync(int planId, CancellationToken cancel) =>
        await DetailsIfAnyAsync(planId, cancel)
        ?? throw new InputException("", Message.Of($"This plan has no result yet."));

    public async Task<PlanDetails?> DetailsIfAnyAsync(int planId, CancellationToken cancel) =>
        await shared.OfAsync(
            await db.Plans.AsNoTracking().IgnoreAutoIncludes().OneAsync(plan => plan.Id == planId, cancel, What),
            cancel
        );

    /// <summary>Whether a site's approved plan also covers sites that the reader does not reach.</summary>
    public async Task<bool> FollowsUnseenPlanAsync(int siteId, CancellationToken cancel)
    {
        var approvedId = await db
            .Plans.IgnoreQueryFilters()
            .Where(plan => plan.State == PlanState.Approved)
            .Where(plan => plan.Sites.Any(link => link.SiteId == siteId && !link.IsSuperseded))
            .MaxAsync(plan => (int?)plan.Id, cancel);
        return approvedId is not null && !await db.Plans.AnyAsync(plan => plan.Id == approvedId, cancel);
    }

    public Task<PlanPlaces> PlacesAsync(PlanView plan, CancellationToken cancel) =>
        PlanPlaces.OfAsync(db, plan.SiteIds, cancel);

    public async Task<PlanPlaces> PlacesAsync(int planId, CancellationToken cancel) =>
        await PlacesAsync(await AsStoredAsync(planId, cancel), cancel);

    /// <summary>How today's forecasts differ from those that it was made from, the gravest first.</summary>
    public Task<PlanChange[]> ChangesAsync(PlanView plan, PlanDetails details, CancellationToken cancel) =>
        cache.GetAsync(
            db,
            (plan.Id, plan.Revision, clock.Today()),
            () => CompareAsync(plan, details, CancellationToken.None),
            cancel
        );

    private async Task<PlanView> AsStoredAsync(int planId, CancellationToken cancel) =>
        await PlanView.Query(db.Plans.Where(plan => plan.Id == planId)).SingleOrDefaultAsync(cancel)
        ?? throw new NotFoundException(What);

    private async Task<PlanChange[]> CompareAsync(PlanView plan, PlanDetails details, CancellationToken cancel)
    {
        var site = await db.Sites.AsNoTracking().WithArchived().SingleAsync(each => each.Id == plan.SiteId, cancel);
        var siteIds = plan.SiteIds;
        var elements = db
            .Elements.Where(element => siteIds.Contains(element.Structure.SiteId) && element.Status != null)
            .Select(element => new CurrentElement(
                element.Id,
                element.Name,
                element.Structure.Name,
                new Outlook
                {
                    Completeness = element.Completeness,
                    Works = element.Works,
                    Conditions = element.Conditions,
                    ProtectDeadline = element.ProtectDeadline,
                    ProtectBasis = element.ProtectBasis,
                },
                element.StaleSinceUtc != null
            )
            {
                Site = element.Structure.Site.Name,
                ExternalId = element.ExternalId,
                StructureExternalId = element.Structure.ExternalId,
            });
        var done = await db
            .PlannedElements.Where(row =>
                row.Work.PlanId == plan.Id
                && row.Work.State == WorkState.Done
                && row.Work.Action != PlanAction.Inspect
                && row.Phase == row.PhaseCount
            )
            .Select(row => new { row.ElementId, row.Work.Action })
            .ToListAsync(cancel);
        var comparison = new PlanComparison(
            PlanCalendar.Of(plan.Terms),
            details,
            clock.TodayAt(site),
            done.ToLookup(row => row.ElementId, row => row.Action)
        );
        return await comparison.ChangesInAsync(elements.AsAsyncEnumerable(), cancel);
    }
}
