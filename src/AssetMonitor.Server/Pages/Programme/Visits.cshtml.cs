using AssetMonitor.Server.Features.Programme;
using AssetMonitor.Server.Pages.Planning;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Programme;

[Authorize(Policies.Viewer)]
internal sealed class VisitsModel(AppDb db, ProgrammeReader reader, ProgrammeDocuments files) : FormPage
{
    public const int MostListed = 20;

    [BindProperty(SupportsGet = true)]
    public int? SiteId { get; set; }

    [BindProperty(SupportsGet = true)]
    public int? StructureId { get; set; }

    [BindProperty(SupportsGet = true)]
    public int? Years { get; set; }

    [BindProperty(SupportsGet = true)]
    public int? Year { get; set; }

    public PlanSites Sites { get; private set; } = null!;
    public Structure? Structure { get; private set; }

    /// <summary>Null where there is no site, or the address was refused.</summary>
    public ProgrammeView? Programme { get; private set; }

    public Paged<RegimeView> Regimes { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync(int? p, CancellationToken cancel)
    {
        if (await QueryAsync(cancel) is not { } query)
            return Page();

        var standing = db
            .Regimes.Where(regime => regime.SiteId == query.SiteId && regime.Until == null)
            .Where(regime => StructureId == null || regime.StructureId == null || regime.StructureId == StructureId);
        Regimes = await RegimeView.Query(standing).PageAsync(1, MostListed, cancel);
        return await AttemptAsync(async () =>
        {
            Programme = await reader.PageAsync(query, p, null, cancel);
            return Page();
        });
    }

    public async Task<IActionResult> OnGetFileAsync(string? format, CancellationToken cancel) =>
        await QueryAsync(cancel) is { } query
            ? await AttemptAsync(async () => await files.ProgrammeAsync(query, format, cancel))
            : NotFound();

    private async Task<ProgrammeQuery?> QueryAsync(CancellationToken cancel)
    {
        if (StructureId is not null)
            Structure = await db.Structures.AsNoTracking().OneAsync(each => each.Id == StructureId, cancel);
        Sites = await PlanSites.OfAsync(db, Structure?.SiteId ?? SiteId, cancel);
        return Sites.ShownId is { } siteId ? new(siteId, StructureId, Years, Year) : null;
    }
}
