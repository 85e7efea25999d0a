using AssetMonitor.Server.Features.Gauges;

namespace AssetMonitor.Server.Features.Loggers;

/// <summary>Loads a file's channels into their gauges, a batch at a time, so that no other writer waits long.</summary>
internal sealed class LoggerLoader(AppDb db, LoggerTies ties, SampleIntake intake)
{
    private const int MostRowsInBatch = 20_000;
    private const int MostSamplesHeld = 100_000;

    // Clocks change at night, and the hour that comes twice can be placed only as a whole.
    private const int FirstSafeHour = 5;
    private const int LastSafeHour = 21;
    private const int LongestBatchAtNight = 3;

    /// <summary>Stores nothing if the plan has questions.</summary>
    public async Task<LoggerFileResult> LoadAsync(LoadPlan plan, CancellationToken cancel)
    {
        if (plan is not { Questions: [], Order: { } order })
            return plan.Preview();

        await ties.SaveAsync(plan, cancel);
        var loads = plan.Feeds.ConvertAll(feed => (Feed: feed, Held: new List<LoggedSample>(), Sum: new ReceiptSum()));
        var span = plan.File.SpanUnder(order) is var (from, until) ? until - from : TimeSpan.Zero;
        async Task StoreHeldAsync()
        {
            foreach (var (feed, held, sum) in loads.Where(load => load.Held.Count > 0))
            {
                // Another writer may have changed the gauge since the batch before.
                db.ChangeTracker.Clear();
                var batch = feed.BatchOf(held) with { Replaces = plan.Request.Replaces, FileSpan = span };
                sum.Add(await intake.ReceiveAsync(batch, cancel));
                held.Clear();
            }
        }

        var rowsInBatch = Math.Min(MostRowsInBatch, MostSamplesHeld / loads.Count);
        foreach (var (row, time) in plan.File.Rows(order))
        {
            var isDaytime = time.Hour is >= FirstSafeHour and <= LastSafeHour;
            if (loads[0].Held.Count >= rowsInBatch * (isDaytime ? 1 : LongestBatchAtNight))
                await StoreHeldAsync();
            foreach (var (feed, held, _) in loads)
                held.Add(feed.SampleIn(row, time));
        }
        await StoreHeldAsync();
        return plan.ResultWith(loads.ToDictionary(load => load.Feed.Gauge.Id, load => load.Sum.Total));
    }
}
