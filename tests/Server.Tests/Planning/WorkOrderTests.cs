using AssetMonitor.Server.Tests.Reports;
using ClosedXML.Excel;

namespace AssetMonitor.Server.Tests.Planning;

public sealed class WorkOrderTests
{
    private const int Roof = 3;

    [Fact]
    public async Task A_work_for_one_defect_does_not_take_the_place_of_a_planned_new_cover()
    {
        await using var host = await PlannedPlant.StartAsync();
        var api = host.Admin;
        var shellId = await api.IdOfAsync("Shell");
        var spall = new
        {
            date = "2026-11-01",
            kind = "spall",
            severity = "moderate",
            location = "S1",
        };
        _ = (await api.PostAsync($"elements/{shellId}/defects", spall)).Json;
        var recorded = (await api.GetAsync($"defects?elementId={shellId}&isDerived=false")).List("items").Single();
        await api.RaiseAsync(new { defectIds = new[] { (int)recorded.Num("id") }, action = "repair" });
        await api.RaiseAsync(new { elementIds = new[] { await api.IdOfAsync("=Ring") }, action = "repair" });
        await api.ForecastsAsync();

        await api.ApproveAsync(await api.PlanAsync(PlannedPlant.Terms(null)));

        var planned = (await api.GetAsync("works")).List("items").Where(work => work.Str("source") == "plan");
        Assert.Equal(1000, planned.Single(work => work.Str("action") == "repair").Num("plannedCost"));
    }

    [Fact]
    public async Task A_patch_closes_the_defects_that_it_was_for_and_a_later_inspection_verifies_it()
    {
        await using var host = await PlannedPlant.StartAsync();
        var api = host.Admin;
        var (spall, crack, other) = (
            await RecordAsync(api, "spall", "S1"),
            await RecordAsync(api, "crack", "C1"),
            await RecordAsync(api, "spall", "S2")
        );
        var id = await api.RaiseAsync(
            new
            {
                defectIds = new[] { spall, crack },
                orderNumber = "PO-7",
                specification = "Square the edges.",
                plannedCost = 800,
            }
        );
        Assert.Contains(
            "W-1 already covers",
            (await api.PostAsync("works", new { defectIds = new[] { spall } })).Refusal()
        );
        Assert.Single((await api.GetAsync($"defects/{spall}/works")).AsArray());
        Assert.Empty((await api.GetAsync($"defects/{other}/works")).AsArray());
        using (var pack = await api.PdfAsync($"works/{id}/pack"))
        {
            Assert.All(["PO-7", "Square the edges.", "Spall: 0.5 m²", "C1"], words =>
                Assert.True(pack.Says(words), words)
            );
            Assert.False(pack.Says("S2") || pack.Says("800"));
        }

        _ = (await api.CloseWorkAsync(id, 900, "2026-12-01")).Json;
        Assert.Equal(["injection 2026-12-01", "patch 2026-12-01 900"], await api.RepairLinesAsync(Roof));
        Assert.Equal(["S2"], await OpenDefectsAsync(api));
        Assert.Contains("S1 is closed", (await api.PostAsync("works", new { defectIds = new[] { spall } })).Refusal());
        Assert.Equal(["1 done 1 900"], await api.WorkLinesAsync("?check=unverified"));

        var damage = new[] { new { quantity = "damage", value = 0 } };
        _ = (await api.PostAsync($"elements/{Roof}/inspections", new { date = "2026-12-10", readings = damage })).Json;
        Assert.Equal("verified", (await api.WorkAsync(id)).Str("check"));
        await RecordAsync(api, "spall", "S1", "2026-12-15");
        Assert.Equal("defect-open", (await api.WorkAsync(id)).Str("check"));

        _ = (await api.OnWorkAsync(id, "reopen")).Json;
        Assert.Empty(await api.RepairLinesAsync(Roof));
        Assert.Equal(["C1", "S1", "S2"], await OpenDefectsAsync(api));

        // What was not mended stays open, as a work of its own.
        _ = (
            await api.OnWorkAsync(
                id,
                "close",
                new
                {
                    date = "2026-12-18",
                    realCost = 500,
                    defectIds = new[] { crack },
                }
            )
        ).Json;
        Assert.Equal("S1", (await api.GetAsync("works/2")).List("defects").Single().Str("reference"));

        // A work that names no defects is for those that no other names, and takes a patch that named none.
        var whole = await api.RaiseAsync(new { elementIds = new[] { Roof }, action = "patch" });
        _ = (await api.PostAsync($"elements/{Roof}/repairs", new { date = "2026-12-17", kind = "patch" })).Json;
        _ = (await api.CloseWorkAsync(whole, 300)).Json;
        Assert.Equal(["injection 2026-12-18 500", "patch 2026-12-17 300"], await api.RepairLinesAsync(Roof));
        Assert.Equal(["S1"], await OpenDefectsAsync(api));

        // A walk-round's damage has no location, and is closed along with the defect that has one.
        var seen = new[] { new { quantity = "damage", value = 5 } };
        _ = (await api.PostAsync($"elements/{Roof}/inspections", new { date = "2026-12-18", readings = seen })).Json;
        await api.ForecastsAsync();
        _ = (await api.SetWorkStateAsync(2, "cancelled")).Json;
        var last = await api.RaiseAsync(new { elementIds = new[] { Roof }, action = "patch" });
        var closed = await api.OnWorkAsync(
            last,
            "close",
            new
            {
                date = "2026-12-19",
                realCost = 300,
                repairIds = Array.Empty<int>(),
            }
        );
        Assert.Equal(2, closed.Json.List("defects").Length);
        await api.ForecastsAsync();
        Assert.Empty((await api.GetAsync($"defects?elementId={Roof}&shown=open")).List("items"));
    }

    [Fact]
    public async Task Making_safe_records_the_measure_and_an_inspection_waits_for_its_readings()
    {
        await using var host = await PlannedPlant.StartAsync();
        var api = host.Admin;
        await RecordAsync(api, "bearing", "B1", severity: "critical");
        await api.ForecastsAsync();
        var alerts = (await api.GetAsync("alerts")).List("items");
        var secure = await api.RaiseAsync(
            new { alertId = alerts.Single(alert => alert.Str("kind") == "unsafe").Num("id") }
        );
        var measure = new
        {
            kind = "closed",
            restriction = "Nobody on the roof",
            reviewOn = "2027-03-01",
        };
        _ = (
            await api.OnWorkAsync(
                secure,
                "close",
                new
                {
                    date = "2026-12-19",
                    realCost = 100,
                    measure,
                }
            )
        ).Json;
        await api.ForecastsAsync();
        Assert.Equal("Nobody on the roof", (await api.ForecastAsync("Roof"))["madeSafe"].Str("restriction"));
        _ = (await api.OnWorkAsync(secure, "reopen")).Json;
        await api.ForecastsAsync();
        Assert.Null((await api.ForecastAsync("Roof"))["madeSafe"]);
        Assert.Contains("assumed to be propped", (await api.CloseWorkAsync(secure, 100)).Warnings());

        var overdue = alerts.First(alert => alert.Str("element") == "Shell" && alert.Str("kind") == "overdue");
        var finding = (await api.PostAsync("works", new { alertId = overdue.Num("id"), isWholeFinding = true })).Json[
            "work"
        ];
        Assert.Equal(
            ("repair", 2, 4000),
            (finding.Str("action"), finding.Num("elementCount"), finding.Num("plannedCost"))
        );

        var inspect = await api.RaiseAsync(new { elementIds = new[] { 1 }, action = "inspect" });
        Assert.Equal("awaits-readings", (await api.CloseWorkAsync(inspect, 10)).Json["work"].Str("check"));
        using (
            var book = new XLWorkbook(
                await api.Http.GetStreamAsync("sites/1/works/export?state=done&check=awaits-readings", Cancel)
            )
        )
            Assert.Equal(
                ["Action", "Inspect"],
                book.Worksheet("Approved works").Column(3).CellsUsed().Select(cell => cell.GetText())
            );
        var damage = new[] { new { quantity = "damage", value = 30 } };
        _ = (await api.PostAsync("elements/1/inspections", new { date = "2026-12-15", readings = damage })).Json;
        Assert.Equal("readings-in", (await api.WorkAsync(inspect)).Str("check"));

        // Whatever a file holds, a browser only saves it.
        var page = "<script>alert(1)</script>"u8.ToArray();
        _ = (await api.SendFileAsync($"works/{inspect}/attachments?fileName=a.html", page)).Json;
        Assert.Single((await api.SendFileAsync($"works/{inspect}/attachments", page)).Json.List("attachments"));
        using var file = await api.Http.GetAsync($"works/{inspect}/attachments/1", Cancel);
        var headers = file.Content.Headers;
        Assert.Equal(
            ("application/octet-stream", "attachment"),
            (headers.ContentType!.MediaType, headers.ContentDisposition!.DispositionType)
        );
        Assert.Equal(page, await file.Content.ReadAsByteArrayAsync(Cancel));
        Assert.Equal(
            HttpStatusCode.NotFound,
            (await api.SendAsync(HttpMethod.Get, $"works/{secure}/attachments/1")).Status
        );
        Assert.Contains(
            "20 MB",
            (await api.SendFileAsync($"works/{inspect}/attachments", new byte[20 * 1024 * 1024 + 1])).Refusal()
        );
    }

    [Fact]
    public async Task The_page_asks_before_it_closes_a_work_that_will_not_last_or_whose_cost_is_far_off()
    {
        await using var host = await TestHost.StartNewAsync();
        var api = host.Admin;
        await api.ImportAsync(
            Invented.RegisterHeader + "Pier,Deck,1975,XS1,B30,50",
            "structure,element,date,quantity,value,unit,depth_mm,location\n"
                + "Pier,Deck,2023-05-01,chloride,2,% cement,10,C\nPier,Deck,2023-05-01,chloride,1.4,% cement,50,C\n"
        );
        var id = await api.RaiseAsync(
            new
            {
                elementIds = new[] { 1 },
                action = "repair",
                plannedCost = 25_000,
            }
        );
        var shallow = await api.OnWorkAsync(id, "close/preview", new { date = "2026-12-18", realCost = 25_000 });
        Assert.Contains("will not last", shallow.Warnings());

        // The cover of 50 mm, a bar of 16 and 20 behind it, rounded up to 5.
        Assert.Contains("asks for 90 mm", shallow.Warnings());
        var deep = new
        {
            date = "2026-12-18",
            realCost = 25_000,
            removedMm = 90,
            changes = new { coverMm = 120 },
        };
        Assert.Equal("", (await api.OnWorkAsync(id, "close/preview", deep)).Warnings());

        using var session = await Session.OfAsync(host, await host.AddUserAsync(Role.Manager));
        async Task<string> CloseAsync(string realCost, string confirmed = "") =>
            (
                await session.PostAsync(
                    $"/works/{id}?handler=Close",
                    ("doneOn", "2026-12-18"),
                    ("elementIds", "1"),
                    ("repair", "CoverReplacement"),
                    ("removedMm", "90"),
                    ("coverMm", "120"),
                    ("realCost", realCost),
                    ("confirmed", confirmed),
                    ("revision", "0")
                )
            ).Body;
        Assert.Contains("mean 25000?", await CloseAsync("25.000"));
        var key = System
            .Text.RegularExpressions.Regex.Match(await CloseAsync("25"), "name=\"confirmed\" value=\"(\\w+)\"")
            .Groups[1]
            .Value;
        Assert.Contains("far from the planned", await CloseAsync("26", key));
        Assert.Empty(await api.RepairLinesAsync(1));
        await CloseAsync("25", key);
        Assert.Equal(["cover-replacement 2026-12-18 25"], await api.RepairLinesAsync(1));

        var form = (await session.GetAsync("/elements/1/repair?plan=CoverReplacement&planRemoved=85")).Body;
        Assert.Contains("name=\"removedMm\" value=\"85\"", form);
    }

    private static async Task<int> RecordAsync(
        Api api,
        string kind,
        string reference,
        string date = "2026-06-01",
        string severity = "moderate"
    )
    {
        var seen = new
        {
            date,
            kind,
            severity,
            reference,
            extent = 0.5,
            extentUnit = "m2",
        };
        return (int)(await api.PostAsync($"elements/{Roof}/defects", seen)).Json.Num("defectId");
    }

    private static async Task<IEnumerable<string>> OpenDefectsAsync(Api api) =>
        (await api.GetAsync($"defects?elementId={Roof}&shown=open&isDerived=false"))
            .List("items")
            .Select(defect => defect.Str("reference"))
            .Order(StringComparer.Ordinal);
}
