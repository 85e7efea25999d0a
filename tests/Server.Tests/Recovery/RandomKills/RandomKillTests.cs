using AssetMonitor.Server.Common;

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

    // A kill seldom falls between a commit and its answer, so here every first answer is lost.
    [Fact]
    public async Task A_defect_a_work_and_a_closing_that_were_stored_but_not_answered_are_not_doubled()
    {
        await using var host = await new TestHost
        {
            Data = TestData.Migrated(onPostgres: false),
            RunsJobs = false,
        }.StartAsync();
        await new SteadyInspector().SendNextAsync(host.Admin.Http, Cancel);
        using var lossy = new HttpClient(new AnswersLost()) { BaseAddress = host.Admin.Http.BaseAddress };
        lossy.DefaultRequestHeaders.Authorization = host.Admin.Http.DefaultRequestHeaders.Authorization;
        var (engineer, tally) = (new SteadyEngineer(), new KillTally());

        while (engineer.Closings.Count < 2)
        {
            await Assert.ThrowsAsync<HttpRequestException>(() => engineer.SendNextAsync(lossy, Cancel));
            await engineer.SendNextAsync(host.Admin.Http, Cancel);
        }

        await new KillChecks(tally).CheckWorksAsync(DataFolder.Open(host.Data.Path), engineer, Cancel);
        Assert.Empty(tally.Faults);
        Assert.Equal(4, tally.RefusedRepeats);
    }

    private sealed class AnswersLost() : DelegatingHandler(new SocketsHttpHandler { UseProxy = false })
    {
        protected override async Task<HttpResponseMessage> SendAsync(
            HttpRequestMessage request,
            CancellationToken cancellationToken
        )
        {
            (await base.SendAsync(request, cancellationToken)).Dispose();
            throw new HttpRequestException("The answer was lost.");
        }
    }
}
