namespace AssetMonitor.Server.Features.Inspections;

/// <summary>An inspection's readings of one kind.</summary>
/// <param name="Extremes">The least and the greatest, which give the same span as all of them.</param>
internal sealed record ReadingSpan(IReadOnlyList<Reading> Extremes, int Count);

/// <summary>An inspection as a list shows it. The database sums its readings up, since a grid has thousands.</summary>
internal sealed record InspectionSummary(
    int Id,
    DateOnly Date,
    string? Inspector,
    bool Archived,
    IReadOnlyList<PhotoView> Photos
)
{
    public IReadOnlyList<ReadingSpan> Spans { get; private init; } = [];
    public int ExcludedCount { get; private init; }

    /// <summary>The latest first, archived ones included.</summary>
    /// <param name="elementId">Of an element that has passed the check of sites.</param>
    public static async Task<List<InspectionSummary>> LatestAsync(
        AppDb db,
        int elementId,
        int count,
        CancellationToken cancel
    )
    {
        var inspections = await db
            .Inspections.IgnoreQueryFilters()
            .Where(each => each.ElementId == elementId)
            .OrderByDescending(each => each.Date)
            .ThenBy(each => each.Id)
            .Take(count)
            .Select(each => new InspectionSummary(
                each.Id,
                each.Date,
                each.Inspector,
                each.ArchivedUtc != null,
                each.Photos.OrderBy(photo => photo.Id).Select(photo => new PhotoView(photo.Id, photo.FileName)).ToList()
            ))
            .ToListAsync(cancel);
        var tallies = await TalliesAsync(db, inspections.ConvertAll(each => each.Id), cancel);
        return inspections.ConvertAll(each =>
            each with
            {
                Spans = SpansOf(tallies[each.Id].Where(tally => !tally.IsExcluded), each.Date),
                ExcludedCount = tallies[each.Id].Where(tally => tally.IsExcluded).Sum(tally => tally.Count),
            }
        );
    }

    private static async Task<ILookup<int, Tally>> TalliesAsync(AppDb db, List<int> ids, CancellationToken cancel)
    {
        var tallies = await db
            .Readings.IgnoreQueryFilters()
            .Where(row => ids.Contains(row.InspectionId))
            .GroupBy(row => new
            {
                row.InspectionId,
                row.Quantity,
                row.ChlorideOf,
                row.Specimen,
                row.AtLeast,
                row.AtMost,
                IsExcluded = row.ExcludedReason != null,
            })
            .OrderBy(same => same.Min(row => row.Id))
            .Select(same => new Tally(
                same.Key.InspectionId,
                same.Key.Quantity,
                same.Key.ChlorideOf,
                same.Key.Specimen,
                same.Key.AtLeast,
                same.Key.AtMost,
                same.Key.IsExcluded,
                same.Min(row => row.Value),
                same.Max(row => row.Value),
                same.Count()
            ))
            .ToListAsync(cancel);
        return tallies.ToLookup(tally => tally.InspectionId);
    }

    private static ReadingSpan[] SpansOf(IEnumerable<Tally> tallies, DateOnly date) =>
        [
            .. tallies
                .GroupBy(tally => (tally.Quantity, tally.ChlorideOf, tally.Specimen))
                .Select(same => new ReadingSpan(
                    [.. same.SelectMany(tally => tally.ExtremesOn(date))],
                    same.Sum(tally => tally.Count)
                )),
        ];

    private sealed record Tally(
        int InspectionId,
        Quantity Quantity,
        ChlorideBase? ChlorideOf,
        Specimen? Specimen,
        double? AtLeast,
        double? AtMost,
        bool IsExcluded,
        double Least,
        double Greatest,
        int Count
    )
    {
        public Reading[] ExtremesOn(DateOnly date)
        {
            var least = new Reading(date, Quantity, Least, ChlorideOf: ChlorideOf)
            {
                AtLeast = AtLeast,
                AtMost = AtMost,
                Specimen = Specimen,
            };
            return [least, least with { Value = Greatest }];
        }
    }
}
