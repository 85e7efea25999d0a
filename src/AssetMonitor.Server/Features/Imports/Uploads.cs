using System.Collections.Concurrent;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>
/// How far each running import has come. It cannot be in the database, which the import itself has locked.
/// </summary>
internal sealed class ImportProgress : ConcurrentDictionary<Guid, double>;

/// <summary>What a user has chosen on the preview page.</summary>
/// <param name="CorrectsId">The past import whose file this is.</param>
internal sealed record UploadChoices(ReadOptions Options, ConflictChoice Conflicts, int? CorrectsId = null);

/// <summary>Holds a file between its upload and its confirmation, and remembers each user's mappings.</summary>
internal sealed class Uploads(AppDb db, Importer importer, ImportProgress progress, TimeProvider clock)
{
    public static async Task<Dictionary<string, string>?> RememberedAsync(
        AppDb db,
        string by,
        string signature,
        CancellationToken cancel
    )
    {
        var key = KeyOf(by, signature);
        var remembered = await db.Mappings.AsNoTracking().SingleOrDefaultAsync(each => each.Key == key, cancel);
        return remembered is null ? null : StoredJson.Read<Dictionary<string, string>>(remembered.MappingJson);
    }

    public Task<Guid> AddAsync(string fileName, byte[] content, string by, CancellationToken cancel) =>
        AddAsync(fileName, content, by, null, cancel);

    /// <summary>Puts a past import's file before its user again.</summary>
    public Task<Guid> AddAsync(ImportRequest again, CancellationToken cancel) =>
        AddAsync(
            again.FileName,
            again.Content,
            again.By,
            new(again.Options, again.Conflicts, again.CorrectsId),
            cancel
        );

    private async Task<Guid> AddAsync(
        string fileName,
        byte[] content,
        string by,
        UploadChoices? choices,
        CancellationToken cancel
    )
    {
        var upload = new Upload
        {
            Id = Guid.NewGuid(),
            FileName = fileName,
            Content = content,
            By = by,
            OptionsJson = choices is null ? null : StoredJson.Write(choices),
            CreatedUtc = clock.UtcNow(),
        };
        await using var write = await WriteTransaction.ForAsync(db, SharedRecords.Notes, cancel);
        var expired = clock.UtcNow().AddDays(-1);
        await db.Uploads.Where(old => old.CreatedUtc < expired).ExecuteDeleteAsync(cancel);
        db.Uploads.Add(upload);
        await write.CommitAsync(cancel);
        return upload.Id;
    }

    public Task<Upload> OneAsync(Guid id, string by, CancellationToken cancel) =>
        db.Uploads.AsNoTracking().OneAsync(upload => upload.Id == id && upload.By == by, cancel);

    public async Task ChooseAsync(Upload upload, UploadChoices choices, CancellationToken cancel)
    {
        await using var write = await WriteTransaction.ForAsync(db, SharedRecords.Notes, cancel);
        var json = upload.OptionsJson = StoredJson.Write(choices);
        await db
            .Uploads.Where(each => each.Id == upload.Id)
            .ExecuteUpdateAsync(set => set.SetProperty(each => each.OptionsJson, json), cancel);
        await write.CommitAsync(cancel);
    }

    public static UploadChoices ChoicesOf(Upload upload) =>
        upload.OptionsJson is null ? new(new(), default) : StoredJson.Read<UploadChoices>(upload.OptionsJson);

    /// <summary>On a file's first preview, takes up the mapping that this user last chose for its layout.</summary>
    public async Task<ImportPreview> PreviewAsync(Upload upload, CancellationToken cancel)
    {
        var preview = await importer.PreviewAsync(RequestOf(upload), cancel);
        if (
            upload.OptionsJson is not null
            || await RememberedAsync(db, upload.By, preview.File.Headers[0].Signature, cancel) is not { } mapping
        )
            return preview;

        await ChooseAsync(upload, new(new() { Mapping = mapping }, default), cancel);
        return await importer.PreviewAsync(RequestOf(upload), cancel);
    }

    /// <param name="signature">Of the layout, as the preview showed it.</param>
    public async Task<ImportResult> ConfirmAsync(Upload upload, string signature, CancellationToken cancel)
    {
        ImportResult result;
        try
        {
            result = await importer.ImportAsync(RequestOf(upload), cancel);
        }
        finally
        {
            progress.TryRemove(upload.Id, out _);
        }

        await using var write = await WriteTransaction.ForAsync(db, SharedRecords.Notes, cancel);
        var key = KeyOf(upload.By, signature);
        await db.Uploads.Where(each => each.Id == upload.Id).ExecuteDeleteAsync(cancel);
        await db.Mappings.Where(each => each.Key == key).ExecuteDeleteAsync(cancel);
        if (ChoicesOf(upload).Options.Mapping is { Count: > 0 } mapping)
            db.Mappings.Add(new() { Key = key, MappingJson = StoredJson.Write(mapping) });
        await write.CommitAsync(cancel);
        return result;
    }

    private static string KeyOf(string by, string signature) => Secrets.Hash(by + signature);

    private ImportRequest RequestOf(Upload upload) =>
        new(upload.FileName, upload.Content, upload.By)
        {
            Options = ChoicesOf(upload).Options,
            Conflicts = ChoicesOf(upload).Conflicts,
            CorrectsId = ChoicesOf(upload).CorrectsId,
            Progress = share => progress[upload.Id] = share,
        };
}
