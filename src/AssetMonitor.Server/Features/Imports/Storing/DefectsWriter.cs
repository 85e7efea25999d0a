using System.IO.Compression;
using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Platform.Storage;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>Writes planned defects a few thousand at a time, and links all that the file gives to its import.</summary>
internal sealed class DefectsWriter(AppDb db, Import import, PhotoZip? zip, ForecastSettings settings)
{
    private const int RowsPerStep = 2000;
    private const int ElementsPerStep = 500;

    private readonly List<int> signedIds = [];

    public async Task WriteAsync(List<PlannedDefects> planned, CancellationToken cancel)
    {
        await db.SaveChangesAsync(cancel);
        db.ChangeTracker.Clear();
        await using var archive = zip is null ? null : PhotoZip.Open(zip.Content);
        foreach (var step in Steps(planned))
            await WriteStepAsync(step, archive, cancel);

        int[] namedIds = [.. planned.SelectMany(each => each.Named).Select(defect => defect.Id)];
        if (namedIds.Length + signedIds.Count == 0)
            return;

        var file = db.ImportFiles.IgnoreQueryFilters().Where(each => each.ImportId == import.Id);
        var changes = StoredJson.Unpack<ImportChanges>(
            await file.Select(each => each.PackedChanges).SingleAsync(cancel)
        );
        var packed = StoredJson.Pack(changes with { NamedDefectIds = namedIds, SignedEntryIds = signedIds });
        await file.ExecuteUpdateAsync(set => set.SetProperty(each => each.PackedChanges, packed), cancel);
    }

    private static IEnumerable<List<PlannedDefects>> Steps(List<PlannedDefects> planned)
    {
        var (step, rowCount) = (new List<PlannedDefects>(), 0);
        foreach (var each in planned)
        {
            step.Add(each);
            rowCount += each.Rows.Count;
            if (rowCount < RowsPerStep && step.Count < ElementsPerStep && each != planned[^1])
                continue;

            yield return step;
            (step, rowCount) = ([], 0);
        }
    }

    private async Task WriteStepAsync(List<PlannedDefects> step, ZipArchive? archive, CancellationToken cancel)
    {
        var photos = step.SelectMany(each => each.Photos).DistinctBy(each => each.Photo).ToArray();
        var newPhotos = Array.FindAll(photos, each => each.Photo.Id == 0);
        step.ForEach(Track);
        await db.SaveChangesAsync(cancel);
        db.ChangeTracker.Clear();

        var entryIds = step.SelectMany(each => each.Rows).Select(row => row.Entry.Id).Distinct();
        await LinkAsync(nameof(db.DefectEntrySources), nameof(DefectEntrySource.EntryId), entryIds, cancel);
        await LinkAsync(
            nameof(db.DefectPhotoSources),
            nameof(DefectPhotoSource.PhotoId),
            photos.Select(each => each.Photo.Id),
            cancel
        );
        signedIds.AddRange(
            step.Where(each => each.IsEngineer)
                .SelectMany(each => each.Rows)
                .Where(each => each.Row.MayBeSigned && each.Entry.IsSigned)
                .Select(each => each.Entry.Id)
        );

        // Unpacked one at a time, as the database takes them.
        await BulkInsert.RowsAsync(
            db,
            nameof(db.DefectPhotoFiles),
            [nameof(DefectPhotoFile.PhotoId), nameof(DefectPhotoFile.Content)],
            newPhotos.Select(each => (object?[])[each.Photo.Id, PhotoZip.BytesOf(archive!.Entries[each.File.Index])]),
            cancel
        );

        int[] changedIds =
        [
            .. step.Where(each => each.Named.Count > 0 || each.Rows.Exists(row => row.IsNew))
                .Select(each => each.Element.Id),
        ];
        await DefectStates.RenewAsync(db, changedIds, settings, cancel);
        await db.SaveChangesAsync(cancel);
        db.ChangeTracker.Clear();
    }

    // Of a graph that is attached, what has no id is added and the rest is left as it is.
    private void Track(PlannedDefects planned)
    {
        var isRevived = planned.Rows.Where(row => row.IsNew).Select(row => row.Entry).ToLookup(entry => entry.By != "");
        foreach (var entry in isRevived[false])
            (entry.Id, entry.By, entry.CreatedUtc) = (0, import.By, import.CreatedUtc);

        var changed = planned
            .Rows.Where(row => row.IsNew || row.Entry.Photos.Exists(photo => photo.Id == 0))
            .Select(row => row.Entry.Defect);
        foreach (var defect in changed.Union(planned.Named))
        {
            (defect.ElementId, defect.SearchKey) = (planned.Element.Id, DefectStates.SearchKeyOf(defect));
            db.Attach(defect);
        }

        foreach (var defect in planned.Named)
            db.Entry(defect).Property(each => each.GivenReference).IsModified = true;

        foreach (var entry in isRevived[true])
            db.Entry(entry).State = EntityState.Modified;
    }

    private Task LinkAsync(string table, string column, IEnumerable<int> ids, CancellationToken cancel) =>
        BulkInsert.PlainRowsAsync(
            db,
            table,
            [column, nameof(DefectEntrySource.ImportId)],
            ids.Select(id => (object?[])[id, import.Id]),
            cancel
        );
}
