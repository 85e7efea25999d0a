using AssetMonitor.Server.Features.Alerts;
using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Features.Gauges;
using AssetMonitor.Server.Features.Imports;
using AssetMonitor.Server.Features.Planning;
using AssetMonitor.Server.Features.Reports;
using AssetMonitor.Server.Platform.Jobs;
using AssetMonitor.Server.Platform.Mailing;
using AssetMonitor.Server.Platform.Metrics;
using Hangfire;

namespace AssetMonitor.Server.Host.Scheduling;

/// <summary>At start-up and every minute: starts whatever the database says is due.</summary>
internal sealed class SweepJob(
    AppDb db,
    JobStarter jobs,
    Nights nights,
    FutureMarks futureMarks,
    JobLog log,
    Mailer mailer,
    Telemetry telemetry,
    TimeProvider clock
) : IJob
{
    [AutomaticRetry(Attempts = 0, OnAttemptsExceeded = AttemptsExceededAction.Delete)]
    public async Task RunAsync(CancellationToken cancel)
    {
        // A writer that waits for its first lock does this itself, but one that widens its transaction cannot.
        await HungWriters.EndAsync(db, cancel);
        await futureMarks.ResetAsync(cancel);

        var staleCount = await db.Elements.CountAsync(element => element.StaleSinceUtc != null, cancel);
        telemetry.StaleElements.Record(staleCount);
        if (staleCount > 0)
            jobs.Start<ForecastJob>();

        var sites = await db.Sites.AsNoTracking().ToListAsync(cancel);
        if (sites.Exists(nights.IsDueAt))
            jobs.Start<NightlyJob>();

        if (await db.Gauges.AnyAsync(cancel))
            jobs.Start<GaugeWatchJob>();

        var unsent = db.Deliveries.Where(each =>
            each.State == DeliveryState.Gathering || each.State == DeliveryState.Pending
        );
        if (await unsent.AnyAsync(cancel))
            jobs.Start<DeliveryJob>();

        if (await TrendRenewal.Due(db, clock.UtcNow()).AnyAsync(cancel))
            jobs.Start<GaugeTrendJob>();

        if (await RereadJob.Unchecked(db).AnyAsync(cancel))
            jobs.Start<RereadJob>();

        if (await PlanQueue.Unclaimed(db, clock.UtcNow()).AnyAsync(cancel))
            PlanJob.StartAll(jobs);

        if (await ReportJob.Unclaimed(db, clock.UtcNow()).AnyAsync(cancel))
            jobs.Start<ReportJob>();

        if (staleCount == 0 && await ScoringJob.HasWorkAsync(db, cancel))
            jobs.Start<ScoringJob>();

        // Mail that waits will find out for itself whether the server is back.
        var waitingMail = unsent.Where(each => DeliveryQueue.MailChannels.Contains(each.Subscription.Channel));
        var endedByCheck = db.PartFailures.Where(each =>
            each.Part == Part.Mail || (each.Part == Part.MailSending && !mailer.IsSetUp)
        );
        if (await endedByCheck.AnyAsync(cancel) && !await waitingMail.AnyAsync(cancel))
            jobs.Start<MailCheckJob>();

        await log.RecordAsync(db, JobName.Sweep, cancel);
    }
}
