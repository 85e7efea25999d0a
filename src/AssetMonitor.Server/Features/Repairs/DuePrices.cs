using AssetMonitor.Engineering.Planning;

namespace AssetMonitor.Server.Features.Repairs;

/// <param name="Year">What is overdue stands in this year.</param>
/// <param name="Cost">In the site's currency; null where it cannot be costed.</param>
internal sealed record PricedItem(DueItem Item, int Year, double? Cost, CostLack? Lack);

/// <summary>Prices what falls due on some elements, for the list of all that falls due and for its chart.</summary>
internal sealed class DuePrices(WorkSizes sizes, Dictionary<int, Removal?> removals)
{
    /// <summary>Only then must forecasts be opened.</summary>
    public static bool DependOnDepth(UnitCosts costs) => costs.DeepRepairPerM3 > 0;

    /// <param name="structures">Those of the elements, each with its site's costs.</param>
    public static async Task<DuePrices> LoadAsync(
        AppDb db,
        IQueryable<Element> elements,
        IEnumerable<(int Id, UnitCosts Costs)> structures,
        ForecastSettings settings,
        CancellationToken cancel
    )
    {
        var removals = new Dictionary<int, Removal?>();
        foreach (var structure in structures.Where(each => DependOnDepth(each.Costs)))
        {
            var own = await elements.Where(each => each.StructureId == structure.Id).ToListAsync(cancel);
            var outlines = await RepairOutline.LoadAsync(db, own, cancel);
            foreach (var element in own)
                removals[element.Id] = outlines.GetValueOrDefault(element.Id)?.RemovalOf(element.Spec, settings);
        }

        return new(await WorkSizes.LoadAsync(db, elements, cancel), removals);
    }

    public IEnumerable<PricedItem> Of(Element element, DueList due, UnitCosts costs, int lastYear)
    {
        var quantities = new WorkQuantities(element.Spec.AreaM2)
        {
            Patch = sizes.PatchExtentOf(element),
            Removal = removals.GetValueOrDefault(element.Id),
        };
        return from item in ItemsToCost(due)
            where item.Date.Year <= lastYear
            let action = item.Action.Planned
            let shareLeft = BegunWork.ShareLeft(sizes.BegunOn(element.Id), action)
            select new PricedItem(
                item,
                Math.Max(due.Today.Year, item.Date.Year),
                costs.Of(action, quantities) * shareLeft,
                costs.LackOf(action, quantities)
            );
    }

    // Of an element's inspections, routine ones included, only the next is counted.
    private static IEnumerable<DueItem> ItemsToCost(DueList due) =>
        due
            .Items.Where(item => item.IncludedIn is null && due.NeedsMoney(item))
            .OrderBy(item => item.Date)
            .DistinctBy(item => item.Action);
}
