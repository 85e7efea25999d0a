using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace AssetMonitor.Server.Tests.Browser;

[Trait("Runs", "once")]
public sealed class GaugeJourneyTests
{
    [Fact]
    public async Task A_new_gauge_shows_its_samples_as_they_come_and_keeps_its_zoom_and_is_pinned()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(Invented.RegisterHeader + "Tower,Shell,1980,XC4,B25,20");
        await host.Admin.AddDrawingAsync();
        await using var inspector = await Visitor.SignedInAsync(host, Role.Inspector);
        var page = inspector.Page;
        await page.GotoAsync("/elements/1/gauges/new");
        await page.FillAsync("[name=name]", "North crack");
        await page.CheckAsync("[name=measuresChange][value=true]");
        await page.FillAsync("[name=zero]", "0,3");
        await inspector.PressAsync("Save");
        await inspector.SeesAsync("This gauge has sent no samples yet", "#headline");

        await host.Admin.SendHourlyAsync(
            1,
            "2026-12-10T00:00Z",
            [.. Enumerable.Range(0, 241).Select(hour => 5 + hour / 10 * 0.001)]
        );
        await inspector.SeesAsync("0.324", "#latest");
        var (period, plot) = (page.Locator("#chart-period"), page.Locator("#value-plot .u-over"));
        await inspector.SeesAsync("20 Dec 2026", "#chart-period");

        var box = (await plot.BoundingBoxAsync())!;
        await page.RunAndWaitForResponseAsync(
            () =>
                plot.DragToAsync(
                    plot,
                    new()
                    {
                        SourcePosition = new() { X = 0.43f * box.Width, Y = 50 },
                        TargetPosition = new() { X = 0.47f * box.Width, Y = 50 },
                    }
                ),
            answer => answer.Url.Contains("until=2026-12-14")
        );
        var zoomed = await period.TextContentAsync();
        Assert.StartsWith("14 Dec 2026", zoomed);
        await page.RunAndWaitForResponseAsync(
            () => host.Admin.SendHourlyAsync(1, "2026-12-20T01:00Z", 5.025),
            answer => answer.Url.Contains("until=2026-12-14")
        );
        await inspector.SeesAsync("0.325", "#latest");
        await Expect(period).ToHaveTextAsync(zoomed!);

        await inspector.PressAsync("All samples");
        await inspector.PressAsync("Day");
        await inspector.SeesAsync("19 Dec 2026, 01:00", "#chart-period");
        await host.Admin.SendHourlyAsync(1, "2026-12-20T02:00Z", 5.026);
        await inspector.SeesAsync("19 Dec 2026, 02:00", "#chart-period");

        await inspector.FollowAsync("Pin the gauge");
        await inspector.PressAsync("Pin the gauge");
        await DrawingJourneyTests.TapAsync(page, 0.7, 0.7);
        await EventuallyAsync(
            () => host.DbAsync(db => db.Pins.AnyAsync(pin => pin.GaugeId == 1, Cancel)),
            "it is pinned"
        );
        await page.ClickAsync(".drawing-sheet [title*='North crack']");
        await page.GetByRole(AriaRole.Link, new() { Name = "North crack" }).ClickAsync();
        await inspector.SeesAsync("0.326", "#latest");
    }
}
