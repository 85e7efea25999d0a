using AssetMonitor.Engineering.Forecasting;
using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Tests.Alerts;

/// <summary>The gravest comes first, and nothing holds it back.</summary>
public sealed class UnsafeTests : AlertsFixture
{
    private const string Register =
        "structure,element,commissioned,exposure,concrete_class,cover_mm,bar_diameter_mm,consequence_class\n"
        + "Tower,Shell,2000-01-01,XC4,B35,40,20,CC1\nTower,Old,1960-01-01,XC4,B25,20,20,CC2\n"
        + "Tower,Vital,2000-01-01,XC4,B35,40,20,CC3\nTower,Stained,2000-01-01,XC4,B35,40,20,CC3\n";

    private const string OthersSurveyed =
        Invented.ReadingsHeader
        + "Tower,Old,1985-01-01,damage,30,P1\nTower,Vital,2026-01-01,damage,30,P1\nTower,Stained,2021-01-01,damage,1,P1\n";

    private static readonly string WastedBar = Invented.Readings("2026-06-01,bar-diameter,11,K");

    [Fact]
    public async Task Lists_rank_by_gravity_then_consequence_class_then_date()
    {
        await ImportAsync(Register, OthersSurveyed, WastedBar);

        var listed = (await Admin.GetAsync("elements?sort=urgency")).List("items");
        Assert.Equal(
            [
                ("Shell", "secure", "unsafe"),
                ("Vital", "repair", "limited"),
                ("Old", "repair", "limited"),
                ("Stained", "patch", "worn"),
            ],
            listed.Select(each => (each.Str("element"), each.Str("action"), each.Str("condition")))
        );
        Assert.All(listed, each => Assert.Equal("overdue", each.Str("status")));
        Assert.Equal(
            "Shell",
            Assert.Single((await Admin.GetAsync("elements?condition=unsafe")).List("items")).Str("element")
        );
        Assert.Equal(
            ("unsafe", "Shell"),
            (await OpenAlertsAsync()).Select(each => (each.Str("kind"), each.Str("element"))).First()
        );
    }

    [Fact]
    public async Task Unsafe_opens_the_overview_the_structure_and_the_plan()
    {
        await ImportAsync(Register, OthersSurveyed, WastedBar);
        using var viewer = await Session.OfAsync(Host, await Host.AddUserAsync(Role.Viewer));

        Assert.Matches(
            "(?s)class=\"decisions\">\\s*<li data-kind=\"unsafe\">((?!</li>).)*Tower, Shell</a>((?!</li>).)*Today, prop it[^<]*half of its capacity is gone",
            (await viewer.GetAsync("/")).Body
        );
        foreach (var page in new[] { "/structures/1", "/plan/due" })
        {
            var body = (await viewer.GetAsync(page)).Body;
            Assert.Matches("Today, prop each element[^$]*?Tower, Shell</a>: half of its capacity is gone", body);
            Assert.InRange(
                body.IndexOf("id=\"unsafe\"", StringComparison.Ordinal),
                0,
                body.IndexOf("<table", StringComparison.Ordinal)
            );
        }
        Assert.Contains("Today, prop each element", (await viewer.GetAsync("/plan")).Body);

        Assert.Contains("secure,unsafe", (await viewer.GetAsync("/exports/forecasts?format=csv")).Body);
    }

    [Fact]
    [Trait("Runs", "once")]
    public async Task It_breaks_through_a_snooze_and_cannot_be_snoozed()
    {
        await ImportAsync(
            Invented.RegisterHeader.Replace("\n", ",bar_diameter_mm\n") + "Tower,Shell,1980-01-01,XC4,B25,20,20",
            Invented.DeepSurvey
        );
        var until = new { until = DateOnly.FromDateTime(Host.Clock.Now.UtcDateTime).AddDays(200) };
        _ = await Admin.PostAsync($"alerts/{(await OpenAlertsAsync())[0]["id"]}/snooze", until);
        var mailCount = Mail.Received.Count;

        await ImportAsync(WastedBar);

        Assert.Contains("Unsafe. Today, prop it", Assert.Single(Mail.Received.Skip(mailCount)).Subject);
        var refused = await Admin.PostAsync($"alerts/{(await OpenAlertsAsync())[0]["id"]}/snooze", until);
        Assert.Contains("cannot be snoozed", refused.Body);
    }

    [Fact]
    public async Task It_goes_while_its_import_is_still_being_forecast_even_to_a_reader_of_the_digest_alone()
    {
        await SubscribeAsync("digest");
        await Host.DbAsync(db =>
            db.Subscriptions.Where(each => each.Channel == Channel.Mail)
                .ExecuteUpdateAsync(set => set.SetProperty(each => each.IsOn, false), Cancel)
        );
        _ = (await Admin.UploadAsync(Invented.RegisterOf(120))).Json;
        Host.Clock.Now += TimeSpan.FromSeconds(1);
        _ = (await Admin.UploadAsync(Register)).Json;
        _ = (await Admin.UploadAsync(WastedBar)).Json;

        var results = await Host.CalculateOneStepAsync();
        await Host.UsingAsync<ForecastStore>(store => store.StoreAsync(results, Cancel));
        await SendAsync();

        Assert.True(await Host.DbAsync(db => db.Elements.AnyAsync(element => element.StaleSinceUtc != null, Cancel)));
        Assert.Contains("Tower, Shell. Unsafe.", Assert.Single(Mail.Received).Subject);
    }

    [Fact]
    public async Task Graver_work_on_an_overdue_element_is_told_again()
    {
        await ImportAsync(Register, Invented.Readings("2021-01-01,damage,1,P1"));
        var mailCount = Mail.Received.Count;

        await ImportAsync(Invented.Readings("2026-01-01,damage,30,P1"));

        Assert.Contains("Repair overdue", Assert.Single(Mail.Received.Skip(mailCount)).Subject);
    }

    [Fact]
    public async Task An_upgrade_sends_each_person_one_summary()
    {
        await ImportAsync(Register, OthersSurveyed, Invented.RegisterOf(110));
        var inspectCount = await Host.DbAsync(db =>
            db.Elements.CountAsync(element => element.Status == Status.Inspect, Cancel)
        );
        await Host.DbAsync(async db =>
        {
            // As an older engine would have left them: all OK, and nothing raised.
            await db.Alerts.ExecuteUpdateAsync(
                set => set.SetProperty(each => each.ResolvedUtc, Host.Clock.Now.UtcDateTime),
                Cancel
            );
            return await db.Elements.ExecuteUpdateAsync(
                set => set.SetProperty(each => each.EngineKey, "0-old").SetProperty(each => each.Status, Status.Ok),
                Cancel
            );
        });
        var mailCount = Mail.Received.Count;

        await Host.NightAsync();
        await ImportAsync();

        var summary = Assert.Single(Mail.Received.Skip(mailCount));
        Assert.InRange(inspectCount, 100, 111);
        Assert.EndsWith($"Elements that are now judged worse: {inspectCount + 3}; better: 0.", summary.Subject);
        Assert.Contains($"Newly overdue: 3. Newly due: 0. Newly to inspect: {inspectCount}.", summary.TextBody);
    }
}
