using AssetMonitor.Server.Hosting;
using Hangfire;

namespace AssetMonitor.Server.Forecasts;

/// <summary>At start-up and every minute: finds work whose job was lost.</summary>
public sealed class SweepJob(AppDb db, ForecastLedger ledger, JobLog log)
{
    [AutomaticRetry(Attempts = 0, OnAttemptsExceeded = AttemptsExceededAction.Delete)]
    public async Task RunAsync(CancellationToken cancel)
    {
        if (await db.Elements.AnyAsync(element => element.StaleSinceUtc != null, cancel))
            ledger.Announce([]);
        await log.RecordAsync(db, JobName.Sweep, cancel);
    }
}
