using AssetMonitor.Server.Platform.Jobs;
using AssetMonitor.Server.Platform.Storage;
using Hangfire;

namespace AssetMonitor.Server.Features.Operation;

/// <summary>Asked every hour, it writes a backup when one is due.</summary>
internal sealed class BackupJob(
    AppDb db,
    BackupWriter writer,
    BackupSettings settings,
    PartLog parts,
    TimeProvider clock
) : IJob
{
    [AutomaticRetry(Attempts = 0, OnAttemptsExceeded = AttemptsExceededAction.Delete)]
    public async Task RunAsync(CancellationToken cancel)
    {
        // Half an hour early, or the time that a backup takes would put each one off by an hour.
        var dueBefore = clock.UtcNow().AddHours(0.5 - settings.EveryHours);
        var recent = db.JobRuns.Where(run => run.Job == JobName.Backup && run.FinishedUtc > dueBefore);
        if (settings.EveryHours == 0)
            await parts.NoteAsync(Part.Backup, null, cancel);
        else if (
            !await recent.AnyAsync(cancel) || await db.PartFailures.AnyAsync(each => each.Part == Part.Backup, cancel)
        )
            await writer.WriteAsync("scheduled", cancel);
    }
}

/// <summary>A backup that an administrator has asked for.</summary>
internal sealed class RequestedBackupJob(BackupWriter writer) : IJob
{
    [AutomaticRetry(Attempts = 0, OnAttemptsExceeded = AttemptsExceededAction.Delete)]
    public Task RunAsync(CancellationToken cancel) => writer.WriteAsync("requested", cancel);
}
