using AssetMonitor.Engineering.Planning;
using AssetMonitor.Server.Platform.Storage;

namespace AssetMonitor.Server.Features.Planning;

internal sealed class PlanReader(AppDb db, ReadCache cache, TimeProvider clock)
{
    public const string What = "Plan";

    public IQueryable<PlanView> OfSite(int? siteId) =>
        PlanView.Query(db.Plans.Where(plan => siteId == null || plan.SiteId == siteId));

    public async Task<PlanView> OneAsync(int planId, CancellationToken cancel) =>
        await PlanView.Query(db.Plans.Where(plan => plan.Id == planId)).SingleOrDefaultAsync(cancel)
        ?? throw new NotFoundException(What);

    /// <exception cref="InputException">While it has no result.</exception>
    public async Task<PlanDetails> DetailsAsync(int planId, CancellationToken cancel) =>
        await DetailsIfAnyAsync(planId, cancel)
        ?? throw new InputException("", Message.Of($"This plan has no result yet."));

    public async Task<PlanDetails?> DetailsIfAnyAsync(int planId, CancellationToken cancel) =>
        (await db.Plans.AsNoTracking().OneAsync(plan => plan.Id == planId, cancel, What)).ReadDetails();

    /// <summary>How today's forecasts differ from those that it was made from, the gravest first.</summary>
    public Task<PlanChange[]> ChangesAsync(PlanView plan, PlanDetails details, CancellationToken cancel) =>
        cache.GetAsync(
            db,
            (plan.Id, plan.Revision, clock.Today()),
            () => CompareAsync(plan, details, CancellationToken.None),
            cancel
        );

    private async Task<PlanChange[]> CompareAsync(PlanView plan, PlanDetails details, CancellationToken cancel)
    {
        var today = clock.TodayAt(await db.Sites.AsNoTracking().SingleAsync(site => site.Id == plan.SiteId, cancel));
        var elements = await db
            .Elements.Where(element => element.Structure.SiteId == plan.SiteId && element.Status != null)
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
                }
            ))
            .ToListAsync(cancel);
        var repairedIds = await db
            .PlannedElements.Where(row =>
                row.Work.PlanId == plan.Id && row.Work.State == WorkState.Done && row.Work.Action != PlanAction.Inspect
            )
            .Select(row => row.ElementId)
            .ToHashSetAsync(cancel);
        return new PlanComparison(PlanCalendar.Of(plan.Terms), details, today).ChangesIn(elements, repairedIds);
    }
}
