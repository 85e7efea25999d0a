using System.Text.Json;
using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Planning;
using AssetMonitor.Server.Common;
using ClosedXML.Excel;
using static AssetMonitor.Server.Tests.Planning.PlannedPlant;

namespace AssetMonitor.Server.Tests.Planning;

public sealed class PlanRouteTests
{
    [Fact]
    public async Task A_plan_keeps_its_budget_and_says_what_it_does_and_why()
    {
        await using var host = await StartAsync();

        var plan = await host.Admin.PlanAsync(Terms(3500));

        Assert.Equal(
            "With 3,500\u00a0EUR a year, this plan spends 5,000\u00a0EUR from 2027 to 2041. It leaves no costed work undone. Nothing is overdue from the end of 2028 on. With nothing done, the number of overdue elements would reach 2.",
            plan.Str("headline")
        );
        var entries = await host.Admin.EntriesAsync(plan);
        Assert.Equal(["2027 repair =Ring", "2028 repair Shell"], entries.Lines());
        Assert.StartsWith("The work comes late", entries[1].Str("whyYear"));
        Assert.Equal(3000, plan["summary"].List("years")[0]["spentByAction"].Num("repair"));
        Assert.Equal(4500, plan["summary"].Num("leastBudgetNeverOverdue"));
    }

    [Fact]
    public async Task A_budget_of_0_and_an_empty_site_each_get_a_sentence()
    {
        await using var host = await StartAsync();
        var empty = (await host.Admin.PostAsync("sites", new { name = "Field" })).Json;

        var (broke, idle) = (
            await host.Admin.PlanAsync(Terms(0)),
            await host.Admin.CalculatedAsync((await host.Admin.PostAsync($"sites/{empty["id"]}/plans")).Json)
        );

        Assert.StartsWith(
            "With a budget of 0, no work is paid for from 2027 to 2041. It leaves work worth 4,000\u00a0EUR undone. At the end of the plan, the number of overdue elements is 2",
            broke.Str("headline")
        );
        Assert.Equal("This site has no elements, so there is nothing to plan.", idle.Str("headline"));
        using var viewer = await Session.OfAsync(host, await host.AddUserAsync(Role.Viewer));
        foreach (var plan in new[] { broke, idle })
        {
            Assert.Contains(
                plan.Str("headline"),
                WebUtility.HtmlDecode((await viewer.GetAsync($"/plan/{plan["id"]}")).Body)
            );
            Assert.StartsWith(
                "%PDF",
                (await host.Admin.SendAsync(HttpMethod.Get, $"plans/{plan["id"]}/export?format=pdf")).Body
            );
        }
    }

    [Fact]
    public async Task A_structure_s_own_set_up_and_closed_years_are_kept_through_a_rename()
    {
        await using var host = await StartAsync();
        _ = (
            await host.Admin.PutAsync(
                "structures/1",
                new
                {
                    name = "Tower",
                    revision = 0,
                    setup = new { setupCost = 70, closedYears = new List<int> { 2027, 2028 } },
                }
            )
        ).Json;
        _ = (await host.Admin.PutAsync("structures/1", new { name = "Spire", revision = 1 })).Json;

        var plan = await host.Admin.PlanAsync(Terms(null));

        Assert.Equal(
            (2029, 4070),
            plan["summary"]
                .List("years")
                .Select(year => (year.Num("year"), year.Num("spent")))
                .Single(year => year.Item2 > 0)
        );
    }

    [Fact]
    public async Task A_work_is_moved_barred_and_freed_and_the_trail_says_by_whom()
    {
        await using var host = await StartAsync();
        var plan = await host.Admin.PlanAsync(Terms(null));
        async Task<string[]> DecideAsync(string? kind, int? year)
        {
            var decision = new
            {
                elementIds = new[] { await host.Admin.IdOfAsync("Shell") },
                action = "repair",
                kind,
                year,
            };
            return (
                await host.Admin.EntriesAsync(
                    await host.Admin.CalculatedAsync(
                        (await host.Admin.PostAsync($"plans/{plan["id"]}/rules", decision)).Json
                    )
                )
            ).Lines();
        }

        Assert.Equal(["2027 repair =Ring", "2033 repair Shell"], await DecideAsync("fix", 2033));
        Assert.Equal(["2027 repair =Ring"], await DecideAsync("bar", null));
        Assert.Equal(["2027 repair =Ring", "2027 repair Shell"], await DecideAsync(null, null));
        Assert.Contains("Repair Fix 2033", (await host.Admin.GetAsync("audit")).ToJsonString());
    }

    [Theory]
    [InlineData("""{"terms": {"budget": -1}}""", "budget")]
    [InlineData("""{"terms": {"years": 0}}""", "years")]
    [InlineData("""{"terms": {"firstYear": 2035}}""", "firstYear")]
    [InlineData("""{"terms": {"years": 1, "firstBudgets": [1, 2]}}""", "firstBudgets")]
    [InlineData("""{"rules": [{"elementId": 99, "action": "repair", "kind": "bar", "year": null}]}""", "elementIds")]
    [InlineData("""{"rules": [{"elementId": 1, "action": "secure", "kind": "bar", "year": null}]}""", "action")]
    [InlineData("""{"rules": [{"elementId": 1, "action": "repair", "kind": "fix", "year": 2090}]}""", "year")]
    public async Task Bad_terms_are_refused_by_field_and_store_nothing(string body, string field)
    {
        await using var host = await StartAsync();

        Assert.Equal(
            field,
            Assert.Single((await host.Admin.PostAsync("sites/1/plans", JsonNode.Parse(body))).Errors).Str("field")
        );
        Assert.Equal(0, (await host.Admin.GetAsync("plans")).Num("total"));
    }

    [Fact]
    public async Task An_approved_plan_is_never_rewritten_and_shows_what_has_changed()
    {
        await using var host = await StartAsync();
        var plan = await host.Admin.ApproveAsync(await host.Admin.PlanAsync(Terms(null)));
        var path = $"plans/{plan["id"]}";

        await host.Admin.ImportAsync(Invented.ReadingsHeader + "Tower,Roof,2026-12-01,damage,40,P1");

        Assert.All(
            [
                await host.Admin.PostAsync($"{path}/run"),
                await host.Admin.PutAsync(path, new { name = "Other", revision = 2 }),
                await host.Admin.SendAsync(HttpMethod.Delete, path),
            ],
            answer => Assert.Contains("approved plan cannot be changed", answer.Errors[0].Str("message"))
        );
        Assert.Equal(plan.ToJsonString(), (await host.Admin.GetAsync(path)).ToJsonString());
        var change = (await host.Admin.GetAsync($"{path}/changes")).List("items")[0];
        Assert.Equal(("Roof", "unplanned"), (change.Str("element"), change.Str("kind")));
    }

    [Fact]
    public async Task A_plan_that_changed_since_it_was_shown_is_not_approved()
    {
        await using var host = await StartAsync();
        var shown = await host.Admin.PlanAsync(Terms(null));
        await host.Admin.CalculatedAsync(
            (await host.Admin.PutAsync("plans/1", new { terms = Terms(0), revision = shown.Num("revision") })).Json
        );

        Assert.Equal(
            HttpStatusCode.Conflict,
            (await host.Admin.PostAsync("plans/1/approve", new { revision = shown.Num("revision") })).Status
        );
    }

    [Fact]
    public async Task The_workbooks_hold_the_figures_and_keep_names_as_text()
    {
        await using var host = await StartAsync();
        await host.Admin.ApproveAsync(await host.Admin.PlanAsync(Terms(3500), "=Lean"));
        await host.Admin.PlanAsync(Terms(null), "Full");
        async Task<XLWorkbook> OpenAsync(string path) => new(await host.Admin.Http.GetStreamAsync(path, Cancel));

        using XLWorkbook whole = await OpenAsync("plans/1/export"),
            scenarios = await OpenAsync("sites/1/plans/export"),
            works = await OpenAsync("sites/1/works/export");

        var first = whole.Worksheet("Works").Row(2);
        Assert.Equal(
            (2027, "=Ring", false, 3000),
            (first.Cell(1).GetDouble(), first.Cell(3).GetText(), first.Cell(3).HasFormula, first.Cell(5).GetDouble())
        );
        var spending = scenarios
            .Worksheet("Scenarios")
            .Rows()
            .Single(row => row.Cell(1).GetText() == "Spending in all");
        Assert.Equal((5000, 4500), (spending.Cell(2).GetDouble(), spending.Cell(3).GetDouble()));
        Assert.Equal(3, works.Worksheet("Approved works").RowsUsed().Count());
    }

    [Fact]
    public async Task The_command_makes_the_same_plan_from_files()
    {
        using var folder = new TempFolder();
        string Saved(string name, string text)
        {
            File.WriteAllText(Path.Combine(folder.Path, name), text);
            return Path.Combine(folder.Path, name);
        }
        var pdf = Path.Combine(folder.Path, "plan.pdf");
        string[] command =
        [
            "plan",
            Saved("register.csv", Register),
            Saved("survey.csv", Survey),
            "--as-of",
            "2026-12-20",
            "--budget",
            "3500",
            "--costs",
        ];

        var plan = (
            await Command.RunAsync([
                .. command,
                Saved("costs.json", JsonSerializer.Serialize(new { costs = Costs, terms = Terms(null) })),
                "--json",
                "--out",
                pdf,
            ])
        ).Json;

        Assert.Equal(["2027 repair =Ring", "2028 repair Shell"], plan.List("works").Lines());
        Assert.StartsWith("%PDF", await File.ReadAllTextAsync(pdf, Cancel));
        var misspelt = Saved("misspelt.json", """{"structures": [{"name": "Towr", "setup": {}}]}""");
        Assert.Contains("Did you mean \"Tower\"?", (await Command.RunAsync([.. command, misspelt])).Refusal);
    }

    [Theory]
    [InlineData("20 000", "20000")]
    [InlineData("1,200,000.5", "1200000.5")]
    [InlineData("1\u00a0200,50", "1200,50")]
    [InlineData("20,000", "20,000")]
    [InlineData("20 00", "20 00")]
    [InlineData("1.200.000", "1200000")]
    [InlineData("25.000,50", "25000,50")]
    [InlineData("25,000.50", "25000.50")]
    public void A_sum_loses_only_the_separators_that_can_mean_nothing_else(string typed, string read) =>
        Assert.Equal(read, Sums.Ungrouped(typed));

    [Theory]
    [InlineData("budget", "100.000", "100000")]
    [InlineData("budget", "25,000", "25000")]
    [InlineData("firstBudgets", "5000\n7.500", "7500")]
    public void A_sum_with_three_digits_after_its_only_separator_is_queried(string name, string typed, string meant)
    {
        var form = new FieldForm(typeof(PlanTerms), new Dictionary<string, string> { [name] = typed }, []);

        Assert.Contains($"mean {meant}?", Assert.Throws<InputException>(form.Read).Message);
    }

    [Fact]
    public void A_list_of_budgets_with_spaces_in_them_is_refused_and_not_split() =>
        Assert.Contains(
            "one number or several",
            Assert
                .Throws<InputException>(
                    new FieldForm(
                        typeof(PlanTerms),
                        new Dictionary<string, string> { ["firstBudgets"] = "120 500\n90 000" },
                        []
                    ).Read
                )
                .Message
        );
}
