namespace AssetMonitor.Server.Features.Drawings;

/// <summary>The defects that the elements' current forecasts hold to be open.</summary>
internal static class OpenDefects
{
    public static bool IsSamePlace(string? location, string? other) => Spots.KeyOf(location) == Spots.KeyOf(other);

    /// <returns>By the element's id.</returns>
    public static async Task<ILookup<int, Defect>> OfAsync(
        AppDb db,
        IEnumerable<Element> elements,
        CancellationToken cancel
    )
    {
        var found = new List<(int ElementId, Defect Defect)>();
        foreach (var ids in elements.Select(element => element.ForecastId).OfType<long>().Distinct().Chunk(200))
        {
            foreach (
                var stored in await db.Forecasts.AsNoTracking().Where(row => ids.Contains(row.Id)).ToListAsync(cancel)
            )
                found.AddRange(stored.ReadResult().Defects.Select(defect => (stored.ElementId, defect)));
        }

        return found.ToLookup(each => each.ElementId, each => each.Defect);
    }
}
