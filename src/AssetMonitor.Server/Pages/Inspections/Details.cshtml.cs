using AssetMonitor.Server.Features.Imports;
using AssetMonitor.Server.Features.Inspections;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Inspections;

[Authorize(Policies.Viewer)]
internal sealed class DetailsModel(
    AppDb db,
    InspectionEditor editor,
    ReadingCorrections corrections,
    Photographs photos
) : FormPage
{
    private const int MostRivals = 10;

    [BindProperty(SupportsGet = true)]
    public int InspectionId { get; set; }
    public InspectionView Inspection { get; private set; } = null!;

    public bool IsOfRound { get; private set; }

    /// <summary>The first few readings of other inspections that count at the same place and day as one of its own.</summary>
    public IReadOnlyList<KnownReading> Rivals { get; private set; } = [];

    [BindProperty(SupportsGet = true, Name = "p")]
    public int? PageNumber { get; set; }

    /// <summary>A grid has thousands.</summary>
    public Paged<ReadingView> Readings => Inspection.Readings.Page(Math.Max(1, PageNumber ?? 1), Paging.MaxPageSize);

    public async Task<IActionResult> OnGetAsync(CancellationToken cancel)
    {
        Inspection = await InspectionView
            .Query(db, db.Inspections.Where(each => each.Id == InspectionId))
            .FirstOrDefaultAsync(cancel)
            ?? throw new NotFoundException(nameof(Inspection));
        IsOfRound = await db.Inspections.WithArchived().Marks().AnyAsync(each => each.Id == InspectionId, cancel);
        Rivals =
        [
            .. (await SharedSpots.RivalsOfAsync(db, InspectionId, Inspection.ElementId, Inspection.Date, cancel)).Take(
                MostRivals
            ),
        ];
        return Page();
    }

    public async Task<IActionResult> OnGetPhotoAsync(int photoId, CancellationToken cancel) =>
        await photos.OriginalAsync(InspectionId, photoId, cancel);

    public async Task<IActionResult> OnGetThumbnailAsync(int photoId, CancellationToken cancel) =>
        await photos.ThumbnailAsync(InspectionId, photoId, cancel);

    [Needs(Role.Inspector)]
    public Task<IActionResult> OnPostAsync(
        DateOnly date,
        string? inspector,
        string? instrument,
        int? revision,
        CancellationToken cancel
    ) =>
        ChangeAsync(
            () =>
                editor.SaveAsync(null, InspectionId, new(date, inspector, instrument) { Revision = revision }, cancel),
            () => OnGetAsync(cancel)
        );

    [Needs(Role.Inspector)]
    public Task<IActionResult> OnPostExcludeAsync(
        long readingId,
        bool counts,
        string? reason,
        string? value,
        bool isChecked,
        CancellationToken cancel
    ) =>
        ChangeAsync(
            () =>
                counts || string.IsNullOrWhiteSpace(value)
                    ? editor.ExcludeAsync(InspectionId, readingId, counts ? null : reason ?? "", cancel)
                    : corrections.CorrectAsync(InspectionId, readingId, new(value, reason ?? "", isChecked), cancel),
            () => OnGetAsync(cancel)
        );

    [Needs(Role.Inspector)]
    public Task<IActionResult> OnPostArchiveAsync(bool archived, CancellationToken cancel) =>
        ChangeAsync(() => editor.SetArchivedAsync(InspectionId, archived, cancel), () => OnGetAsync(cancel));
}
