using static Microsoft.Playwright.Assertions;

namespace AssetMonitor.Server.Tests.Browser;

[Trait("Runs", "once")]
public sealed class EngineerJourneyTests
{
    [Fact]
    public async Task An_engineer_follows_a_number_to_its_inputs_and_checks_it_in_a_calculator()
    {
        await using var host = await new TestHost { IsDemo = true }.StartAsync();
        await host.Admin.ForecastsAsync();
        await using var engineer = await Visitor.SignedInAsync(host, Role.Inspector);

        await engineer.Page.FillAsync("#search", "floor slab");
        await engineer.PressAsync("Search");
        await engineer.FollowAsync("Floor slab");
        await engineer.FollowAsync("Calculation");
        await engineer.Page.ClickAsync("#inputs summary");
        await engineer.SeesAsync("Attack depth: median at 10 years", "#inputs");
        await engineer.Page.FillAsync("#year", "2070");
        await engineer.SeesAsync("The section in 2070");

        await engineer.FollowAsync("Calculate");
        await engineer.Page.FillAsync("[name=search]", "bending");
        await engineer.Page.PressAsync("[name=search]", "Enter");
        await Expect(engineer.Page.Locator("#calculators a")).ToHaveCountAsync(1);
        await engineer.FollowAsync("Bending capacity of a beam or slab");
        await Expect(engineer.Page.Locator("[name=steelMm2]")).ToHaveValueAsync("1340");
        await engineer.Page.FillAsync("[name=axisMm]", "500");
        await engineer.PressAsync("Calculate");
        await engineer.SeesAsync("The bars lie outside the section.", ".field-error");
        await engineer.Page.FillAsync("[name=axisMm]", "48,5");
        await engineer.PressAsync("Calculate and save to the element");
        await engineer.FollowAsync("Floor slab");

        await engineer.SeesAsync("Bending capacity:", "#calculations");
    }

    [Fact]
    public async Task Columns_pasted_from_a_spreadsheet_are_read_with_their_heading()
    {
        await using var host = await TestHost.StartNewAsync();
        await using var engineer = await Visitor.SignedInAsync(host, Role.Viewer);
        await engineer.Page.GotoAsync("/calculators/batch-statistics");

        await engineer.Page.FillAsync("[name=batches]", "North\tSouth\n1,5\t4\n2,5\t6\n\t11\n");
        await engineer.PressAsync("Calculate");

        await Expect(engineer.Page.Locator("[data-field=mean]")).ToHaveTextAsync("5");
    }
}
