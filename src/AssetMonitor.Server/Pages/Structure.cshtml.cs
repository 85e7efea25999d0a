using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Features.Drawings;
using AssetMonitor.Server.Features.Families;
using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Features.Inspections;
using AssetMonitor.Server.Features.Reports;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace AssetMonitor.Server.Pages;

[Authorize(Policies.Viewer)]
internal sealed class StructureModel(AppDb db, DrawingReader drawings, ReportService reports) : PageModel
{
    private const int MaxGridCells = 400;
    private const int MaxFamilies = 8;
    private const int MaxRounds = 10;

    public Structure Structure { get; private set; } = null!;
    public DrawingChoice Drawing { get; private set; } = null!;
    public Element? Gravest { get; private set; }

    public UnsafeElements Unsafe { get; private set; } = null!;
    public IReadOnlyList<GridCell> Grid { get; private set; } = [];
    public Paged<Element> Elements { get; private set; } = null!;
    public Paged<FamilySummary> Families { get; private set; } = null!;
    public Paged<RoundSummary> Rounds { get; private set; } = null!;

    public IReadOnlyList<SurveyDay> Surveys { get; private set; } = [];

    public async Task<IActionResult> OnGetAsync(int structureId, int? p, int? shown, CancellationToken cancel)
    {
        if (
            await db
                .Structures.AsNoTracking()
                .Include(each => each.Site)
                .SingleOrDefaultAsync(each => each.Id == structureId, cancel)
            is not { } structure
        )
            return NotFound();

        Structure = structure;
        Drawing = await DrawingChoice.LoadAsync(drawings, structureId, shown, cancel);
        var query = new ElementQuery(StructureId: structureId);
        Elements = await query.Apply(db).PageAsync(p, 50, cancel);
        Gravest = await query.Apply(db).FirstOrDefaultAsync(cancel);
        Unsafe = await UnsafeElements.AmongAsync(
            db.Elements.Where(element => element.StructureId == structureId),
            cancel
        );
        Grid = await query
            .Apply(db)
            .Take(MaxGridCells)
            .OrderBy(element => element.SortKey)
            .Select(element => new GridCell(element.Id, element.Name, element.Status, element.Condition))
            .ToListAsync(cancel);
        Families = await FamilySummary.PageAsync(db, structureId, page: 1, MaxFamilies, cancel);
        Rounds = await RoundSummary.Query(db, structureId).PageAsync(page: 1, MaxRounds, cancel);
        Surveys = await db
            .Inspections.Where(inspection => inspection.Element.StructureId == structureId)
            .GroupBy(inspection => new { inspection.Date, inspection.Inspector })
            .OrderByDescending(day => day.Key.Date)
            .Take(20)
            .Select(day => new SurveyDay(
                day.Key.Date,
                day.Key.Inspector,
                day.Select(inspection => inspection.ElementId).Distinct().Count()
            ))
            .ToListAsync(cancel);
        return Page();
    }

    public async Task<IActionResult> OnGetReportAsync(int structureId, CancellationToken cancel) =>
        await reports.CurrentAsync(structureId, cancel);

    public sealed record GridCell(int Id, string Name, Status? Status, Condition? Condition);

    public sealed record SurveyDay(DateOnly Date, string? Inspector, int ElementCount);
}
