namespace AssetMonitor.Server.Features.Planning;

/// <param name="PlannedCost">Of its costed elements, without the set-up; null when none is costed.</param>
internal sealed record WorkView(
    int Id,
    int? PlanId,
    int SiteId,
    int StructureId,
    string Structure,
    PlanAction Action,
    int ElementCount,
    string Owner,
    DateOnly Date,
    WorkState State,
    double? PlannedCost,
    double? RealCost,
    string? Note,
    int Revision
)
{
    public const string What = "Work";

    internal bool IsOpen => State is WorkState.Approved or WorkState.Started;

    /// <param name="state">Null is all but the superseded.</param>
    public static IQueryable<WorkView> Query(AppDb db, int? siteId, WorkState? state = null) =>
        Query(
            db.PlannedWorks.Where(work => siteId == null || work.Structure.SiteId == siteId)
                .Where(work => state == null ? work.State != WorkState.Superseded : work.State == state)
        );

    /// <summary>The open ones first, and then by date.</summary>
    public static IQueryable<WorkView> Query(IQueryable<PlannedWork> works) =>
        works
            .OrderBy(work => work.State != WorkState.Approved && work.State != WorkState.Started)
            .ThenBy(work => work.Date)
            .ThenBy(work => work.Id)
            .Select(work => new WorkView(
                work.Id,
                work.PlanId,
                work.Structure.SiteId,
                work.StructureId,
                work.Structure.Name,
                work.Action,
                work.Elements.Count,
                work.Owner,
                work.Date,
                work.State,
                work.Elements.Any(row => row.Cost != null) ? work.Elements.Sum(row => row.Cost) : null,
                work.RealCost,
                work.Note,
                work.Revision
            ));
}

internal sealed record WorkElement(int Id, string Name, double? PlannedCost);

internal sealed record WorkDetails(WorkView Work, IReadOnlyList<WorkElement> Elements)
{
    public static async Task<WorkDetails> OfAsync(AppDb db, int workId, CancellationToken cancel) =>
        new(
            await WorkView.Query(db.PlannedWorks.Where(work => work.Id == workId)).SingleOrDefaultAsync(cancel)
                ?? throw new NotFoundException(WorkView.What),
            await db
                .PlannedElements.Where(row => row.WorkId == workId)
                .OrderBy(row => row.ElementId)
                .Select(row => new WorkElement(row.ElementId, row.Element.Name, row.Cost))
                .ToListAsync(cancel)
        );
}
