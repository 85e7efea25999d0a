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
    /// <summary>A file with no rows is not kept, and has nothing to undo. Older versions kept none that changed nothing.</summary>
    public bool HasFile { get; init; }

    /// <inheritdoc cref="Import.HandedOver"/>
    public int HandedOver { get; init; }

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
            HasFile = import.Added + import.Updated > 0 || import is { HasClaims: true, Skipped: > 0 },
            HandedOver = import.HandedOver,
        };
}

/// <summary>Past imports: their list and their files.</summary>
internal sealed class ImportHistory(AppDb db)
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
        return new(file.Import.FileName, "application/octet-stream", await KeptZips.ContentOfAsync(db, file, cancel));
    }

    /// <summary>The request that reads an import's file again. That of an undone one goes in as a new file.</summary>
    public async Task<ImportRequest> AgainAsync(int id, string by, CancellationToken cancel)
    {
        var file = await db
            .ImportFiles.AsNoTracking()
            .Include(each => each.Import)
            .OneAsync(each => each.ImportId == id, cancel);
        return new(file.Import.FileName, await KeptZips.ContentOfAsync(db, file, cancel), by)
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
}
