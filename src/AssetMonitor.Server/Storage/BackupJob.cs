using AssetMonitor.Server.Hosting;
using Hangfire;

namespace AssetMonitor.Server.Storage;

public sealed record BackupSettings
{
    [Field("Time between backups, or 0 for none", "hours", 0, 8760)] public int EveryHours { get; init; } = 24;
    [Field("How many scheduled backups are kept", "", 1, 10_000)] public int Keep { get; init; } = 7;
    [Field("Their folder; by default, backups in the data folder")] public string? Folder { get; init; }
}

/// <summary>Asked every hour, it writes a backup when one is due. Old ones go only once the new one is whole.</summary>
public sealed class BackupJob(AppDb db, Database database, DataFolder folder, BackupSettings settings, JobLog log, TimeProvider clock)
{
    private const string Prefix = "scheduled-";

    [AutomaticRetry(Attempts = 0, OnAttemptsExceeded = AttemptsExceededAction.Delete)]
    public async Task RunAsync(CancellationToken cancel)
    {
        // Half an hour early, or the time that a backup takes would put each one off by an hour.
        var dueBefore = clock.UtcNow().AddHours(0.5 - settings.EveryHours);
        if (settings.EveryHours == 0 || await db.JobRuns.AnyAsync(run => run.Job == JobName.Backup && run.FinishedUtc > dueBefore, cancel))
            return;

        var target = settings.Folder ?? folder.BackupFolder;
        await Backup.WriteAsync(database, folder, Path.Combine(target, $"{Prefix}{clock.UtcNow():yyyyMMdd-HHmmss}.zip"), cancel);
        foreach (var old in Directory.GetFiles(target, Prefix + "*.zip").OrderDescending(StringComparer.Ordinal).Skip(settings.Keep))
            File.Delete(old);
        await log.RecordAsync(db, JobName.Backup, cancel);
    }
}
