namespace AssetMonitor.Server.Forecasts;

/// <summary>Gathers what the forecasts of some elements depend on.</summary>
public static class ForecastInputs
{
    /// <param name="elements">With their mixes loaded.</param>
    public static async Task<Dictionary<int, ForecastInput>> LoadAsync(AppDb db, IReadOnlyList<Element> elements, CancellationToken cancel)
    {
        var readings = await ReadingsAsync(db, [.. elements.Select(element => element.Id)], cancel);
        return elements.ToDictionary(element => element.Id, element => Of(element, readings[element.Id]));
    }

    public static ForecastInput Of(Element element, IEnumerable<Reading> readings) => new()
    {
        Commissioned = element.Commissioned,
        Element = element.Spec,
        Mix = element.Mix?.Spec ?? new(),
        Readings = ForecastInput.InFixedOrder(readings),
    };

    /// <summary>The readings that count, by element.</summary>
    public static async Task<ILookup<int, Reading>> ReadingsAsync(AppDb db, int[] elementIds, CancellationToken cancel)
    {
        var rows = await db.Readings.Where(row => elementIds.Contains(row.Inspection.ElementId) && row.ExcludedReason == null)
            .Select(row => new { row.Inspection.ElementId, Reading = new Reading(row.Inspection.Date, row.Quantity, row.Value, row.Location, row.DepthMm, row.ChlorideOf) })
            .ToListAsync(cancel);
        return rows.ToLookup(row => row.ElementId, row => row.Reading);
    }
}
