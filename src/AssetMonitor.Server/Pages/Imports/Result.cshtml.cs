using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Features.Imports;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Imports;

[Authorize(Policies.Viewer)]
internal sealed class ResultModel(AppDb db, ImportHistory history, ImportUndo undo, Uploads uploads) : FormPage
{
    public ImportView Import { get; private set; } = null!;
    public int Pending { get; private set; }
    public IReadOnlyList<BiasedSite> BiasedSites { get; private set; } = [];
    public Paged<DeadlineMove> Moves { get; private set; } = null!;

    /// <summary>
    /// The most urgent of those whose present forecast it brought about. A status can change while its deadline stays.
    /// </summary>
    public Paged<Element> Touched { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync(int importId, int? p, CancellationToken cancel)
    {
        Import = ImportView.Of(await db.Imports.AsNoTracking().OneAsync(each => each.Id == importId, cancel));
        Pending = await db.Elements.CountAsync(
            element => element.StaleSinceUtc != null && element.StaleImportId == importId,
            cancel
        );
        Moves = await DeadlineMove.OfImport(db, importId).PageAsync(p, 50, cancel);
        var sites = db.Sites.Where(site =>
            db.Set<ImportSite>().Any(link => link.ImportId == importId && link.SiteId == site.Id)
        );
        BiasedSites = await TrackRecordReader.BiasedSitesAsync(sites, db, cancel);
        var forecasts = db.Forecasts.Where(row => row.ImportId == importId).Select(row => (long?)row.Id);
        var touched = await new ElementQuery()
            .Apply(db)
            .Where(element => forecasts.Contains(element.ForecastId))
            .Take(10)
            .ToListAsync(cancel);
        Touched = new(touched, touched.Count, 1, touched.Count);
        return Page();
    }

    public async Task<IActionResult> OnGetFileAsync(int importId, CancellationToken cancel) =>
        await history.FileAsync(importId, cancel);

    [Needs(Role.Inspector)]
    public Task<IActionResult> OnPostUndoAsync(int importId, CancellationToken cancel) =>
        AttemptAsync(
            async () => RedirectToPage(new { importId = (await undo.RunAsync(importId, cancel)).Id }),
            () => OnGetAsync(importId, null, cancel)
        );

    [Needs(Role.Inspector)]
    public async Task<IActionResult> OnPostReadAgainAsync(int importId, CancellationToken cancel) =>
        RedirectToPage(
            "Preview",
            new { id = await uploads.AddAsync(await history.AgainAsync(importId, User.Name(), cancel), cancel) }
        );

    [Needs(Role.Inspector)]
    public async Task<IActionResult> OnPostKeepAsync(int importId, CancellationToken cancel) =>
        RedirectToPage(new { importId = (await history.KeepAsync(importId, cancel)).Id });
}
