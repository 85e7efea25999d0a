using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Tests.Forecasts;

public sealed class InvalidationTests
{
    [Fact]
    public async Task The_server_and_the_command_give_the_same_forecast()
    {
        await using var host = await TestHost.StartNewAsync();
        string[] files = [Reference("plant/register.csv"), Reference("plant/readings.csv")];
        await host.Admin.ImportAsync([.. files.Select(File.ReadAllText)]);

        foreach (
            var offline in (
                await Command.RunAsync(["forecast", .. files, "--as-of", "2026-12-20", "--json"])
            ).Json.AsArray()
        )
            Assert.Equal(
                offline!.ToJsonString(),
                (await host.Admin.ForecastAsync(offline.Str("element"))).ToJsonString()
            );
    }

    [Fact]
    public async Task A_result_from_outdated_inputs_does_not_clear_the_mark()
    {
        await using var host = await new TestHost { RunsJobs = false }.StartAsync();
        await host.Admin.UploadAsync(Invented.Register);

        var results = await host.CalculateOneStepAsync();
        await host.Admin.UploadAsync(Invented.DeepSurvey);
        await host.UsingAsync<ForecastStore>(store => store.StoreAsync(results, Cancel));

        Assert.False((await host.Admin.ElementAsync("Shell"))["forecastCurrent"]!.GetValue<bool>());
        await host.UsingAsync<ForecastJob>(job => job.RunAsync(Cancel));
        Assert.Equal("overdue", (await host.Admin.ElementAsync("Shell")).Str("status"));
    }

    [Fact]
    public async Task Nights_move_the_status_and_the_alert_on_and_store_no_forecast()
    {
        // The clock goes back below, and a night that the server had just run by itself would make that one needless.
        await using var host = await new TestHost { RunsJobs = false }.StartAsync();
        var survey = Invented.Readings("2022-01-01,carbonation,12,P1", "2022-01-01,carbonation,12,P2");
        _ = (await host.Admin.UploadAsync(Invented.Register)).Json;
        _ = (await host.Admin.UploadAsync(survey)).Json;
        await host.UsingAsync<ForecastJob>(job => job.RunAsync(Cancel));
        var deadline = DateTimeOffset.Parse(
            (await host.Admin.ForecastAsync("Shell")).Str("repairDeadline") + "T12:00Z",
            null
        );
        var stored = await host.DbAsync(db => db.Forecasts.CountAsync(Cancel));

        foreach (
            var (years, status, alerts) in new[] { (-7, "ok", 0), (-4, "due", 1), (-3, "due", 1), (1, "overdue", 1) }
        )
        {
            host.Clock.Now = deadline.AddYears(years);
            await host.NightAsync();
            Assert.Equal(status, (await host.Admin.ElementAsync("Shell")).Str("status"));
            Assert.Equal(
                alerts,
                (await host.Admin.GetAsync("alerts")).List("items").Count(alert => alert.Str("kind") == status)
            );
        }

        Assert.Equal(stored, await host.DbAsync(db => db.Forecasts.CountAsync(Cancel)));
    }

    [Fact]
    public async Task A_changed_setting_runs_the_forecasts_again_at_the_next_start()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(Invented.Register);
        var before = (await host.Admin.ElementAsync("Shell")).Str("repairDeadline");

        host.Settings["Forecast:CorrosionRates:XC4:MeanUmPerYear"] = "50";
        await host.RestartAsync();

        await EventuallyAsync(
            async () =>
                string.CompareOrdinal((await host.Admin.ElementAsync("Shell")).Str("repairDeadline"), before) < 0,
            "the deadline comes forward"
        );
    }

    [Theory]
    [InlineData("Forecast:HorizonYear", "100", "HorizonYear")]
    [InlineData("Forecast:Cover:Scatter", "-1", "cover.scatter")]
    public async Task A_wrong_setting_stops_the_start(string name, string value, string named)
    {
        await using var host = new TestHost { Settings = { [name] = value } };

        Assert.Contains(
            named,
            (await Assert.ThrowsAsync<Engineering.Declarations.InputException>(host.StartAsync)).Message
        );
    }

    [Fact]
    public async Task A_failed_calculation_shows_as_failed_and_stops_no_other()
    {
        await using var host = await new TestHost { RunsJobs = false }.StartAsync();
        await host.Admin.UploadAsync(Invented.Register + "Tower,Ring,2020-01-01,XC4,B25,90");
        await host.Admin.UploadAsync(Invented.DeepSurvey);
        await host.DbAsync(db => db.Readings.ExecuteUpdateAsync(set => set.SetProperty(row => row.Value, -1), Cancel));

        await host.UsingAsync<ForecastJob>(job => job.RunAsync(Cancel));

        Assert.Equal(["ok", "failed"], (await host.Admin.ElementsAsync()).Select(element => element.Str("status")));
    }

    [Fact]
    public async Task Health_fails_when_the_sweep_stops()
    {
        await using var host = await new TestHost { RunsJobs = false }.StartAsync();
        using var anyone = new Api(host.Address, null);
        Assert.Equal(HttpStatusCode.OK, (await anyone.SendAsync(HttpMethod.Get, "/health")).Status);

        host.Clock.Now += TimeSpan.FromMinutes(10);

        var answer = await anyone.SendAsync(HttpMethod.Get, "/health");
        Assert.Equal(HttpStatusCode.ServiceUnavailable, answer.Status);
        Assert.Contains("sweep", answer.Body);
    }
}
