using System.Net.Http.Json;

namespace AssetMonitor.Server.Tests.Gauges;

public sealed class SampleRouteTests
{
    private const string One = """{"samples": [{"time": "2026-06-01T00:00:00Z", "value": 0.5}]}""";

    [Fact]
    public async Task A_logger_sends_what_it_has_and_only_an_inspector_replaces_it()
    {
        await using var host = await new TestHost { RunsJobs = false }.StartAsync();
        _ = (await host.Admin.UploadAsync(Invented.Register)).Json;
        _ = (
            await host.Admin.PutAsync(
                "sites/1",
                new
                {
                    name = "Works",
                    revision = 0,
                    timeZone = "Europe/Berlin",
                }
            )
        ).Json;
        var (gauge, other) = (await host.Admin.AddGaugeAsync(), await host.Admin.AddGaugeAsync(name: "G2"));
        using var logger = await host.GaugeTokenAsync(gauge);
        const string Mixed = """
            {"samples": [
              {"time": "2026-06-01T00:00:00Z", "value": 0.1, "temperatureC": 18.5},
              {"time": "2026-06-01T04:00:00+03:00", "value": "0.2"},
              {"time": "2026-06-01 04:00", "value": 0.3, "temperature": 7},
              {"time": "2026-06-01T03:00:00Z", "value": "NAN"},
              {"time": "2026-06-01T04:00:00Z", "value": NaN},
              {"time": "2026-06-01T05:00:00Z", "value": null},
              {"time": "2026-13-01T00:00:00Z", "value": 0.4},
              7
            ]}
            """;

        var receipt = (await logger.PostSamplesAsync(gauge, Mixed)).Json;
        Assert.Equal((3, 5), (receipt.Num("added"), receipt.Num("skipped")));
        Assert.Equal(
            ["bad-time 2", "unreadable 1", "no-value 3"],
            receipt.List("warnings").Select(warning => $"{warning["fault"]} {warning["count"]}")
        );
        Assert.Equal(
            ["2026-06-01T00:00:00Z 0.1 18.5", "2026-06-01T01:00:00Z 0.2 ", "2026-06-01T02:00:00Z 0.3 "],
            (await host.Admin.StoredSamplesAsync(gauge)).Select(each =>
                $"{each["time"]} {each["raw"]} {each["temperatureC"]}"
            )
        );
        Assert.Equal(0, (await logger.PostSamplesAsync(gauge, Mixed)).Json.Num("added"));

        var page = await host.Admin.GetAsync($"gauges/{gauge}/samples?from=2026-06-01T01:00:00Z&limit=1");
        Assert.Equal((0.2, "2026-06-01T02:00:00Z"), (page.List("samples").Single().Num("raw"), page.Str("nextFrom")));
        page = await host.Admin.GetAsync($"gauges/{gauge}/samples?until=2026-06-01T01:00:00Z&limit=2");
        Assert.Equal((2, null), (page.List("samples").Length, page["nextFrom"]));

        Assert.Equal(HttpStatusCode.Forbidden, (await logger.PostSamplesAsync(other, One)).Status);
        Assert.Equal(HttpStatusCode.Forbidden, (await logger.PostSamplesAsync(gauge, One, "?replace=true")).Status);
        Assert.Equal(1, (await host.Admin.PostSamplesAsync(gauge, One, "?replace=true")).Json.Num("replaced"));
        Assert.Equal([0.5, 0.2, 0.3], await host.Admin.RawValuesAsync(gauge));
        foreach (var wrong in new[] { "", "[]", "{\"samples\": [", """{"samples": [], "replace": true}""" })
            Assert.Single((await logger.PostSamplesAsync(gauge, wrong)).Errors);

        foreach (var (path, name) in new[] { ($"gauges/{gauge}", "G1"), ("elements/1", "Shell") })
        {
            _ = (await host.Admin.SendAsync(HttpMethod.Delete, path)).Json;
            Assert.Contains($"{name} was archived", $"{(await logger.PostSamplesAsync(gauge, Mixed)).Errors[0]}");
        }
    }

    [Fact]
    public async Task Past_a_limit_nothing_is_stored_and_the_answer_says_when_to_try_again()
    {
        await using var host = await new TestHost
        {
            RunsJobs = false,
            Settings = { ["Limits:SamplesPerRequest"] = "10", ["Limits:SamplesPerMinute"] = "15" },
        }.StartAsync();
        _ = (await host.Admin.UploadAsync(Invented.Register)).Json;
        var gauge = await host.Admin.AddGaugeAsync();
        using var logger = await host.GaugeTokenAsync(gauge);
        async Task<(int, double?)> SendAsync(Api sender, int first, int count)
        {
            var samples = Enumerable.Range(first, count).Select(step => new { time = 1767225600 + step, value = 1 });
            using var response = await sender.Http.PostAsJsonAsync($"gauges/{gauge}/samples", new { samples }, Cancel);
            return ((int)response.StatusCode, response.Headers.RetryAfter?.Delta?.TotalSeconds);
        }

        Assert.Equal((413, 0), await SendAsync(logger, 0, 11));
        Assert.Equal((413, 0), await SendAsync(logger, 0, 300));
        Assert.Equal((200, null), await SendAsync(logger, 0, 10));
        Assert.Equal((429, 60), await SendAsync(logger, 10, 10));
        Assert.Equal((200, null), await SendAsync(host.Admin, 20, 10));
        Assert.Equal(20, (await host.Admin.RawValuesAsync(gauge)).Count);
    }

    [Fact]
    [Trait("Runs", "once")]
    public async Task A_gauges_token_and_its_samples_survive_a_copy_to_PostgreSQL_and_a_backup_from_it()
    {
        using var folder = new TempFolder();
        using var postgres = new TestData(onPostgres: true);
        await using TestHost source =
                await new TestHost { Data = TestData.Migrated(onPostgres: false), RunsJobs = false }.StartAsync(),
            target = new() { Data = new(onPostgres: false), RunsJobs = false };
        _ = (await source.Admin.UploadAsync(Invented.Register)).Json;
        foreach (var name in new[] { "G1", "G2", "G3" })
            await source.Admin.AddGaugeAsync(name: name);
        _ = (await source.Admin.PostSamplesAsync(1, One)).Json;
        Task<Command> CreateAsync(params string[] options) =>
            source.Data.RunAsync(["token", "create", "logger", .. options]);
        Assert.Contains("no such gauge", (await CreateAsync("--gauge", "1", "9")).Refusal);
        Assert.Contains("takes no role", (await CreateAsync("--gauge", "1", "--role", "admin")).Refusal);
        Assert.Contains("Give the token a role", (await CreateAsync()).Refusal);
        var token = (await CreateAsync("--gauge", "1", "2")).Output.Trim();
        await source.StopAsync();

        Assert.Equal(0, (await source.Data.RunAsync("copy-to-postgres", postgres.Postgres!)).ExitCode);
        Assert.Equal(0, (await postgres.RunAsync("backup", folder["all.zip"])).ExitCode);
        Assert.Equal(0, (await target.Data.RunAsync("restore", folder["all.zip"])).ExitCode);

        await target.StartAsync();
        using var logger = new Api(target.Address, token);
        Assert.Equal(1, (await logger.PostSamplesAsync(1, One)).Json.Num("skipped"));
        Assert.Equal(1, (await logger.PostSamplesAsync(2, One)).Json.Num("added"));
        Assert.Equal(HttpStatusCode.Forbidden, (await logger.PostSamplesAsync(3, One)).Status);
    }
}
