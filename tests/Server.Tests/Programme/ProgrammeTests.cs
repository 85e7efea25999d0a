using AssetMonitor.Server.Features.Regimes;
using UglyToad.PdfPig;

namespace AssetMonitor.Server.Tests.Programme;

// Today is 20 December 2026. The piers are so young and well covered that no forecast brings anything forward.
public sealed class ProgrammeTests
{
    private const string Register =
        Invented.RegisterHeader
        + "Quay,P1,2018-01-01,XC3,B40,70\nQuay,P2,2018-01-01,XC3,B40,70\nQuay,P3,2018-01-01,XC3,B40,70";

    private static readonly object General = new
    {
        intervalYears = 2,
        costPerVisit = 100,
        costPerElement = 10,
    };
    private static readonly object Principal = new { intervalYears = 6, costPerVisit = 1000 };

    [Fact]
    public async Task The_nearest_regime_sets_the_next_inspection_wherever_it_is_shown()
    {
        await using var host = await TestHost.StartNewAsync();
        var api = host.Admin;
        await api.ImportAsync(Register, Looks("2025-05-01", "P1", "P2", "P3") + "Quay,P1,2025-05-10,carbonation,2,A");
        Assert.StartsWith("2035-05", (await api.ForecastAsync("P2")).Str("nextInspection"));
        Assert.Empty(await VisitsAsync(api));

        var regime = (await api.PutAsync("sites/1/regime", new { general = General, principal = Principal })).Json;
        _ = (await api.PutAsync("elements/3/regime", new { principal = new { intervalYears = 3 } })).Json;

        Assert.Equal("2027-05-01", (await api.ForecastAsync("P2")).Str("nextInspection"));
        Assert.Equal("2028-05-10", (await api.ForecastAsync("P3")).Str("nextInspection"));
        Assert.Contains("2027-05-01", (await api.SendAsync(HttpMethod.Get, "exports/forecasts?format=csv")).Body);
        Assert.Equal(
            [
                "general 2027-05-01 2 120",
                "principal 2028-05-10 1 ",
                "general 2029-05-01 2 120",
                "principal 2031-05-01 3 1000",
            ],
            await VisitsAsync(api)
        );
        var costs = await host.UsingAsync<InspectionProgramme, IReadOnlyList<VisitCost>>(programme =>
            programme.CostsAsync([1], 2028, 2029, Cancel)
        );
        Assert.Equal([(2028, null), (2029, 120)], costs.Select(each => (each.Year, each.Cost)));
        var userId = await UserIdAsync(host, await host.AddUserAsync(Role.Viewer));
        var feed = (await api.PostAsync($"subscriptions?userId={userId}", new { channel = "calendar" })).Json;
        var calendar = Ical.Net.Calendar.Load((await api.SendAsync(HttpMethod.Get, feed.Str("url"))).Body)!;
        var visit = Assert.Single(calendar.Events, each => each.Start!.Year == 2027);
        Assert.Equal((new(2027, 5, 1), "Quay. General inspection, elements: 2."), (visit.Start!.Date, visit.Summary));

        var tooRare = new
        {
            general = new { intervalYears = 6 },
            principal = Principal,
            revision = regime.Num("revision"),
        };
        Assert.Contains("shorter interval", (await api.PutAsync("sites/1/regime", tooRare)).Errors[0].Str("message"));
        Assert.Equal(
            HttpStatusCode.Conflict,
            (await api.PutAsync("sites/1/regime", new { general = General, revision = 99 })).Status
        );
        _ = (await api.SendAsync(HttpMethod.Delete, "elements/3/regime")).Json;
        Assert.Equal("2027-05-01", (await api.ForecastAsync("P3")).Str("nextInspection"));
    }

    [Fact]
    public async Task An_assigned_inspection_follows_its_readings_and_its_inspector()
    {
        await using var host = await TestHost.StartNewAsync();
        var api = host.Admin;
        await api.ImportAsync(Register);
        var (first, second) = (await host.AddUserAsync(Role.Inspector), await host.AddUserAsync(Role.Manager));
        Task<Answer> AssignAsync(string inspector) =>
            api.PostAsync(
                "structures/1/assigned-inspections",
                new
                {
                    kind = "principal",
                    inspector,
                    date = "2026-12-22",
                }
            );
        async Task<string> StateAsync()
        {
            var assigned = (await api.GetAsync("assigned-inspections/1"))["inspection"];
            return $"{assigned!["state"]} {assigned["doneCount"]} {assigned["missedCount"]} {assigned["needsInspector"]}";
        }

        Assert.Contains(
            "cannot inspect",
            (await AssignAsync(await host.AddUserAsync(Role.Viewer))).Errors[0].Str("message")
        );
        _ = (await AssignAsync(first)).Json;
        Assert.Contains("already", (await AssignAsync(second)).Errors[0].Str("message"));
        using var phone = await Session.OfAsync(host, first);
        Assert.Single((await phone.GetAsync("/field?handler=Assigned")).Json.AsArray());

        await api.ImportAsync(Looks("2026-12-19", "P1", "P2") + "Quay,P3,2026-12-19,rebound,40,A");
        Assert.Equal("assigned 0 0 false", await StateAsync());
        var tests = (await api.UploadAsync(Invented.ReadingsHeader + "Quay,P1,2026-12-20,carbonation,2,A")).Json;
        Assert.Equal("partial 2 1 false", await StateAsync());

        host.Clock.Now = host.Clock.Now.AddDays(5);
        _ = (await api.PostAsync($"imports/{tests["id"]}/undo")).Json;
        await host.DbAsync(db =>
            db.Users.Where(user => user.Email == first)
                .ExecuteUpdateAsync(set => set.SetProperty(user => user.IsDisabled, true), Cancel)
        );
        Assert.Equal("overdue 0 0 true", await StateAsync());
        var moved = await api.PutAsync(
            "assigned-inspections/1",
            new
            {
                inspector = second,
                date = "2026-12-22",
                revision = 0,
            }
        );
        Assert.Equal(first, moved.Json.List("formerInspectors").Single().Str("email"));

        await api.ImportAsync(Invented.ReadingsHeader + "Quay,P2,2026-12-24,carbonation,2,A");
        _ = (await api.SendAsync(HttpMethod.Delete, "elements/3")).Json;
        Assert.Equal("late 2 0 false", await StateAsync());
        Assert.Contains(
            "is over",
            (await api.SendAsync(HttpMethod.Delete, "assigned-inspections/1")).Errors[0].Str("message")
        );
    }

    [Fact]
    public async Task The_compliance_report_keeps_its_past_through_a_change_of_regime_and_archiving()
    {
        await using var host = await TestHost.StartNewAsync();
        var api = host.Admin;
        await api.ImportAsync(
            Register,
            Looks("2018-03-01", "P1", "P2", "P3")
                + Looks("2020-04-01", "P1", "P2", "P3")[Invented.ReadingsHeader.Length..],
            Looks("2022-03-15", "P1", "P2")
        );
        async Task<string[]> LinesAsync() =>
            [
                .. (await api.GetAsync("sites/1/compliance?from=2019-01-01&to=2026-12-19"))
                    .List("lines")
                    .Select(line => $"{line["dueOn"]} {line["outcome"]} {line["missedCount"]}/{line["elementCount"]}"),
            ];
        Assert.Empty(await LinesAsync());

        var regime = (await api.PutAsync("sites/1/regime", new { general = General, from = "2019-01-01" })).Json;
        string[] past = ["2020-03-01 late 0/3", "2022-04-01 partial 1/3", "2024-03-15 missed 3/3"];
        Assert.Equal(past.Append("2026-03-15 overdue 0/3"), await LinesAsync());
        var later = await api.GetAsync("sites/1/compliance?from=2026-06-01");
        Assert.Equal((0, 1), (later["totals"].Num("due"), later.Num("earlierOverdueCount")));
        using var pdf = PdfDocument.Open(
            await api.Http.GetByteArrayAsync("sites/1/compliance/export?format=pdf", Cancel)
        );
        Assert.Contains("Overdue: 1.", pdf.GetPage(1).Text);

        host.Clock.Now = host.Clock.Now.AddDays(2);
        var longer = new { intervalYears = 10 };
        var revision = regime.Num("revision");
        var backdated = await api.PutAsync(
            "sites/1/regime",
            new
            {
                general = longer,
                from = "2019-01-01",
                revision,
            }
        );
        Assert.Contains("stay on record", backdated.Errors[0].Str("message"));
        _ = (await api.PutAsync("sites/1/regime", new { general = longer, revision })).Json;
        Assert.Equal("2032-03-15", (await api.ForecastAsync("P1")).Str("nextInspection"));
        _ = (await api.SendAsync(HttpMethod.Delete, "structures/1")).Json;
        Assert.Equal(past.Append("2026-03-15 missed 3/3"), await LinesAsync());
    }

    private static string Looks(string date, params string[] elements) =>
        Invented.ReadingsHeader + string.Concat(elements.Select(element => $"Quay,{element},{date},damage,0,\n"));

    private static Task<string> UserIdAsync(TestHost host, string email) =>
        host.DbAsync(db => db.Users.Where(user => user.Email == email).Select(user => user.Id).SingleAsync(Cancel));

    private static async Task<string[]> VisitsAsync(Api api) =>
        [
            .. (await api.GetAsync("sites/1/programme"))["visits"]
                .List("items")
                .Select(visit => $"{visit["kind"]} {visit["dueOn"]} {visit["elementCount"]} {visit["cost"]}"),
        ];
}
