using System.Text.RegularExpressions;

namespace AssetMonitor.Server.Tests.Defects;

public sealed partial class StaleFormTests : DefectsFixture
{
    private const string Conflict = "Someone else changed this";

    [Fact]
    public async Task A_form_that_was_opened_before_a_defect_got_worse_cannot_lower_its_grade()
    {
        await AddSoundWallAsync();
        await RecordAsync(Admin, "spall", "minor");
        using var manager = await Session.OfAsync(Host, Manager);
        var stale = await RevisionAsync(manager, "/defects/1");
        async Task<string> SendAsync(string handler, string severity, string revision) =>
            (
                await manager.PostAsync(
                    $"/defects/1?handler={handler}",
                    ("revision", revision),
                    ("severity", severity),
                    ("date", "2026-08-01"),
                    ("reviewOn", "2028-01-01"),
                    ("inspector", "Invented engineer"),
                    ("engineer", "Invented engineer"),
                    ("note", "Only the render"),
                    ("reason", "Only the render")
                )
            ).Body;
        async Task<string> SeverityAsync() => Assert.Single(await DefectsAsync()).Str("severity");
        await RecordAsync(Admin, "spall", "severe", "2026-07-01");

        Assert.Contains(Conflict, await SendAsync("Regrade", "Minor", stale));
        Assert.Contains(Conflict, await SendAsync("Accept", "Minor", stale));
        Assert.Contains(Conflict, await SendAsync("Observe", "Minor", stale));
        Assert.Contains(Conflict, await SendAsync("Observe", "Gone", stale));
        Assert.Contains(Conflict, await SendAsync("Observe", "Severe", stale));
        Assert.Equal("severe", await SeverityAsync());

        await SendAsync("Observe", "Critical", stale);
        Assert.Equal("critical", await SeverityAsync());
        await SendAsync("Regrade", "Minor", await RevisionAsync(manager, "/defects/1"));
        Assert.Equal("minor", await SeverityAsync());

        _ = (await Admin.SendAsync(HttpMethod.Delete, "elements/1")).Json;
        Assert.Contains("Shell was archived", (await manager.GetAsync("/defects/1")).Body);
    }

    [Fact]
    public async Task A_form_that_was_opened_before_a_new_verdict_neither_clears_it_nor_rests_its_alarm()
    {
        const string Page = "/elements/1/safety";
        await AddSoundWallAsync();
        _ = (await AddReadingAsync(Admin, "2026-03-01", "condition", 4, "The corbel has split")).Json;
        await ImportAsync();
        using var manager = await Session.OfAsync(Host, Manager);
        var stale = await RevisionAsync(manager, Page);
        async Task<string> SendAsync(string handler, string revision) =>
            (
                await manager.PostAsync(
                    $"{Page}?handler={handler}",
                    ("revision", revision),
                    ("condition", "Sound"),
                    ("engineer", "Invented engineer"),
                    ("reason", "The corbel passed its load test"),
                    ("date", "2026-08-01"),
                    ("measure", "Propped"),
                    ("restriction", "No vehicles"),
                    ("reviewOn", "2027-06-01")
                )
            ).Body;
        _ = (await AddReadingAsync(Admin, "2026-07-01", "condition", 4, "The base is crushed")).Json;

        Assert.Contains(Conflict, await SendAsync("Clear", stale));
        Assert.Contains(Conflict, await SendAsync("Measure", stale));
        Assert.Equal("unsafe", (await ForecastAsync()).Str("condition"));

        var current = await RevisionAsync(manager, Page);
        Assert.DoesNotContain(Conflict, await SendAsync("Measure", current));
        Assert.Contains(Conflict, await SendAsync("Measure", current));

        await SendAsync("Clear", await RevisionAsync(manager, Page));
        Assert.Equal("ok", await StatusAsync());
    }

    private static async Task<string> RevisionAsync(Session session, string page) =>
        RevisionField().Match((await session.GetAsync(page)).Body).Groups[1].Value;

    [GeneratedRegex("name=\"revision\" value=\"([^\"]*)\"")]
    private static partial Regex RevisionField();
}
