using AssetMonitor.Engineering.Forecasting;
using AssetMonitor.Server.Features.Imports;

namespace AssetMonitor.Server.Tests.Assets;

public sealed class ImpossibleValueTests
{
    [Fact]
    public async Task Values_that_cannot_go_together_are_refused_by_their_cause()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(Invented.Register);
        (string Headings, string Cells, string Cause)[] rows =
        [
            ("kind,cover_mm,width_mm", "beam,200,100", "no room for bars in a width of 100"),
            ("kind,cover_mm,height_mm,bar_diameter_mm", "slab,90,100,12", "no room for bars in a height"),
            ("kind,cover_mm,height_mm", "column,150,300", "no room for bars in a height"),
            ("width_mm,height_mm,steel_mm2", "100,200,15000", "does not fit"),
            ("kind,steel_mm2,bar_diameter_mm", "beam,12.6,20", "less than one bar"),
            ("height_mm,flange_mm", "300,400", "thicker than the section"),
            ("width_mm,flange_width_mm", "300,200", "narrower than the web"),
            ("rebound_min,rebound_max", "45,25", "above the greatest"),
            ("tensile_mpa,prism_strength_mpa", "18,2", "below the prism strength"),
        ];

        foreach (var (headings, cells, cause) in rows)
        {
            var answer = await host.Admin.UploadAsync(
                $"structure,element,commissioned,{headings}\nTower,New,1990-01-01,{cells}"
            );
            Assert.Contains(cause, answer.Errors[0].Str("message"));
        }

        var later = await host.Admin.PostAsync(
            "structures/1/elements",
            new { name = "New", commissioned = "2026-12-30" }
        );
        Assert.Contains("to today", later.Errors[0].Str("message"));
        Assert.Single(await host.Admin.ElementsAsync());
    }

    [Fact]
    public void A_year_whose_middle_is_still_to_come_is_no_day_of_commissioning()
    {
        var file = FileReader.Read(
            "structure,element,commissioned\nTower,Shell,2026"u8.ToArray(),
            new(),
            new(2026, 3, 1)
        );

        Assert.Contains("in the future. Give the day", file.Problems.Refusal().Message);
    }

    [Fact]
    public async Task A_stored_element_with_such_values_fails_visibly_and_can_be_corrected()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(Invented.Register);
        await host.DbAsync(async db =>
        {
            var element = await db.Elements.SingleAsync(Cancel);
            element.Spec = element.Spec with { Kind = ElementKind.Beam, CoverMm = 200, WidthMm = 100 };
            element.Commissioned = new(2026, 12, 30);
            return await db.SaveChangesAsync(Cancel);
        });
        await host.Admin.PutAsync("structures/1/family-name", new { elementIds = (int[])[1], name = "Beams" });
        await host.Admin.ForecastsAsync();

        Assert.Contains("forecast failed", (await host.Admin.ForecastAsync("Shell")).Str("summary"));
        Assert.Contains("no room for bars", (await host.Admin.SendAsync(HttpMethod.Get, "/elements/1")).Body);

        await host.Admin.ImportAsync("structure,element,commissioned,cover_mm\nTower,Shell,1980-01-01,20");

        Assert.DoesNotContain("failed", (await host.Admin.ForecastAsync("Shell")).Str("summary"));
    }
}
