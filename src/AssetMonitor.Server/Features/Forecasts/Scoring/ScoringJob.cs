using AssetMonitor.Server.Platform.Jobs;
using Hangfire;

namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>
/// Scores the surveys of changed families, on one thread and only while no other work waits. It may be started any
/// number of times.
/// </summary>
internal sealed partial class ScoringJob(AppDb db, Engine engine, ScoreStore store, ILogger<ScoringJob> log) : IJob
{
    private const int BatchSize = 100;

    // One upload often follows another, and would outdate the scores at once.
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(1);

    /// <summary>An archived element waits too, for its scores to be taken away.</summary>
    public static IQueryable<Element> Waiting(AppDb db) =>
        db.Elements.WithArchived().Where(element => element.Scoring == ScoringState.Waiting);

    public static async Task<bool> HasWorkAsync(AppDb db, CancellationToken cancel) =>
        await Waiting(db).AnyAsync(cancel) || await ScoreStore.Unjudged(db).AnyAsync(cancel);

    [AutomaticRetry(Attempts = 0, OnAttemptsExceeded = AttemptsExceededAction.Delete)]
    public async Task RunAsync(CancellationToken cancel)
    {
        await Task.Delay(Pause, cancel);
        await ScoreWaitingAsync(cancel);
    }

    public async Task ScoreWaitingAsync(CancellationToken cancel)
    {
        while (!await IsOtherWorkWaitingAsync(cancel) && await NextBatchAsync(cancel) is [_, ..] batch)
        {
            await store.StoreAsync(
                [
                    .. batch
                        .Where(element => element.IsArchived)
                        .Select(element => new ScoredElement(element.Id, element.InputsVersion, [])),
                ],
                cancel
            );
            await ScoreAsync(
                [.. batch.Where(element => !element.IsArchived).Select(element => element.FamilyKey)],
                cancel
            );
        }

        await store.JudgeSitesAsync(cancel);
    }

    private async Task<bool> IsOtherWorkWaitingAsync(CancellationToken cancel) =>
        await db.Elements.AnyAsync(element => element.StaleSinceUtc != null, cancel)
        || await db.Plans.AnyAsync(plan => plan.State == PlanState.Waiting || plan.State == PlanState.Running, cancel)
        || await db.QueuedReports.AnyAsync(
            report => report.State == ReportJobState.Waiting || report.State == ReportJobState.Running,
            cancel
        );

    // Each node starts at a place of its own choosing, so that two seldom score the same family.
    private async Task<List<WaitingElement>> NextBatchAsync(CancellationToken cancel)
    {
        var ready = Waiting(db).Where(element => element.FamilyKey != null || element.ArchivedUtc != null);
        if (await ready.MaxAsync(element => (int?)element.Id, cancel) is not { } lastId)
            return [];

        var firstId = await ready.MinAsync(element => (int?)element.Id, cancel) ?? lastId;
        var fromId =
            lastId - System.Security.Cryptography.RandomNumberGenerator.GetInt32(Math.Abs(lastId - firstId) + 1);
        return await ready
            .Where(element => element.Id > fromId - BatchSize)
            .OrderBy(element => element.Id)
            .Select(element => new WaitingElement(
                element.Id,
                element.InputsVersion,
                element.FamilyKey,
                element.ArchivedUtc != null
            ))
            .Take(BatchSize)
            .ToListAsync(cancel);
    }

    private async Task ScoreAsync(HashSet<string?> familyKeys, CancellationToken cancel)
    {
        var replay = new FamilyReplay(db, engine.Settings, GiveWayAsync);
        var scored = new List<ScoredElement>();
        foreach (var (members, score) in await replay.FamiliesAsync([.. familyKeys], cancel))
        {
            try
            {
                var scores = await score();
                scored.AddRange(
                    members.Select(member => new ScoredElement(member.Id, member.InputsVersion, [.. scores[member.Id]]))
                );
            }
            catch (Exception failure) when (!cancel.IsCancellationRequested && Failures.OfStorage(failure) is null)
            {
                LogFailure(members[0].Id, failure);
                scored.AddRange(
                    members.Select(member => new ScoredElement(member.Id, member.InputsVersion, Scores: null))
                );
            }
        }

        await GiveWayAsync(cancel);
        await store.StoreAsync(scored, cancel);
    }

    private async Task GiveWayAsync(CancellationToken cancel)
    {
        while (await IsOtherWorkWaitingAsync(cancel))
            await Task.Delay(Pause, cancel);
    }

    [LoggerMessage(LogLevel.Error, "The surveys of the family of element {ElementId} could not be scored.")]
    private partial void LogFailure(int elementId, Exception failure);

    private sealed record WaitingElement(int Id, long InputsVersion, string? FamilyKey, bool IsArchived);
}
