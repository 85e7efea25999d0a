using Microsoft.Playwright;
using static AssetMonitor.Server.Tests.Browser.OfflineJourneyTests;
using static Microsoft.Playwright.Assertions;

namespace AssetMonitor.Server.Tests.Browser;

[Trait("Runs", "once")]
public sealed class WalkRoundJourneyTests
{
    private const string Register =
        Invented.RegisterHeader + "Tower,Shell,1980,XC4,B25,20\nTower,Wall,1980,XC4,B25,30\nTower,Roof,1980,XC4,B25,30";

    [Fact]
    public async Task Queued_and_sent_marks_are_shown_spared_and_corrected_and_the_round_is_changed_as_a_whole()
    {
        await using var host = await new TestHost { RunsJobs = false }.StartAsync();
        _ = (await host.Admin.UploadAsync(Register)).Json;
        await using var phone = await Visitor.SignedInAsync(host, Role.Inspector);
        var (page, questions) = (phone.Page, phone.AnswerQuestions());
        phone.ExpectsErrors = true;
        await TakeAlongAsync(phone);
        await page.Context.SetOfflineAsync(true);

        await OpenRoundAsync(page);
        await TapAsync(page, "Shell", 20);
        await TapAsync(page, "Wall", 40);
        await SendAsync(phone);
        await OpenRoundAsync(page);
        await phone.SeesAsync("Shell 20% on 1 Dec 2026, not sent", "#stops");
        await Expect(page.Locator("[aria-label=Shell] .is-earlier")).ToHaveTextAsync("20");
        await TapAsync(page, "Wall", 2);
        await phone.PressAsync("Mark the rest as 0");
        await SendAsync(phone);
        Assert.Contains("keep it (1)", questions[0]);
        Assert.Contains("Wall: 40% → 2%", questions[1]);

        // The home screen sends, but does not take the structure anew.
        await page.GotoAsync("/field");
        await page.Context.SetOfflineAsync(false);
        await phone.SeesAsync("Everything is sent.", "#unsent");
        Assert.Equal(["Shell 20 0", "Wall 2 0", "Roof 0 0"], await StoredAsync(host));
        Assert.Equal(3, await host.DbAsync(db => db.Inspections.WithArchived().CountAsync(Cancel)));

        await OpenRoundAsync(page);
        await phone.SeesAsync("Shell 20% on 1 Dec 2026, sent", "#stops");
        await TapAsync(page, "Shell", 1);
        await SendAsync(phone);
        await phone.SeesAsync("Everything is sent.", "#unsent");
        Assert.Equal(["Wall 2 0", "Roof 0 0", "Shell 1 0"], await StoredAsync(host));

        await page.GotoAsync("/structures/1");
        await page.ClickAsync("#walk-rounds li:has-text('Elements marked: 2') a");
        await page.GetByLabel("Wall").SelectOptionAsync("5");
        await page.ClickAsync("#marks tr:has-text('Wall') button");
        await Expect(page.Locator("#marks strong")).ToHaveTextAsync(["1 %", "5 %"]);
        var staleTab = await page.Context.NewPageAsync();
        await staleTab.GotoAsync(page.Url);
        await page.FillAsync("[name=date]", "2026-11-30");
        await phone.PressAsync("Save");
        await phone.SeesAsync("30 Nov 2026", "h1");
        await staleTab.ClickAsync("main .btn-primary");
        await Expect(staleTab.Locator("main")).ToContainTextAsync("Someone else changed this");
        await phone.PressAsync("Undo the walk-round");
        await phone.SeesAsync("is undone");
        Assert.Equal(["Roof 0 0"], await StoredAsync(host));
        await phone.PressAsync("Restore");
        await Expect(page.Locator("#marks strong")).ToHaveTextAsync(["1 %", "5 %"]);
        Assert.Equal(
            2,
            await host.DbAsync(db => db.Inspections.CountAsync(each => each.Date == new DateOnly(2026, 11, 30), Cancel))
        );
    }

    [Fact]
    public async Task A_round_outlasts_an_ended_session_a_stale_tab_and_an_archived_element_and_is_stored_once()
    {
        await using var host = await new TestHost { RunsJobs = false }.StartAsync();
        _ = (await host.Admin.UploadAsync(Register)).Json;
        var email = await host.AddUserAsync(Role.Inspector);
        await using var phone = await Visitor.OpenAsync(host);
        var page = phone.Page;
        phone.ExpectsErrors = true;
        await phone.SignInAsync(email, TestHost.Password);
        await OpenRoundAsync(page);
        await TapAsync(page, "Shell", 5);
        await TapAsync(page, "Wall", 20);
        await page.EvaluateAsync("device.allWork()");
        await page.ReloadAsync();
        var staleTab = await page.Context.NewPageAsync();
        await staleTab.GotoAsync(page.Url);
        await Expect(staleTab.Locator("#state")).ToContainTextAsync("Marked: 2 of 3.");

        _ = (await host.Admin.SendAsync(HttpMethod.Delete, "elements/2")).Json;
        await page.Context.ClearCookiesAsync(new() { Name = "assetmonitor" });
        await page.DblClickAsync("#walk-round .btn-primary");
        await phone.SeesAsync("Your sign-in has expired.", "#state");
        await phone.SignInAsync(email, TestHost.Password, "/account/sign-in?returnUrl=/field");
        await phone.SeesAsync("stay on this device: Wall. All other marks are stored.", "#work");
        await Expect(page.Locator(".work-lines")).ToHaveTextAsync("20%: Wall");
        await staleTab.EvaluateAsync("document.getElementById('walk-round').requestSubmit()");
        await Expect(staleTab.Locator("#state")).ToContainTextAsync("Marked: 0 of 2.");
        Assert.Equal(["Shell 5 0"], await StoredAsync(host));

        await phone.FollowAsync("Change");
        await phone.SeesAsync("Wall No longer listed.", "#stops");
        _ = (await host.Admin.PostAsync("elements/2/restore")).Json;
        await phone.PressAsync("Send");
        await phone.SeesAsync("Elements marked: 2", "#walk-rounds");
        Assert.Equal(["Shell 5 0", "Wall 20 0"], await StoredAsync(host));
    }

    private static async Task OpenRoundAsync(IPage page)
    {
        await page.GotoAsync("/structures/1/walk-round");
        await page.FillAsync("[name=date]", "2026-12-01");
    }

    private static Task TapAsync(IPage page, string element, int pct) =>
        page.ClickAsync($"[aria-label={element}] [value='{pct}']");

    private static async Task SendAsync(Visitor phone)
    {
        await phone.PressAsync("Send");
        await phone.SeesAsync("ready for work", "#readiness");
    }
}
