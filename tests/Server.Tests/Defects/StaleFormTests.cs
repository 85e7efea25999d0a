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
        Assert.Equal("severe", await SeverityAsync());

        await SendAsync("Observe", "Critical", stale);
        Assert.Equal("critical", await SeverityAsync());
        await SendAsync("Regrade", "Minor", await RevisionAsync(manager, "/defects/1"));
        Assert.Equal("minor", await SeverityAsync());
    }

    private static async Task<string> RevisionAsync(Session session, string page) =>
        RevisionField().Match((await session.GetAsync(page)).Body).Groups[1].Value;

    [GeneratedRegex("name=\"revision\" value=\"([^\"]*)\"")]
    private static partial Regex RevisionField();
}
