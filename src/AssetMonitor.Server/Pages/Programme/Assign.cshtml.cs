using AssetMonitor.Server.Features.Overview;
using AssetMonitor.Server.Features.Programme;
using AssetMonitor.Server.Features.Regimes;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Programme;

internal enum AssignedElements
{
    /// <summary>Those of the structure's first visit of that kind.</summary>
    OfVisit,
    DueNow,
    All,

    /// <summary>Those whose inspection the Overview lists as due. It may be called for outside any routine visit.</summary>
    OnOverview,
}

[Authorize(Policies.Manager)]
internal sealed class AssignModel(AppDb db, AssignmentService service, PlantFiguresReader plant, TimeProvider clock)
    : AssignmentForm
{
    private const int DaysForWhatIsDue = 30;

    [BindProperty(SupportsGet = true)]
    public int StructureId { get; set; }

    [BindProperty(SupportsGet = true)]
    public InspectionKind? Kind { get; set; }

    [BindProperty(SupportsGet = true)]
    public AssignedElements Elements { get; set; }

    public Structure Structure { get; private set; } = null!;

    /// <summary>The first of that kind, if the programme has any.</summary>
    public RoutineVisit? Visit { get; private set; }

    public IReadOnlyList<int> AllIds { get; private set; } = [];

    /// <summary>Empty unless they are asked for.</summary>
    public IReadOnlyList<int> OverviewIds { get; private set; } = [];

    public async Task OnGetAsync(CancellationToken cancel)
    {
        await LoadAsync(cancel);
        var today = clock.TodayAt(Structure.Site);
        if (Elements == AssignedElements.OnOverview && OverviewIds.Count == 0)
            Elements = AssignedElements.OfVisit;
        Date = OverviewIds.Count == 0 && Visit?.DueOn > today ? Visit.DueOn : today.AddDays(DaysForWhatIsDue);
    }

    public async Task<IActionResult> OnPostAsync(CancellationToken cancel)
    {
        await LoadAsync(cancel);
        return await AttemptAsync(async () =>
        {
            var order = new NewAssignment(Kind!.Value, Inspector ?? "", Date ?? default, Note)
            {
                ElementIds =
                    Elements == AssignedElements.DueNow ? [.. Visit?.DueNowIds ?? []]
                    : Elements == AssignedElements.All ? AllIds
                    : Elements == AssignedElements.OnOverview ? OverviewIds
                    : null,
            };
            var assigned = await service.AssignAsync(StructureId, order, User.Name(), cancel);
            return RedirectToPage("Assignment", new { assignmentId = assigned.Id });
        });
    }

    private async Task LoadAsync(CancellationToken cancel)
    {
        Structure = await db
            .Structures.AsNoTracking()
            .Include(each => each.Site)
            .OneAsync(each => each.Id == StructureId, cancel);
        var visits = await service.FirstVisitsAsync(Structure, cancel);
        Kind ??= visits.FirstOrDefault()?.Kind ?? InspectionKind.General;
        Visit = Array.Find(visits, visit => visit.Kind == Kind);
        AllIds = await db
            .Elements.Where(each => each.StructureId == StructureId)
            .Select(each => each.Id)
            .ToListAsync(cancel);
        Inspectors = await service.InspectorsAtAsync(Structure.SiteId, cancel);
        if (Elements == AssignedElements.OnOverview)
            OverviewIds = (await plant.ReadAsync(cancel)).ElementIdsOf(StructureId, DecisionKind.Inspection);
    }
}
