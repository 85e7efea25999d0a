using AssetMonitor.Engineering.Forecasting;
using AssetMonitor.Server.Features.Alerts;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.Extensions.DependencyInjection;

namespace AssetMonitor.Server.Tests.Alerts;

/// <summary>An invented silo of five like columns, three of them damaged, and a hall of two old members.</summary>
public sealed class FindingTests : AlertsFixture
{
    private const string Header =
        "site,structure,element,kind,commissioned,exposure,concrete_class,cover_mm,bar_diameter_mm\n";
    private const string Hall =
        "South,Hall,B1,beam,1970-01-01,XC4,B20,15,20\nSouth,Hall,S1,slab,1960-01-01,XC4,B20,15,20\n";

    private const string Damage =
        Invented.ReadingsHeader
        + "Silo,C1,2026-01-01,damage,30,P1\nSilo,C2,2024-01-01,damage,30,P1\nSilo,C3,2025-01-01,damage,30,P1\n"
        + "Silo,C4,2026-01-01,damage,0,P1\nSilo,C5,2026-01-01,damage,0,P1\n";

    private const string WastedBars =
        Invented.ReadingsHeader + "Silo,C1,2026-06-01,bar-diameter,11,K\nSilo,C3,2026-06-01,bar-diameter,11,K\n";

    // The last two were seen clean, and have so much cover that their neighbours' damage does not put them at risk.
    private static readonly string Register =
        Header
        + Hall
        + string.Concat(
            Enumerable
                .Range(1, 5)
                .Select(number => $"North,Silo,C{number},column,2010-01-01,XC4,B35,{(number <= 3 ? 20 : 250)},20\n")
        );

    [Fact]
    public async Task A_family_has_one_finding_in_the_words_of_its_most_urgent_alert()
    {
        await ImportAsync(Register, Damage);

        var findings = await FindingsAsync();
        Assert.Equal(["3 of 5 columns in Silo", "2 of 2 elements in Hall"], findings.Select(each => each.Str("title")));
        var alerts = await OpenAlertsAsync();
        Assert.Equal(5, alerts.Length);
        Assert.Equal("C2", alerts[0].Str("element"));
        Assert.All(["id", "kind", "urgency", "message", "deadline"], field =>
            Assert.Equal($"{alerts[0][field]}", $"{findings[0][field]}")
        );

        var lastPage = await Admin.GetAsync($"findings/{alerts[1]["id"]}?page=2&pageSize=2");
        Assert.Equal(findings[0].ToJsonString(), lastPage["finding"]!.ToJsonString());
        Assert.Equal("C1", Assert.Single(lastPage["alerts"].List("items")).Str("element"));
    }

    [Fact]
    public async Task The_findings_of_a_message_are_counted_without_a_pass_over_its_alerts_for_each()
    {
        await ImportAsync(Register, Damage);
        var commands = new List<string>();
        var options = new DbContextOptionsBuilder<AppDb>().LogTo(commands.Add, [RelationalEventId.CommandExecuted]);
        Host.Data.Database.Configure(options);
        await using var db = new AppDb(options.Options);
        var delivery = await db
            .Deliveries.Include(each => each.Subscription)
            .FirstAsync(each => each.Alerts.Count(link => link.Alert.Kind == AlertKind.Overdue) == 3, Cancel);

        var notification = await Host.UsingAsync<IServiceProvider, Notification?>(services =>
        {
            var findings = ActivatorUtilities.CreateInstance<FindingReader>(services, db);
            return ActivatorUtilities
                .CreateInstance<NotificationComposer>(services, db, findings)
                .ComposeAsync(delivery, Cancel);
        });

        Assert.Equal(3, Assert.Single(notification!.Findings.Items).Count);

        // Once to count them, and once to find the unsafe ones among them.
        Assert.Equal(2, commands.Max(sql => sql.Split("FROM \"DeliveredAlerts\"").Length - 1));
    }

    [Fact]
    public async Task Another_cause_is_another_finding_and_so_is_an_element_with_no_family_yet()
    {
        await ImportAsync(Register, Damage);
        await Host.DbAsync(async db =>
        {
            await db
                .Elements.Where(each => each.Name == "C2")
                .ExecuteUpdateAsync(set => set.SetProperty(each => each.Cause, Cause.Chloride), Cancel);
            return await db
                .Elements.Where(each => each.Structure.Name == "Hall")
                .ExecuteUpdateAsync(set => set.SetProperty(each => each.FamilyKey, (string?)null), Cancel);
        });

        var findings = await FindingsAsync();
        Assert.Equal(
            ["Silo, C2", "2 of 5 columns in Silo", "Hall, S1", "Hall, B1"],
            findings.Select(each => each.Str("title"))
        );
        foreach (var finding in findings)
            Assert.Equal(
                finding.Num("count"),
                (await Admin.GetAsync($"findings/{finding["id"]}"))["alerts"].Num("total")
            );
    }

    [Fact]
    public async Task Each_unsafe_element_stands_first_and_alone_and_cannot_be_snoozed()
    {
        await ImportAsync(Register, Damage, WastedBars);

        var findings = await FindingsAsync();
        Assert.Equal(
            [("unsafe", "Silo, C1"), ("unsafe", "Silo, C3")],
            findings[..2].Select(each => (each.Str("kind"), each.Str("title"))).Order()
        );
        Assert.Equal("Silo, C2", Assert.Single(findings, each => each.Str("kind") == "overdue").Str("title"));
        Assert.Equal(3, (await OpenAlertsAsync()).Count(alert => alert.Str("kind") == "overdue"));
        var refused = await Admin.PostAsync($"findings/{findings[0]["id"]}/snooze", new { until = "2027-01-10" });
        Assert.Contains("cannot be snoozed", refused.Body);
    }

    [Fact]
    public async Task Acting_on_a_finding_reaches_each_of_its_alerts_and_sends_one_message()
    {
        await ImportAsync(Register, Damage);
        var (id, mailCount) = ((await FindingsAsync())[0]["id"], Mail.Received.Count);

        _ = (await Admin.PostAsync($"findings/{id}/acknowledge", new { comment = "Tender is out" })).Json;
        _ = (await Admin.PostAsync($"findings/{id}/assign", new { email = Manager })).Json;
        _ = (await Admin.PostAsync($"findings/{id}/snooze", new { until = "2027-01-10" })).Json;
        await SendAsync();

        foreach (var alert in await OpenAlertsAsync())
        {
            var history = (await Admin.GetAsync($"alerts/{alert["id"]}")).List("history");
            string[] expected =
                alert.Str("structure") == "Silo"
                    ? ["Raised.", "Acknowledged. Tender is out", $"Assigned to {Manager}.", "Snoozed until 2027-01-10."]
                    : ["Raised."];
            Assert.Equal(expected, history.Select(line => line.Str("text")));
        }

        var audited = (await Admin.GetAsync("audit"))
            .List("items")
            .Where(entry => entry.Str("record").StartsWith("alert", StringComparison.Ordinal));
        Assert.Equal(
            [("C1", 3), ("C2", 3), ("C3", 3)],
            audited.CountBy(entry => entry.Str("name")).Select(each => (each.Key, each.Value)).Order()
        );
        var finding = (await FindingsAsync())[0];
        Assert.Equal(
            (3, 3, Manager),
            (finding.Num("acknowledgedCount"), finding.Num("snoozedCount"), finding.Str("assignee"))
        );
        Assert.StartsWith(
            "Assigned to you: 3 of 5 columns in Silo.",
            Assert.Single(Mail.Received.Skip(mailCount)).Subject
        );
    }

    [Fact]
    public async Task An_alert_route_changes_its_own_alert_alone_and_a_refusal_changes_none()
    {
        await ImportAsync(Register, Damage);
        var id = (await FindingsAsync())[0]["id"];

        _ = (await Admin.PostAsync($"alerts/{id}/assign", new { email = Manager })).Json;
        var refused = await Admin.PostAsync($"findings/{id}/assign", new { email = "nobody@example.com" });

        Assert.Contains("not a user", refused.Body);
        var finding = (await FindingsAsync())[0];
        Assert.Equal(1, finding.Num("assignedCount"));
        Assert.Null(finding["assignee"]);
    }

    [Fact]
    public async Task A_link_still_opens_its_finding_once_its_own_alert_is_resolved()
    {
        await ImportAsync(Register, Damage);
        var id = (await FindingsAsync())[0]["id"];

        await ImportAsync("structure,element,date,repair,cover_mm\nSilo,C2,2026-12-01,replacement,250");

        Assert.NotNull((await Admin.GetAsync($"alerts/{id}"))["alert"]!["resolvedUtc"]);
        Assert.Equal("2 of 5 columns in Silo", (await Admin.GetAsync($"findings/{id}"))["finding"].Str("title"));
        Assert.Contains("has been resolved", (await Admin.PostAsync($"findings/{id}/acknowledge", new { })).Body);
    }

    [Fact]
    public async Task Mail_reminders_and_the_digest_tell_of_findings()
    {
        await SubscribeAsync("digest");
        await ImportAsync(Register, Damage);
        await PassDaysAsync(8);

        var subjects = Mail.Received.Select(mail => mail.Subject!).ToArray();
        Assert.Contains(subjects, each =>
            each.StartsWith("Reminder: 3 of 5 columns in Silo.", StringComparison.Ordinal)
        );
        var digest = Assert.Single(Mail.Received, mail => mail.Subject == "Weekly digest. Findings: 2; elements: 5");
        Assert.Contains("South, 2 of 2 elements in Hall", digest.TextBody);
        Assert.Contains($"{Host.Address}/findings/{(await FindingsAsync())[0]["id"]}", digest.TextBody);
        Assert.DoesNotContain("C3", digest.TextBody);
    }

    [Fact]
    public async Task A_long_message_counts_what_it_leaves_out_and_a_webhook_still_has_each_alert()
    {
        await SubscribeAsync("webhook");
        await ImportAsync(
            Header + string.Concat(Enumerable.Range(0, 52).Select(number => Hall.Replace("Hall", $"Hall {number}")))
        );

        var mail = Assert.Single(Mail.Received);
        Assert.StartsWith("Findings: 52; elements: 104. The most urgent: 2 of 2 elements in Hall", mail.Subject);
        Assert.Contains("More findings, not listed here: 2.", mail.TextBody);
        var body = JsonNode.Parse(Assert.Single(Receiver.Received).Body);
        Assert.StartsWith("Alerts: 104. The most urgent: Hall", body.Str("text"));
        Assert.Equal((104, 104, 52), (body.Num("total"), body.List("alerts").Length, body.List("findings").Length));
        Assert.Equal(2, body.List("findings")[0]["finding"].Num("count"));
    }

    [Fact]
    public async Task Findings_and_structures_keep_to_their_sites()
    {
        await ImportAsync(Register, Damage);
        var southId = await Host.DbAsync(db =>
            db.Sites.Where(site => site.Name == "South").Select(site => site.Id).SingleAsync(Cancel)
        );
        using var south = await Host.ApiAsync(Role.Manager, southId);
        using var session = await Session.OfAsync(
            Host,
            await Host.AddUserAsync("south", new(null, [new(southId, Role.Viewer)]))
        );

        Assert.Equal(
            "2 of 2 elements in Hall",
            Assert.Single((await south.GetAsync("findings")).List("items")).Str("title")
        );
        var refused = await south.PostAsync($"findings/{(await FindingsAsync())[0]["id"]}/acknowledge", new { });
        Assert.Equal(HttpStatusCode.NotFound, refused.Status);
        foreach (
            var (page, told) in new[] { ("/", "(?s)>Hall</a>.*>Elements: 2<"), ("/alerts", "2 of 2 elements in Hall") }
        )
        {
            var body = (await session.GetAsync(page)).Body;
            Assert.Matches(told, body);
            Assert.DoesNotContain("Silo", body);
        }
    }

    [Fact]
    public async Task A_manager_acknowledges_a_finding_on_its_page()
    {
        await ImportAsync(Register, Damage);
        using var manager = await Session.OfAsync(Host, Manager);
        var page = $"/findings/{(await FindingsAsync())[0]["id"]}";
        Assert.Contains($"href=\"{page}\"", (await manager.GetAsync("/alerts?show=new")).Body);

        await manager.PostAsync($"{page}?handler=Acknowledge", ("comment", "Seen"));

        var shown = (await manager.GetAsync(page)).Body;
        Assert.Contains("Acknowledged: 3 of 3.", shown);
        Assert.All((await OpenAlertsAsync())[..3], alert => Assert.Contains($"href=\"/alerts/{alert["id"]}\"", shown));
        Assert.DoesNotContain($"href=\"{page}\"", (await manager.GetAsync("/alerts?show=new")).Body);
    }

    [Fact]
    public async Task The_overview_leads_with_ranked_structures_until_a_search_is_made()
    {
        await ImportAsync(Register, Damage);
        using var manager = await Session.OfAsync(Host, Manager);
        var gravestId = await Admin.IdOfAsync("C2");

        Assert.Matches(
            "(?s)id=\"decisions\".*>Silo<.*Elements: 3.*>C2: Repair overdue"
                + $".*id=\"structures\".*>Silo<.*Overdue</span> <[^>]*>3<.*OK</span> <[^>]*>2<.*/elements/{gravestId}\">Repair .overdue"
                + ".*>Hall<.*Inspect</span> <[^>]*>2<",
            (await manager.GetAsync("/")).Body
        );
        var found = (await manager.GetAsync("/?search=C1")).Body;
        Assert.Matches("(?s)id=\"elements\".*>C1<", found);
        Assert.DoesNotContain("id=\"structures\"", found);
    }

    [Fact]
    public async Task The_overview_pages_its_structures()
    {
        await ImportAsync(
            Header + string.Concat(Enumerable.Range(0, 9).Select(number => Hall.Replace("Hall", $"Hall {number}")))
        );
        using var manager = await Session.OfAsync(Host, Manager);

        var (first, second) = ((await manager.GetAsync("/")).Body, (await manager.GetAsync("/?s=2")).Body);

        Assert.Contains("href=\"/?s=2#structures\">1 more<", first);
        Assert.Equal([8, 1], new[] { first, second }.Select(body => body.Split("class=\"element-counts\"").Length - 1));
    }

    private async Task<JsonNode[]> FindingsAsync() => (await Admin.GetAsync("findings")).List("items");
}
