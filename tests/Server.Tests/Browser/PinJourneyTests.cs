using Microsoft.Playwright;
using static AssetMonitor.Server.Tests.Browser.DrawingJourneyTests;
using static Microsoft.Playwright.Assertions;

namespace AssetMonitor.Server.Tests.Browser;

[Trait("Runs", "once")]
public sealed class PinJourneyTests
{
    private const string Register =
        Invented.RegisterHeader + "Tower,Shell,1980,XC4,B25,20\nTower,Wall,1980,XC4,B25,30\nTower,Roof,1980,XC4,B25,30";

    [Fact]
    public async Task Each_change_of_a_pin_is_undone_by_itself_and_two_defects_at_one_location_have_two_pins()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(
            Register,
            Invented.Readings("2026-06-01,damage,5,Joint", "2026-06-01,crack-width,0.8,Joint")
        );
        await host.Admin.AddDrawingAsync();
        await using var inspector = await Visitor.SignedInAsync(host, Role.Inspector);
        var page = inspector.Page;
        inspector.AnswerQuestions();
        await page.GotoAsync("/structures/1/drawings");
        await inspector.SeesAsync("not shown here: 2.", "#drawing");
        await inspector.PressAsync("Pin elements");
        await inspector.SeesAsync("Tap the place of Roof", "#pin-prompt");
        await TapAsync(page, 0.8, 0.8);
        await inspector.PressAsync("Done");
        await HoldsAsync(host, "Shell 0.25", "Roof 0.8");

        await page.ClickAsync(".drawing-sheet [title^='Shell:']");
        await inspector.PressAsync("Move the pin");
        await Expect(page.GetByRole(AriaRole.Button, new() { Name = "Undo" })).ToHaveCountAsync(0);
        await TapAsync(page, 0.2, 0.2);
        await HoldsAsync(host, "Shell 0.2", "Roof 0.8");
        await inspector.PressAsync("Remove the pin");
        await HoldsAsync(host, "Roof 0.8");
        await inspector.SeesAsync("The pin of Shell was removed.", "#pin-last");
        await inspector.PressAsync("Undo");
        await inspector.SeesAsync("The pin of Shell was moved.", "#pin-last");
        await inspector.PressAsync("Undo");
        await HoldsAsync(host, "Roof 0.8", "Shell 0.25");

        await page.ClickAsync("#pin-card [data-quantity=damage]");
        await TapAsync(page, 0.3, 0.7);
        await page.ClickAsync("#pin-card [data-quantity=crack-width]");
        await TapAsync(page, 0.4, 0.7);
        await HoldsAsync(host, "Roof 0.8", "Shell 0.25", "Shell 0.3", "Shell 0.4");
        await host.Admin.ImportAsync(Invented.Readings("2026-12-01,damage,0,Joint"));
        await Expect(page.Locator(".drawing-sheet .is-closed"))
            .ToHaveAccessibleNameAsync("Shell, Joint, Damaged surface: Closed defect");
        await Expect(page.Locator(".drawing-sheet .is-defect")).ToHaveCountAsync(1);

        await page.ClickAsync(".drawing-sheet .is-closed");
        await inspector.PressAsync("Remove the pin");
        await HoldsAsync(host, "Roof 0.8", "Shell 0.25", "Shell 0.4");
        await inspector.PressAsync("Undo");
        await HoldsAsync(host, "Roof 0.8", "Shell 0.25", "Shell 0.4", "Shell 0.3");
    }

    [Fact]
    public async Task A_pin_outlasts_a_lost_answer_a_reload_and_an_ended_session_and_a_stale_tab_moves_none()
    {
        await using var host = await new TestHost { RunsJobs = false }.StartAsync();
        _ = (await host.Admin.UploadAsync(Register + "\nTower,Yard,1980,XC4,B25,30")).Json;
        await host.Admin.AddDrawingAsync();
        var email = await host.AddUserAsync(Role.Inspector);
        await using var inspector = await Visitor.OpenAsync(host);
        var page = inspector.Page;
        inspector.ExpectsErrors = true;
        inspector.AnswerQuestions();
        await inspector.SignInAsync(email, TestHost.Password, "/account/sign-in?returnUrl=/structures/1/drawings");
        await inspector.SeesAsync("not shown here: 3.", "#drawing");
        await inspector.PressAsync("Pin elements");
        await inspector.SeesAsync("Tap the place of Roof", "#pin-prompt");

        _ = (
            await host.Admin.PostAsync(
                "drawings/1/pins",
                new
                {
                    elementId = 3,
                    x = 0.9,
                    y = 0.9,
                }
            )
        ).Json;
        await TapAsync(page, 0.1, 0.1);
        await inspector.SeesAsync(
            "The pin of Roof was not saved. This was already pinned in another tab",
            "#pins-refused"
        );

        await page.EvaluateAsync(
            """
            const send = fetch;
            window.fetch = async (address, options) => {
              const response = await send(address, options);
              return options?.method === "POST" ? Promise.reject(new TypeError("The answer was lost.")) : response;
            };
            null
            """
        );
        await TapAsync(page, 0.2, 0.2);
        await inspector.SeesAsync("kept in this tab: Wall. The server did not answer.", "#pins-waiting");
        await Expect(page.Locator(".drawing-sheet .is-unsaved")).ToHaveCountAsync(1);
        await page.ReloadAsync();
        await EventuallyAsync(
            () =>
                page.EvaluateAsync<bool>(
                    "Object.values(sessionStorage).some((kept) => kept.includes('\"waiting\":[]'))"
                ),
            "no change waits"
        );
        await Expect(page.Locator("#pins-refused > div > div")).ToHaveCountAsync(1);
        await inspector.PressAsync("Dismiss");

        await inspector.PressAsync("Pin elements");
        await inspector.SeesAsync("Tap the place of Yard", "#pin-prompt");
        await page.Context.ClearCookiesAsync(new() { Name = "assetmonitor" });
        await TapAsync(page, 0.3, 0.3);
        await inspector.SeesAsync("Yard. Your sign-in has ended.", "#pins-waiting");
        await page.ClickAsync("#pins-sign-in");
        await inspector.SeesAsync("Sign in", "h1");
        await inspector.SignInAsync(email, TestHost.Password, page.Url);
        await HoldsAsync(host, "Shell 0.25", "Roof 0.9", "Wall 0.2", "Yard 0.3");
        await Expect(page.Locator("#pins-refused")).ToBeHiddenAsync();
    }

    /// <param name="pins">Each as its element and its x, in the order in which they were stored.</param>
    private static Task HoldsAsync(TestHost host, params string[] pins) =>
        EventuallyAsync(
            async () =>
                (await host.Admin.GetAsync("drawings/1"))
                    .List("pins")
                    .Select(pin => FormattableString.Invariant($"{pin.Str("element")} {pin.Num("x"):0.##}"))
                    .SequenceEqual(pins),
            $"the pins are {string.Join(", ", pins)}"
        );
}
