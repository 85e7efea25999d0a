namespace AssetMonitor.Server.Tests.Recovery;

/// <summary>The benchmark <c>kills</c> does the same a thousand times.</summary>
[Trait("Runs", "once")]
public sealed class RandomKillTests
{
    [Fact]
    public async Task Kills_at_random_lose_no_acknowledged_reading_sample_defect_work_or_alert_and_double_none()
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(Cancel);
        limit.CancelAfter(2 * HungAfter);
        var tally = new KillTally();
        await using var run = new KillRun(Path.Combine(AppContext.BaseDirectory, "assetmonitor.dll"), seed: 1, tally);

        await run.RunAsync(killCount: 3, limit.Token);

        Assert.Empty(tally.Faults);
        Assert.True(tally is { Readings: > 0, Samples: > 0, ClosedWorks: > 0, Alerts: > 0 });
    }
}
