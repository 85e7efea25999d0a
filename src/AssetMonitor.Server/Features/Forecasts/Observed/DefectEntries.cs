namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>A stored defect's entries, as the history that the forecast follows.</summary>
internal static class DefectEntries
{
    /// <summary>The recorded defects of some elements, with their entries.</summary>
    public static IQueryable<StoredDefect> RecordedOf(this IQueryable<StoredDefect> defects, int[] elementIds) =>
        defects
            .Include(defect => defect.Entries)
            .Where(defect => elementIds.Contains(defect.ElementId) && defect.Derived == null);

    /// <summary>Null when none of its entries counts.</summary>
    public static RecordedDefect? RecordedOf(StoredDefect defect) =>
        Counting(defect) is not [_, ..] entries
            ? null
            : new()
            {
                Reference = defect.Reference,
                OtherReference = defect.GivenReference is null ? null : defect.OwnReference,
                History = [.. entries.Select(entry => entry.ToEntry())],
            };

    /// <summary>
    /// Those that were not withdrawn, in the order in which they count. Of one day, what was typed last stands. A file
    /// does not tell the hour, so its row never lowers that day's grade.
    /// </summary>
    public static List<StoredDefectEntry> Counting(StoredDefect defect)
    {
        var ordered = new List<StoredDefectEntry>();
        foreach (
            var entry in defect
                .Entries.Where(entry => entry.WithdrawnUtc is null)
                .OrderBy(entry => (entry.Date, entry.Id))
        )
        {
            var graver = entry.IsImported
                ? ordered.FindIndex(earlier => earlier.Date == entry.Date && earlier.Severity > entry.Severity)
                : -1;
            ordered.Insert(graver < 0 ? ordered.Count : graver, entry);
        }
        return ordered;
    }
}
