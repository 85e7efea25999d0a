using System.IO.Compression;
using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Platform.Storage;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>Writes planned defects a thousand at a time, and links all that the file gives to its import.</summary>
internal sealed class DefectsWriter(AppDb db, Import import, PhotoZip? zip, ForecastSettings settings)
{
    private const int RowsPerStep = 1000;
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
        int[] elementIds = [.. step.Select(each => each.Element.Id)];
        int[] continuedIds =
        [
            .. step.Where(each => each.Named.Count > 0 || each.Rows.Exists(row => row.IsNew && row.Entry.Defect.Id > 0))
                .Select(each => each.Element.Id),
        ];
        await AmendStoredAsync(step, cancel);
        await AddDefectsAsync(step, elementIds, cancel);
        await AddEntriesAsync(step, elementIds, cancel);
        await AddPhotosAsync(step, elementIds, archive, cancel);

        await DefectStates.RenewAsync(db, continuedIds, settings, cancel);
        await db.SaveChangesAsync(cancel);
        db.ChangeTracker.Clear();
    }

    private async Task AmendStoredAsync(List<PlannedDefects> step, CancellationToken cancel)
    {
        foreach (var defect in step.SelectMany(each => each.Named))
            await db
                .Defects.Where(row => row.Id == defect.Id)
                .ExecuteUpdateAsync(set => set.SetProperty(row => row.GivenReference, defect.GivenReference), cancel);

        foreach (var (_, entry, _) in step.SelectMany(each => each.Rows).Where(row => row.IsRevived))
            await db
                .DefectEntries.Where(row => row.Id == entry.Id)
                .ExecuteUpdateAsync(
                    set =>
                        set.SetProperty(row => row.WithdrawnUtc, (DateTime?)null)
                            .SetProperty(row => row.WithdrawnBy, (string?)null)
                            .SetProperty(row => row.WithdrawnReason, (string?)null)
                            .SetProperty(row => row.IsSigned, entry.IsSigned),
                    cancel
                );
    }

    private async Task AddDefectsAsync(List<PlannedDefects> step, int[] elementIds, CancellationToken cancel)
    {
        // An element that this same file registers has only now got its id.
        foreach (var each in step)
            each.Rows.ForEach(row => row.Entry.Defect.ElementId = each.Element.Id);

        StoredDefect[] defects =
        [
            .. step.SelectMany(each => each.Rows)
                .Select(row => row.Entry.Defect)
                .Where(defect => defect.Id == 0)
                .Distinct(),
        ];
        await DefectStates.FillAsync(db, defects, settings, cancel);
        await BulkInsert.EntitiesAsync(
            db,
            defects,
            db.Defects.Where(row => elementIds.Contains(row.ElementId)),
            cancel
        );
    }

    private async Task AddEntriesAsync(List<PlannedDefects> step, int[] elementIds, CancellationToken cancel)
    {
        MergedDefect[] rows = [.. step.SelectMany(each => each.Rows)];
        StoredDefectEntry[] entries =
        [
            .. rows.Where(row => row is { IsNew: true, IsRevived: false }).Select(row => row.Entry),
        ];
        foreach (var entry in entries)
            (entry.DefectId, entry.By, entry.CreatedUtc) = (entry.Defect.Id, import.By, import.CreatedUtc);

        await BulkInsert.EntitiesAsync(
            db,
            entries,
            db.DefectEntries.Where(row => elementIds.Contains(row.Defect.ElementId)),
            cancel
        );
        await LinkAsync(
            nameof(db.DefectEntrySources),
            nameof(DefectEntrySource.EntryId),
            rows.Select(row => row.Entry.Id).Distinct(),
            cancel
        );
        signedIds.AddRange(
            step.Where(each => each.IsEngineer)
                .SelectMany(each => each.Rows)
                .Where(each => each.Row.MayBeSigned && each.Entry.IsSigned)
                .Select(each => each.Entry.Id)
        );
    }

    private async Task AddPhotosAsync(
        List<PlannedDefects> step,
        int[] elementIds,
        ZipArchive? archive,
        CancellationToken cancel
    )
    {
        var photos = step.SelectMany(each => each.Photos).DistinctBy(each => each.Photo).ToArray();
        var added = Array.FindAll(photos, each => each.Photo.Id == 0);
        foreach (var (photo, _) in added)
            photo.EntryId = photo.Entry.Id;

        await BulkInsert.EntitiesAsync(
            db,
            Array.ConvertAll(added, each => each.Photo),
            db.DefectPhotos.Where(row => elementIds.Contains(row.Entry.Defect.ElementId)),
            cancel
        );
        await LinkAsync(
            nameof(db.DefectPhotoSources),
            nameof(DefectPhotoSource.PhotoId),
            photos.Select(each => each.Photo.Id),
            cancel
        );

        // Unpacked one at a time, as the database takes them.
        await BulkInsert.RowsAsync(
            db,
            nameof(db.DefectPhotoFiles),
            [nameof(DefectPhotoFile.PhotoId), nameof(DefectPhotoFile.Content)],
            added.Select(each => (object?[])[each.Photo.Id, PhotoZip.BytesOf(archive!.Entries[each.File.Index])]),
            cancel
        );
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
