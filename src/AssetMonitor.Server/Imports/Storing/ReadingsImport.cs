namespace AssetMonitor.Server.Imports;

internal sealed class ReadingsImport(AppDb db, Plant plant, ReadFile file, ConflictChoice conflicts) : IImportStep
{
    private const int ElementsPerStep = 200;

    private readonly ReadingsMerge merge = new(conflicts, file.Problems);
    private readonly List<(int ElementId, List<ReadingRow> Rows)> fresh = [];

    public async Task PlanAsync(Import import, CancellationToken cancel)
    {
        foreach (var step in ReadingsMerge.ByElement(plant, file.Rows.Cast<ReadingRow>(), row => row.Reading.Date, file.Problems).Chunk(ElementsPerStep))
        {
            var ids = step.Select(each => each.Key.Id).ToArray();
            var stored = await db.Readings.Where(row => ids.Contains(row.Inspection.ElementId))
                .Select(row => new
                {
                    row.Inspection.ElementId,
                    Known = new KnownReading(row.Id, new(row.Inspection.Date, row.Quantity, row.Value, row.Location, row.DepthMm, row.ChlorideOf), row.ExcludedReason != null),
                })
                .ToListAsync(cancel);
            var known = stored.ToLookup(row => row.ElementId, row => row.Known);
            fresh.AddRange(step.Select(each => (each.Key.Id, Rows: merge.NewOf(each.Value, known[each.Key.Id]))).Where(each => each.Rows.Count > 0));
        }

        (import.Added, import.Updated, import.Skipped) = (merge.Added, merge.ReplacedIds.Count, merge.Skipped);
    }

    public async Task<IEnumerable<int>> StoreAsync(Import import, CancellationToken cancel)
    {
        await db.SaveChangesAsync(cancel);
        db.ChangeTracker.Clear();
        var replacedBy = $"Replaced by {import.FileName}";
        foreach (var ids in merge.ReplacedIds.Chunk(500))
            await db.Readings.Where(row => ids.Contains(row.Id)).ExecuteUpdateAsync(set => set.SetProperty(row => row.ExcludedReason, replacedBy), cancel);

        foreach (var step in fresh.Chunk(ElementsPerStep))
            await BulkReadings.InsertAsync(db, import.Id, await WithInspectionsAsync(step, cancel), cancel);
        return fresh.Select(each => each.ElementId);
    }

    // Finds or creates the inspection of each row.
    private async Task<IEnumerable<(int InspectionId, ReadingRow Row)>> WithInspectionsAsync((int ElementId, List<ReadingRow> Rows)[] step, CancellationToken cancel)
    {
        var ids = step.Select(each => each.ElementId).ToArray();
        var stored = (await db.Inspections.AsNoTracking().Where(each => ids.Contains(each.ElementId)).ToListAsync(cancel))
            .ToLookup(each => (each.ElementId, each.Date, each.Inspector, each.Instrument));
        var visits = step.SelectMany(each => each.Rows.GroupBy(row => (each.ElementId, row.Reading.Date, row.Inspector, row.Instrument)))
            .Select(rows => (Rows: rows, Inspection: stored[rows.Key].FirstOrDefault()
                ?? db.Inspections.Add(new() { ElementId = rows.Key.ElementId, Date = rows.Key.Date, Inspector = rows.Key.Inspector, Instrument = rows.Key.Instrument }).Entity))
            .ToArray();
        await db.SaveChangesAsync(cancel);
        db.ChangeTracker.Clear();
        return visits.SelectMany(visit => visit.Rows.Select(row => (visit.Inspection.Id, row)));
    }
}
