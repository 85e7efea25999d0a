using System.Globalization;
using System.Text.RegularExpressions;
using UglyToad.PdfPig;

namespace AssetMonitor.Server.Tests.Forecasts.Due;

/// <summary>Every way of telling what is due tells the same of every element, through the running server.</summary>
[Trait("Runs", "once")]
public sealed partial class AgreementTests
{
    private const int PlanYears = 15;
    private const int ReportYears = 10;
    private const int CalendarYears = 25;

    private static readonly DateOnly Today = new(2026, 12, 20);
    private static readonly string[] Repairs = ["strengthen", "repair", "patch"];

    // How a sentence about each action begins.
    private static readonly Dictionary<string, string> Openings = new()
    {
        ["secure"] = "Unsafe",
        ["strengthen"] = "Strengthen",
        ["repair"] = "Repair",
        ["patch"] = "Patch",
        ["protect"] = "Protect",
        ["inspect"] = "(Inspect|Check the loads|No forecast|The forecast failed)",
    };

    public static TheoryData<int> Seeds =>
        [
            .. Enumerable.Range(
                1,
                int.Parse(
                    Environment.GetEnvironmentVariable("ASSETMONITOR_TEST_CASES") ?? "1",
                    CultureInfo.InvariantCulture
                )
            ),
        ];

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task The_page_the_alerts_the_report_the_calendar_the_export_and_both_plans_agree(int seed)
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(new RandomPlant(seed, structureCount: 24).Files);
        using var manager = await Session.OfAsync(host, await host.AddUserAsync(Role.Manager));
        var elements = new List<Told>();
        foreach (var listed in await host.Admin.ElementsAsync())
            elements.Add(new(listed, await host.Admin.GetAsync($"elements/{listed["id"]}/forecast")));

        Assert.True(elements.SelectMany(element => element.Items).DistinctBy(item => item.Action).Count() >= 4);
        Assert.All(elements, AssertListFollowsFromLimitStates);
        foreach (var element in elements)
            AssertPageAgrees(element, (await manager.GetAsync($"/elements/{element.Id}")).Body);
        await AssertAlertsAgreeAsync(host.Admin, elements);
        await AssertCalendarAgreesAsync(host, elements);
        await AssertExportAgreesAsync(host.Admin, elements);
        await AssertDueListAgreesAsync(host.Admin, elements);
        await AssertBudgetPlanAgreesAsync(host.Admin, elements);
        foreach (var structure in elements.GroupBy(element => element.Listed.Num("structureId")))
            await AssertReportAgreesAsync(host.Admin, structure);
    }

    // The limit states are calculated without the list, so they are what it is held against.
    private static void AssertListFollowsFromLimitStates(Told element)
    {
        foreach (
            var states in element
                .Forecast.List("limitStates")
                .GroupBy(state => state.Str("action"))
                .Where(same => Repairs.Contains(same.Key))
        )
        {
            if (states.Min(state => DayOf(state["measuredDeadline"])) is { } onReadings)
                Assert.True(element.DateOf(states.Key) <= onReadings, $"{element.Name} hides its {states.Key}.");
        }

        var gravest = element.Items.FirstOrDefault(item => item is { IsDue: true, IsRoutine: false });
        Assert.Equal(
            (gravest?.Action ?? "none", gravest?.Date),
            (element.Forecast.Str("action"), DayOf(element.Forecast["actionDeadline"]))
        );
        Assert.Equal(
            (gravest?.Action ?? "none", gravest?.Date),
            (element.Listed.Str("action"), DayOf(element.Listed["actionDeadline"]))
        );
        Assert.Equal(element.Forecast.Str("status"), element.Listed.Str("status"));
    }

    private static void AssertPageAgrees(Told element, string page)
    {
        var rows = DueRow().Matches(page).Select(row => $"{row.Groups[1]} {row.Groups[2]}");
        Assert.Equal(element.Items.Select(item => $"{item.Action} {item.Date:O}").Order(), rows.Order());

        // A coating that can still help is told first, and then the rest.
        var headline = WebUtility.HtmlDecode(HeadlineText().Match(page).Groups[1].Value);
        if (element.Forecast.Str("action") is not "none" and var action)
            Assert.Matches($"^(Protect by .*starts\\. )?{Openings[action]}", headline);
        if (headline.StartsWith("Protect", StringComparison.Ordinal))
            Assert.NotNull(element.DateOf("protect"));
    }

    private static async Task AssertAlertsAgreeAsync(Api api, List<Told> elements)
    {
        var alerts = (await api.GetAsync("alerts?pageSize=500"))
            .List("items")
            .ToLookup(alert => (int)alert.Num("elementId"));
        Assert.All(elements, element =>
        {
            JsonNode? Alert(params string[] kinds) =>
                alerts[element.Id].SingleOrDefault(alert => kinds.Contains(alert.Str("kind")));
            var works = element.Items.Where(item => item.IsDue && Repairs.Contains(item.Action)).ToArray();

            Assert.Equal(element.DateOf("secure"), DayOf(Alert("unsafe")?["deadline"]));
            Assert.Equal(works.Min(work => (DateOnly?)work.Date), DayOf(Alert("due", "overdue")?["deadline"]));
            if (works is [var gravest, ..])
                Assert.StartsWith(gravest.Summary, Alert("due", "overdue").Str("message"));
            if ((Alert("inspect") ?? Alert("protect")) is null && works.Length == 0)
                Assert.DoesNotContain(element.Items, item =>
                    item is { IsDue: true, IsRoutine: false, ReachedOn: not null }
                );
            foreach (
                var alert in alerts[element.Id]
                    .Where(alert => alert.Str("kind") is "inspect" or "protect" or "wears-out" or "inspection-due")
            )
                Assert.Contains(alert.Str("message"), element.Items.Select(item => item.Summary));
        });
    }

    private static async Task AssertCalendarAgreesAsync(TestHost host, List<Told> elements)
    {
        var userId = await host.DbAsync(db => db.Users.Select(user => user.Id).SingleAsync(Cancel));
        var feed = (await host.Admin.PostAsync($"subscriptions?userId={userId}", new { channel = "calendar" })).Json;
        var calendar = Ical.Net.Calendar.Load((await host.Admin.SendAsync(HttpMethod.Get, feed.Str("url"))).Body)!;

        var expected =
            from element in elements
            from item in element.Separate
            where item.Date <= Today.AddYears(CalendarYears)
            select $"{NoEarlierThanToday(item.Date):O} {element.Listed["structure"]}, {element.Name}. {ForPeople(item.Summary)}";
        var isVisit = calendar.Events.ToLookup(each => each.Uid!.StartsWith("visit", StringComparison.Ordinal));
        Assert.Equal(expected.Order(), isVisit[false].Select(each => $"{each.Start!.Date:O} {each.Summary}").Order());

        var firstVisits =
            from element in elements
            group DateOnly.Parse(
                element.Forecast.Str("nextInspection"),
                System.Globalization.CultureInfo.InvariantCulture
            ) by element.Listed.Str("structure") into structure
            select (structure.Key, structure.Min(day => NoEarlierThanToday(day)));
        Assert.Equal(
            firstVisits.Order(),
            isVisit[true]
                .GroupBy(each => each.Summary!.Split('.')[0])
                .Select(same => (same.Key, same.Min(each => each.Start!.Date)))
                .Order()
        );
        Assert.Distinct(calendar.Events.Select(each => each.Uid));
    }

    private static async Task AssertExportAgreesAsync(Api api, List<Told> elements)
    {
        var lines = (await api.SendAsync(HttpMethod.Get, "exports/forecasts?format=csv")).Body.TrimEnd().Split('\n');
        var rows = lines.Select(line => CellBreak().Split(line.TrimEnd())).ToArray();
        Assert.All(elements, element =>
        {
            var row = rows.Single(cells => cells[2] == element.Name);
            string Cell(string heading) => row[Array.IndexOf(rows[0], heading)];

            Assert.Equal(
                (element.Forecast.Str("action"), $"{element.Forecast["actionDeadline"]}"),
                (Cell("action"), Cell("action_deadline"))
            );
            Assert.All([.. Repairs, "protect"], action =>
                Assert.Equal($"{element.DateOf(action):O}", Cell($"{action}_by"))
            );
            Assert.Equal($"{element.NextInspection:O}", Cell("inspect_by"));
        });
    }

    private static async Task AssertDueListAgreesAsync(Api api, List<Told> elements)
    {
        var expected =
            from element in elements
            from work in element
                .Separate.Where(item => item.Action != "inspect")
                .Select(item => (item.Action, Date: (DateOnly?)item.Date))
                .Append((Action: "inspect", Date: element.NextInspection))
            where work.Date?.Year < Today.Year + PlanYears
            select $"{element.Listed["structure"]} {NoEarlierThanToday(work.Date!.Value).Year} {work.Action}";
        var listed = (await api.GetAsync($"plan?years={PlanYears}"))
            .AsArray()
            .SelectMany(line =>
                Enumerable.Repeat($"{line!["structure"]} {line["year"]} {line["work"]}", (int)line.Num("elementCount"))
            );

        Assert.Equal(expected.Order(), listed.Order());
    }

    // With no price for prevention and no limit on money, a plan has only to do each thing in time.
    private static async Task AssertBudgetPlanAgreesAsync(Api api, List<Told> elements)
    {
        await api.PriceAsync(
            new
            {
                inspectEach = 10,
                patchEach = 100,
                repairEach = 1000,
                strengthenEach = 3000,
                secureEach = 50,
            }
        );
        var plan = await api.PlanAsync(new { years = PlanYears });
        JsonNode[] entries =
        [
            .. await api.EntriesAsync(plan, "?pageSize=500"),
            .. await api.EntriesAsync(plan, "?part=deferred&pageSize=500"),
        ];
        var byElement = entries.ToLookup(entry => (int)entry.Num("elementId"));

        Assert.All(elements.Where(element => element.Forecast.Str("status") != "failed"), element =>
        {
            var planned = byElement[element.Id]
                .Select(entry => (Action: entry.Str("action"), Date: DayOf(entry["deadline"])!.Value))
                .ToArray();
            var called = element.Items.Select(item => (item.Action, item.Action == "secure" ? Today : item.Date));

            // What is overdue by calculation alone is looked at first.
            var isProvisional = byElement[element.Id].Any(entry => (bool)entry["isProvisional"]!);
            Assert.Empty(planned.Except(isProvisional ? called.Append(("inspect", Today)) : called));

            foreach (
                var item in element.Separate.Where(item =>
                    item.Action != "protect" && item.Date.Year < Today.Year + PlanYears
                )
            )
            {
                // A plan may bring a later repair forward, and so save the patch or the strengthening.
                Assert.Contains(planned, work => item.SettledBy.Contains(work.Action));
            }
        });
    }

    private static async Task AssertReportAgreesAsync(Api api, IGrouping<double, Told> structure)
    {
        using var pdf = PdfDocument.Open(
            await api.Http.GetByteArrayAsync($"structures/{structure.Key}/report", Cancel)
        );
        var text = string.Join(
                ' ',
                pdf.GetPages().Take(4).SelectMany(page => page.Letters.Select(letter => letter.Value))
            )
            .Replace(" ", "");
        var listed = AdvisedLine()
            .Matches(AdvisedChapter().Match(text).Value)
            .Select(line => $"{line.Groups[1]} {line.Groups[2]}");

        var expected =
            from element in structure
            from item in element.Separate.Union(element.Items.Where(item => item.Action == "strengthen"))
            where item.Date <= Today.AddYears(ReportYears)
            select $"{(item.Date <= Today ? "now" : item.Date.Year)} {(item.Action == "secure" ? "makesafe" : item.Action)}";
        Assert.Equal(expected.Distinct().Order(), listed.Select(line => line.ToLowerInvariant()).Distinct().Order());
    }

    // JSON writes a day in a sentence as 2024-05-14, and the calendar as 14 May 2024.
    private static string ForPeople(string summary) =>
        IsoDay().Replace(summary, day => DayOf(day.Value)!.Value.ToString("d MMM yyyy", CultureInfo.InvariantCulture));

    private static DateOnly NoEarlierThanToday(DateOnly day) => day > Today ? day : Today;

    private static DateOnly? DayOf(JsonNode? date) =>
        date is null ? null : DateOnly.Parse($"{date}", CultureInfo.InvariantCulture);

    [GeneratedRegex("<tr data-action=\"([a-z]+)\" data-date=\"([0-9-]+)\"")]
    private static partial Regex DueRow();

    [GeneratedRegex("id=\"headline\">([^<]*)")]
    private static partial Regex HeadlineText();

    [GeneratedRegex(@"\d{4}-\d\d-\d\d")]
    private static partial Regex IsoDay();

    // A comma outside quotes.
    [GeneratedRegex(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)")]
    private static partial Regex CellBreak();

    [GeneratedRegex("Advisedwork.*?(Scheduleofdefects|Families|Everyelement)")]
    private static partial Regex AdvisedChapter();

    [GeneratedRegex(@"(now|20\d\d)(Makesafe|Strengthen|Repair|Patch|Protect|Inspect)")]
    private static partial Regex AdvisedLine();

    private sealed record Item(
        string Action,
        DateOnly Date,
        bool IsDue,
        bool IsRoutine,
        DateOnly? ReachedOn,
        string[] SettledBy,
        string? IncludedIn,
        string Summary
    );

    /// <summary>An element's line in the list of elements, and its forecast.</summary>
    private sealed record Told(JsonNode Listed, JsonNode Forecast)
    {
        public int Id => (int)Listed.Num("id");
        public string Name => Listed.Str("element");
        public Item[] Items { get; } =
            System.Text.Json.JsonSerializer.Deserialize<Item[]>(
                Forecast["due"],
                System.Text.Json.JsonSerializerOptions.Web
            )!;

        /// <summary>The first item of each action that needs a date and money of its own.</summary>
        public IEnumerable<Item> Separate =>
            Items.Where(item => item is { IncludedIn: null, IsRoutine: false }).DistinctBy(item => item.Action);

        public DateOnly? NextInspection =>
            Items.Where(item => item is { Action: "inspect", IncludedIn: null }).Min(item => (DateOnly?)item.Date);

        public DateOnly? DateOf(string action) => Items.FirstOrDefault(item => item.Action == action)?.Date;

        public override string ToString() => $"{Name}: {string.Join(' ', Items.Select(item => item.Summary))}";
    }
}
