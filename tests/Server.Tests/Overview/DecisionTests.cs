using System.Globalization;
using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AssetMonitor.Server.Tests.Planning;

namespace AssetMonitor.Server.Tests.Overview;

public sealed class DecisionTests : OverviewFixture
{
    [Fact]
    public async Task Each_element_is_listed_once_and_every_figure_leads_to_a_list_of_that_length()
    {
        await AddEveryKindAsync();

        Assert.Equal(
            [
                "unsafe Shell 1",
                "gauge-action Cracked 1",
                "measure-review Propped 1",
                "alarm-note Noted 1",
                "unsafe-unplanned Held 1",
                "gauge-alarm Moving 1",
                "late-work Late 1",
                "overdue Old1 2",
                "planned-late Deferred 1",
                "failed Broken 1",
                "review Remarked 1",
                "dead-gauge Silent 1",
                "late-inspection Unvisited 1",
                "inspection Unseen1 2",
                "incomplete Bare 1",
            ],
            await DecisionsAsync()
        );
        var unsafeOne = (await Admin.GetAsync("overview"))["decisions"].List("items")[0];
        Assert.Equal(["gauge-action", "late-work"], unsafeOne.List("otherKinds").Select(each => $"{each}").Take(2));

        using var manager = await Session.OfAsync(Host, Manager);
        var (overview, all) = (await PageAsync(manager), await PageAsync(manager, "/decisions"));
        Assert.Single(Regex.Matches(overview.Body!.TextContent, "Shell"));
        Assert.Equal("10 more", overview.QuerySelector("#more-decisions a")!.TextContent);
        var figures = overview
            .QuerySelectorAll("main a:has(.figure), #more-decisions a")
            .Concat(all.QuerySelectorAll(".decision-name a.small"))
            .ToArray();
        Assert.InRange(figures.Length, 25, 60);
        foreach (var link in figures)
        {
            var list = await PageAsync(manager, link.GetAttribute("href")!);
            var (told, total) = (NumberIn(link), NumberIn(list.QuerySelector("#element-count, #decision-count")!));
            var rowCount = list.QuerySelectorAll("#elements tbody tr, .decisions li").Length;
            var pageSize = list.GetElementById("elements") is null ? 25 : 15;
            Assert.Equal((link.OuterHtml, told, Math.Min(told, pageSize)), (link.OuterHtml, total, rowCount));
        }

        using var inspector = await Session.OfAsync(Host, await Host.AddUserAsync(Role.Inspector));
        var inspectors = await PageAsync(inspector, "/decisions");
        Assert.Equal(
            (15, 0),
            (all.QuerySelectorAll(".decisions .btn").Length, inspectors.QuerySelectorAll(".decisions .btn").Length)
        );
        foreach (var (session, page) in new[] { (manager, all), (inspector, inspectors) })
        foreach (var action in page.QuerySelectorAll(".decision-action"))
            Assert.Null((await PageAsync(session, action.GetAttribute("href")!)).QuerySelector("#errors"));
    }

    [Fact]
    public async Task A_decision_that_is_dealt_with_leaves_the_list_and_undoing_that_brings_it_back()
    {
        string[] names = ["Shell", "Noted", "Cracked"];
        await ImportAsync(Register("North", "Tower", [.. names, "Old"]), SoundSurvey("Tower", names));
        using var manager = await Session.OfAsync(Host, Manager);
        async Task<bool> IsCalmAsync() => (await manager.GetAsync("/")).Body.Contains("Nothing needs a decision");

        Assert.Equal(["inspection Old 1"], await DecisionsAsync());
        var assign = (await PageAsync(manager)).QuerySelector(".decision-action")!.GetAttribute("href")!;
        Assert.Equal(
            "OnOverview",
            (await PageAsync(manager, assign)).QuerySelector("[name=elements][checked]")!.GetAttribute("value")
        );
        await manager.PostAsync(assign, ("elements", "OnOverview"), ("inspector", Manager), ("date", "2027-01-20"));
        Assert.True(await IsCalmAsync());
        _ = (await Admin.SendAsync(HttpMethod.Delete, "assigned-inspections/1")).Json;
        Assert.Equal(["inspection Old 1"], await DecisionsAsync());

        _ = (await Admin.UploadAsync(DamageSurvey("Tower", "Old"))).Json;
        Assert.Equal(["overdue Old 1"], await DecisionsAsync());
        var workId = await RaiseAsync("Old", "2030-06-01");
        Assert.Equal(["planned-late Old 1"], await DecisionsAsync());
        await AcknowledgeAsync("overdue");
        Assert.True(await IsCalmAsync());
        Assert.Equal(["overdue-planned Old 1"], await DecisionsAsync("?kind=overdue-planned"));
        _ = (await Admin.SetWorkStateAsync(workId, "cancelled")).Json;
        Assert.Equal(["overdue Old 1"], await DecisionsAsync());
        _ = (await Admin.SetWorkStateAsync(workId, "approved")).Json;

        await NoteAlarmAsync("Noted");
        Assert.False(await IsCalmAsync());
        Assert.Equal(["alarm-note Noted 1"], await DecisionsAsync());
        _ = (await Admin.PostAsync("remarks/1/dismiss", new { reason = "It was about the scaffold" })).Json;
        Assert.Empty(await DecisionsAsync());
        _ = (await Admin.PostAsync("remarks/1/reopen")).Json;
        Assert.Equal(["alarm-note Noted 1"], await DecisionsAsync());
        _ = (await Admin.SendAsync(HttpMethod.Delete, $"elements/{await Admin.IdOfAsync("Noted")}")).Json;
        Assert.Empty(await DecisionsAsync());

        await FindUnsafeAsync("Shell");
        Assert.Equal(["unsafe Shell 1"], await DecisionsAsync());
        await PropAsync("Shell", reviewOn: "2027-06-01");
        Assert.Equal(["unsafe-unplanned Shell 1"], await DecisionsAsync());
        await RaiseAsync("Shell", "2027-03-01");
        Assert.Empty(await DecisionsAsync());
        Assert.Equal(1, NumberIn((await PageAsync(manager)).GetElementById("count-unsafe")!));
        await PostOnAsync("Shell", "safety-measures/end", new { reason = "The props were taken away" });
        Assert.Equal(["unsafe Shell 1"], await DecisionsAsync());

        // Acknowledging a gauge's alarm leaves the inspection that it calls for.
        await LogCrackAsync("Cracked", 0.6);
        Assert.Contains("gauge-action Cracked 1", await DecisionsAsync());
        await AcknowledgeAsync("gauge-action");
        Assert.Equal(["unsafe Shell 1", "inspection Cracked 1"], await DecisionsAsync());
    }

    [Fact]
    public async Task An_inspection_is_late_once_a_regime_says_so_and_no_longer_when_that_ends()
    {
        await ImportAsync(Register("North", "Tower", "Shell"), SoundSurvey("Tower", "Shell"));
        Assert.Empty(await DecisionsAsync());

        _ = (
            await Admin.PutAsync("sites/1/regime", new { general = new { intervalYears = 0.5 }, from = "2026-01-01" })
        ).Json;
        Assert.Equal(["inspection Shell 1"], await DecisionsAsync());

        _ = (await Admin.SendAsync(HttpMethod.Delete, "sites/1/regime")).Json;
        Assert.Empty(await DecisionsAsync());
    }

    [Fact]
    public async Task A_severe_defect_needs_a_decision_until_a_work_is_raised_for_it()
    {
        await ImportAsync(Register("North", "Tower", "Shell"), SoundSurvey("Tower", "Shell"));

        await PostOnAsync(
            "Shell",
            "defects",
            new
            {
                date = "2026-12-01",
                kind = "spall",
                severity = "severe",
            }
        );
        Assert.Equal(["due-soon Shell 1"], await DecisionsAsync());

        var workId = await RaiseAsync("Shell", "2027-06-01");
        Assert.DoesNotContain("due-soon Shell 1", await DecisionsAsync());
        _ = (await Admin.SetWorkStateAsync(workId, "cancelled")).Json;
        Assert.Equal(["due-soon Shell 1"], await DecisionsAsync());
    }

    private static int NumberIn(IElement element) =>
        int.Parse(Regex.Match(element.TextContent, @"\d+").Value, CultureInfo.InvariantCulture);

    private async Task<int> RaiseAsync(string element, string date) =>
        await Admin.RaiseAsync(
            new
            {
                elementIds = new[] { await Admin.IdOfAsync(element) },
                action = "repair",
                date,
            }
        );

    private async Task AcknowledgeAsync(string kind)
    {
        var alert = (await OpenAlertsAsync()).First(each => each.Str("kind") == kind);
        _ = (await Admin.PostAsync($"alerts/{alert["id"]}/acknowledge", new { comment = "Seen" })).Json;
    }

    private async Task AddEveryKindAsync()
    {
        string[] sound = ["Shell", "Cracked", "Propped", "Noted", "Held", "Moving", "Remarked", "Silent", "Unvisited"];
        string[] damaged = ["Late", "Old1", "Old2", "Planned", "Deferred"];
        string[] files =
        [
            Register("North", "Tower", [.. sound, "Broken"]),
            Register("South", "Hall", [.. damaged, "Unseen1", "Unseen2"]) + "South,Hall,Bare,2000-01-01,,,,\n",
            SoundSurvey("Tower", [.. sound, "Broken"]),
            DamageSurvey("Hall", damaged),
        ];
        foreach (var file in files)
            _ = (await Admin.UploadAsync(file)).Json;
        var (brokenId, remarkedId) = (await Admin.IdOfAsync("Broken"), await Admin.IdOfAsync("Remarked"));
        await Host.DbAsync(db =>
        {
            db.Remarks.Add(
                new()
                {
                    ElementId = remarkedId,
                    Date = new(2026, 1, 1),
                    Text = "Radar: 3 ns",
                }
            );
            return db.SaveChangesAsync(Cancel);
        });
        await Host.DbAsync(db =>
            db.Readings.Where(row => row.Inspection.ElementId == brokenId)
                .ExecuteUpdateAsync(set => set.SetProperty(row => row.Value, -1), Cancel)
        );
        foreach (var name in new[] { "Shell", "Propped", "Held" })
            await FindUnsafeAsync(name);
        await ImportAsync();

        await PropAsync("Propped", reviewOn: "2026-12-22");
        await PropAsync("Held", reviewOn: "2027-06-01");
        await NoteAlarmAsync("Noted");
        foreach (var (name, widthMm) in new[] { ("Shell", 0.6), ("Cracked", 0.6), ("Moving", 0.35), ("Silent", 0.1) })
            await LogCrackAsync(name, widthMm);
        await RaiseAsync("Shell", "2026-12-21");
        await RaiseAsync("Late", "2026-12-21");
        await RaiseAsync("Planned", "2027-06-01");
        await RaiseAsync("Deferred", "2030-06-01");
        await AssignAsync("Unvisited", "2026-12-21");
        await ImportAsync();

        await PassDaysAsync(10);
        await Host.UsingAsync<Features.Gauges.GaugeWatchJob>(job => job.RunAsync(Cancel));
    }
}
