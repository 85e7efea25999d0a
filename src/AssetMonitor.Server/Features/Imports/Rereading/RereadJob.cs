using System.Data.Common;
using AssetMonitor.Server.Platform.Jobs;
using Hangfire;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>After an upgrade of the reader, notes each past import that it would read otherwise. It changes no record.</summary>
internal sealed partial class RereadJob(AppDb db, Importer importer, ILogger<RereadJob> log) : IJob
{
    public static IQueryable<Import> Unchecked(AppDb db) =>
        db.Imports.Where(import =>
            import.ReaderVersion < FileReader.Version
            && import.UndoneUtc == null
            && import.ReadAgainById == null
            && (import.Added + import.Updated > 0 || (import.HasClaims && import.Skipped > 0))
        );

    [AutomaticRetry(Attempts = 0, OnAttemptsExceeded = AttemptsExceededAction.Delete)]
    public async Task RunAsync(CancellationToken cancel)
    {
        foreach (var import in await Unchecked(db).AsNoTracking().OrderBy(each => each.Id).ToListAsync(cancel))
            await CheckAsync(import, cancel);
    }

    private static Message Refused(Message cause) => Message.Of($"This file now needs an answer from you. {cause}");

    // Elements may have been renamed since, so only their sets of readings are compared.
    private static bool GivesTheSame(ReadFile file, List<PastReading> stored)
    {
        static IEnumerable<string> Sets<T>(IEnumerable<(T Element, Reading Reading)> readings) =>
            readings
                .GroupBy(each => each.Element, each => Correction.KeyOf(each.Reading))
                .Select(set => Secrets.Hash(string.Join(';', set.Order())))
                .Order();

        return !file.Problems.HasErrors
            && file.Rows.Count == stored.Count
            && file.Rows.All(row => row is ReadingRow)
            && Sets(
                    file.Rows.Cast<ReadingRow>()
                        .Select(row =>
                            ((Lookalikes.Fold(row.Name.Structure), Lookalikes.Fold(row.Name.Element)), row.Reading)
                        )
                )
                .SequenceEqual(Sets(stored.Select(each => ((each.Structure, each.Element), each.Reading))));
    }

    private async Task CheckAsync(Import import, CancellationToken cancel)
    {
        var file = await db.ImportFiles.AsNoTracking().SingleAsync(each => each.ImportId == import.Id, cancel);
        var request = new ImportRequest(import.FileName, Packing.Unpack(file.PackedContent), import.By)
        {
            CorrectsId = import.Id,
            Conflicts = ConflictChoice.KeepStored,
        };
        (Message? Difference, ReadOptions? Options) found;
        try
        {
            found = await CompareAsync(request, file.OptionsJson, cancel);
        }
        catch (ImportRefusedException refused)
        {
            found = (Refused(refused.Errors[0].Message), null);
        }
        catch (Exception failure) when (failure is not (OperationCanceledException or DbException))
        {
            LogFailed(import.Id, failure);
            found = (Message.Of($"This file could not be compared with what is stored."), null);
        }

        await using var write = await WriteTransaction.BeginAsync(db, cancel);
        await db
            .Imports.Where(each => each.Id == import.Id)
            .ExecuteUpdateAsync(
                set =>
                    set.SetProperty(each => each.ReaderVersion, FileReader.Version)
                        .SetProperty(each => each.Difference, found.Difference),
                cancel
            );
        if (found.Options is { } options && StoredJson.Write(options) is var json)
            await db
                .ImportFiles.Where(each => each.ImportId == import.Id)
                .ExecuteUpdateAsync(set => set.SetProperty(each => each.OptionsJson, json), cancel);
        await write.CommitAsync(cancel);
    }

    private async Task<(Message? Difference, ReadOptions? Options)> CompareAsync(
        ImportRequest request,
        string? optionsJson,
        CancellationToken cancel
    )
    {
        var stored = await StoredByAsync(request.CorrectsId, cancel);
        var tries = optionsJson is null
            ? await LikelyOptionsAsync(request, stored, cancel)
            : [StoredJson.Read<ReadOptions>(optionsJson)];
        (Message? Difference, ReadOptions Options, int Size)? best = null;
        foreach (var options in tries)
        {
            var file = importer.Read(request with { Options = options });
            if (GivesTheSame(file, stored))
                return (null, options);

            var isReadable = !file.Problems.HasErrors;
            var result = (await importer.PreviewAsync(request, file, cancel)).Result;
            var size = file.Problems.HasErrors ? int.MaxValue : result.Added + result.Updated;
            if (best is null || size < best.Value.Size)
                best = (DifferenceOf(file, result), options, size);

            // The other tries only settle doubts, and a file without any needs none.
            if (size == 0 || (isReadable && options is { DateOrder: null, DecimalMark: null }))
                break;
        }

        return (best!.Value.Difference, best.Value.Options);
    }

    private static Message? DifferenceOf(ReadFile file, ImportResult result) =>
        file.Problems.HasErrors ? Refused(file.Problems.Refusal().Errors[0].Message)
        : result.Added + result.Updated == 0 ? null
        : Message.Of(
            $"This file is now read differently. Stored records that would change: {result.Updated:N0}. New ones: {result.Added:N0}."
        );

    private async Task<IEnumerable<ReadOptions>> LikelyOptionsAsync(
        ImportRequest request,
        List<PastReading> stored,
        CancellationToken cancel
    )
    {
        var plain = importer.Read(request);
        var mapping = await RememberedChoices.OlderMappingAsync(db, request.By, plain.Headers[0].Signature, cancel);
        return LostOptions.Likely(
            mapping is null ? plain : importer.Read(request with { Options = new() { Mapping = mapping } }),
            mapping ?? [],
            stored
        );
    }

    private async Task<List<PastReading>> StoredByAsync(int? importId, CancellationToken cancel)
    {
        var readings = db.Readings.WithArchived().Where(row => row.ImportId == importId);
        var ids = readings.Select(row => row.Inspection.ElementId);
        var names = await db
            .Elements.WithArchived()
            .Where(element => ids.Contains(element.Id))
            .Select(element => new
            {
                element.Id,
                Site = element.Structure.Site.Name,
                Structure = element.Structure.Name,
                element.Name,
            })
            .ToDictionaryAsync(each => each.Id, cancel);
        var rows = readings.Select(row => new
        {
            row.Inspection.ElementId,
            Reading = new Reading(row.Inspection.Date, row.Quantity, row.Value, null, row.DepthMm, row.ChlorideOf)
            {
                AtLeast = row.AtLeast,
                AtMost = row.AtMost,
                Specimen = row.Specimen,
                LengthToDiameter = row.LengthToDiameter,
            },
            row.RawUnit,
        });
        return await rows.AsAsyncEnumerable()
            .Select(row => new PastReading(
                names[row.ElementId].Site,
                names[row.ElementId].Structure,
                names[row.ElementId].Name,
                row.Reading,
                row.RawUnit
            ))
            .ToListAsync(cancel);
    }

    [LoggerMessage(LogLevel.Error, "Import {ImportId} could not be compared with what it stored.")]
    private partial void LogFailed(int importId, Exception failure);
}
