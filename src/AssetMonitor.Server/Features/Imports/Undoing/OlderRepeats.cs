using AssetMonitor.Server.Features.Assets;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>Versions up to 0.2.0 did not note what a file repeated, so an undo finds that out from the later files.</summary>
internal sealed class OlderRepeats(AppDb db, Importer importer)
{
    /// <param name="elementIds">Those that the undone import has readings of.</param>
    public async Task RecoverAsync(Import undone, int[] elementIds, CancellationToken cancel)
    {
        if (undone.HasClaims || elementIds.Length == 0)
            return;

        var siteIds = undone.Sites.ConvertAll(site => site.Id);
        var laterIds = await db
            .Imports.IgnoreQueryFilters()
            .Where(each => each.Id > undone.Id && !each.HasClaims && each.UndoneUtc == null)
            .Where(each =>
                each.Skipped > 0 && each.Added + each.Updated > 0 && each.Sites.Any(site => siteIds.Contains(site.Id))
            )
            .Select(each => each.Id)
            .ToListAsync(cancel);
        foreach (var laterId in laterIds)
        {
            var rows = await RowsOfAsync(laterId, cancel);
            var plant = await Plant.LoadAsync(db, rows.Select(row => row.Name), cancel);
            var byElement = RowElements.Of(plant, rows, row => row.Setting.Date, new());
            foreach (var step in byElement.IntersectBy(elementIds, each => each.Key.Id).Chunk(200))
            {
                var known = await KnownReading.LoadAsync(db, [.. step.Select(each => each.Key.Id)], cancel);
                foreach (var (element, ofElement) in step)
                    Note(undone.Id, laterId, element.Id, ofElement, known[element.Id]);
            }
        }

        await db.SaveChangesAsync(cancel);
    }

    private void Note(int undoneId, int laterId, int elementId, List<ReadingRow> rows, IEnumerable<KnownReading> known)
    {
        var notOwn = ReadingPairs.Of(rows, known.Where(each => each.State.ImportId == laterId)).RowsLeft;
        var undone = known.Where(each => each.State.ImportId == undoneId && !(each.State.ReplacedById <= laterId));
        long[] ids = [.. ReadingPairs.Of(notOwn, undone).All.Select(pair => pair.Twin?.Id).OfType<long>()];
        if (ids.Length > 0)
            db.ReadingClaims.Add(StoredClaims.Of(elementId, laterId, [new() { Repeated = ids }]));
    }

    private async Task<ReadingRow[]> RowsOfAsync(int importId, CancellationToken cancel)
    {
        var file = await db
            .ImportFiles.IgnoreQueryFilters()
            .AsNoTracking()
            .SingleAsync(each => each.ImportId == importId, cancel);
        var request = new ImportRequest("", Packing.Unpack(file.PackedContent), "")
        {
            Options = file.OptionsJson is null ? new() : StoredJson.Read<ReadOptions>(file.OptionsJson),
        };
        try
        {
            return [.. importer.Read(request).Rows.OfType<ReadingRow>()];
        }
        catch (ImportRefusedException)
        {
            // Such a file is on the list of those that need an answer.
            return [];
        }
    }
}
