using System.Text.RegularExpressions;
using AssetMonitor.Server.Common;
using AssetMonitor.Server.Features.Calculators;
using AssetMonitor.Server.Tests.Translation;
using Deque.AxeCore.Commons;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Routing;
using Microsoft.Playwright;

namespace AssetMonitor.Server.Tests.Browser;

/// <summary>
/// Walks the demo. A console error, or a request to another host, fails it through <see cref="Visitor"/>.
/// </summary>
[Trait("Runs", "once")]
public sealed partial class EveryPageTests(DemoHost demo) : IClassFixture<DemoHost>
{
    private const string FindFaults = """
        async (width) => {
          const isLoading = () => document.querySelector("[aria-busy=true], .drawing-map:not(:has(.pin)):not([hidden] *)");
          while (isLoading()) await new Promise((resume) => setTimeout(resume, 20));
          document.querySelectorAll(".is-behind").forEach((each) => each.classList.remove("is-behind"));
          await new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)));
          document.querySelectorAll("details").forEach((each) => (each.open = true));
          const slight = axe._audit.rules.filter((rule) => ["minor", "moderate"].includes(rule.impact));
          const rules = Object.fromEntries(slight.map((rule) => [rule.id, { enabled: false }]));
          const { violations } = await axe.run({ rules, resultTypes: ["violations"], selectors: false });
          return violations.filter((each) => ["serious", "critical"].includes(each.impact)).map((each) => `${each.id} at ${each.nodes[0].html}`)
            .concat(document.documentElement.scrollWidth > width ? ["it is too wide"] : []);
        }
        """;

    // Run in the page itself: the package's own runner opens a second page each time, which doubles the test's length.
    private static readonly string Axe = new BundledAxeScriptProvider().GetScript();

    // They answer with a file or a redirect, or need a file or a code that the walk brings itself.
    private static readonly string[] NotWalked =
    [
        "exports/{table}",
        "account/sign-out",
        "account/set-up",
        "upload/{id:guid}",
        "gauges/upload/{id:guid}",
        "error/{code:int}",
        "drawings/{drawingId:int}/pins",
        "elements/{elementId:int}/card",
        "elements/{elementId:int}/field/defects",
    ];

    private readonly TestHost host = demo.Host;

    [Theory]
    [InlineData(ColorScheme.Light, 1280, "en")]
    [InlineData(ColorScheme.Dark, 390, "ru")]
    public async Task No_page_has_a_serious_axe_finding_or_is_wider_than_its_screen(
        ColorScheme theme,
        int width,
        string language
    )
    {
        await using var visitor = await Visitor.OpenAsync(
            host,
            new()
            {
                ColorScheme = theme,
                ViewportSize = new() { Width = width, Height = 800 },
            }
        );
        await visitor.SignInAsync(await host.AddUserAsync(language, new(Role.Admin)), TestHost.Password);
        if (language == "ru")
        {
            await visitor.Page.ClickAsync("#menu");
            await visitor.PressAsync("Русский");
        }

        await visitor.Page.AddInitScriptAsync(Axe);
        var faults = new List<string>();

        async Task CheckAsync()
        {
            faults.AddRange(
                (await visitor.Page.EvaluateAsync<string[]>(FindFaults, width)).Select(fault =>
                    $"{visitor.Page.Url}: {fault}"
                )
            );
        }

        foreach (
            var path in (await PathsAsync())
                .Append($"/elements/{await host.Admin.IdOfAsync("Floor slab")}?plan=Coating&planYears=15")
                .Append($"/elements/{await host.Admin.IdOfAsync("Column D7")}/family")
                .Append("/calculators/beam-reliability?example=true")
                .Append("/plan/2/line?year=2027&work=repair")
                .Append("/works/2")
                .Concat(await PathsWithDrawingsAsync())
        )
        {
            Assert.True((await visitor.Page.GotoAsync(path))!.Ok, path);
            await CheckAsync();
        }

        await visitor.Page.GotoAsync("/upload");
        await visitor.ChooseFileAsync("structure,element,date,cover\nJetty,Pile 1,2026-01-01,0.06");
        await CheckAsync();

        Assert.Equal($"{theme}".ToLowerInvariant(), await visitor.Page.GetAttributeAsync("html", "data-bs-theme"));
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [Fact]
    public async Task In_Russian_no_page_keeps_an_English_word()
    {
        using var session = await Session.OfAsync(host, await host.AddUserAsync(Role.Admin));
        await session.PostAsync("/settings/account?handler=Language", ("language", "ru"));
        var elements = await host.Admin.ElementsAsync();
        var paths = (await PathsAsync())
            .Concat(elements.Select(each => $"/elements/{each["id"]}"))
            .Concat(Catalogue.All.Select(each => $"/calculators/{each.Id}?example=true"))
            .Concat(await PathsWithDrawingsAsync());

        // What people typed stays as it is, and so do the names that scripts use and the values in the audit trail.
        var typed = await host.DbAsync(async db =>
            string.Join(
                ' ',
                (await db.ImportFiles.ToListAsync(Cancel)).SelectMany(file =>
                    System.Text.Encoding.UTF8.GetString(Packing.Unpack(file.PackedContent)).Split('\n').Skip(1)
                )
            )
        );
        typed += await host.DbAsync(async db =>
            " "
            + string.Join(
                ' ',
                await db
                    .Plans.Select(plan => plan.Name)
                    .Concat(
                        db.PlannedWorks.Select(work => work.Note + " " + work.Contractor + " " + work.Specification)
                    )
                    .Concat(db.WorkAttachments.Select(file => file.FileName))
                    .Concat(db.Drawings.Select(drawing => drawing.Name))
                    .Concat(db.Gauges.Select(gauge => gauge.Name + " " + gauge.Location))
                    .Concat(db.DefectEntries.Select(entry => entry.Location + " " + entry.Author + " " + entry.Note))
                    .Concat(db.DefectPhotos.Select(photo => photo.Caption))
                    .Concat(db.Remarks.Select(remark => remark.Text))
                    .Concat(db.SafetyMeasures.Select(measure => measure.Restriction))
                    .Concat(db.Reports.Select(report => report.Author + " " + report.Approver + " " + report.Sha256))
                    .ToListAsync(Cancel)
            )
        );
        var russian = Languages.Find("ru")!.Texts;
        var known = WordsOf(
                $"{typed} {string.Join(' ', russian.Values)} {string.Join(' ', Catalogue.All.Select(each => each.Id))}  {string.Join(' ', Languages.All.Select(each => each.Name))} {Catalogue.One("budget-plan").Example} EUR api gauges samples csv SHA Admin script"
            )
            .ToHashSet();
        var left = new List<string>();
        foreach (var path in paths.Except(["/settings/audit"]))
        {
            var shown = Markup().Replace((await session.GetAsync(path)).Body, " $1 ");
            left.AddRange(
                WordsOf(Identifiers().Replace(WebUtility.HtmlDecode(shown), " "))
                    .Except(known)
                    .Select(word => $"{path}: {word}")
            );
        }

        foreach (var element in elements)
            left.AddRange(
                (await host.Admin.GetAsync($"elements/{element["id"]}/forecast"))
                    .List("inputs")
                    .Select(used => used.Str("unit"))
                    .Where(unit => unit.Any(char.IsLetter))
                    .Except(russian.Keys)
            );

        Assert.True(left.Count == 0, string.Join('\n', left));
    }

    [Fact]
    public async Task No_page_names_a_field_as_the_code_does()
    {
        using var session = await Session.OfAsync(host, await host.AddUserAsync("reader", new(Role.Admin)));
        var paths = (await PathsAsync())
            .Concat((await host.Admin.ElementsAsync()).Take(15).Select(each => $"/elements/{each["id"]}"))
            .Concat(Catalogue.All.Select(each => $"/calculators/{each.Id}?example=true"));

        var found = new List<string>();
        foreach (var path in paths)
        {
            // What a field holds may be JSON.
            var body = Regex.Replace((await session.GetAsync(path)).Body, "(?s)<(textarea|script).*?</\\1>", "");
            var names = CodeNames.In(WebUtility.HtmlDecode(Markup().Replace(body, " $1 ")));
            found.AddRange(names.Except(["sendMessage", "chat_id", "botTOKEN"]).Select(name => $"{path}: {name}"));
        }

        Assert.True(found.Count == 0, string.Join('\n', found));
    }

    [Fact]
    public async Task The_demo_has_two_unsafe_elements_no_failed_one_every_mechanism_and_a_past()
    {
        var elements = await host.Admin.ElementsAsync();
        var states = new List<JsonNode>();
        foreach (var element in elements)
            states.AddRange(
                (await host.Admin.GetAsync($"elements/{element["id"]}/forecast"))
                    .List("limitStates")
                    .Where(state => state["basis"] is not null)
            );

        Assert.Equal(
            ["Door beam", "Side span"],
            elements
                .Where(each => each["condition"]?.ToString() == "unsafe")
                .Select(each => each.Str("element"))
                .Order()
        );
        Assert.Equal(
            ["due", "incomplete", "inspect", "ok", "overdue"],
            elements.Select(each => each.Str("status")).Distinct().Order()
        );
        Assert.Equal(
            [
                "capacity-loss",
                "crack-width",
                "cracking",
                "defect-to-patch",
                "defect-to-repair",
                "depassivation",
                "fracture",
                "leaching",
                "local-damage",
                "scaling",
                "shear",
                "strength",
                "verdict",
            ],
            states.Select(state => state.Str("id")).Distinct().Order(StringComparer.Ordinal)
        );
        Assert.True(
            await host.DbAsync(db =>
                db.Alerts.AnyAsync(alert => alert.ResolvedUtc < host.Clock.Now.UtcDateTime.AddYears(-2), Cancel)
            )
        );
        Assert.Equal(HttpStatusCode.OK, (await host.Admin.SendAsync(HttpMethod.Get, "/health")).Status);
    }

    [Fact]
    public async Task The_demo_silo_is_mostly_inferred_to_be_sound_with_one_outlier_and_more_to_survey()
    {
        var family = await host.Admin.GetAsync($"elements/{await host.Admin.IdOfAsync("Column A1")}/family");

        var members = family["members"].List("items");
        Assert.Equal((60, 6), (members.Length, family.Num("testedCount")));
        Assert.Equal("Column D7", Assert.Single(family.List("outliers")).Str("element"));
        Assert.Equal(54, members.Count(each => each.Str("status") == "ok" && each.Str("evidence") == "inferred"));
        var plan = await host.Admin.GetAsync($"structures/{family["structureId"]}/survey-plan");
        Assert.StartsWith("Roof beam", plan.List("tests")[0].Str("element"));
    }

    private async Task<string[]> PathsWithDrawingsAsync()
    {
        var (siloId, reportedId) = await host.DbAsync(async db =>
            (
                (await db.Drawings.SingleAsync(Cancel)).StructureId,
                await db.Reports.MinAsync(report => report.StructureId, Cancel)
            )
        );
        return
        [
            $"/structures/{siloId}/drawings",
            $"/structures/{siloId}?shown=0",
            $"/structures/{siloId}/field",
            $"/structures/{reportedId}/reports",
        ];
    }

    private static IEnumerable<string> WordsOf(string text) =>
        Regex.Matches(text, "[A-Za-z]{3,}").Select(word => word.Value);

    // Tags go, but for the text that some attributes show.
    [GeneratedRegex(
        """(?s)<datalist.*?</datalist>|<[^>]*? (?:title|placeholder|aria-label|data-confirm)="([^"]*)"[^>]*>|<[^>]*>"""
    )]
    private static partial Regex Markup();

    [GeneratedRegex(
        @"\S+@example\.com|\S+\.(csv|jpg)|\{\w+\}|\b[a-z]+[A-Z0-9][\w.]*|http\S+|The (tender|meter)[^.]*\."
    )]
    private static partial Regex Identifiers();

    private Task<string[]> PathsAsync() =>
        host.UsingAsync<EndpointDataSource, string[]>(source =>
            Task.FromResult(
                source
                    .Endpoints.OfType<RouteEndpoint>()
                    .Where(endpoint => endpoint.Metadata.GetMetadata<PageActionDescriptor>() is not null)
                    .Select(endpoint => endpoint.RoutePattern.RawText!)
                    .Except([.. NotWalked, "Index"])
                    .Select(route =>
                        "/"
                        + Regex
                            .Replace(route.Replace("{method}", "plate?example=true"), @"\{[^}]*\}", "1")
                            .ToLowerInvariant()
                    )
                    .ToArray()
            )
        );
}
