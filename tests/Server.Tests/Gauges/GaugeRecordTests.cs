using AssetMonitor.Server.Tests.Reports;

namespace AssetMonitor.Server.Tests.Gauges;

public sealed class GaugeRecordTests
{
    private const string Register = Invented.RegisterHeader + "Tower,Shell,1980,XC4,B25,20";

    [Fact]
    public async Task Samples_are_read_by_the_zero_of_their_time_in_the_series_and_the_export()
    {
        await using var host = await StartAsync();
        var api = host.Admin;
        var fitted = new
        {
            name = "=G1",
            quantity = "crack-width",
            unit = "micrometre",
            zero = 0.3,
            sign = -1,
        };
        _ = (await api.PostAsync("elements/1/gauges", fitted)).Json;
        await api.SendHourlyAsync(1, "2026-12-19T00:00Z", 500, 500, 500, 400, 400, 400, 900, 900, 900, 850);
        async Task<double[]> ValuesAsync(string query = "") =>
            [
                .. (await api.GetAsync($"gauges/1/series?{query}"))
                    .List("values")
                    .SelectMany(run => run.List("values"))
                    .Select(value => value.GetValue<double>()),
            ];
        double[] unreset = [0.3, 0.3, 0.3, 0.4, 0.4, 0.4, -0.1, -0.1, -0.1, -0.05];
        Assert.Equal(unreset, await ValuesAsync());

        var reset = (await api.PostAsync("gauges/1/resets", new { at = "2026-12-19T08:30+03:00" })).Json;
        double[] carriedOn = [0.3, 0.3, 0.3, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4, 0.45];
        Assert.Equal(carriedOn, await ValuesAsync());
        Assert.Equal(new[] { carriedOn[0], carriedOn[^1] }, await ValuesAsync("buckets=1"));
        var period = new
        {
            from = "2026-12-19T09:00Z",
            until = "2026-12-19T09:00Z",
            reason = "Knocked",
        };
        var excluded = (await api.PostAsync("gauges/1/exclusions", period)).Json;
        Assert.Equal(excluded.Num("id"), (await api.PostAsync("gauges/1/exclusions", period)).Json.Num("id"));
        Assert.Equal(0.4, (await ValuesAsync()).Max());

        var csv = (await api.SendAsync(HttpMethod.Get, "gauges/export")).Body;
        Assert.Equal(11, csv.TrimEnd().Split("\r\n").Length);
        Assert.EndsWith("Main site,Tower,Shell,'=G1,1,2026-12-19T09:00:00Z,0.45,mm,850,micrometre,,yes\r\n", csv);
        Assert.Equal(csv, (await api.SendAsync(HttpMethod.Get, "gauges/1/export")).Body);
        Assert.Contains(
            "Shell,'=G1,1,crack-width",
            (await api.SendAsync(HttpMethod.Get, "exports/gauges?format=csv")).Body
        );

        Assert.Equal(
            "at",
            (await api.PostAsync("gauges/1/resets", new { at = "2026-12-19T05:30Z" })).Errors[0].Str("field")
        );
        Assert.Equal(
            "at",
            (await api.PostAsync("gauges/1/resets", new { at = "2026-12-21T00:00Z" })).Errors[0].Str("field")
        );
        Assert.Equal("unit", (await api.PostAsync("gauges/1/resets", new { unit = "degree" })).Errors[0].Str("field"));
        Assert.Single((await api.SendAsync(HttpMethod.Delete, "gauges/1/resets/1")).Errors);
        _ = (await api.SendAsync(HttpMethod.Delete, $"gauges/1/resets/{reset["id"]}")).Json;
        _ = (await api.SendAsync(HttpMethod.Delete, $"gauges/1/exclusions/{excluded["id"]}")).Json;
        Assert.Equal(unreset, await ValuesAsync());
        Assert.Equal(
            2,
            await host.DbAsync(db =>
                db.Set<AuditEntry>()
                    .CountAsync(entry => entry.Action == AuditAction.Removed && entry.Name == "=G1", Cancel)
            )
        );

        _ = (await api.PutAsync("gauges/1/fitting", new { unit = "micrometre", revision = 0 })).Json;
        Assert.Equal(0.85, (await api.GetAsync("gauges/1"))["latest"].Num("value"));
    }

    [Fact]
    public async Task Bad_values_and_stale_edits_are_refused_and_only_a_manager_can_silence_an_alarm()
    {
        await using var host = await StartAsync();
        using var inspector = await host.ApiAsync(Role.Inspector);
        await inspector.AddGaugeAsync(warningLevel: 0.4, actionLevel: 0.6);
        await host.Admin.SendHourlyAsync(1, "2026-12-20T06:00Z", 0.3, 0.31, 0.3);
        foreach (
            var (field, gauge) in new (string, object)[]
            {
                ("name", new { name = "g1", quantity = "tilt" }),
                ("name", new { name = " ", quantity = "tilt" }),
                ("quantity", new { name = "G2", quantity = "cover" }),
                (
                    "warningLevel",
                    new
                    {
                        name = "G2",
                        quantity = "tilt",
                        warningLevel = 2,
                        actionLevel = 2,
                    }
                ),
                (
                    "actionLevel",
                    new
                    {
                        name = "G2",
                        quantity = "tilt",
                        actionLevel = -2,
                    }
                ),
                (
                    "unit",
                    new
                    {
                        name = "G2",
                        quantity = "tilt",
                        unit = "mm",
                    }
                ),
                (
                    "zero",
                    new
                    {
                        name = "G2",
                        quantity = "crack-width",
                        zero = -1,
                    }
                ),
                (
                    "sign",
                    new
                    {
                        name = "G2",
                        quantity = "tilt",
                        sign = 0,
                    }
                ),
                (
                    "utcOffsetMinutes",
                    new
                    {
                        name = "G2",
                        quantity = "tilt",
                        utcOffsetMinutes = 3,
                    }
                ),
            }
        )
            Assert.Equal(field, (await inspector.PostAsync("elements/1/gauges", gauge)).Errors[0].Str("field"));
        Assert.Equal(1, (await inspector.GetAsync("gauges")).Num("total"));

        var shown = new
        {
            name = "North",
            warningLevel = 0.4,
            actionLevel = 0.6,
            revision = 0,
        };
        Assert.Equal(1, (await inspector.PutAsync("gauges/1", shown)).Json.Num("revision"));
        Assert.Equal(HttpStatusCode.Conflict, (await inspector.PutAsync("gauges/1", shown)).Status);

        var period = new
        {
            from = "2026-12-20T06:00Z",
            until = "2026-12-20T07:00Z",
            reason = "Knocked",
        };
        foreach (
            var silence in new Func<Api, Task<Answer>>[]
            {
                api => api.PutAsync("gauges/1", new { name = "North", revision = 1 }),
                api => api.PutAsync("gauges/1/fitting", new { zero = 0, revision = 2 }),
                api => api.PostAsync("gauges/1/exclusions", period),
                api => api.SendAsync(HttpMethod.Delete, "gauges/1"),
            }
        )
        {
            Assert.Contains("a manager or an engineer", (await silence(inspector)).Errors[0].Str("message"));
            _ = (await silence(host.Admin)).Json;
        }
    }

    [Fact]
    public async Task A_gauge_has_its_pin_and_its_chapter_and_follows_its_element_into_the_archive()
    {
        await using var host = await StartAsync();
        var api = host.Admin;
        async Task<string[]> NamesAsync(string query = "") =>
            [.. (await api.GetAsync($"gauges?{query}")).List("items").Select(each => each.Str("name"))];
        await api.AddGaugeAsync(name: "Old");
        _ = (await api.SendAsync(HttpMethod.Delete, "gauges/1")).Json;
        Assert.Contains("later records", (await api.PostAsync("imports/1/undo")).Errors[0].Str("message"));
        await api.AddGaugeAsync(name: "Old");
        Assert.Contains("Rename that one", (await api.PostAsync("gauges/1/restore")).Errors[0].Str("message"));
        await api.AddGaugeAsync(name: "Wide", actionLevel: 0.6);
        await api.SendHourlyAsync(3, "2026-12-20T06:00Z", 0.3, 0.31, 0.3);
        Assert.Equal(["Wide", "Old"], await NamesAsync());

        await api.AddDrawingAsync();
        foreach (var x in new[] { 0.1, 0.7 })
            _ = (
                await api.PostAsync(
                    "drawings/1/pins",
                    new
                    {
                        elementId = 1,
                        gaugeId = 3,
                        x,
                        y = 0.2,
                    }
                )
            ).Json;
        Assert.Single(
            (
                await api.PostAsync(
                    "drawings/1/pins",
                    new
                    {
                        elementId = 1,
                        gaugeId = 1,
                        x = 0,
                        y = 0,
                    }
                )
            ).Errors
        );
        var drawing = await api.GetAsync("drawings/1");
        Assert.Equal("element", Assert.Single(drawing.List("pins")).Str("kind"));
        var pin = Assert.Single(drawing.List("gaugePins"));
        Assert.Equal(("Wide", "not-known", 0.7), (pin.Str("gauge"), pin.Str("gaugeState"), pin.Num("x")));
        using (var pdf = await api.PdfAsync())
            pdf.AssertSays(
                "Wide, Shell: Trend not known",
                "This gauge has sent no samples yet",
                "with no known trend: 2.",
                "Action level"
            );

        host.Clock.Now += TimeSpan.FromMinutes(1);
        _ = (await api.SendAsync(HttpMethod.Delete, "structures/1")).Json;
        Assert.Empty(await NamesAsync());
        Assert.Empty(await NamesAsync("archived=true"));
        Assert.Contains("Shell is archived", (await api.PostAsync("gauges/3/restore")).Errors[0].Str("message"));
        _ = (await api.PostAsync("structures/1/restore")).Json;
        Assert.Equal(["Wide", "Old"], await NamesAsync("structureId=1"));
        Assert.Equal(["Old"], await NamesAsync("archived=true"));
        _ = (await api.SendAsync(HttpMethod.Delete, "gauges/3")).Json;
        Assert.Empty((await api.GetAsync("drawings/1")).List("gaugePins"));
    }

    private static async Task<TestHost> StartAsync()
    {
        var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(Register);
        return host;
    }
}
