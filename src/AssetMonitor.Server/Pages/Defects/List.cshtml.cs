using AssetMonitor.Server.Features.Defects;
using AssetMonitor.Server.Features.Exports;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Defects;

[Authorize(Policies.Viewer)]
internal sealed class ListModel(AppDb db, DefectExports exports, Text t) : FormPage
{
    private const int PageSize = 50;

    public DefectQuery Query { get; private set; } = new();
    public DefectFilter Filter { get; private set; } = new();
    public Paged<DefectView> Defects { get; private set; } = new([], 0, 1, PageSize);
    public Dictionary<int, string> Sites { get; private set; } = [];

    /// <summary>The site, the structure or the element that the list is narrowed to, if it is.</summary>
    public string? Scope { get; private set; }
    public int ReviewCount { get; private set; }

    public Task<IActionResult> OnGetAsync([FromQuery] DefectFilter filter, int? p, CancellationToken cancel) =>
        AttemptAsync(async () =>
        {
            Sites = await db.Sites.NamesAsync(cancel);
            (Filter, Query) = (filter, filter.ToQuery(DefectsShown.Current));
            Scope = await ScopeAsync(cancel) ?? Sites.NameOf(Query.SiteId);
            Defects = await Query.PageAsync(db, p, PageSize, cancel);
            ReviewCount = await ReviewCounts.TotalAsync(db, Query.SiteId, cancel);
            return Page();
        });

    public Task<IActionResult> OnGetExportAsync(
        [FromQuery] DefectFilter filter,
        string? format,
        CancellationToken cancel
    ) => AttemptAsync(async () => await exports.RegisterAsync(filter.ToQuery(DefectsShown.Current), format, t, cancel));

    private async Task<string?> ScopeAsync(CancellationToken cancel)
    {
        if (Query.ElementId is { } elementId)
            return (await db.Elements.AsNoTracking().OneAsync(each => each.Id == elementId, cancel)).Name;
        return Query.StructureId is { } structureId
            ? (await db.Structures.AsNoTracking().OneAsync(each => each.Id == structureId, cancel)).Name
            : null;
    }
}
