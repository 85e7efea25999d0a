using AssetMonitor.Engineering.Forecasting;
using AssetMonitor.Server.Features.Repairs;
using ClosedXML.Excel;

namespace AssetMonitor.Server.Tests.Repairs;

public sealed class RepairTests
{
    private const string RepairsFile =
        "structure,element,date,repair,cover_mm\nTower,Shell,2026-06-01,cover-replacement,45";
    private static readonly object NewCover = new
    {
        date = "2026-06-01",
        kind = "cover-replacement",
        changes = new { coverMm = 45 },
    };

    [Fact]
    public async Task A_repair_moves_the_deadline_and_resolves_the_alert_and_withdrawing_it_takes_that_back()
    {
        await using var host = await OverdueAsync();
        var before = (await host.Admin.ElementAsync("Shell")).Str("repairDeadline");
        var whatIf = (await host.Admin.PostAsync("elements/1/what-if", NewCover)).Json;
        Assert.Equal(before, (await host.Admin.ElementAsync("Shell")).Str("repairDeadline"));

        var repairId = (await host.Admin.PostAsync("elements/1/repairs", NewCover)).Json.Num("id");
        await host.Admin.ForecastsAsync();
        var repaired = await host.Admin.ElementAsync("Shell");
        Assert.Equal(
            ("ok", whatIf["withRepair"].Str("repairDeadline")),
            (repaired.Str("status"), repaired.Str("repairDeadline"))
        );
        Assert.Equal(0, (await host.Admin.GetAsync("alerts")).Num("total"));
        Assert.Contains((await host.Admin.GetAsync("alerts?resolved=true")).List("items"), alert =>
            alert.Str("kind") == "overdue"
        );
        var move = (await host.Admin.GetAsync("elements/1/history")).List("items")[0];
        Assert.Equal(("Cover replacement on 2026-06-01", before), (move.Str("reason"), move.Str("wasRepairDeadline")));

        _ = (await host.Admin.SendAsync(HttpMethod.Delete, $"elements/1/repairs/{repairId}")).Json;
        await host.Admin.ForecastsAsync();
        Assert.Equal(before, (await host.Admin.ElementAsync("Shell")).Str("repairDeadline"));
    }

    [Fact]
    public async Task A_file_of_repairs_goes_in_once_and_can_be_undone()
    {
        await using var host = await OverdueAsync();
        var first = (await host.Admin.UploadAsync(RepairsFile)).Json;
        var again = (await host.Admin.UploadAsync(RepairsFile)).Json;
        Assert.Equal((1, 0), (first.Num("added"), again.Num("added")));
        Assert.Contains(
            "recorded already",
            (await host.Admin.PostAsync("elements/1/repairs", NewCover)).Errors[0].Str("message")
        );
        await host.Admin.ForecastsAsync();
        Assert.Equal("ok", (await host.Admin.ElementAsync("Shell")).Str("status"));

        foreach (var import in new[] { first, again })
            _ = (await host.Admin.PostAsync($"imports/{import.Num("id")}/undo")).Json;
        await host.Admin.ForecastsAsync();
        Assert.Equal("overdue", (await host.Admin.ElementAsync("Shell")).Str("status"));
    }

    [Fact]
    public async Task A_repair_that_cannot_be_is_refused_with_its_cause()
    {
        await using var host = await OverdueAsync();
        foreach (
            var (date, kind, cause) in new[]
            {
                ("2030-01-01", "replacement", "in the future"),
                ("1970-01-01", "replacement", "before Shell was commissioned"),
                ("2026-01-01", "coating", "service life of the coating"),
                ("2026-01-01", "strengthening", "what the strengthening changed"),
            }
        )
        {
            Assert.Contains(
                cause,
                (await host.Admin.PostAsync("elements/1/repairs", new { date, kind })).Errors[0].Str("message")
            );
        }
    }

    [Fact]
    public async Task The_plan_costs_work_from_the_unit_costs_and_never_counts_unknown_work_as_free()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(
            "structure,element,commissioned,exposure,cover_mm,area_m2\nTower,Shell,1980,XC4,20,40\nTower,Ring,1980,XC4,20,",
            Invented.DeepSurvey,
            Invented.DeepSurvey.Replace("Shell", "Ring")
        );
        _ = (
            await host.Admin.PutAsync(
                "sites/1",
                new
                {
                    name = "=Works",
                    revision = 0,
                    costs = new
                    {
                        currency = "EUR",
                        repairEach = 1000,
                        repairPerM2 = 250,
                    },
                }
            )
        ).Json;

        var line = (await host.Admin.GetAsync("plan")).AsArray().Single(each => each.Str("work") == "repair");
        Assert.Equal(
            (2026, 2, 1000 + 40 * 250, 1),
            (line.Num("year"), line.Num("elementCount"), line.Num("cost"), line.Num("uncosted"))
        );
        Assert.Equal("Ring", Assert.Single(line.List("withoutArea")).Str("name"));
        using var manager = await Session.OfAsync(host, await host.AddUserAsync(Role.Manager));
        var page = (await manager.GetAsync("/plan/due")).Body;
        Assert.All(["=Works</a>: no unit cost for: Inspect<", "/edit/element/2\">Tower, Ring</a>: no area"], lack =>
            Assert.Contains(lack, page)
        );

        using var workbook = new XLWorkbook(await host.Admin.Http.GetStreamAsync("plan/export", Cancel));
        var row = workbook.Worksheet(1).Row(2);
        Assert.Equal(
            ("=Works", false, 11_000),
            (row.Cell(2).GetText(), row.Cell(2).HasFormula, row.Cell(6).GetDouble())
        );
    }

    [Fact]
    public async Task The_form_of_a_coating_leaves_out_what_was_typed_for_another_kind()
    {
        await using var host = await OverdueAsync();
        using var manager = await Session.OfAsync(host, await host.AddUserAsync(Role.Manager));

        var answer = await manager.PostAsync(
            "/elements/1/repair",
            ("repair", "Coating"),
            ("date", "2026-06-01"),
            ("serviceYears", "12"),
            ("coverMm", "45")
        );

        Assert.Equal(HttpStatusCode.Redirect, answer.Status);
        var stored = await host.DbAsync(db => db.Repairs.SingleAsync(Cancel));
        Assert.Equal((12, null), (stored.ServiceYears, stored.Changes.CoverMm));
    }

    [Theory]
    [InlineData(RepairKind.Coating, null, null)]
    [InlineData(RepairKind.CoverReplacement, 45.0, null)]
    [InlineData(RepairKind.Strengthening, 45.0, 500.0)]
    public void A_what_if_takes_only_the_fields_that_its_kind_shows(RepairKind kind, double? coverMm, double? heightMm)
    {
        var planned = new WhatIfQuery(
            kind,
            2030,
            "15",
            PlanCover: "45",
            PlanSteel: "",
            PlanWidth: "",
            PlanHeight: "500"
        ).ToRepair(kind, new(2026, 12, 20));

        Assert.Equal(
            (new DateOnly(2030, 7, 1), coverMm, heightMm),
            (planned.Date, planned.Changes?.CoverMm, planned.Changes?.HeightMm)
        );
    }

    private static async Task<TestHost> OverdueAsync()
    {
        var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(Invented.Register, Invented.DeepSurvey);
        return host;
    }
}
