using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace AssetMonitor.Server.Tests.Browser;

[Trait("Runs", "once")]
public sealed class PreviewJourneyTests
{
    private const string Register =
        "structure,element,commissioned\nSilo,C-1,1980\nSilo,Roof,1980\nTank,C-1,1980\nTank,C-9,1980";

    [Fact]
    public async Task What_is_stored_is_what_the_preview_showed()
    {
        await using var host = await new TestHost { RunsJobs = false }.StartAsync();
        _ = (await host.Admin.UploadAsync(Register)).Json;
        await using var inspector = await Visitor.SignedInAsync(host, Role.Inspector);

        await MendNamesInOneStructureAsync(inspector);
        await ImportPastAnotherTabAsync(inspector);
        await TypeDateWithRememberedUnitAsync(inspector);
        await ImportAfterAColleagueAsync(inspector, host);

        var rows = await host.DbAsync(db =>
            db.Readings.Include(row => row.Inspection.Element.Structure).ToListAsync(Cancel)
        );
        Assert.Equal(
            [
                "Silo C-1 2022 21",
                "Silo C-1 2023 31",
                "Silo C-1 2025 27",
                "Silo Roof 2022 23",
                "Tank C-1 2022 40",
                "Tank C-9 2022 22",
            ],
            rows.Select(row =>
                    $"{row.Inspection.Element.Structure.Name} {row.Inspection.Element.Name} {row.Inspection.Date.Year} {row.Value}"
                )
                .Order()
        );
    }

    private static async Task MendNamesInOneStructureAsync(Visitor inspector)
    {
        await inspector.PreviewAsync(
            "Structure,Element,Date,Cover\nSilo,C-9,2022-01-01,21\nTank,C-9,2022-01-01,22\nSilo,Deck/2,2022-01-01,23"
        );
        await inspector.Page.GetByLabel("Read \"C-9\" as \"C-1\" (Silo)").ClickAsync();
        await Expect(inspector.Page.Locator("#errors")).Not.ToContainTextAsync("C-9");
        await inspector
            .Page.GetByLabel("Choose the right name for \"Deck/2\" (Silo)")
            .SelectOptionAsync(new Microsoft.Playwright.SelectOptionValue { Label = "Roof" });
        await ImportAsync(inspector);
    }

    private static async Task ImportPastAnotherTabAsync(Visitor inspector)
    {
        var page = inspector.Page;
        await inspector.PreviewAsync("Structure,Element,Gauge\nSilo,C-1,3.1");
        await inspector.SeesAsync("Each column can be mapped", "#errors");
        await Expect(page.Locator("main")).Not.ToContainTextAsync("--map");
        await page.FillAsync("[name=date]", "2023-01-01");
        await page.GetByLabel("Gauge", new() { Exact = true }).SelectOptionAsync("Gauge=cover");
        await page.GetByLabel("Unit of Gauge").SelectOptionAsync("Gauge=cm");
        await inspector.SeesAsync("Cover: 31 mm");

        var other = await page.Context.NewPageAsync();
        await other.GotoAsync(page.Url);
        await other.GetByLabel("Unit of Gauge").SelectOptionAsync("Gauge=in");
        await Expect(other.Locator("main")).ToContainTextAsync("Cover: 78.7");
        await other.CloseAsync();
        await ImportAsync(inspector);
    }

    private static async Task TypeDateWithRememberedUnitAsync(Visitor inspector)
    {
        var page = inspector.Page;
        await inspector.PreviewAsync("Cover in mm\nDate: 2020-01-01\nStructure,Element,Gauge\nSilo,C-1,29");
        await inspector.SeesAsync("29\u00a0mm");
        await Assertions.Expect(page.Locator("#confirm")).Not.ToContainTextAsync("is read in cm");

        await inspector.PreviewAsync("Structure,Element,Gauge\nSilo,C-1,2.7");
        await page.FillAsync("[name=date]", "2024-01-01");
        await page.PressAsync("[name=date]", "Enter");
        await inspector.SeesAsync("\"Gauge\" is read in cm", "#confirm");

        await page.FillAsync("[name=date]", "2025-01-01");
        await page.GetByLabel("I have checked").CheckAsync();
        await inspector.PressAsync("Import");
        await inspector.SeesAsync("nothing was stored yet");
        await inspector.SeesAsync("1 Jan 2025");
        await page.GetByLabel("I have checked").CheckAsync();
        await ImportAsync(inspector);
    }

    private static async Task ImportAfterAColleagueAsync(Visitor inspector, TestHost host)
    {
        const string Survey = "Structure,Element,Date,Cover\nTank,C-1,2022-01-01,40";
        await inspector.PreviewAsync(Survey);
        _ = (await host.Admin.UploadAsync(Survey)).Json;
        await inspector.PressAsync("Import");
        await inspector.SeesAsync("The records have changed since the preview");
        await inspector.SeesAsync("Known already: 1.", "#confirm");
    }

    private static async Task ImportAsync(Visitor inspector)
    {
        await inspector.PressAsync("Import");
        await inspector.SeesAsync("imported.");
    }
}
