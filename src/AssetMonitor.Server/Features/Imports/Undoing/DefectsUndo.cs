using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>
/// Takes an import's links away, and with them the entries, photographs and remarks that nothing else gives. Where
/// someone's work hangs on such an entry, it is withdrawn instead, so that the work stays on record.
/// </summary>
internal sealed class DefectsUndo(
    AppDb db,
    Import import,
    RegisterHistory history,
    ForecastSettings settings,
    TimeProvider clock
)
{
    private const int ElementsPerStep = 50;

    private readonly HashSet<int> namedIds = [.. history.Undone.NamedDefectIds];
    private readonly HashSet<int> signedByOthers = [.. history.Others.SelectMany(changes => changes.SignedEntryIds)];
    private int stayingCount;
    private int builtOnCount;

    private IQueryable<StoredRemark> OwnRemarks =>
        db.Remarks.WithArchived().Where(remark => remark.Sources.Any(link => link.ImportId == import.Id));

    public Task<int[]> ElementIdsAsync(CancellationToken cancel) =>
        db
            .DefectEntries.WithArchived()
            .Where(entry => entry.Sources.Any(link => link.ImportId == import.Id))
            .Select(entry => entry.Defect.ElementId)
            .Union(OwnRemarks.Select(remark => remark.ElementId))
            .ToArrayAsync(cancel);

    /// <returns>How many of its records stay, because something later gives them too.</returns>
    public async Task<int> RunAsync(int[] elementIds, CancellationToken cancel)
    {
        var photos = db
            .DefectPhotos.WithArchived()
            .Where(photo => photo.IsImported && photo.Sources.Any(link => link.ImportId == import.Id));
        await photos.Where(photo => photo.Sources.Count == 1).ExecuteDeleteAsync(cancel);
        await db
            .DefectPhotoSources.IgnoreQueryFilters()
            .Where(link => link.ImportId == import.Id)
            .ExecuteDeleteAsync(cancel);
        foreach (var step in elementIds.Chunk(ElementsPerStep))
            await UndoStepAsync(step, cancel);

        await db
            .DefectEntrySources.IgnoreQueryFilters()
            .Where(link => link.ImportId == import.Id)
            .ExecuteDeleteAsync(cancel);
        await UndoRemarksAsync(cancel);
        if (builtOnCount > 0)
            import.Warnings =
            [
                Message.Of(
                    $"Defects and remarks that stay on record, because someone has added to them or reviewed them since: {builtOnCount:N0}. This file's own observations no longer count."
                ),
                .. import.Warnings,
            ];

        return stayingCount;
    }

    // A later observation by hand may leave its place to the one that goes.
    private static void HandDownLocation(StoredDefect defect, List<StoredDefectEntry> going)
    {
        var staying = defect.Entries.Except(going).OrderBy(entry => (entry.Date, entry.Id)).ToArray();
        if (staying is [{ IsImported: false } first, ..] && staying.All(entry => entry.Location is null))
            first.Location = defect.Location;
    }

    private async Task UndoStepAsync(int[] elementIds, CancellationToken cancel)
    {
        var defects = await db
            .Defects.WithArchived()
            .AsSplitQuery()
            .Include(defect => defect.Entries)
                .ThenInclude(entry => entry.Sources)
            .Include(defect => defect.Entries)
                .ThenInclude(entry => entry.Photos)
            .Where(defect =>
                elementIds.Contains(defect.ElementId)
                && defect.Entries.Any(entry => entry.Sources.Any(link => link.ImportId == import.Id))
            )
            .ToListAsync(cancel);
        var referredIds = await db
            .Pins.IgnoreQueryFilters()
            .Where(pin => elementIds.Contains(pin.ElementId))
            .Select(pin => pin.DefectId)
            .Union(
                db.Remarks.WithArchived()
                    .Where(remark => elementIds.Contains(remark.ElementId))
                    .Select(remark => remark.DefectId)
            )
            .Union(
                db.WorkDefects.WithArchived()
                    .Where(link => elementIds.Contains(link.Defect.ElementId))
                    .Select(link => (int?)link.DefectId)
            )
            .ToHashSetAsync(cancel);

        var graveOnes = defects.FindAll(defect => defect.MakesUnsafe || defect.State == DefectState.AwaitsCheck);
        var goneIds = defects
            .SelectMany(defect => Undo(defect, referredIds.Contains(defect.Id)))
            .Select(entry => entry.Id)
            .ToArray();
        await db.SaveChangesAsync(cancel);
        await RequireEngineerIfLiftedAsync(graveOnes, [.. goneIds], cancel);

        // The import's own entry in the audit trail stands for all that goes with it.
        Detach();
        foreach (var ids in goneIds.Chunk(500))
            await db.DefectEntries.WithArchived().Where(entry => ids.Contains(entry.Id)).ExecuteDeleteAsync(cancel);

        await db
            .Defects.WithArchived()
            .Where(defect =>
                elementIds.Contains(defect.ElementId) && defect.Derived == null && defect.Entries.Count == 0
            )
            .ExecuteDeleteAsync(cancel);
        await DefectStates.RenewAsync(db, elementIds, settings, cancel);
        await db.SaveChangesAsync(cancel);
        Detach();
    }

    /// <returns>The entries to delete.</returns>
    private List<StoredDefectEntry> Undo(StoredDefect defect, bool isReferredTo)
    {
        var own = defect.Entries.FindAll(entry =>
            entry.IsImported && entry.Sources.Exists(link => link.ImportId == import.Id)
        );
        var going = own.FindAll(entry => entry.Sources.Count == 1);
        foreach (var entry in own.Except(going))
        {
            entry.IsSigned &= signedByOthers.Contains(entry.Id);
            stayingCount += entry.Sources.Min(link => link.ImportId) == import.Id ? 1 : 0;
        }

        var isUsedSince = defect.Entries.Exists(entry =>
            entry.Sources.Exists(link => link.ImportId > import.Id)
            || (!entry.IsImported && entry.CreatedUtc > import.CreatedUtc)
        );
        if (namedIds.Contains(defect.Id) && !isUsedSince)
            defect.GivenReference = null;

        if (going.Count == 0)
            return going;

        HandDownLocation(defect, going);
        var isLastOfDefect = going.Count == defect.Entries.Count;
        var kept = going.FindAll(entry => entry.Photos.Count > 0 || (isReferredTo && isLastOfDefect));
        foreach (var entry in kept.Where(entry => entry.WithdrawnUtc is null))
            (entry.WithdrawnUtc, entry.WithdrawnBy, entry.WithdrawnReason) = (
                clock.UtcNow(),
                db.Auditor?.By ?? import.By,
                $"The import of {import.FileName} was undone"
            );

        builtOnCount +=
            kept.Count > 0 || defect.Entries.Exists(entry => !entry.IsImported && entry.Id > going[0].Id) ? 1 : 0;
        return [.. going.Except(kept)];
    }

    private async Task RequireEngineerIfLiftedAsync(
        List<StoredDefect> graveOnes,
        HashSet<int> goneIds,
        CancellationToken cancel
    )
    {
        var remaining = graveOnes.ConvertAll(defect =>
        {
            var copy = new StoredDefect
            {
                Id = defect.Id,
                ElementId = defect.ElementId,
                GivenReference = defect.GivenReference,
            };
            copy.Entries.AddRange(defect.Entries.Where(entry => !goneIds.Contains(entry.Id)));
            return copy;
        });
        var lifted = (await DefectStates.FollowAsync(db, remaining, settings, cancel)).Where(each =>
            each.History?.Now is not ({ MakesUnsafe: true } or { AwaitsCheck: true })
        );
        await UnsafeUndo.RequireEngineerAsync(db, lifted.Select(each => each.Row.ElementId), cancel);
    }

    private async Task UndoRemarksAsync(CancellationToken cancel)
    {
        var alone = OwnRemarks.Where(remark => remark.Sources.Count == 1);
        builtOnCount += await alone.CountAsync(remark => remark.ReviewedUtc != null, cancel);
        stayingCount += await OwnRemarks.CountAsync(
            remark => remark.Sources.Count > 1 && remark.Sources.All(link => link.ImportId >= import.Id),
            cancel
        );
        await alone.Where(remark => remark.ReviewedUtc == null).ExecuteDeleteAsync(cancel);
        await db
            .RemarkSources.IgnoreQueryFilters()
            .Where(link => link.ImportId == import.Id)
            .ExecuteDeleteAsync(cancel);
    }

    // The import itself must stay tracked.
    private void Detach()
    {
        foreach (
            var tracked in db
                .ChangeTracker.Entries()
                .Where(each => each.Entity is StoredDefect or StoredDefectEntry or DefectEntrySource or DefectPhoto)
                .ToArray()
        )
            tracked.State = EntityState.Detached;
    }
}
