using UglyToad.PdfPig;

namespace AssetMonitor.Server.Tests.Drawings;

public sealed class DefectPinTests
{
    [Fact]
    public async Task Each_recorded_defect_has_a_pin_of_its_own_that_follows_it_into_the_report()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(Invented.Register + "Tower,Wall,1980-01-01,XC4,B25,20");
        await host.Admin.AddDrawingAsync();
        var (spall, crack) = (
            await host.Admin.AddDefectAsync("severe", location: "Joint"),
            await host.Admin.AddDefectAsync("minor", "crack", "Joint")
        );

        foreach (var (defectId, x) in new[] { (spall, 0.1), (crack, 0.5), (spall, 0.8) })
            _ = (
                await host.Admin.PostAsync(
                    "drawings/1/pins",
                    new
                    {
                        elementId = 1,
                        x,
                        y = 0.5,
                        defectId,
                    }
                )
            ).Json;
        var ofOther = await host.Admin.PostAsync(
            "drawings/1/pins",
            new
            {
                elementId = 2,
                x = 0.5,
                y = 0.5,
                defectId = spall,
            }
        );
        _ = (
            await host.Admin.PostAsync($"defects/{crack}/observations", new { date = "2026-12-01", severity = "gone" })
        ).Json;
        await host.Admin.ForecastsAsync();

        Assert.Equal("defectId", ofOther.Errors[0].Str("field"));
        Assert.Equal(
            [("AM-1", 0.8, "severe", false), ("AM-2", 0.5, "gone", true)],
            (await host.Admin.GetAsync("drawings/1"))
                .List("pins")[1..]
                .Select(pin => (pin.Str("reference"), pin.Num("x"), pin.Str("severity"), (bool)pin["isClosed"]!))
        );
        using var pdf = PdfDocument.Open(await host.Admin.Http.GetByteArrayAsync("structures/1/report", Cancel));
        var text = pdf.GetPages()
            .Select(page => page.Text)
            .Single(page => page.Contains("Severe defect: 1", StringComparison.Ordinal));
        Assert.Contains("AM-1AM-2", text);
        Assert.Contains("Closed defect: 1", text);
    }

    [Fact]
    public async Task A_pinned_defect_that_closed_before_there_was_a_register_gets_one_closed_row()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(Invented.Register, Invented.Readings("2025-06-01,damage,5,Joint"));
        await host.Admin.AddDrawingAsync();
        var pinned = (
            await host.Admin.PostAsync(
                "drawings/1/pins",
                new
                {
                    elementId = 1,
                    x = 0.1,
                    y = 0.1,
                    defectId = 1,
                }
            )
        ).Json;
        Assert.Equal(
            ("Joint", "damage", "[1]"),
            (pinned.Str("location"), pinned.Str("quantity"), pinned["derivedIds"]!.ToJsonString())
        );
        await host.Admin.ImportAsync(Invented.Readings("2026-06-01,damage,0,Joint"));

        // As the released version left it: with pins and no rows. No forecast lists the second pin's defect.
        await host.DbAsync(async db =>
        {
            await db.Defects.ExecuteDeleteAsync(Cancel);
            db.Pins.Add(
                new()
                {
                    DrawingId = 1,
                    ElementId = 1,
                    Kind = PinKind.Defect,
                    Location = "Corner",
                }
            );
            return await db.SaveChangesAsync(Cancel);
        });
        await host.Admin.ImportAsync(Invented.Readings("2026-07-01,cover,21,P1"));
        await host.Admin.ImportAsync(Invented.Readings("2026-08-01,cover,22,P2"));

        var rows = (await host.Admin.GetAsync("defects?elementId=1"))
            .List("items")
            .OrderBy(row => row.Num("id"))
            .ToArray();
        Assert.Equal(
            [("Joint", "no-longer-derived"), ("Corner", "no-longer-derived")],
            rows.Select(row => (row.Str("location"), row.Str("state")))
        );
        Assert.Equal("2025-06-01", rows[0].Str("since"));
        Assert.Equal(
            rows.Select(row => $"[{row["id"]}]"),
            (await host.Admin.GetAsync("drawings/1")).List("pins")[1..].Select(pin => pin["derivedIds"]!.ToJsonString())
        );
    }
}
