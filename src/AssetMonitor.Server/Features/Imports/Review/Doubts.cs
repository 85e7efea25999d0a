namespace AssetMonitor.Server.Features.Imports;

/// <summary>Finds the readings of one element that an older version may have left counting by mistake.</summary>
internal static class Doubts
{
    /// <param name="readings">In the order in which they were stored.</param>
    public static IEnumerable<DoubtedReading> In(KnownReading[] readings)
    {
        var listed = new HashSet<long>();
        foreach (var found in SharedSpots.Among(readings).Concat(Copies(readings)))
        {
            var group = found.Where(each => !listed.Contains(each.Id)).ToArray();
            if (group.DistinctBy(SourceOf).Count() < 2)
                continue;

            listed.UnionWith(group.Select(each => each.Id));
            foreach (var each in group)
                yield return new()
                {
                    ReadingId = each.Id,
                    GroupId = group[0].Id,
                    Source = SourceOf(each),
                    WasArchived = each.IsArchived,
                };
        }
    }

    private static int SourceOf(KnownReading reading) => reading.State.ImportId ?? -reading.InspectionId;

    // A file or a draft that came again after its inspection had been archived or redated was stored again.
    private static IEnumerable<IEnumerable<KnownReading>> Copies(KnownReading[] readings)
    {
        var firsts = readings.Where(each => each.IsArchived || (each.Counts && each.FormerDates is not null)).ToArray();
        if (firsts.Length == 0)
            return [];

        var counting = readings.Where(each => each.Counts).ToLookup(each => ReadingPairs.KeyOf(each.Reading));
        return from first in firsts
            from date in (first.FormerDates ?? []).Append(first.Reading.Date)
            from copy in counting[ReadingPairs.KeyOf(first.Reading with { Date = date })]
            where copy.Id > first.Id && SourceOf(copy) != SourceOf(first)
            group new[] { first, copy } by (first.InspectionId, copy.InspectionId) into pairs
            select pairs.SelectMany(pair => pair).DistinctBy(each => each.Id);
    }
}
