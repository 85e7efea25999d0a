using AssetMonitor.Server.Features.Defects;
using AssetMonitor.Server.Features.Drawings;
using AssetMonitor.Server.Features.Planning;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Defects;

[Authorize(Policies.Viewer)]
internal sealed class DetailsModel(
    AppDb db,
    OpenWorks openWorks,
    DefectEditor editor,
    DefectPhotographs photographs,
    SafetyMeasures safetyMeasures,
    ForecastSettings settings,
    TimeProvider clock
) : FormPage
{
    [BindProperty(SupportsGet = true)]
    public int DefectId { get; set; }
    public DefectDetails Details { get; private set; } = null!;
    public Element Element { get; private set; } = null!;
    public DefectPlaces Places { get; private set; } = null!;
    public IReadOnlyList<WorkView> OpenWorks { get; private set; } = [];
    public DateOnly Today => clock.TodayAt(Element.Structure.Site);

    /// <summary>Its entries, the repairs that closed it and the measures that made it safe, the latest first.</summary>
    public IReadOnlyList<HistoryLine> History { get; private set; } = [];

    public async Task<IActionResult> OnGetAsync(CancellationToken cancel)
    {
        Details = await DefectDetails.LoadAsync(db, DefectId, settings, cancel);
        var elementId = Details.Defect.ElementId;
        Element = await db
            .Elements.AsNoTracking()
            .Include(each => each.Structure.Site)
            .OneAsync(each => each.Id == elementId, cancel);
        OpenWorks = await openWorks.ForDefectAsync(DefectId, cancel);
        Places = await DefectPlaces.LoadAsync(db, DefectId, cancel);
        History = HistoryLine.AllOf(Details, await safetyMeasures.ListAsync(elementId, cancel));
        return Page();
    }

    public async Task<IActionResult> OnGetPhotoAsync(int photoId, CancellationToken cancel) =>
        await photographs.OriginalAsync(DefectId, photoId, cancel);

    public async Task<IActionResult> OnGetThumbnailAsync(int photoId, CancellationToken cancel) =>
        await photographs.ThumbnailAsync(DefectId, photoId, cancel);

    [Needs(Role.Inspector)]
    public Task<IActionResult> OnPostObserveAsync(ObservationForm form, CancellationToken cancel) =>
        ChangeAsync(
            async () =>
            {
                await RequireNotRepairedOnAsync(form.Date, form.Severity, cancel);
                await form.SaveAsync(
                    seen => editor.ObserveAsync(DefectId, seen, User.Name(), cancel),
                    photographs,
                    cancel
                );
            },
            () => OnGetAsync(cancel)
        );

    [Needs(Role.Inspector)]
    public Task<IActionResult> OnPostRegradeAsync(
        DefectSeverity? severity,
        DefectKind? kind,
        string? engineer,
        string? reason,
        string? revision,
        CancellationToken cancel
    )
    {
        var regrade = new DefectRegrade(severity, engineer ?? "", reason ?? "", kind) { ShownRevision = revision };
        return ChangeAsync(() => editor.RegradeAsync(DefectId, regrade, User.Name(), cancel), () => OnGetAsync(cancel));
    }

    [Needs(Role.Inspector)]
    public Task<IActionResult> OnPostAcceptAsync(
        DateOnly reviewOn,
        string? engineer,
        string? reason,
        string? revision,
        CancellationToken cancel
    )
    {
        var acceptance = new DefectAcceptance(reviewOn, engineer ?? "", reason ?? "") { ShownRevision = revision };
        return ChangeAsync(
            () => editor.AcceptAsync(DefectId, acceptance, User.Name(), cancel),
            () => OnGetAsync(cancel)
        );
    }

    [Needs(Role.Inspector)]
    public Task<IActionResult> OnPostWithdrawAsync(int entryId, string? reason, CancellationToken cancel) =>
        ChangeAsync(
            () => editor.WithdrawAsync(DefectId, entryId, new(reason ?? ""), User.Name(), cancel),
            () => OnGetAsync(cancel)
        );

    [Needs(Role.Inspector)]
    public Task<IActionResult> OnPostAddPhotosAsync(
        int entryId,
        IFormFileCollection? photos,
        string? caption,
        CancellationToken cancel
    ) =>
        ChangeAsync(
            async () =>
            {
                var files = await ObservationForm.ReadAsync(photos, cancel);
                InputGuard.Require(files.Count > 0, "photos", $"Choose a photograph.");
                foreach (var (name, content) in files)
                    await photographs.AddAsync(DefectId, entryId, name, content, caption, cancel);
            },
            () => OnGetAsync(cancel)
        );

    [Needs(Role.Inspector)]
    public Task<IActionResult> OnPostCaptionAsync(int photoId, string? caption, CancellationToken cancel) =>
        ChangeAsync(() => photographs.SetCaptionAsync(DefectId, photoId, caption, cancel), () => OnGetAsync(cancel));

    // An entry of a repair's own day counts as made before it, so a check that finds the work failed would change nothing.
    private async Task RequireNotRepairedOnAsync(DateOnly day, DefectSeverity? severity, CancellationToken cancel)
    {
        var isRepairedThatDay = await db.Defects.AnyAsync(
            row =>
                row.Id == DefectId
                && row.ClosedOn == day
                && (row.State == DefectState.Repaired || row.State == DefectState.AwaitsCheck),
            cancel
        );
        InputGuard.Require(
            severity == DefectSeverity.Gone || !isRepairedThatDay,
            "date",
            $"The repair of {day} would close this defect again, because anything seen on the day of a repair counts as seen before the repair. If the repair has failed, record a new defect at a location that the repair does not name. If you saw this before the repair, give an earlier date."
        );
    }
}
