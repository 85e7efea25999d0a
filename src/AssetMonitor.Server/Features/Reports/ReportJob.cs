using AssetMonitor.Server.Platform.Jobs;
using AssetMonitor.Server.Platform.Live;
using Hangfire;
using Microsoft.EntityFrameworkCore.Query;

namespace AssetMonitor.Server.Features.Reports;

/// <summary>Writes the reports that wait, one at a time on each node.</summary>
internal sealed partial class ReportJob(
    AppDb db,
    IServiceScopeFactory scopes,
    LiveUpdates live,
    TimeProvider clock,
    ILogger<ReportJob> log
) : IJob
{
    private const int MostAttempts = 3;

    // The rest is for storing it.
    private const int PctWhenWritten = 95;

    private static readonly TimeSpan ProgressInterval = TimeSpan.FromSeconds(1);

    /// <summary>A node that has been silent for this long is taken to have died.</summary>
    private static readonly TimeSpan LongestSilence = TimeSpan.FromMinutes(2);

    public static IQueryable<QueuedReport> Unclaimed(AppDb db, DateTime nowUtc)
    {
        var silentSince = nowUtc - LongestSilence;
        return db
            .QueuedReports.WithArchived()
            .Where(job =>
                job.State == ReportJobState.Waiting
                || (job.State == ReportJobState.Running && job.HeardUtc < silentSince)
            );
    }

    [AutomaticRetry(Attempts = 0, OnAttemptsExceeded = AttemptsExceededAction.Delete)]
    public async Task RunAsync(CancellationToken cancel)
    {
        while (await Unclaimed(db, clock.UtcNow()).MinAsync(job => (int?)job.Id, cancel) is { } id)
        {
            if (await ClaimAsync(id, cancel) is not { } job)
                continue;

            var failure =
                job.Attempts > MostAttempts
                    ? Message.Of(
                        $"The server stopped each of the {MostAttempts} times that it wrote this report. It may lack memory."
                    )
                    : await TryAsync(job, cancel);
            if (failure is not null)
                await UpdateAsync(
                    job,
                    set =>
                        set.SetProperty(each => each.State, ReportJobState.Failed)
                            .SetProperty(each => each.Failure, failure),
                    cancel
                );
            live.Changed([job.Structure.SiteId]);
        }
    }

    private static IQueryable<QueuedReport> StillClaimed(AppDb db, QueuedReport job) =>
        db.QueuedReports.Where(each =>
            each.Id == job.Id && each.Attempts == job.Attempts && each.State == ReportJobState.Running
        );

    /// <returns>Null if another node has just taken it.</returns>
    private async Task<QueuedReport?> ClaimAsync(int id, CancellationToken cancel)
    {
        db.ChangeTracker.Clear();
        var siteIds = db.QueuedReports.WithArchived().Where(job => job.Id == id).Select(job => job.Structure.SiteId);
        await using var write = await WriteTransaction.AtSitesAsync(db, siteIds, cancel);
        var unclaimed = Unclaimed(db, clock.UtcNow()).Include(job => job.Structure);
        if (await unclaimed.FirstOrDefaultAsync(job => job.Id == id, cancel) is not { } claimed)
            return null;

        (claimed.State, claimed.ProgressPct, claimed.HeardUtc) = (ReportJobState.Running, 0, clock.UtcNow());
        claimed.Attempts++;
        await write.CommitAsync(cancel);
        live.Changed([claimed.Structure.SiteId]);
        return claimed;
    }

    /// <returns>The cause, if it failed.</returns>
    private async Task<Message?> TryAsync(QueuedReport job, CancellationToken cancel)
    {
        if (job.Structure.ArchivedUtc is not null)
            return Message.Of($"The structure was archived before its report was written.");
        try
        {
            await WriteWithProgressAsync(job, cancel);
            return null;
        }
        catch (OperationCanceledException) when (cancel.IsCancellationRequested)
        {
            // An orderly stop is no fault of the report's.
            await UpdateAsync(
                job,
                set =>
                    set.SetProperty(each => each.State, ReportJobState.Waiting)
                        .SetProperty(each => each.Attempts, job.Attempts - 1),
                CancellationToken.None
            );
            throw;
        }
        catch (InputException refused)
        {
            return refused.Problems[0].Message;
        }
        catch (Exception failure)
        {
            LogFailed(job.Id, failure);
            return failure switch
            {
                OutOfMemoryException => Message.Of($"The server had too little memory for this report."),
                IOException => Message.Of($"The report could not be written to the data folder. Its disk may be full."),
                _ => Failures.OfStorage(failure)
                    ?? Message.Of($"The report could not be written. The server's log has the cause."),
            };
        }
    }

    private async Task WriteWithProgressAsync(QueuedReport job, CancellationToken cancel)
    {
        using var unwanted = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        var donePct = 0;
        var writing = Task.Run(
            () => WriteAsync(job, share => Volatile.Write(ref donePct, (int)(PctWhenWritten * share)), unwanted.Token),
            cancel
        );
        try
        {
            while (await Task.WhenAny(writing, Task.Delay(ProgressInterval, cancel)) != writing)
            {
                if (!await TellProgressAsync(job, Volatile.Read(ref donePct), cancel))
                    return;
            }
        }
        finally
        {
            await unwanted.CancelAsync();
            await writing.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        await writing;
    }

    private async Task WriteAsync(QueuedReport job, Action<double> progress, CancellationToken cancel)
    {
        await using var scope = scopes.CreateAsyncScope();
        var own = scope.ServiceProvider.GetRequiredService<AppDb>();
        own.Auditor = new(job.By, clock);
        Languages.Speak(job.Language);

        // In the report's transaction, so that two nodes cannot both store it.
        async Task FinishAsync(StoredReport report)
        {
            var count = await StillClaimed(own, job)
                .ExecuteUpdateAsync(
                    set =>
                        set.SetProperty(each => each.State, ReportJobState.Ready)
                            .SetProperty(each => each.ProgressPct, 100)
                            .SetProperty(each => each.ReportId, report.Id),
                    cancel
                );
            if (count == 0)
                throw new OperationCanceledException("Another node has taken the report over.");
        }

        await scope
            .ServiceProvider.GetRequiredService<ReportDrafts>()
            .PrepareAsync(job.StructureId, new(job.Author, job.Conclusion), job.By, progress, FinishAsync, cancel);
    }

    /// <returns>False once it is ready, or another node has taken it over.</returns>
    private async Task<bool> TellProgressAsync(QueuedReport job, int pct, CancellationToken cancel)
    {
        var nowUtc = clock.UtcNow();
        try
        {
            return await UpdateAsync(
                job,
                set => set.SetProperty(each => each.ProgressPct, pct).SetProperty(each => each.HeardUtc, nowUtc),
                cancel
            );
        }
        catch (DatabaseBusyException)
        {
            // A long change holds the site, perhaps the storing of this very report.
            return true;
        }
    }

    private async Task<bool> UpdateAsync(
        QueuedReport job,
        Action<UpdateSettersBuilder<QueuedReport>> change,
        CancellationToken cancel
    )
    {
        await using var write = await db.WriteAtSiteAsync(job.Structure.SiteId, cancel);
        var count = await StillClaimed(db, job).ExecuteUpdateAsync(change, cancel);
        await write.CommitAsync(cancel);
        live.Changed([job.Structure.SiteId]);
        return count > 0;
    }

    [LoggerMessage(LogLevel.Error, "The report of job {JobId} could not be written.")]
    private partial void LogFailed(int jobId, Exception failure);
}
