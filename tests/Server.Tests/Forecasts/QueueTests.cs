using AssetMonitor.Server.Features.Forecasts;
using Microsoft.Extensions.DependencyInjection;

namespace AssetMonitor.Server.Tests.Forecasts;

public sealed class QueueTests : IAsyncLifetime
{
    private const string Header = "site,structure,element,commissioned,exposure,concrete_class,cover_mm\n";

    private readonly TestHost host = new() { RunsJobs = false };

    public async ValueTask InitializeAsync() => await host.StartAsync();

    public ValueTask DisposeAsync() => host.DisposeAsync();

    private static string Walls(string site, int count, int perStructure) =>
        Header
        + string.Concat(
            Enumerable
                .Range(0, count)
                .Select(index =>
                    $"{site},{site} {index / perStructure},E{index},{1990 + index % 30}-01-{1 + index / 30:00},XC4,B30,35\n"
                )
        );

    private async Task UploadAsync(string file)
    {
        _ = (await host.Admin.UploadAsync(file)).Json;
        host.Clock.Now += TimeSpan.FromSeconds(1);
    }

    private Task RunJobAsync() => host.UsingAsync<ForecastJob>(job => job.RunAsync(Cancel));

    private async Task<string[]> StatusesAsync() =>
        [.. (await host.Admin.ElementsAsync()).OrderBy(each => each.Num("id")).Select(each => each.Str("status"))];

    [Fact]
    public async Task Sites_take_turns_and_a_large_family_gives_way_between_its_steps()
    {
        await UploadAsync(Walls("North", 110, perStructure: 10));
        await UploadAsync(Walls("South", 320, perStructure: 320));
        var turns = new List<string>();

        await host.UsingAsync<IServiceScopeFactory>(async scopes =>
        {
            await using var queue = new ForecastQueue(scopes);
            while (await queue.NextAsync(storingAt: null, heldUpAt: new HashSet<int>(), Cancel) is { } run)
            {
                var results = await run.StepAsync();
                await host.UsingAsync<ForecastStore>(store => store.StoreAsync(results, Cancel));
                turns.Add($"{run.Claim.SiteId}:{results.Count}");
                if (turns.Count == 3)
                    await UploadAsync(Walls("West", 1, perStructure: 1));
            }
        });

        Assert.Equal(["1:50", "2:150", "1:50", "3:1", "2:150", "1:10", "2:20"], turns);
    }

    [Fact]
    public async Task A_site_whose_writer_is_busy_does_not_hold_up_the_others()
    {
        Assert.SkipUnless(RealServers.PostgresIsDefault, "SQLite has one writer for all sites.");
        await UploadAsync(Walls("North", 1, perStructure: 1));
        await UploadAsync(Walls("South", 120, perStructure: 10));

        var job = await host.DbAsync<Task>(async db =>
        {
            await using var write = await db.WriteAtSiteAsync(1, Cancel);
            var running = RunJobAsync();
            while (
                await host.DbAsync(other => other.Elements.CountAsync(each => each.StaleSinceUtc != null, Cancel)) > 1
                && !running.IsCompleted
            )
                await Task.Delay(50, Cancel);
            Assert.False(running.IsCompleted);
            return running;
        });

        await job;
        Assert.False(await host.DbAsync(db => db.Elements.AnyAsync(each => each.StaleSinceUtc != null, Cancel)));
    }

    [Fact]
    public async Task Work_that_keeps_failing_is_marked_with_its_cause_while_the_rest_goes_on_and_is_tried_again_at_night()
    {
        await UploadAsync(Walls("North", 3, perStructure: 1));
        await UploadAsync("structure,element,date,quantity,value\nNorth 1,E1,2026-01-01,carbonation,5\n");
        Task SpellQuantityAsync(string name) =>
            host.DbAsync(db => db.Database.ExecuteSqlAsync($"""UPDATE "Readings" SET "Quantity" = {name}""", Cancel));
        await SpellQuantityAsync("Unreadable");

        await RunJobAsync();

        Assert.Equal([false, true, false], (await StatusesAsync()).Select(status => status == "failed"));
        Assert.Contains("Unreadable", (await host.Admin.ForecastAsync("E1")).ToJsonString());

        await SpellQuantityAsync("Carbonation");
        await host.NightAsync();
        host.Clock.Now += TimeSpan.FromDays(1);
        await host.NightAsync();
        await RunJobAsync();
        Assert.DoesNotContain("failed", await StatusesAsync());
    }

    [Theory]
    [InlineData(61, true)]
    [InlineData(1, false)]
    public async Task Work_under_which_the_server_dies_time_after_time_is_given_up(int secondsApart, bool isGivenUp)
    {
        await UploadAsync(Walls("North", 1, perStructure: 1));
        for (var life = 0; life < ForecastJob.MostAttempts; life++)
        {
            await host.CalculateOneStepAsync();
            host.Clock.Now += TimeSpan.FromSeconds(secondsApart);
        }

        await RunJobAsync();

        Assert.Equal(isGivenUp, (await host.Admin.ForecastAsync("E0")).ToJsonString().Contains("never finished"));
    }

    [Fact]
    public async Task A_family_of_too_many_readings_to_hold_gets_the_forecasts_that_the_command_gives()
    {
        var register = Walls("North", 4, perStructure: 4).Replace("XC4", "XC4 XD3");
        var rows =
            from element in Enumerable.Range(0, 3)
            from spot in Enumerable.Range(0, FamilyLoader.PortionReadings / 3 + 1)
            select $"North 0,E{element},2026-01-01,potential,{-120 - (spot * 37 + element) % (150 + 60 * element)},mV CSE,P{spot}\n";
        var survey =
            "structure,element,date,quantity,value,unit,location\nNorth 0,E0,2026-01-01,carbonation,22,mm,A\n"
            + string.Concat(rows);
        await UploadAsync(register);
        await UploadAsync(survey);

        await RunJobAsync();

        using var folder = new TempFolder();
        string[] files = [folder.Write("register.csv", register), folder.Write("survey.csv", survey)];
        var offline = (
            await Command.RunAsync(["forecast", .. files, "--as-of", "2026-12-20", "--json"])
        ).Json.AsArray();
        Assert.Equal(4, offline.Count);
        foreach (var forecast in offline)
            Assert.Equal(
                forecast!.ToJsonString(),
                (await host.Admin.ForecastAsync(forecast.Str("element"))).ToJsonString()
            );
    }
}
