using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace AssetMonitor.Server.Tests.Browser;

[Trait("Runs", "once")]
public sealed class DefectJourneyTests
{
    private static readonly BrowserNewContextOptions OnPhone = new()
    {
        ViewportSize = new() { Width = 390, Height = 800 },
        IsMobile = true,
        HasTouch = true,
    };

    [Fact]
    public async Task A_defects_page_says_who_recorded_propped_repaired_and_cleared_it_and_why()
    {
        await using var host = await new TestHost { RunsJobs = false }.StartAsync();
        host.Clock.Now = host.Clock.Now.AddYears(-1);
        _ = (await host.Admin.UploadAsync(Invented.Register)).Json;
        await using var inspector = await Visitor.SignedInAsync(host, Role.Inspector, OnPhone);
        var phone = inspector.Page;
        inspector.ExpectsErrors = true;

        await OpenWithNoSignalAsync(inspector, "2025-12-19");
        await inspector.PressAsync("New defect");
        await inspector.PressAsync("Spall");
        await inspector.PressAsync("Moderate");
        await PhotographAsync(phone, widthPx: 101, "As first seen");
        await phone.FillAsync("[data-field=location]", "North face");
        await SendAsync(inspector);

        host.Clock.Now = host.Clock.Now.AddYears(1);
        await OpenWithNoSignalAsync(inspector, "2026-12-14", photographCount: 1);
        await Expect(phone.Locator(".last-photo img")).ToHaveJSPropertyAsync("naturalWidth", 101);
        await inspector.PressAsync("Worse Severe");
        await inspector.SeesAsync("Worse: Moderate → Severe", ".mark-result");
        await PhotographAsync(phone, widthPx: 102, "A year later");
        await phone.FillAsync("[data-field=extent]", "0,8");
        await phone.FillAsync("[data-field=note]", "Two bars are bare");
        await SendAsync(inspector);

        await OpenWithNoSignalAsync(inspector, "2026-12-15", photographCount: 1);
        await inspector.PressAsync("Worse Unsafe");
        await inspector.SeesAsync("This makes the element unsafe", ".mark-warning");
        await phone.FillAsync("[data-field=note]", "The bars have buckled");
        await SendAsync(inspector);
        Assert.Equal("unsafe", (await ForecastAsync(host)).Str("condition"));

        await using var manager = await Visitor.SignedInAsync(host, Role.Manager, OnPhone);
        var page = manager.Page;
        await page.GotoAsync("/elements/1");
        await manager.FollowAsync("Record how it was made safe");
        await page.FillAsync("[name=restriction]", "No load on the floor above");
        await page.FillAsync("[name=date]", "2026-12-16");
        await manager.PressAsync("Save");
        await manager.SeesAsync("Shell", "h1");
        Assert.Equal("unsafe", (await ForecastAsync(host)).Str("condition"));

        host.Clock.Now = host.Clock.Now.AddDays(5);
        await page.GotoAsync("/defects/1");
        await manager.FollowAsync("Record a repair");
        await page.CheckAsync("[name=repair][value=Patch]");
        await Expect(page.GetByLabel("AM-1")).ToBeCheckedAsync();
        await page.FillAsync("[name=note]", "New bars were lapped in");
        await manager.PressAsync("Save");
        await manager.SeesAsync("Repaired: Patch", "#defect-history");
        await ForecastAsync(host);
        Assert.Equal("awaits-check", (await host.Admin.GetAsync("defects/1"))["defect"].Str("state"));

        host.Clock.Now = host.Clock.Now.AddDays(2);
        await page.GotoAsync("/defects/1");
        await page.ClickAsync("#regrade summary");
        await page.SelectOptionAsync("#regrade [name=severity]", "Gone");
        await page.FillAsync("#regrade [name=engineer]", "Invented engineer");
        await page.FillAsync("#regrade [name=reason]", "The patch rings sound");
        await manager.PressAsync("Regrade");

        string[][] latestFirst =
        [
            ["27 Dec 2026. Cleared", "The patch rings sound", "Engineer: Invented engineer.", "manager@example.com"],
            ["25 Dec 2026. Repaired: Patch", "New bars were lapped in", "manager@example.com"],
            ["20 Dec 2026. Made safe: Propped since 16 Dec 2026", "No load on the floor above", "manager@example.com"],
            ["15 Dec 2026. Observed", "Critical", "The bars have buckled", "inspector@example.com"],
            ["14 Dec 2026. Observed", "Severe", "0.8 m²", "Two bars are bare", "inspector@example.com"],
            ["19 Dec 2025. Observed", "Moderate", "Spall; North face", "inspector@example.com"],
        ];
        var history = page.Locator("#defect-history > li");
        await Expect(history).ToHaveCountAsync(latestFirst.Length);
        foreach (var (expected, line) in latestFirst.Zip(await history.AllTextContentsAsync()))
            Assert.All(expected, words => Assert.Contains(words, line, StringComparison.OrdinalIgnoreCase));
        await Expect(page.Locator("#defect-photos figcaption .user-text"))
            .ToHaveTextAsync(["As first seen", "A year later"]);
        Assert.NotEqual("unsafe", (string?)(await ForecastAsync(host))["condition"]);
        Assert.Equal("repaired", (await host.Admin.GetAsync("defects/1"))["defect"].Str("state"));
    }

    private static async Task OpenWithNoSignalAsync(Visitor inspector, string date, int photographCount = 0)
    {
        var page = inspector.Page;

        // Taken afresh, since an older copy is ready before the new one has come.
        await page.EvaluateAsync("device.open().then((database) => database.clear('structures'))");
        await page.GotoAsync("/structures/1/field");
        await inspector.SeesAsync("ready for work with no connection. Statuses", "#readiness");
        if (photographCount > 0)
            await inspector.SeesAsync($"{photographCount} of {photographCount}.", "#defect-photographs");
        await page.Context.SetOfflineAsync(true);
        await page.ClickAsync("#field-elements a");
        await page.FillAsync("[name=date]", date);
    }

    private static async Task PhotographAsync(IPage page, int widthPx, string caption)
    {
        await Expect(page.Locator(".defect-mark")).ToBeVisibleAsync();
        await page.SetInputFilesAsync(
            ".defect-mark [capture]",
            new FilePayload
            {
                Name = "image.png",
                MimeType = "image/png",
                Buffer = Pictures.Png(widthPx),
            }
        );
        await page.GetByPlaceholder("Caption").FillAsync(caption);
    }

    private static async Task SendAsync(Visitor inspector)
    {
        await inspector.PressAsync("Send");
        await inspector.SeesAsync("Tower", "h1");
        await inspector.Page.GotoAsync("/field");
        await inspector.SeesAsync("Not sent: 1. No connection.", "#unsent");
        await inspector.Page.Context.SetOfflineAsync(false);
        await inspector.SeesAsync("Everything is sent.", "#unsent");
    }

    private static async Task<JsonNode> ForecastAsync(TestHost host)
    {
        await host.UsingAsync<Features.Forecasts.ForecastJob>(job => job.RunAsync(Cancel));
        return await host.Admin.ForecastAsync("Shell");
    }
}
