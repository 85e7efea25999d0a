namespace AssetMonitor.Server.Features.Imports;

/// <summary>Restoring or redating an inspection can put its readings beside others, with no import there to ask.</summary>
internal static class SharedSpots
{
    /// <summary>The readings of other inspections that count at the same place and day as one of this one's.</summary>
    public static async Task<IEnumerable<KnownReading>> RivalsOfAsync(
        AppDb db,
        int inspectionId,
        int elementId,
        DateOnly date,
        CancellationToken cancel
    )
    {
        if (
            !await db.Inspections.AnyAsync(
                each => each.ElementId == elementId && each.Date == date && each.Id != inspectionId,
                cancel
            )
        )
            return [];

        var rows = await db
            .Readings.AsNoTracking()
            .Include(row => row.Inspection)
            .Where(row => row.Inspection.ElementId == elementId && row.Inspection.Date == date)
            .OrderBy(row => row.Id)
            .ToListAsync(cancel);
        return Among(rows.Select(row => KnownReading.Of(row, row.Inspection)))
            .Where(spot => spot.Any(each => each.InspectionId == inspectionId))
            .SelectMany(spot => spot.Where(each => each.InspectionId != inspectionId));
    }

    // Readings with no place are many by nature, but damage with none is that of the whole element.
    public static IEnumerable<IEnumerable<KnownReading>> Among(IEnumerable<KnownReading> readings) =>
        readings
            .Where(each => each.Counts && (each.Reading.Place is not null || each.Reading.Quantity == Quantity.Damage))
            .GroupBy(each => ReadingPairs.SpotOf(each.Reading));
}
