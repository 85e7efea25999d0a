using System.Collections.Concurrent;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>
/// How far each running import has come. It cannot be in the database, which the import itself has locked.
/// </summary>
internal sealed class ImportProgress : ConcurrentDictionary<Guid, double>;

/// <summary>What a user has chosen on the preview page.</summary>
/// <param name="CorrectsId">The past import whose file this is.</param>
internal sealed record UploadChoices(ReadOptions Options, ConflictChoice Conflicts, int? CorrectsId = null)
{
    /// <summary>Its roles and units were taken from an earlier file, and the user has not touched them.</summary>
    public bool IsRemembered { get; init; }

    /// <summary>Equal for choices that read and store a file alike.</summary>
    internal string Fingerprint =>
        Secrets.Hash(
            StoredJson.Write(
                (object[])
                    [
                        Conflicts,
                        Options with
                        {
                            Mapping = Sorted(Options.Mapping),
                            ColumnUnits = Sorted(Options.ColumnUnits),
                            Renames = Sorted(Options.Renames),
                        },
                    ]
            )
        );

    public UploadChoices With(ReadOptions options, ConflictChoice conflicts) =>
        this with
        {
            Options = options,
            Conflicts = conflicts,
            IsRemembered =
                IsRemembered
                && options.Unit == Options.Unit
                && options.ColumnUnits.ToHashSet().SetEquals(Options.ColumnUnits)
                && options.Mapping.ToHashSet().SetEquals(Options.Mapping),
        };

    private static SortedDictionary<string, string> Sorted(IReadOnlyDictionary<string, string> pairs) =>
        new(pairs.ToDictionary(), StringComparer.Ordinal);
}

/// <summary>Holds a file between its upload and its confirmation.</summary>
internal sealed class Uploads(AppDb db, Importer importer, ImportProgress progress, TimeProvider clock)
{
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

    /// <summary>On a file's first preview, takes up the roles and units that this user last chose for its layout.</summary>
    public async Task<ImportPreview> PreviewAsync(Upload upload, CancellationToken cancel)
    {
        var preview = await importer.PreviewAsync(RequestOf(upload, ChoicesOf(upload)), cancel);
        if (
            upload.OptionsJson is null
            && await RememberedChoices.OfAsync(db, upload.By, preview.File.Headers[0].Signature, cancel) is { } options
        )
        {
            preview = await importer.PreviewAsync(RequestOf(upload, new(options, default)), cancel);
            var fitting = RememberedChoices.WithoutStatedUnits(options, preview.File.Headers);
            if (!ReferenceEquals(fitting, options))
                preview = await importer.PreviewAsync(RequestOf(upload, new(fitting, default)), cancel);
            await ChooseAsync(upload, new(fitting, default) { IsRemembered = true }, cancel);
        }

        if (ChoicesOf(upload) is { IsRemembered: true, Options: var remembered })
            TellOfRemembered(remembered, preview.File.Problems);
        return preview;
    }

    /// <param name="choices">Those of the page that confirms. Another tab may have stored others since.</param>
    /// <param name="signature">Of the layout, as that page showed it.</param>
    /// <param name="tally">The counts that it showed.</param>
    public async Task<ImportResult> ConfirmAsync(
        Upload upload,
        UploadChoices choices,
        string signature,
        string? tally,
        CancellationToken cancel
    )
    {
        ImportResult result;
        try
        {
            var request = RequestOf(upload, choices) with
            {
                ShownTally = tally,
                LayoutKey = RememberedChoices.KeyOf(upload.By, signature),
            };
            result = await importer.ImportAsync(request, cancel);
        }
        finally
        {
            progress.TryRemove(upload.Id, out _);
        }

        await using var write = await WriteTransaction.ForAsync(db, SharedRecords.Notes, cancel);
        await db.Uploads.Where(each => each.Id == upload.Id).ExecuteDeleteAsync(cancel);
        await write.CommitAsync(cancel);
        return result;
    }

    // A chosen unit overrules the file's own, and the next file may be in another.
    private static void TellOfRemembered(ReadOptions options, ImportProblems problems)
    {
        foreach (var (heading, unit) in options.ColumnUnits)
            problems.Query(
                $"\"{heading}\" is read in {unit}, as you chose for the last file with these headings. Is that right?"
            );
        if (options.Unit is not null)
            problems.Query(
                $"Values are read in {options.Unit}, as you chose for the last file with these headings. Is that right?"
            );
        if (options.Mapping.Count > 0)
            problems.Warn($"The columns are mapped as you chose for the last file with these headings.");
    }

    private ImportRequest RequestOf(Upload upload, UploadChoices choices) =>
        new(upload.FileName, upload.Content, upload.By)
        {
            Options = choices.Options,
            Conflicts = choices.Conflicts,
            CorrectsId = choices.CorrectsId,
            Progress = share => progress[upload.Id] = share,
        };
}
