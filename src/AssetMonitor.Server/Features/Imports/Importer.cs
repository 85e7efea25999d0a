using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Platform.Metrics;

namespace AssetMonitor.Server.Features.Imports;

/// <param name="By">The user or token that sent the file.</param>
internal sealed record ImportRequest(string FileName, byte[] Content, string By)
{
    public ReadOptions Options { get; init; } = new();

    public ConflictChoice Conflicts { get; init; }

    /// <summary>The import of this same file that it corrects: what that one misread is excluded, and the rest stays.</summary>
    public int? CorrectsId { get; init; }

    /// <summary>The <see cref="ImportResult.Tally"/> that its preview showed. With another, nothing is stored.</summary>
    public string? ShownTally { get; init; }

    /// <inheritdoc cref="Import.LayoutKey"/>
    public string? LayoutKey { get; init; }

    /// <summary>Told the share of the work that is done.</summary>
    public Action<double>? Progress { get; init; }
}

/// <param name="Id">Null for a dry run.</param>
/// <param name="Skipped">Rows that were stored already.</param>
internal sealed record ImportResult(
    int? Id,
    FileKind Kind,
    int Added,
    int Updated,
    int Skipped,
    int Conflicts,
    IReadOnlyList<Message> Warnings
)
{
    internal string Tally => FormattableString.Invariant($"{Added} {Updated} {Skipped} {Conflicts}");
}

/// <summary>What a file would do. Its errors are in <see cref="ReadFile.Problems"/>.</summary>
internal sealed record ImportPreview(ReadFile File, ImportResult Result);

/// <summary>Stores a file whole, with its elements' stale marks, or stores nothing.</summary>
internal sealed partial class Importer(
    AppDb db,
    ForecastInvalidator invalidator,
    ForecastSettings settings,
    Telemetry telemetry,
    TimeProvider clock,
    ILogger<Importer> log
)
{
    private const double ReadingShare = 0.4;

    public Task<ImportPreview> PreviewAsync(ImportRequest request, CancellationToken cancel) =>
        PreviewAsync(request, Read(request), cancel);

    public async Task<ImportPreview> PreviewAsync(ImportRequest request, ReadFile file, CancellationToken cancel)
    {
        try
        {
            return new(file, (await PlanAsync(request, file, cancel)).Result);
        }
        finally
        {
            // A plan changes tracked entities, and no later save may pick those up.
            db.ChangeTracker.Clear();
        }
    }

    /// <exception cref="ImportRefusedException">With every error of the file.</exception>
    public async Task<ImportResult> ImportAsync(ImportRequest request, CancellationToken cancel)
    {
        var file = Read(request);
        var packed = Packing.Pack(
            file.Zip is null ? request.Content : KeptZips.WithoutPhotos(file.Zip, PhotosOf(file))
        );
        try
        {
            var siteIds = request.CorrectsId is null ? await ImportSites.OfAsync(db, file, cancel) : null;
            await using var write = await (
                siteIds is null
                    ? WriteTransaction.BeginAsync(db, cancel)
                    : WriteTransaction.AtSitesAsync(
                        db,
                        db.Sites.WithArchived().Select(site => site.Id).Where(id => siteIds.Contains(id)),
                        cancel
                    )
            );
            var ((register, readings, repairs, defects, remarks), plant, result) = await PlanAsync(
                request,
                file,
                cancel
            );
            file.Problems.ThrowIfAny();
            InputGuard.Require(
                siteIds is null || plant.NamedSites.All(site => siteIds.Contains(site.Id)),
                "",
                $"A site or a structure that this file names has just been changed, so nothing was stored. Send the file again."
            );

            InputGuard.Require(
                request.ShownTally is null || request.ShownTally == result.Tally,
                "",
                $"The records have changed since the preview, so nothing was stored. This is what the file would do now."
            );

            // A correction that changes nothing must not keep records standing once the import that it read is undone.
            var hasClaims = request.CorrectsId is null || result.Added + result.Updated > 0;
            var import = new Import
            {
                Kind = file.Kind,
                FileName = request.FileName,
                By = request.By,
                CreatedUtc = clock.UtcNow(),
                Added = result.Added,
                Updated = result.Updated,
                Skipped = result.Skipped,
                Warnings = result.Warnings,
                ReaderVersion = FileReader.Version,
                HasClaims = hasClaims,
                LayoutKey = request.LayoutKey,
            };
            import.Sites.AddRange(plant.NamedSites);
            db.Imports.Add(import);
            db.Auditor = new(request.By, clock) { IsImporting = true };
            var (changes, registeredIds) = await register.StoreAsync(cancel);
            if (ImportView.Of(import).HasFile)
                db.ImportFiles.Add(
                    new()
                    {
                        ImportId = import.Id,
                        PackedContent = packed,
                        PackedChanges = StoredJson.Pack(changes with { RepeatedRepairIds = repairs.RepeatedIds }),
                        OptionsJson = StoredJson.Write(request.Options),
                    }
                );
            if (request.CorrectsId is { } correctedId)
                await SettleAsync(correctedId, result.Added + result.Updated > 0 ? import.Id : null, cancel);
            var repairedIds = repairs.Store(import);
            var readIds = !hasClaims
                ? []
                : await readings.StoreAsync(
                    import,
                    share => request.Progress?.Invoke(ReadingShare + (1 - ReadingShare) * share),
                    cancel
                );

            var observedIds = !hasClaims
                ? []
                : (await defects.StoreAsync(import, cancel)).Concat(await remarks.StoreAsync(import, cancel));
            await invalidator.MarkStaleAsync(
                registeredIds.Concat(repairedIds).Concat(readIds).Concat(observedIds),
                new(ImportNames.Imported(file.Kind, request.FileName), import.Id),
                cancel
            );
            await write.CommitAsync(cancel);
            invalidator.Announce(plant.NamedSites.Select(site => site.Id));
            telemetry.ImportedRows.Add(result.Added + result.Updated);
            return result with { Id = import.Id };
        }
        finally
        {
            db.ChangeTracker.Clear();
        }
    }

    public ReadFile Read(ImportRequest request)
    {
        try
        {
            return FileReader.Read(request.Content, request.Options, clock.LatestToday(), share =>
                request.Progress?.Invoke(ReadingShare * share)
            );
        }
        catch (ImportRefusedException refused) when (refused.Unexpected is { } failure)
        {
            LogUnexpected(request.FileName, failure);
            throw;
        }
    }

    [LoggerMessage(LogLevel.Error, "Reading {FileName} failed unexpectedly, and the file was refused.")]
    private partial void LogUnexpected(string fileName, Exception failure);

    // A correction that changed nothing leaves only the finding that there is no difference.
    private Task<int> SettleAsync(int correctedId, int? correctionId, CancellationToken cancel) =>
        db
            .Imports.Where(each => each.Id == correctedId)
            .ExecuteUpdateAsync(
                set =>
                    set.SetProperty(each => each.ReadAgainById, correctionId)
                        .SetProperty(each => each.Difference, each => correctionId == null ? null : each.Difference),
                cancel
            );

    // A workbook may hold a register and its readings, so each step runs on the rows of its kind.
    private async Task<(Steps, Plant, ImportResult Result)> PlanAsync(
        ImportRequest request,
        ReadFile file,
        CancellationToken cancel
    )
    {
        var plant = await Plant.LoadAsync(db, file.Rows.Select(row => row.Name), cancel);
        var correction = request.CorrectsId is { } id ? await Correction.OfAsync(db, id, file.Problems, cancel) : null;
        var steps = new Steps(
            new RegisterImport(
                db,
                plant,
                correction?.WithOnlyAmendedCells(file, plant) ?? file,
                correction is not null
            ),
            new ReadingsImport(db, plant, file, request.Conflicts, correction),
            new RepairsImport(db, plant, file, request.By, isCorrection: correction is not null),
            new DefectsImport(db, plant, file, settings, request.CorrectsId),
            new RemarksImport(db, plant, file)
        );
        ImportCounts[] counts =
        [
            await steps.Register.PlanAsync(cancel),
            await steps.Readings.PlanAsync(cancel),
            await steps.Repairs.PlanAsync(cancel),
            await steps.Defects.PlanAsync(cancel),
            await steps.Remarks.PlanAsync(cancel),
        ];
        return (
            steps,
            plant,
            new(
                null,
                file.Kind,
                counts.Sum(each => each.Added),
                counts.Sum(each => each.Updated),
                counts.Sum(each => each.Skipped),
                counts.Sum(each => each.Conflicts),
                file.Problems.Warnings
            )
        );
    }

    private static IEnumerable<ZippedFile> PhotosOf(ReadFile file) =>
        file.Rows.OfType<DefectRow>().SelectMany(row => row.Photos).Select(photo => photo.File).OfType<ZippedFile>();

    private sealed record Steps(
        RegisterImport Register,
        ReadingsImport Readings,
        RepairsImport Repairs,
        DefectsImport Defects,
        RemarksImport Remarks
    );
}

internal readonly record struct ImportCounts(int Added, int Updated, int Skipped, int Conflicts = 0);
