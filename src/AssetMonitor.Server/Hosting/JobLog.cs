namespace AssetMonitor.Server.Hosting;

/// <summary>When the recurring jobs last finished, and whether that is too long ago.</summary>
public sealed class JobLog(TimeProvider clock)
{
    private readonly DateTime startedUtc = clock.UtcNow();

    public async Task RecordAsync(AppDb db, JobName job, CancellationToken cancel)
    {
        await using var write = await WriteTransaction.BeginAsync(db, cancel);
        var run = await db.JobRuns.FindAsync([job], cancel) ?? db.JobRuns.Add(new() { Job = job }).Entity;
        run.FinishedUtc = clock.UtcNow();
        await write.CommitAsync(cancel);
    }

    public async Task<IReadOnlyList<JobState>> StatesAsync(AppDb db, CancellationToken cancel)
    {
        var finished = await db.JobRuns.ToDictionaryAsync(run => run.Job, run => (DateTime?)run.FinishedUtc, cancel);
        return [.. Enum.GetValues<JobName>().Select(job =>
        {
            var last = finished.GetValueOrDefault(job);
            var allowed = job == JobName.Sweep ? TimeSpan.FromMinutes(5) : TimeSpan.FromHours(26);
            return new JobState(job, last, clock.UtcNow() - (last > startedUtc ? last : startedUtc) > allowed);
        })];
    }
}

public sealed record JobState(JobName Job, DateTime? FinishedUtc, bool Stalled);
