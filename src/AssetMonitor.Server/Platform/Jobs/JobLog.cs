using System.Diagnostics;
using AssetMonitor.Server.Platform.Storage;

namespace AssetMonitor.Server.Platform.Jobs;

/// <summary>When the recurring jobs last finished, and whether that is too long ago.</summary>
internal sealed class JobLog(BackupSettings backups, TimeProvider clock)
{
    private readonly DateTime startedUtc = clock.UtcNow();

    public async Task RecordAsync(AppDb db, JobName job, CancellationToken cancel)
    {
        await using var write = await WriteTransaction.ForAsync(db, SharedRecords.Notes, cancel);
        await NoteAsync(db, job, cancel);
        await write.CommitAsync(cancel);
    }

    /// <summary>The same, inside the caller's transaction.</summary>
    public Task NoteAsync(AppDb db, JobName job, CancellationToken cancel) =>
        db.Database.ExecuteSqlRawAsync(
            """INSERT INTO "JobRuns" ("Job", "FinishedUtc") VALUES ({0}, {1}) ON CONFLICT ("Job") DO UPDATE SET "FinishedUtc" = excluded."FinishedUtc" """,
            [job.ToString(), clock.UtcNow()],
            cancel
        );

    public async Task<IReadOnlyList<JobState>> StatesAsync(AppDb db, CancellationToken cancel)
    {
        var finished = await db.JobRuns.ToDictionaryAsync(run => run.Job, run => (DateTime?)run.FinishedUtc, cancel);
        var waitingSince = await db
            .Elements.Where(element => element.StaleSinceUtc != null)
            .OrderBy(element => element.StaleSinceUtc)
            .Select(element => element.StaleSinceUtc)
            .FirstOrDefaultAsync(cancel);
        var scheduled = Enum.GetValues<JobName>().Where(job => job != JobName.Backup || backups.EveryHours > 0);
        return [.. scheduled.Select(job => StateOf(job, finished.GetValueOrDefault(job), waitingSince))];
    }

    private JobState StateOf(JobName job, DateTime? finishedUtc, DateTime? forecastsWaitingSince)
    {
        // Forecasts are late only while there are some to make.
        var hasWorkSince = job == JobName.Forecasts ? forecastsWaitingSince ?? clock.UtcNow() : startedUtc;
        var dueSince = new[] { finishedUtc, startedUtc, hasWorkSince }.Max();
        return new(job, finishedUtc, Stalled: clock.UtcNow() - dueSince > LongestPauseOf(job));
    }

    private TimeSpan LongestPauseOf(JobName job) =>
        job switch
        {
            JobName.Sweep or JobName.Forecasts => TimeSpan.FromMinutes(5),
            JobName.Nightly => TimeSpan.FromHours(26),
            JobName.Backup => TimeSpan.FromHours(backups.EveryHours + 3),
            _ => throw new UnreachableException(),
        };
}

internal sealed record JobState(JobName Job, DateTime? FinishedUtc, bool Stalled);
