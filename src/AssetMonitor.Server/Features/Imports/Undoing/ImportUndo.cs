using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Features.Repairs;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>
/// Leaves the records as the remaining files and edits would give them, or changes nothing: it is refused where later
/// work rests on the import.
/// </summary>
internal sealed class ImportUndo(
    AppDb db,
    Importer importer,
    IRepairFollower works,
    ForecastInvalidator invalidator,
    ForecastSettings settings,
    TimeProvider clock
)
{
    public async Task<ImportView> RunAsync(int id, CancellationToken cancel)
    {
        await using var write = await WriteTransaction.BeginAsync(db, cancel);
        var import = await db.Imports.Include(each => each.Sites).OneAsync(each => each.Id == id, cancel);
        InputGuard.Require(
            import.UndoneUtc is null && ImportView.Of(import).HasFile,
            "",
            $"This import has nothing left to undo."
        );
        InputGuard.Require(
            import.ReadAgainById is null,
            "",
            $"The file of this import has since been read again. Undo that later import first."
        );

        var history = await RegisterHistory.LoadAsync(db, id, cancel);
        var repairs = db.Repairs.WithArchived().Where(repair => repair.ImportId == id);
        var repairedIds = await repairs.Select(repair => repair.ElementId).ToListAsync(cancel);
        var isManagers =
            history.Undone.Mixes.Any(change => change.Before is not null)
            || history.Undone.Elements.Any(change => change.Before is not null)
            || await db.Repairs.AnyAsync(repair => repair.ImportId == id, cancel);
        InputGuard.Require(
            !isManagers || import.Sites.TrueForAll(site => db.AccessScope.Allows(Role.Manager, site.Id)),
            "",
            $"This import changed assets or recorded repairs, so only a manager may undo it."
        );

        var (siteIds, reason) = (
            import.Sites.ConvertAll(site => site.Id),
            new StaleReason(ImportNames.Undone(import.FileName))
        );
        var readings = new ReadingsUndo(db, id);
        var readIds = await readings.ElementIdsAsync(cancel);
        var registeredIds = await RegisterImport.ElementsTouchedAsync(db, history.Undone, cancel);
        var defects = new DefectsUndo(db, import, history, settings, clock);
        var observedIds = await defects.ElementIdsAsync(cancel);
        var verdicts = await UnsafeUndo.VerdictsAsync(db, readIds, cancel);
        int[] touchedIds = [.. readIds.Concat(observedIds).Concat(repairedIds).Concat(registeredIds).Distinct()];

        // Marked first, while the cores that other elements are calibrated by can still be found.
        await invalidator.MarkStaleAsync(touchedIds, reason, cancel);

        await new OlderRepeats(db, importer).RecoverAsync(import, readIds, cancel);
        import.HandedOver += await readings.RunAsync(readIds, cancel);
        var lifted = verdicts.Except(await UnsafeUndo.VerdictsAsync(db, readIds, cancel));
        await UnsafeUndo.RequireEngineerAsync(db, lifted.Select(verdict => verdict.ElementId), cancel);
        import.HandedOver += await defects.RunAsync(observedIds, cancel);
        import.HandedOver += await HandOverRepairsAsync(repairs, history, cancel);
        await works.WithdrawnAsync(await repairs.Select(repair => repair.Id).ToListAsync(cancel), cancel);
        await repairs.ExecuteDeleteAsync(cancel);
        import.HandedOver += await new RegisterUndo(db, history).RunAsync(cancel);
        await db
            .Imports.Where(each => each.ReadAgainById == id)
            .ExecuteUpdateAsync(set => set.SetProperty(each => each.ReadAgainById, (int?)null), cancel);
        import.UndoneUtc = clock.UtcNow();
        await db.SaveChangesAsync(cancel);

        // An element that has its old mix back may have rejoined another family.
        await invalidator.MarkStaleAsync(registeredIds, reason, cancel);
        if (history.Undone.Elements.Count > 0)
            await new Leftovers(db).RemoveSitesAsync(siteIds, cancel);
        await write.CommitAsync(cancel);
        invalidator.Announce(siteIds);
        return ImportView.Of(import);
    }

    private static async Task<int> HandOverRepairsAsync(
        IQueryable<StoredRepair> repairs,
        RegisterHistory history,
        CancellationToken cancel
    )
    {
        var count = 0;
        foreach (var (importId, changes) in history.Later)
        {
            foreach (var ids in changes.RepeatedRepairIds.Chunk(500))
                count += await repairs
                    .Where(repair => ids.Contains(repair.Id))
                    .ExecuteUpdateAsync(set => set.SetProperty(repair => repair.ImportId, importId), cancel);
        }

        return count;
    }
}
