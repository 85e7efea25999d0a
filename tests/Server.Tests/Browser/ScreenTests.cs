using static Microsoft.Playwright.Assertions;

namespace AssetMonitor.Server.Tests.Browser;

[Trait("Runs", "once")]
public sealed class ScreenTests
{
    [Fact]
    public async Task A_screen_shows_that_it_is_cut_off_and_catches_up_when_the_server_returns()
    {
        await using var host = await TestHost.StartNewAsync();
        await using var viewer = await Visitor.SignedInAsync(host, Role.Viewer);
        await viewer.SeesAsync("Live", "#connection");
        viewer.ExpectsErrors = true;
        var address = host.Address;

        // At another address, so that the screen cannot hear of the change.
        host.Address = "http://127.0.0.1:0";
        await host.RestartAsync();
        await host.Admin.ImportAsync(Invented.Register, Invented.DeepSurvey);
        await viewer.SeesAsync("Offline", "#connection");
        await viewer.SeesAsync("No structures yet");

        host.Address = address;
        await host.RestartAsync();
        await viewer.SeesAsync("Repair overdue", "#decisions");
        await viewer.SeesAsync("Live", "#connection");
    }

    [Fact]
    public async Task A_refresh_in_the_middle_of_a_click_does_not_swallow_it()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(Invented.Register);
        await using var viewer = await Visitor.SignedInAsync(host, Role.Viewer);
        await viewer.SeesAsync("Live", "#connection");
        await viewer.Page.Locator("#decisions a", new() { HasText = "Shell" }).HoverAsync();
        await viewer.Page.Mouse.DownAsync();

        // The count of messages is outside the regions, so it shows that the refresh has come.
        await host.Admin.ImportAsync(Invented.DeepSurvey);
        await viewer.Page.EvaluateAsync("document.getElementById('unread').textContent = 'before'; live.refresh(); 0");
        await Expect(viewer.Page.Locator("#unread")).Not.ToHaveTextAsync("before");
        await viewer.Page.Mouse.UpAsync();

        await viewer.SeesAsync("Repair overdue", "#headline");
    }

    [Fact]
    public async Task The_menus_groups_work_by_keyboard_and_on_a_phone_and_show_where_the_page_is()
    {
        await using var host = await TestHost.StartNewAsync();
        await using var manager = await Visitor.SignedInAsync(host, Role.Manager);
        var page = manager.Page;
        var (openGroups, currentGroup) = (page.Locator(".menu-group[open]"), page.Locator("summary[aria-current]"));
        await host.Admin.ImportAsync(Invented.Register, Invented.DeepSurvey);
        await Expect(page.Locator("#unread")).ToBeVisibleAsync();

        await page.FocusAsync(".menu-group summary");
        foreach (var key in new[] { "Enter", "Tab", "Escape" })
            await page.Keyboard.PressAsync(key);
        await Expect(openGroups).ToHaveCountAsync(0);
        foreach (var key in new[] { "Enter", "Tab", "Tab", "Tab", "Enter" })
            await page.Keyboard.PressAsync(key);
        // This asks again and again, where WaitForURLAsync can miss a navigation that ends as it starts to listen.
        await Expect(page).ToHaveURLAsync(new System.Text.RegularExpressions.Regex("/remarks$"));
        await manager.AwaitLoadAsync();
        await Expect(currentGroup).ToContainTextAsync("Respond");
        await currentGroup.ClickAsync();
        await Expect(openGroups.Locator("a[aria-current]")).ToHaveTextAsync("Reviews");
        await page.ClickAsync("footer");
        await Expect(openGroups).ToHaveCountAsync(0);

        await page.SetViewportSizeAsync(390, 800);
        await Expect(page.Locator("#unread-in-menu")).ToBeVisibleAsync();
        await page.ClickAsync("#menu");
        await manager.OpenFromMenuAsync("Analyse", "Export");
        await manager.SeesAsync("xlsx", "#downloads");
        await Expect(currentGroup).ToContainTextAsync("Analyse");
    }

    [Fact]
    public async Task A_Russian_browser_gets_Russian_with_its_numbers_and_the_switches_are_remembered()
    {
        await using var host = await TestHost.StartNewAsync();
        await using var owner = await Visitor.OpenAsync(host, new() { Locale = "ru-RU" });
        await owner.SignInAsync("owner@example.com", TestHost.Password, host.SetUpLink);

        await owner.FollowAsync("Добавить элемент");
        await owner.Page.FillAsync("[name=mix]", "Смесь 1");
        await owner.PressAsync("English");
        await owner.SeesAsync("Add an element");
        await owner.PressAsync("Русский");
        await owner.SeesAsync("Добавить элемент");
        await Expect(owner.Page.Locator("[name=mix]")).ToHaveValueAsync("Смесь 1");
        await owner.Page.FocusAsync("#structure");
        foreach (var typed in new[] { "Градирня", "Оболочка", "1980", "ХС4", "22,5" })
        {
            await owner.Page.Keyboard.TypeAsync(typed);
            await owner.Page.Keyboard.PressAsync(typed == "22,5" ? "Enter" : "Tab");
        }

        await owner.SeesAsync("Обследуйте сейчас", "#headline");
        await owner.SeesAsync("22,5\u00a0мм");
        await owner.SeesAsync("01.07.1980");
        await owner.OpenFromMenuAsync("Обследовать", "Загрузка");
        await owner.ChooseFileAsync("Сооружение;Элемент;Дата;Карбонизация\nГрадирня;Оболочка;14.05.2024;-4,5");
        await owner.SeesAsync("-4,5 — вне допустимого диапазона", "#errors");

        await owner.FollowAsync("Обзор");
        await owner.Page.ClickAsync("#theme");
        await owner.PressAsync("English");
        await owner.SeesAsync("Needs a decision today");

        await Expect(owner.Page.Locator("html")).ToHaveAttributeAsync("data-bs-theme", "dark");
    }
}
