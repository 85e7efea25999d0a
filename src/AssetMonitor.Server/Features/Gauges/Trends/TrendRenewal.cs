namespace AssetMonitor.Server.Features.Gauges;

/// <summary>Decides when a gauge's trend is fitted again, and stores the fit. The fitting runs outside any transaction.</summary>
internal sealed partial class TrendRenewal(
    AppDb db,
    GaugeFitter fitter,
    GaugeWatcher watcher,
    TimeProvider clock,
    ILogger<TrendRenewal> log
)
{
    private static readonly TimeSpan Interval = TimeSpan.FromDays(1);

    // If a node dies while it fits, another takes over after this.
    private static readonly TimeSpan ClaimedFor = TimeSpan.FromMinutes(2);

    /// <summary>A time further ahead than one interval is from a clock that was wrong.</summary>
    public static IQueryable<Gauge> Due(AppDb db, DateTime nowUtc)
    {
        var latestUtc = nowUtc + 2 * Interval;
        return db.Gauges.Where(gauge =>
            gauge.SampleCount > 0
            && db.Elements.Any(element => element.Id == gauge.ElementId)
            && (gauge.NextTrendUtc == null || gauge.NextTrendUtc <= nowUtc || gauge.NextTrendUtc > latestUtc)
        );
    }

    /// <summary>The samples of a day or two wait for the daily fit. A history does not.</summary>
    public static bool CannotWait(Gauge gauge, IEnumerable<Sample> added) =>
        added.Any(sample =>
            gauge.Trend?.LastSampleUtc is not { } knownUtc || (sample.TimeUtc - knownUtc).Duration() > 2 * Interval
        );

    public async Task RenewAsync(int gaugeId, CancellationToken cancel)
    {
        if (await ClaimAsync(gaugeId, cancel) is not { } claimed)
            return;
        var trend = await FitAsync(claimed, cancel);

        db.ChangeTracker.Clear();
        await using var write = await db.WriteAtGaugeAsync(gaugeId, cancel);
        var gauge = await db.Gauges.WithParts().SingleOrDefaultAsync(each => each.Id == gaugeId, cancel);
        if (gauge is null || gauge.TrendVersion > claimed.InputsVersion)
            return;

        (gauge.Trend, gauge.TrendVersion) = (trend, claimed.InputsVersion);
        if (gauge.NextTrendUtc is not null)
            gauge.NextTrendUtc = trend.FittedUtc + Interval;
        await watcher.CheckAsync(gauge, cancel);
        await write.CommitAsync(cancel);
        watcher.AfterCommit();
    }

    private async Task<Gauge?> ClaimAsync(int gaugeId, CancellationToken cancel)
    {
        await using var write = await db.WriteAtGaugeAsync(gaugeId, cancel);
        var gauge = await Due(db, clock.UtcNow()).WithParts().SingleOrDefaultAsync(each => each.Id == gaugeId, cancel);
        gauge?.NextTrendUtc = clock.UtcNow() + ClaimedFor;
        await write.CommitAsync(cancel);
        return gauge;
    }

    // One gauge that cannot be fitted must not hold up the others, nor keep a trend that looks current.
    private async Task<StoredTrend> FitAsync(Gauge gauge, CancellationToken cancel)
    {
        try
        {
            return await fitter.FitAsync(gauge, cancel);
        }
        catch (Exception failure)
            when (failure is ArgumentException or ArithmeticException or InputException or IndexOutOfRangeException)
        {
            LogFailure(gauge.Id, failure);
            return new()
            {
                FittedUtc = clock.UtcNow(),
                LastSampleUtc = gauge.LastSampleUtc,
                HasFailed = true,
                Result = new() { Warnings = [Message.Of($"The trend could not be fitted. {failure.Message}")] },
            };
        }
    }

    [LoggerMessage(LogLevel.Error, "The trend of gauge {GaugeId} could not be fitted.")]
    private partial void LogFailure(int gaugeId, Exception failure);
}
