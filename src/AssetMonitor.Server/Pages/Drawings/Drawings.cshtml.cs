using AssetMonitor.Server.Features.Drawings;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Drawings;

/// <summary>A structure's drawings, and the place to add and pin them.</summary>
[Authorize(Policies.Viewer)]
internal sealed class DrawingsModel(AppDb db, DrawingReader reader, DrawingService drawingService) : FormPage
{
    [BindProperty(SupportsGet = true)]
    public int StructureId { get; set; }

    public Structure Structure { get; private set; } = null!;
    public DrawingChoice Choice { get; private set; } = null!;

    /// <param name="shown">A drawing's id, or 0 for the schematic.</param>
    /// <param name="elementId">Shows the first drawing that has this element.</param>
    /// <param name="defectId">The same for a defect. One with no pin on that drawing has its card shown.</param>
    /// <param name="gaugeId">The same for a gauge.</param>
    public async Task<IActionResult> OnGetAsync(
        int? shown,
        int? elementId,
        int? defectId,
        int? gaugeId,
        CancellationToken cancel
    )
    {
        Structure = await db
            .Structures.AsNoTracking()
            .Include(each => each.Site)
            .OneAsync(each => each.Id == StructureId, cancel);
        var ofStructure = db.Defects.Where(row => row.Id == defectId && row.Element.StructureId == StructureId);
        var defect = await ofStructure
            .Select(row => new
            {
                row.Id,
                row.ElementId,
                row.Element.Name,
            })
            .SingleOrDefaultAsync(cancel);
        if (defect is not null)
        {
            elementId = defect.ElementId;
            shown ??= (await DefectPlaces.LoadAsync(db, defect.Id, cancel)).Places is [var first, ..]
                ? first.DrawingId
                : null;
        }

        var gauge = await db
            .Gauges.Where(row => row.Id == gaugeId && row.Element.StructureId == StructureId)
            .Select(row => new
            {
                row.Id,
                row.ElementId,
                row.Element.Name,
            })
            .SingleOrDefaultAsync(cancel);
        elementId = gauge?.ElementId ?? elementId;

        shown ??= await db.Pins.Where(pin => pin.ElementId == elementId).MinAsync(pin => (int?)pin.Drawing.Id, cancel);
        Choice = await DrawingChoice.LoadAsync(reader, StructureId, shown, cancel) with
        {
            ElementId = elementId,
            ElementName = defect?.Name ?? gauge?.Name,
            GaugeId = gauge?.Id,
            DefectId = defect?.Id,
            CanPin = User.Is(Role.Inspector, Structure.SiteId),
        };
        return Page();
    }

    public async Task<IActionResult> OnGetSchematicAsync(CancellationToken cancel) =>
        await reader.SchematicAsync(StructureId, cancel) is { } schematic
            ? new JsonResult(schematic, ApiJson.Options)
            : NotFound();

    public async Task<IActionResult> OnGetElementsAsync(CancellationToken cancel)
    {
        await db.Structures.AsNoTracking().OneAsync(each => each.Id == StructureId, cancel);
        return new JsonResult(
            await db
                .Elements.Where(each => each.StructureId == StructureId)
                .Select(each => new { each.Id, each.Name })
                .ToListAsync(cancel)
        );
    }

    [Needs(Role.Inspector)]
    public Task<IActionResult> OnPostAsync(IFormFile? file, string? name, int? pdfPage, CancellationToken cancel) =>
        AttemptAsync(
            async () =>
            {
                InputGuard.Require(file is not null, "file", $"Choose a file.");
                InputGuard.Require(file!.Length <= FileLimits.MaxBytes, "file", $"{FileLimits.TooLarge}");
                var content = await UploadedFile.ContentOfAsync(file, cancel);
                var fileName = Path.GetFileNameWithoutExtension(UploadedFile.NameOf(file.FileName));
                var drawing = await drawingService.AddAsync(
                    StructureId,
                    name ?? (pdfPage > 1 ? $"{fileName} ({pdfPage})" : fileName),
                    content,
                    pdfPage,
                    cancel
                );
                return RedirectToPage(new { StructureId, shown = drawing.Id });
            },
            () => OnGetAsync(null, null, null, null, cancel)
        );

    [Needs(Role.Manager)]
    public Task<IActionResult> OnPostRenameAsync(int shown, string? name, int? revision, CancellationToken cancel) =>
        AttemptAsync(
            async () =>
            {
                await drawingService.RenameAsync(
                    await OwnAsync(shown, cancel),
                    new(name ?? "") { Revision = revision },
                    cancel
                );
                return RedirectToPage(new { StructureId, shown });
            },
            () => OnGetAsync(shown, null, null, null, cancel)
        );

    [Needs(Role.Manager)]
    public Task<IActionResult> OnPostArchiveAsync(int shown, bool archived, CancellationToken cancel) =>
        ChangeAsync(
            async () => await drawingService.SetArchivedAsync(await OwnAsync(shown, cancel), archived, cancel),
            () => OnGetAsync(null, null, null, null, cancel)
        );

    private async Task<int> OwnAsync(int drawingId, CancellationToken cancel) =>
        (
            await db
                .Drawings.WithArchived()
                .AsNoTracking()
                .OneAsync(each => each.Id == drawingId && each.StructureId == StructureId, cancel)
        ).Id;
}
