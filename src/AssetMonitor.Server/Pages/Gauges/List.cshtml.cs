using AssetMonitor.Server.Features.Exports;
using AssetMonitor.Server.Features.Gauges;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Gauges;

[Authorize(Policies.Viewer)]
internal sealed class ListModel(AppDb db, GaugeReader reader, GaugeExports exports) : FormPage
{
    private const int PageSize = 50;

    public GaugeFilter Filter { get; private set; } = new();
    public Paged<GaugeView> Gauges { get; private set; } = new([], 0, 1, PageSize);
    public Dictionary<int, string> Sites { get; private set; } = [];

    /// <summary>The structure or the element that the list is narrowed to, if it is.</summary>
    public string? Scope { get; private set; }

    public Task<IActionResult> OnGetAsync([FromQuery] GaugeFilter filter, int? p, CancellationToken cancel) =>
        AttemptAsync(async () =>
        {
            (Filter, Sites) = (filter, await db.Sites.NamesAsync(cancel));
            if (filter.ElementId is { } elementId)
                Scope = (await db.Elements.AsNoTracking().OneAsync(each => each.Id == elementId, cancel)).Name;
            else if (filter.StructureId is { } structureId)
                Scope = (await db.Structures.AsNoTracking().OneAsync(each => each.Id == structureId, cancel)).Name;
            Gauges = (await reader.ListAsync(filter, cancel)).Page(p, PageSize);
            return Page();
        });

    public async Task<IActionResult> OnGetSamplesAsync(int? structureId, CancellationToken cancel) =>
        await exports.SamplesAsync(structureId, cancel);
}
