using System.Security.Cryptography;
using System.Text.Json;
using AssetMonitor.Server.Common;

namespace AssetMonitor.Server.Tests.Recovery;

/// <summary>An installation with one of everything, and all that its routes tell of it.</summary>
internal static class Records
{
    // A larger file is told by its hash.
    private const int MostBytesKept = 100_000;

    private static readonly string[] Routes =
    [
        "sites",
        "archive",
        "mixes",
        "elements/1",
        "elements/1/forecast",
        "elements/1/inspections",
        "elements/1/repairs",
        "elements/1/history",
        "elements/1/calculations",
        "alerts",
        "alerts?resolved=true",
        "alerts/1",
        "imports",
        "users",
        "subscriptions",
        "audit?search=Shell",
        "imports/2/file",
        "inspections/1/photos/1",
        "inspections/1/photos/1/thumbnail",
        "drawings/1",
        "drawings/1/picture",
        "drawings/1/file",
        "reports/1",
        "gauges/1/export",
    ];

    public static async Task FillAsync(TestHost host)
    {
        await host.AddUserAsync(Role.Manager);
        await host.Admin.ImportAsync(
            "site,structure,element,commissioned,exposure,cover_mm,mix,concrete_class,Инв. №\nЦех,Tower,Shell,1980,XC4,20,M1,B25,7\nЦех,Tower,Old,2025,,,,,"
        );
        await host.Admin.ImportAsync(Invented.DeepSurvey);
        await host.AddUserAsync("local", new(null, [new(1, Role.Inspector)]));
        await AddGaugeAsync(host);
        var example = JsonNode.Parse((await Command.RunAsync("calc", "porosity", "--example")).Output)!;
        foreach (
            var change in new Func<Task<Answer>>[]
            {
                () =>
                    host.Admin.SendAsync(
                        HttpMethod.Post,
                        "inspections/1/photos",
                        new ByteArrayContent(Pictures.Jpeg())
                    ),
                () => host.Admin.PutAsync("inspections/1/readings/2/exclusion", new { reason = "Wet" }),
                () =>
                    host.Admin.PostAsync(
                        "elements/1/repairs",
                        new
                        {
                            date = "2023-01-01",
                            kind = "coating",
                            serviceYears = 2,
                            cost = 1250.5,
                        }
                    ),
                () => host.Admin.PostAsync("elements/1/calc/porosity", example),
                () =>
                    host.Admin.PutAsync(
                        "sites/1",
                        new
                        {
                            name = "Цех",
                            revision = 0,
                            timeZone = "Europe/Minsk",
                            costs = new { currency = "EUR", repairEach = 900 },
                        }
                    ),
                () =>
                    host.Admin.PostAsync(
                        "subscriptions",
                        new
                        {
                            channel = "webhook",
                            url = "https://hooks.invalid/plant",
                            leastUrgency = "overdue",
                        }
                    ),
                () => host.Admin.PutAsync("subscriptions/5", new { isOn = false }),
                () => host.Admin.SendAsync(HttpMethod.Delete, "elements/2"),
                () => host.Admin.SendFileAsync("structures/1/drawings?name=Plan", Pictures.Png()),
                () =>
                    host.Admin.PostAsync(
                        "drawings/1/pins",
                        new
                        {
                            elementId = 1,
                            x = 0.25,
                            y = 0.5,
                        }
                    ),
                () => host.Admin.PostAsync("structures/1/reports", new { author = "Engineer" }),
                () => host.Admin.PostAsync("reports/1/approve", new { approver = "Manager" }),
            }
        )
        {
            _ = (await change()).Json;
            await host.Admin.ForecastsAsync();
        }
    }

    // More samples than one block holds, read by two zeros, and with some excluded.
    private static async Task AddGaugeAsync(TestHost host)
    {
        var gauge = new
        {
            name = "Щелемер",
            quantity = "tilt",
            unit = "arc-second",
            zero = 0.5,
            actionLevel = 9,
        };
        var knock = new
        {
            from = "2026-12-12T00:00Z",
            until = "2026-12-12T02:00Z",
            reason = "Knocked",
        };
        var samples = Enumerable
            .Range(1, 210)
            .Select(hour => new
            {
                time = host.Clock.Now.AddHours(-hour),
                value = hour % 24,
                temperatureC = hour % 7 + 0.5,
            });
        _ = (await host.Admin.PostAsync("elements/1/gauges", gauge)).Json;
        _ = (await host.Admin.PostAsync("gauges/1/resets", new { at = "2026-12-18T00:00Z", sign = -1 })).Json;
        _ = (await host.Admin.PostAsync("gauges/1/exclusions", knock)).Json;
        Assert.Equal(210, (await host.Admin.PostAsync("gauges/1/samples", new { samples })).Json.Num("added"));
        await EventuallyAsync(async () => (await host.Admin.GetAsync("gauges/1"))["trend"] is not null, "it is fitted");
    }

    public static async Task<JsonObject> ReadAsync(Api api, IEnumerable<string>? routes = null)
    {
        var all = new JsonObject();
        foreach (var route in routes ?? Routes)
        {
            using var response = await api.Http.GetAsync(route, Cancel);
            Assert.True(response.IsSuccessStatusCode, route);
            var content = await response.Content.ReadAsByteArrayAsync(Cancel);
            all[route] =
                content is [(byte)'{' or (byte)'[', ..] ? JsonNode.Parse(content)
                : content.Length > MostBytesKept ? Convert.ToHexString(SHA256.HashData(content))
                : Convert.ToBase64String(content);
        }

        return all;
    }

    /// <summary>All that was there must still be. New fields may have come.</summary>
    public static void AssertKept(JsonNode? was, JsonNode? now, string path = "")
    {
        if (was is JsonObject fields && now is JsonObject nowFields)
        {
            foreach (var (name, value) in fields)
                AssertKept(value, nowFields[name], $"{path}/{name}");
        }
        else if (was is JsonArray items && now is JsonArray nowItems && items.Count == nowItems.Count)
        {
            foreach (var (index, item) in items.Index())
                AssertKept(item, nowItems[index], $"{path}[{index}]");
        }
        else if (IsRewordedSentence(was, now, path))
        {
            Assert.StartsWith("Repair overdue: the cover has probably cracked by now, from carbonation.", $"{now}");
        }
        else
        {
            Assert.True(
                JsonNode.DeepEquals(was, now) || IsInPresentWording(was, now),
                $"{path} was {was?.ToJsonString(JsonSerializerOptions.Web)} and is {now?.ToJsonString(JsonSerializerOptions.Web)}"
            );
        }
    }

    // A forecast's sentences are worded for each request, and older versions named a calculated date in the past.
    private static bool IsRewordedSentence(JsonNode? was, JsonNode? now, string path) =>
        path.Contains("/forecast/", StringComparison.Ordinal)
        && $"{was}".StartsWith("Repair overdue since", StringComparison.Ordinal)
        && !JsonNode.DeepEquals(was, now);

    // A text that is worded for each request may differ by the listed rewordings, and by nothing else.
    private static bool IsInPresentWording(JsonNode? was, JsonNode? now) =>
        was?.GetValueKind() == JsonValueKind.String
        && now?.GetValueKind() == JsonValueKind.String
        && LanguageFiles.Reworded.Aggregate($"{was}", (text, rewording) =>
            text.Replace(rewording.Key, rewording.Value, StringComparison.Ordinal)
        ) == $"{now}";
}
