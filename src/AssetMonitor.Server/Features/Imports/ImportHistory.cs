using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Imports;

internal sealed record ImportView(
    int Id,
    FileKind Kind,
    string FileName,
    string By,
    DateTime CreatedUtc,
    int Added,
    int Updated,
    int Skipped,
    IReadOnlyList<Message> Warnings,
    DateTime? UndoneUtc
)
{
    /// <summary>A file that changed nothing is not kept, and has nothing to undo.</summary>
    public bool HasFile => Added + Updated > 0;

    /// <summary>How its file would be read otherwise today; null when it would not, or that has been settled.</summary>
    public Message? Difference { get; init; }

    /// <summary>The later import that read its file again.</summary>
    public int? ReadAgainById { get; init; }

    public static ImportView Of(Import import) =>
        new(
            import.Id,
            import.Kind,
            import.FileName,
            import.By,
            import.CreatedUtc,
            import.Added,
            import.Updated,
            import.Skipped,
            import.Warnings,
            import.UndoneUtc
        )
        {
            Difference = import is { UndoneUtc: null, ReadAgainById: null } ? import.Difference : null,
            ReadAgainById = import.ReadAgainById,
        };
}

/// <summary>Past imports: their files, and their undoing.</summary>
internal sealed class ImportHistory(AppDb db, ForecastInvalidator invalidator, TimeProvider clock)
{
    public static IQueryable<Import> Differing(AppDb db) =>
        db.Imports.Where(import =>
            import.Difference != null && import.UndoneUtc == null && import.ReadAgainById == null
        );

    /// <param name="onlyDiffering">Only those that would be read otherwise today.</param>
    public async Task<Paged<ImportView>> PageAsync(
        bool onlyDiffering,
        int? page,
        int? pageSize,
        CancellationToken cancel
    ) =>
        (
            await (onlyDiffering ? Differing(db) : db.Imports)
                .AsNoTracking()
                .OrderByDescending(import => import.Id)
                .PageAsync(page, pageSize, cancel)
        ).Select(ImportView.Of);

    public async Task<Download> FileAsync(int id, CancellationToken cancel)
    {
        var file = await db
            .ImportFiles.AsNoTracking()
            .Include(each => each.Import)
            .OneAsync(each => each.ImportId == id, cancel);
        return new(file.Import.FileName, "application/octet-stream", Packing.Unpack(file.PackedContent));
    }

    /// <summary>The request that reads an import's file again. That of an undone one goes in as a new file.</summary>
    public async Task<ImportRequest> AgainAsync(int id, string by, CancellationToken cancel)
    {
        var file = await db
            .ImportFiles.AsNoTracking()
            .Include(each => each.Import)
            .OneAsync(each => each.ImportId == id, cancel);
        return new(file.Import.FileName, Packing.Unpack(file.PackedContent), by)
        {
            Options = file.OptionsJson is null ? new() : StoredJson.Read<ReadOptions>(file.OptionsJson),
            CorrectsId = file.Import.UndoneUtc is null ? id : null,
            Conflicts = file.Import.UndoneUtc is null ? ConflictChoice.KeepStored : ConflictChoice.Ask,
        };
    }

    /// <summary>Takes an import off the list of those that would be read otherwise, and leaves its records as they are.</summary>
    public async Task<ImportView> KeepAsync(int id, CancellationToken cancel)
    {
        await using var write = await WriteTransaction.BeginAsync(db, cancel);
        var import = await db.Imports.OneAsync(each => each.Id == id, cancel);
        import.Difference = null;
        await write.CommitAsync(cancel);
        return ImportView.Of(import);
    }

    /// <summary>Takes back all that an import did, or nothing: it is refused where later work rests on it.</summary>
    public async Task<ImportView> UndoAsync(int id, CancellationToken cancel)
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
            $"Its file has been read again since. Undo that import first."
        );
        var changes = StoredJson.Unpack<ImportChanges>(
            await db
                .ImportFiles.Where(file => file.ImportId == id)
                .Select(file => file.PackedChanges)
                .SingleAsync(cancel)
        );

        var isManagers =
            changes.Mixes.Count > 0
            || changes.Elements.Any(change => change.Before is not null)
            || await db.Repairs.AnyAsync(repair => repair.ImportId == id, cancel);
        InputGuard.Require(
            !isManagers || import.Sites.TrueForAll(site => db.AccessScope.Allows(Role.Manager, site.Id)),
            "",
            $"This import changed assets or recorded repairs, so only a manager may undo it."
        );

        // Marked first, while the cores that other elements are calibrated by can still be found.
        var readings = db.Readings.WithArchived().Where(row => row.ImportId == id);
        var inspections = await db
            .Readings.WithArchived()
            .Where(row => row.ImportId == id || row.ReplacedByImportId == id)
            .Select(row => new { row.InspectionId, row.Inspection.ElementId })
            .Distinct()
            .ToListAsync(cancel);
        var repairs = db.Repairs.WithArchived().Where(repair => repair.ImportId == id);
        var touched = inspections
            .Select(each => each.ElementId)
            .Concat(await repairs.Select(repair => repair.ElementId).ToListAsync(cancel))
            .Concat(await RegisterImport.ElementsTouchedAsync(db, changes, cancel));
        await invalidator.MarkStaleAsync(touched, new(ImportNames.Undone(import.FileName)), cancel);

        await repairs.ExecuteDeleteAsync(cancel);
        await readings.ExecuteDeleteAsync(cancel);
        foreach (var ids in inspections.Select(each => each.InspectionId).Chunk(500))
        {
            await db
                .Inspections.WithArchived()
                .Where(each => ids.Contains(each.Id) && each.Readings.Count == 0 && each.Photos.Count == 0)
                .ExecuteDeleteAsync(cancel);
        }

        foreach (var ids in inspections.Select(each => each.ElementId).Distinct().Chunk(500))
        {
            await db
                .Readings.WithArchived()
                .Where(row => ids.Contains(row.Inspection.ElementId) && row.ReplacedByImportId == id)
                .ExecuteUpdateAsync(
                    set =>
                        set.SetProperty(row => row.ExcludedReason, (string?)null)
                            .SetProperty(row => row.ReplacedByImportId, (int?)null),
                    cancel
                );
        }

        await UndoRegisterAsync(changes, cancel);
        await db
            .Imports.Where(each => each.ReadAgainById == id)
            .ExecuteUpdateAsync(set => set.SetProperty(each => each.ReadAgainById, (int?)null), cancel);
        import.UndoneUtc = clock.UtcNow();
        await write.CommitAsync(cancel);
        invalidator.Announce(import.Sites.Select(site => site.Id));
        return ImportView.Of(import);
    }

    private async Task UndoRegisterAsync(ImportChanges changes, CancellationToken cancel)
    {
        foreach (var change in changes.Mixes)
        {
            var mix = await db.Mixes.WithArchived().SingleAsync(each => each.Id == change.Id, cancel);
            InputGuard.Require(
                mix.Spec == change.After,
                "",
                $"{mix.Name} has been changed since. Undo that change first."
            );
            (mix.Spec, mix.Revision) = (change.Before!, mix.Revision + 1);
        }

        var emptied = new HashSet<int>();
        foreach (var step in changes.Elements.Chunk(500))
        {
            var ids = step.Select(change => change.Id).ToArray();
            var elements = await db
                .Elements.WithArchived()
                .Where(element => ids.Contains(element.Id))
                .ToDictionaryAsync(element => element.Id, cancel);
            var firstRecords = await AssetEditor.FirstRecordsAsync(db, ids, cancel);
            var referredTo = await db
                .Calculations.WithArchived()
                .Where(saved => ids.Contains(saved.ElementId))
                .Select(saved => saved.ElementId)
                .Concat(db.PlannedElements.Where(row => ids.Contains(row.ElementId)).Select(row => row.ElementId))
                .Concat(db.Pins.Where(pin => ids.Contains(pin.ElementId)).Select(pin => pin.ElementId))
                .ToHashSetAsync(cancel);
            foreach (var (elementId, before, after) in step)
            {
                var element = elements[elementId];
                InputGuard.Require(
                    StoredJson.Write(ElementState.Of(element)) == StoredJson.Write(after),
                    "",
                    $"{element.Name} has been changed since. Undo that change first."
                );
                var restsOnIt = before is null
                    ? firstRecords.ContainsKey(elementId) || referredTo.Contains(elementId)
                    : firstRecords.GetValueOrDefault(elementId, DateOnly.MaxValue) < before.Commissioned;
                InputGuard.Require(
                    !restsOnIt,
                    "",
                    $"{element.Name} has later records that rest on this import. Undo those first, or archive the element."
                );
                if (before is null)
                    emptied.Add(db.Remove(element).Entity.StructureId);
                else
                    (element.Commissioned, element.Spec, element.MixId, element.OwnColumns, element.Revision) = (
                        before.Commissioned,
                        before.Spec,
                        before.MixId,
                        before.OwnColumns,
                        element.Revision + 1
                    );
            }
        }

        await db.SaveChangesAsync(cancel);
        foreach (var ids in emptied.Chunk(500))
            await db
                .Structures.WithArchived()
                .Where(structure => ids.Contains(structure.Id) && structure.Elements.Count == 0)
                .Where(structure => !db.Drawings.Any(drawing => drawing.StructureId == structure.Id))
                .Where(structure => !db.Reports.Any(report => report.StructureId == structure.Id))
                .ExecuteDeleteAsync(cancel);
    }
}
