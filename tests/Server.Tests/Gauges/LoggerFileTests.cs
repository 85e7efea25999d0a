using System.Text;

namespace AssetMonitor.Server.Tests.Gauges;

/// <summary>All the files are invented.</summary>
public sealed class LoggerFileTests : IAsyncLifetime
{
    private readonly TestHost host = new() { RunsJobs = false };

    private Api Admin => host.Admin;

    public async ValueTask InitializeAsync()
    {
        await host.StartAsync();
        _ = (
            await Admin.UploadAsync("site,structure,element,commissioned\nNorth,Tower,Shell,2000\nSouth,Silo,Wall,2000")
        ).Json;
    }

    public ValueTask DisposeAsync() => host.DisposeAsync();

    [Fact]
    public async Task A_toa5_channel_is_tied_once_and_its_unit_is_followed()
    {
        var (lower, upper) = (await Admin.AddGaugeAsync(name: "Lower"), await Admin.AddGaugeAsync(name: "Upper"));
        var first = Toa5(
            "77",
            "mm",
            "\"2026-05-01 10:00:00\",0,12.9,0.25,68,1.5",
            "\"2026-05-01 11:00:00\",1,12.9,\"NAN\",68,1.6"
        );
        Assert.Contains(
            "is a logger's file",
            Assert.Single((await Admin.UploadAsync(first)).Errors).Str("message"),
            StringComparison.Ordinal
        );
        Assert.Contains(
            "No channel of this logger",
            await QuestionAsync("logger-files", first),
            StringComparison.Ordinal
        );
        Assert.Contains(
            "Disp_A, Disp_B",
            await QuestionAsync($"gauges/{lower}/files", first),
            StringComparison.Ordinal
        );
        Assert.Contains(
            "is in Volts",
            await QuestionAsync($"logger-files?tie=BattV={lower}", first),
            StringComparison.Ordinal
        );
        Assert.Contains(
            "Several columns",
            await QuestionAsync($"logger-files?tie=Disp_A={lower}&tie=Disp_B={lower}", first),
            StringComparison.Ordinal
        );
        var seen = (await SendAsync("logger-files?dryRun=true", first)).Json.List("channels")[^1];
        Assert.Equal(
            ("Disp_B", "mm", 2, 1.5, 1.6),
            (seen.Str("column"), seen.Str("unit"), seen.Num("count"), seen.Num("least"), seen.Num("most"))
        );
        Assert.Equal(0, await host.DbAsync(db => db.LoggerChannels.CountAsync(Cancel)));

        var loaded = (await SendAsync($"logger-files?tie=Disp_A={lower}&thermometer=Disp_A=TT_A", first)).Json;
        Assert.Equal((1, 1), (loaded.Num("added"), loaded.Num("skipped")));
        Assert.Contains("not loaded: RECORD, BattV, Disp_B", loaded.ToJsonString(), StringComparison.Ordinal);
        Assert.Equal(0, (await SendAsync("logger-files", first)).Json.Num("added"));

        var inMicrometres = Toa5(
            "77",
            "um",
            "\"2026-05-01 10:00:00\",0,12.9,250,68,1.5",
            "\"2026-05-01 12:00:00\",2,12.9,260,77,1.5",
            "\"2026-05-01 13:00:00\",3,12.9,-9999,77,1.5"
        );
        var converted = (await SendAsync("logger-files", inMicrometres)).Json.ToJsonString();
        Assert.Contains("was in mm, and is now in um", converted, StringComparison.Ordinal);
        Assert.DoesNotContain("conflict", converted, StringComparison.Ordinal);
        Assert.Equal(
            [(0.25, 20), (0.26, 25)],
            (await SamplesAsync(lower)).Select(each => (each.Num("value"), each.Num("temperatureC")))
        );
        Assert.Contains(
            "no unit that is known",
            await QuestionAsync("logger-files", first.Replace("\"mm\"", "\"steps\"")),
            StringComparison.Ordinal
        );
        Assert.Contains(
            "No channel of this logger",
            await QuestionAsync("logger-files", first.Replace("\"77\"", "\"78\"")),
            StringComparison.Ordinal
        );

        // It went to the wrong gauge: the channel moves, and the right one takes the place of its samples.
        _ = (await SendAsync($"logger-files?tie=Disp_A={upper}", first)).Json;
        _ = (await SendAsync($"gauges/{lower}/files?column=Disp_B&replace=true", first)).Json;
        Assert.Equal([1.5, 1.6, 0.26], (await SamplesAsync(lower)).Select(each => each.Num("value")));
        var ties = (await Admin.GetAsync("logger-channels")).List("items");
        Assert.Equal(
            [("Disp_A", upper), ("Disp_B", lower)],
            ties.Select(tie => (tie.Str("column"), (int)tie.Num("gaugeId"))).Order()
        );
        foreach (var tie in ties)
            _ = (await Admin.SendAsync(HttpMethod.Delete, $"gauges/{tie["gaugeId"]}/logger-channels/{tie["id"]}")).Json;
        Assert.Contains(
            "No channel of this logger",
            await QuestionAsync("logger-files", first),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task Two_loggers_with_the_same_headings_are_never_confused()
    {
        var (north, south) = (await Admin.AddGaugeAsync(1, "Hushed"), await Admin.AddGaugeAsync(2));
        static string Days(int firstDay, double level) =>
            "time,value\n"
            + string.Concat(
                Enumerable
                    .Range(firstDay, 3)
                    .Select(day =>
                        FormattableString.Invariant($"{day:00}/03/2026 10:00,{level + day % 3 / 100.0:0.00}\n")
                    )
            );
        async Task<int> GaugeOfAsync(string fileName, string text) =>
            (int)(await SendAsync($"logger-files?fileName={fileName}", text)).Json.List("channels")[0].Num("gaugeId");

        Assert.Contains(
            "day first or",
            await QuestionAsync($"gauges/{north}/files", Days(1, 0.2)),
            StringComparison.Ordinal
        );
        _ = (
            await SendAsync($"gauges/{north}/files?dateOrder=day-first&fileName=crack-2026-01.csv", Days(1, 0.2))
        ).Json;
        Assert.Equal(north, await GaugeOfAsync("crack-2026-02.csv", Days(4, 0.2)));
        Assert.Equal(north, await GaugeOfAsync("data.csv", Days(5, 0.2)));
        Assert.Equal(
            7,
            (await SamplesAsync(north)).Count(each => each.Str("time").StartsWith("2026-03", StringComparison.Ordinal))
        );

        Assert.Contains(
            "may be from another logger",
            await QuestionAsync("logger-files", Days(20, 0.2)),
            StringComparison.Ordinal
        );
        foreach (var other in new[] { Days(1, 0.21), Days(20, 0.9) })
            Assert.Contains(
                "do not match",
                await QuestionAsync("logger-files?fileName=crack.csv", other),
                StringComparison.Ordinal
            );

        using var stranger = await host.ApiAsync(Role.Inspector, siteId: 2);
        var content = Encoding.UTF8.GetBytes(Days(20, 0.2));
        Assert.DoesNotContain(
            "Hushed",
            (await stranger.SendFileAsync("logger-files?fileName=crack.csv", content)).Body,
            StringComparison.Ordinal
        );
        Assert.Equal(
            HttpStatusCode.NotFound,
            (await stranger.SendFileAsync($"logger-files?tie=value={north}", content)).Status
        );
        _ = (await stranger.SendFileAsync($"logger-files?fileName=crack.csv&tie=value={south}", content)).Json;

        Assert.Contains(
            "may be from another logger",
            await QuestionAsync("logger-files?fileName=crack.csv", Days(25, 0.2)),
            StringComparison.Ordinal
        );
        Assert.Equal(south, await GaugeOfAsync("crack.csv", Days(21, 0.2)));
        Assert.Equal(7, (await SamplesAsync(north)).Length);
    }

    [Fact]
    public async Task A_long_file_keeps_the_hour_that_comes_twice_where_a_batch_would_end()
    {
        await host.DbAsync(db =>
            db.Sites.ExecuteUpdateAsync(set => set.SetProperty(site => site.TimeZone, "Europe/Berlin"), Cancel)
        );
        var (gauge, zone) = (await Admin.AddGaugeAsync(), TimeZoneInfo.FindSystemTimeZoneById("Europe/Berlin"));
        var clocksGoBackUtc = new DateTime(2026, 10, 25, 1, 0, 0, DateTimeKind.Utc);
        DateTime[] timesUtc =
        [
            .. Enumerable.Range(-19_999, 20_100).Select(step => clocksGoBackUtc.AddMinutes(10 * step)),
        ];
        var rows = timesUtc.Select(
            (time, index) =>
                FormattableString.Invariant(
                    $"{TimeZoneInfo.ConvertTimeFromUtc(time, zone):yyyy-MM-dd HH:mm},0.{100 + index % 7}\n"
                )
        );

        Assert.Equal(
            20_100,
            (await SendAsync($"gauges/{gauge}/files", "time,value\n" + string.Concat(rows))).Json.Num("added")
        );
        var stored = await Admin.GetAsync($"gauges/{gauge}/samples?from={timesUtc[^200]:s}Z");
        Assert.Equal(timesUtc[^200..], stored.List("samples").Select(each => each["time"]!.GetValue<DateTime>()));
    }

    private static string Toa5(string serial, string unit, params string[] rows) =>
        $"""
            "TOA5","Invented station","CR6","{serial}","CR6.Std.1","CPU:cracks.CR6","1","Hourly"
            "TIMESTAMP","RECORD","BattV","Disp_A","TT_A","Disp_B"
            "TS","RN","Volts","{unit}","Deg F","mm"
            "","","Smp","Smp","Smp","Smp"
            {string.Join('\n', rows)}

            """;

    private Task<Answer> SendAsync(string path, string text) => Admin.SendFileAsync(path, Encoding.UTF8.GetBytes(text));

    private async Task<string> QuestionAsync(string path, string text) =>
        (await SendAsync(path, text)).Errors[0].Str("message");

    private async Task<JsonNode[]> SamplesAsync(int gaugeId) =>
        (await Admin.GetAsync($"gauges/{gaugeId}/samples?limit=10000")).List("samples");
}
