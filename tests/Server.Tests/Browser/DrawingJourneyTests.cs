using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace AssetMonitor.Server.Tests.Browser;

[Trait("Runs", "once")]
public sealed class DrawingJourneyTests
{
    private const string Others = "\nTower,Wall 2,2024,XC1,B30,40\nTower,Wall 10,2024,XC1,B30,40";

    [Fact]
    public async Task An_inspector_pins_a_drawing_by_tapping_and_watches_a_survey_change_its_colour()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(Invented.Register.TrimEnd() + Others);
        await using var inspector = await Visitor.SignedInAsync(host, Role.Inspector);
        var page = inspector.Page;
        await page.GotoAsync("/structures/1");
        await inspector.FollowAsync("Drawings");
        await page.SetInputFilesAsync(
            "[name=file]",
            new FilePayload
            {
                Name = "<i>Roof.png",
                MimeType = "image/png",
                Buffer = Pictures.Png(1200, 800),
            }
        );
        await inspector.PressAsync("Add the drawing");
        await inspector.SeesAsync("<i>Roof", "#drawing .tabs");
        await inspector.SeesAsync("not shown here: 3.", "#drawing");

        await inspector.PressAsync("Pin elements");
        await inspector.SeesAsync("Tap the place of Shell", "#pin-prompt");
        await TapAsync(page, 0.25, 0.5);
        await TapAsync(page, 0.9, 0.9);
        await inspector.PressAsync("Undo");
        await TapAsync(page, 0.5, 0.25);
        await TapAsync(page, 0.75, 0.6);
        await inspector.SeesAsync("Nothing is left", "#pin-prompt");
        await inspector.PressAsync("Done");
        await Expect(page.Locator("#drawing-unpinned")).ToBeEmptyAsync();
        Assert.Equal(
            [("Shell", 0.25, 0.5), ("Wall 2", 0.5, 0.25), ("Wall 10", 0.75, 0.6)],
            (await host.Admin.GetAsync("drawings/1"))
                .List("pins")
                .Select(pin => (pin.Str("element"), Math.Round(pin.Num("x"), 2), Math.Round(pin.Num("y"), 2)))
        );

        var shell = page.Locator(".drawing-sheet [title^=Shell]");
        await Expect(shell).ToHaveAccessibleNameAsync("Shell: Inspect, assumed");
        await host.Admin.ImportAsync(Invented.DeepSurvey, Invented.Readings("2026-06-01,damage,30,Joint"));
        await Expect(shell).ToHaveAccessibleNameAsync("Shell: Overdue");
        await Expect(shell).ToHaveCSSAsync("background-color", "rgb(192, 32, 43)");

        await shell.ClickAsync();
        await page.ClickAsync("#pin-card [data-location=Joint]");
        await TapAsync(page, 0.3, 0.7);
        await Expect(page.Locator(".drawing-sheet .is-defect"))
            .ToHaveAccessibleNameAsync("Shell, Joint, Damaged surface: Open defect");
    }

    [Fact]
    public async Task A_drawing_is_pinned_read_and_moved_through_the_years_by_keyboard()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(
            Invented.RegisterHeader + "Tower,Shell,1986-01-01,XC4,B25,32" + Others,
            Invented.Readings(
                "2026-01-01,carbonation,18,P1",
                "2026-01-01,carbonation,19,P2",
                "2026-01-01,carbonation,20,P3"
            )
        );
        await host.Admin.AddDrawingAsync();
        await using var inspector = await Visitor.SignedInAsync(host, Role.Inspector);
        var (page, keys) = (inspector.Page, inspector.Page.Keyboard);
        await page.GotoAsync("/structures/1/drawings");
        await inspector.SeesAsync("not shown here: 2.", "#drawing");

        await page.PressAsync("#start-pinning", "Enter");
        await Expect(page.Locator(".drawing-map")).ToBeFocusedAsync();
        await keys.PressAsync("Enter");
        await keys.PressAsync("Escape");
        await inspector.SeesAsync("not shown here: 1.", "#drawing");
        foreach (var key in new[] { "Tab", "Tab", "ArrowRight", "Enter" })
            await keys.PressAsync(key);

        await inspector.SeesAsync("Wall 2", "#pin-card h3");
        var shell = page.Locator(".drawing-sheet [title^=Shell]");
        await Expect(shell).ToHaveAccessibleNameAsync("Shell: OK");
        await page.PressAsync("#drawing-year", "End");
        await inspector.SeesAsync("Forecast for 2076", "#drawing-when");
        await Expect(shell).ToHaveAccessibleNameAsync("Shell: Overdue");
    }

    [Fact]
    public async Task Each_pin_of_a_crowded_drawing_is_reached_by_a_tap_and_by_keyboard()
    {
        await using var host = await new TestHost { RunsJobs = false }.StartAsync();
        var rows = "ABCDEFGHIJKLMNOPQRST".SelectMany(
            _ => Enumerable.Range(1, 25),
            (row, column) => $"\nHall,Column {row}/{column},1990"
        );
        _ = (await host.Admin.UploadAsync("structure,element,commissioned" + string.Concat(rows))).Json;
        await using var viewer = await Visitor.SignedInAsync(host, Role.Viewer);
        var page = viewer.Page;
        await page.GotoAsync("/structures/1/drawings");
        await Expect(page.Locator(".is-crowded canvas")).ToBeVisibleAsync();

        await TapAsync(page, 10 / 25.7, 1 - 3 / 20.7);
        await viewer.SeesAsync("Column C/10", "#pin-card h3");
        await page.FocusAsync(".drawing-map");
        foreach (var key in new[] { "Tab", "ArrowUp", "ArrowRight", "ArrowRight", "Enter" })
            await page.Keyboard.PressAsync(key);

        await viewer.SeesAsync("Column D/12", "#pin-card h3");
    }

    internal static async Task TapAsync(IPage page, double x, double y)
    {
        var sheet = page.Locator(".drawing-sheet");
        await sheet.ScrollIntoViewIfNeededAsync();
        var box = (await sheet.BoundingBoxAsync())!;
        await sheet.ClickAsync(
            new()
            {
                Position = new() { X = (float)(box.Width * x), Y = (float)(box.Height * y) },
            }
        );
    }
}
