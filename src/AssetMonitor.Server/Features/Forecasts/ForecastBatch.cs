using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;
using AssetMonitor.Server.Features.Regimes;
using AssetMonitor.Server.Platform.Jobs;
using AssetMonitor.Server.Platform.Live;
using AssetMonitor.Server.Platform.Metrics;

namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>A result, with the version of the inputs that it came from.</summary>
internal sealed record Calculated(long InputsVersion, Outlook Outlook, StoredForecast Row)
{
    /// <summary>Those that it derives from readings.</summary>
    public IReadOnlyList<Defect> Defects { get; init; } = [];
}

/// <summary>
/// One step of the forecast job. The calculation runs outside any transaction, so uploads never wait for it.
/// </summary>
internal sealed partial class ForecastBatch(
    AppDb db,
    Engine engine,
    StatusUpdater statuses,
    JobLog jobLog,
    LiveUpdates live,
    Telemetry telemetry,
    TimeProvider clock,
    ILogger<ForecastBatch> log
)
{
    public const int Size = 50;

    /// <inheritdoc cref="ForecastClaims.NextAsync"/>
    public Task<string[]> ClaimAsync(bool takesClaimed, CancellationToken cancel) =>
        ForecastClaims.NextAsync(db, Size, takesClaimed, cancel);

    /// <param name="keys">Those of the claimed families.</param>
    public async Task<IReadOnlyList<Calculated>> CalculateAsync(string[] keys, CancellationToken cancel)
    {
        var families = await FamilyInputs.LoadAsync(
            db,
            db.Elements.Where(element => keys.Contains(element.FamilyKey)),
            engine.Settings,
            cancel
        );
        var alike = families
            .AsParallel()
            .AsOrdered()
            .WithCancellation(cancel)
            .Select(family =>
                family.Members.Zip(SafeForecast.LearnFamily(family.OwnInputs, engine.Settings, asOf: null))
            )
            .AsEnumerable()
            .SelectMany(members => members)
            .Where(member => member.First.StaleSinceUtc is not null)
            .GroupBy(member => member.Second, member => member.First)
            .ToArray();
        return
        [
            .. Partitioner
                .Create(alike, loadBalance: true)
                .AsParallel()
                .WithCancellation(cancel)
                .SelectMany(same => Calculate(same.Key, [.. same])),
        ];
    }

    public async Task StoreAsync(IReadOnlyList<Calculated> results, CancellationToken cancel)
    {
        var ids = results.Select(result => result.Row.ElementId).ToArray();
        var siteIds = db
            .Elements.WithArchived()
            .Where(element => ids.Contains(element.Id))
            .Select(element => element.Structure.SiteId);
        await using var write = await WriteTransaction.AtSitesAsync(db, siteIds, cancel);
        var elements = await db
            .Elements.Include(element => element.Structure.Site)
            .Where(element => ids.Contains(element.Id))
            .ToDictionaryAsync(element => element.Id, cancel);
        var currentIds = elements.Values.Select(element => element.ForecastId).OfType<long>().ToArray();
        var fingerprints = await db
            .Forecasts.Where(row => currentIds.Contains(row.Id))
            .Select(row => new { row.ElementId, row.Fingerprint })
            .ToDictionaryAsync(row => row.ElementId, row => row.Fingerprint, cancel);

        // Not those that have changed again, nor those that another node has done meanwhile.
        var current = results
            .Where(result =>
                elements.GetValueOrDefault(result.Row.ElementId) is { StaleSinceUtc: not null } element
                && element.InputsVersion == result.InputsVersion
            )
            .ToArray();
        var changed = current
            .Where(result =>
                IsWorthARow(
                    result,
                    elements[result.Row.ElementId],
                    fingerprints.GetValueOrDefault(result.Row.ElementId)
                )
            )
            .ToArray();
        db.Forecasts.AddRange(changed.Select(result => result.Row));
        await db.SaveChangesAsync(cancel);

        var earlierDeadlines = changed
            .Select(result => elements[result.Row.ElementId])
            .Where(element => element is { ForecastId: not null, Completeness: Completeness.Complete })
            .ToDictionary(
                element => element.Id,
                element =>
                    (DateOnly?)(
                        element.RepairDeadline
                        ?? Engineering.Numerics.Years.After(element.Commissioned, engine.Settings.HorizonYears)
                    )
            );
        foreach (var (_, outlook, row) in changed)
            (elements[row.ElementId].ForecastId, elements[row.ElementId].Outlook) = (row.Id, outlook);
        var done = current.Select(result => elements[result.Row.ElementId]).ToArray();
        var upgradedIds = done.Where(IsRunForUpgrade).Select(element => element.Id).ToHashSet();
        foreach (var element in done)
        {
            telemetry.Forecasts.Add(1, KeyValuePair.Create<string, object?>("completeness", element.Completeness));
            telemetry.ForecastDelay.Record((clock.UtcNow() - element.StaleSinceUtc!.Value).TotalSeconds);
            (element.StaleSinceUtc, element.StaleReason, element.EngineKey) = (null, null, engine.Key);
        }

        await RenewDefectsAsync(changed, done, cancel);
        await RegimeRenewal.RenewAsync(db, done, clock, cancel);
        await statuses.UpdateAsync(done, earlierDeadlines, upgradedIds, cancel);

        // All sites share this row, and have taken turns since the outbox was opened.
        await jobLog.NoteAsync(db, JobName.Forecasts, cancel);
        await write.CommitAsync(cancel);
        live.Changed(done.Select(element => element.Structure.SiteId));
        LogStored(done.Length);
    }

    // A failed forecast says nothing of the derived defects, so they stand.
    private async Task RenewDefectsAsync(Calculated[] changed, Element[] done, CancellationToken cancel)
    {
        var derived = changed
            .Where(result => result.Outlook.Completeness != Completeness.Failed)
            .ToDictionary(result => result.Row.ElementId, result => result.Defects);
        await DerivedDefects.RenewAsync(db, derived, clock.Today(), cancel);
        await DefectStates.RenewAsync(db, [.. done.Select(element => element.Id)], engine.Settings, cancel);
        await AlarmNotes.RenewQueueAsync(db, done, cancel);
    }

    private bool IsRunForUpgrade(Element element) =>
        element is { EngineKey: not null, StaleImportId: null } && element.EngineKey != engine.Key;

    private bool IsWorthARow(Calculated result, Element element, string? storedFingerprint)
    {
        if (result.Row.Fingerprint == storedFingerprint)
            return false;

        var isOwnUnchanged =
            storedFingerprint?.Split(' ')[0] == result.Row.Fingerprint.Split(' ')[0] && element.EngineKey == engine.Key;
        return !isOwnUnchanged
            || !SmallChange.IsBetween(
                element.Outlook,
                result.Outlook,
                clock.TodayAt(element.Structure.Site),
                engine.Settings
            );
    }

    // Once for all the elements whose inputs are equal.
    private Calculated[] Calculate(InputWithFamily withFamily, Element[] elements)
    {
        var input = withFamily.Input;
        var forecast = SafeForecast.Run(withFamily, engine.Settings, asOf: null, out var failure);
        if (failure is InputException)
            LogRefusal(elements[0].Id, failure.Message);
        else if (failure is not null)
            LogFailure(elements[0].Id, failure);

        var (packedInput, packedResult, outlook) = (
            StoredJson.Pack(input),
            StoredJson.Pack(forecast),
            forecast.Outlook
        );
        var ownInput = Encoding.UTF8.GetBytes(StoredJson.Write(input with { Family = null }));
        var fingerprint = $"{Forecaster.EngineVersion}-{HashOf(ownInput)} {HashOf([.. packedInput, .. packedResult])}";
        StoredForecast RowOf(Element element) =>
            new()
            {
                ElementId = element.Id,
                CreatedUtc = clock.UtcNow(),
                EngineVersion = Forecaster.EngineVersion,
                Fingerprint = fingerprint,
                Reason = element.StaleReason ?? new(""),
                ImportId = element.StaleImportId,
                PreviousCompleteness = element.ForecastId is null ? null : element.Completeness,
                PreviousRepairDeadline = element.RepairDeadline,
                PreviousBasis = element.Outlook.BasisOfDate(),
                Basis = outlook.BasisOfDate(),
                Evidence = outlook.EvidenceOfDate(),
                Range = outlook.Range,
                Completeness = outlook.Completeness,
                RepairDeadline = outlook.RepairDeadline,
                ProtectDeadline = outlook.ProtectDeadline,
                PackedInput = packedInput,
                PackedResult = packedResult,
            };
        return
        [
            .. elements.Select(element => new Calculated(element.InputsVersion, outlook, RowOf(element))
            {
                Defects = forecast.Defects,
            }),
        ];
    }

    private static string HashOf(byte[] content) => Convert.ToBase64String(SHA256.HashData(content), 0, 18);

    [LoggerMessage(LogLevel.Debug, "Stored {ForecastCount} forecasts.")]
    private partial void LogStored(int forecastCount);

    [LoggerMessage(LogLevel.Debug, "The inputs of element {ElementId} were refused: {Cause}")]
    private partial void LogRefusal(int elementId, string cause);

    [LoggerMessage(LogLevel.Error, "The forecast of element {ElementId} failed.")]
    private partial void LogFailure(int elementId, Exception failure);
}
