using AssetMonitor.Server.Features.Alerts;
using AssetMonitor.Server.Features.Programme;
using AssetMonitor.Server.Features.Repairs;

namespace AssetMonitor.Server.Features.Overview;

/// <summary>Works out some structures' figures from their elements.</summary>
internal sealed class FiguresCounter(
    AppDb db,
    AssignmentReader assignments,
    ApprovedWorkCheck approvedWork,
    ForecastSettings settings
)
{
    /// <param name="mayOpenForecasts">Without this, a structure whose prices need them is left unpriced.</param>
    /// <returns>By the structure's id.</returns>
    public async Task<Dictionary<int, StructureFigures>> CountAsync(
        IReadOnlyList<ListedStructure> structures,
        bool mayOpenForecasts,
        CancellationToken cancel
    )
    {
        int[] ids = [.. structures.Select(structure => structure.Id)];
        var elements = db
            .Elements.OfCheckedOwner()
            .AsNoTracking()
            .Where(element => EF.Parameter(ids).Contains(element.StructureId));
        bool CanPrice(ListedStructure structure) => mayOpenForecasts || !DuePrices.DependOnDepth(structure.Site.Costs);

        var records = await OpenRecords.LoadAsync(db, assignments, approvedWork, ids, cancel);
        var priced = structures.Where(CanPrice).Select(structure => (structure.Id, structure.Site.Costs));
        var prices = await DuePrices.LoadAsync(db, elements, priced, settings, cancel);
        var builders = structures.ToDictionary(
            structure => structure.Id,
            structure => new FiguresBuilder(structure, records, CanPrice(structure) ? prices : null, settings)
        );
        await foreach (var element in elements.AsAsyncEnumerable().WithCancellation(cancel))
            builders[element.StructureId].Add(element);

        var lastDays = await db
            .Inspections.OfCheckedOwner()
            .Where(each => EF.Parameter(ids).Contains(each.Element.StructureId))
            .Where(each => each.Readings.Any(reading => reading.ExcludedReason == null))
            .GroupBy(each => each.Element.StructureId)
            .Select(same => new { same.Key, Day = same.Max(each => (DateOnly?)each.Date) })
            .ToDictionaryAsync(row => row.Key, row => row.Day, cancel);
        return builders.ToDictionary(pair => pair.Key, pair => pair.Value.Build(lastDays.GetValueOrDefault(pair.Key)));
    }
}
