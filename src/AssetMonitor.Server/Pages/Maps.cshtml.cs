using AssetMonitor.Server.Features.Charts;
using AssetMonitor.Server.Features.Forecasts;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace AssetMonitor.Server.Pages;

/// <summary>One quantity's grids on two days, and the change between them.</summary>
[Authorize(Policies.Viewer)]
internal sealed class MapsPage(AppDb db, Text t, ForecastSettings settings) : PageModel
{
    public Element Element { get; private set; } = null!;

    public IReadOnlyList<ReadingGrids> All { get; private set; } = [];

    public ReadingGrids? Chosen { get; private set; }

    public DateOnly From { get; private set; }

    public DateOnly To { get; private set; }

    public IReadOnlyList<ReadingMap> Maps { get; private set; } = [];

    public bool ShareNoPoint { get; private set; }

    public async Task OnGetAsync(int elementId, int grid, DateOnly? from, DateOnly? to, CancellationToken cancel)
    {
        Element = await db
            .Elements.AsNoTracking()
            .Include(each => each.Structure)
            .OneAsync(each => each.Id == elementId, cancel);
        var placed = db.Readings.Where(row =>
            row.Inspection.ElementId == elementId && (row.XM != null || row.Location != null)
        );
        All = ReadingGrids.AllOf((await ForecastInputs.ReadingsAsync(placed, cancel))[elementId]);
        if ((Chosen = All.ElementAtOrDefault(grid) ?? All.ElementAtOrDefault(0)) is not { } grids)
            return;

        // The days of another quantity may still be in the address.
        var days = grids.Days.Keys.Order().ToArray();
        DateOnly Known(DateOnly? asked, DateOnly usual) => asked is { } day && days.Contains(day) ? day : usual;
        DateOnly[] both = [Known(from, days[Math.Max(0, days.Length - 2)]), Known(to, days[^1])];
        (From, To) = (both.Min(), both.Max());

        var scale = grids.ScaleFor(Element.Spec, settings);
        var change = From == To ? null : ReadingMap.OfChange(t, grids, scale, From, To);
        ShareNoPoint = From != To && change is null;
        Maps =
        [
            .. new[] { From, To }
                .Distinct()
                .Select(day => ReadingMap.Of(t, grids, scale, day))
                .Append(change)
                .OfType<ReadingMap>(),
        ];
    }
}
