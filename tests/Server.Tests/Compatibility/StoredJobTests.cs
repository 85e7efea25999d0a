using AssetMonitor.Server.Features.Accounts;
using AssetMonitor.Server.Features.Alerts;
using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Features.Operation;
using AssetMonitor.Server.Host.Scheduling;
using Hangfire.Storage;

namespace AssetMonitor.Server.Tests.Compatibility;

/// <summary>PostgreSQL keeps jobs across an upgrade, under the names that 0.1.0 gave them.</summary>
[Trait("Runs", "once")]
public sealed class StoredJobTests
{
    [Theory]
    [InlineData("AssetMonitor.Server.Forecasts.SweepJob, assetmonitor", typeof(SweepJob))]
    [InlineData("AssetMonitor.Server.Forecasts.NightlyJob, assetmonitor", typeof(NightlyJob))]
    [InlineData("AssetMonitor.Server.Forecasts.ForecastJob, assetmonitor", typeof(ForecastJob))]
    [InlineData("AssetMonitor.Server.Alerts.DeliveryJob, assetmonitor", typeof(DeliveryJob))]
    [InlineData("AssetMonitor.Server.Storage.BackupJob, assetmonitor", typeof(BackupJob))]
    [InlineData("AssetMonitor.Server.Accounts.PasswordLinks, assetmonitor", typeof(PasswordLinks))]
    [InlineData("AssetMonitor.Server.Host.Scheduling.SweepJob, assetmonitor", typeof(SweepJob))]
    [InlineData("System.Threading.CancellationToken, mscorlib", typeof(CancellationToken))]
    public void A_stored_name_finds_its_class(string storedName, Type expected) =>
        Assert.Equal(expected, Scheduler.ResolveType(storedName));

    [Fact]
    public async Task A_started_server_loads_a_job_that_was_stored_under_an_old_name()
    {
        await using var host = await new TestHost { RunsJobs = false }.StartAsync();
        var stored = new InvocationData(
            "AssetMonitor.Server.Accounts.PasswordLinks, assetmonitor",
            "AnswerRequestAsync",
            """["System.String","System.Threading.CancellationToken, mscorlib"]""",
            """["\"owner@example.com\"",null]"""
        );

        var job = stored.DeserializeJob();

        Assert.Equal((typeof(PasswordLinks), "owner@example.com"), (job.Type, job.Args[0] as string));
    }
}
