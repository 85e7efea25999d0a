using Microsoft.Playwright;

namespace AssetMonitor.Server.Tests.Support;

/// <summary>One browser for all tests, started when first needed. Its contexts share no cookies.</summary>
public sealed class Chromium : IAsyncDisposable
{
    private static readonly string[] Flags =
    [
        "--disable-quic",
        // A test leaves each page within a second, too soon to gain from optimising its scripts or collecting often.
        "--js-flags=--max-optimized-bytecode-size=0 --no-maglev --no-flush-bytecode"
            + " --single-threaded --min-semi-space-size=32",
        // A new page keeps the last one's compositor. This replaces Playwright's list, so its entries follow.
        "--enable-features=RenderDocument:level/subframe,CDPScreenshotNewSurface,SkipListAccountsWithoutGaiaCookies",
        // Else a machine without a graphics card emulates one.
        "--disable-gpu",
    ];
    private static readonly Lazy<Task<(IPlaywright Driver, IBrowser Browser)>> Running = new(LaunchAsync);

    public static async Task<IBrowserContext> NewContextAsync(BrowserNewContextOptions options)
    {
        var context = await (await Running.Value).Browser.NewContextAsync(options);
        context.SetDefaultTimeout((float)HungAfter.TotalMilliseconds);
        return context;
    }

    /// <summary>A browser of its own, which keeps its data in that folder and ends with the context.</summary>
    public static async Task<IBrowserContext> LaunchPhoneAsync(string profilePath, string address)
    {
        var context = await (await Running.Value).Driver.Chromium.LaunchPersistentContextAsync(
            profilePath,
            new()
            {
                ExecutablePath = Program(),
                Args = Flags,
                BaseURL = address,
                ViewportSize = new() { Width = 390, Height = 800 },
                IsMobile = true,
                HasTouch = true,
            }
        );
        context.SetDefaultTimeout((float)HungAfter.TotalMilliseconds);
        return context;
    }

    public async ValueTask DisposeAsync()
    {
        if (Running is not { IsValueCreated: true, Value.IsCompletedSuccessfully: true })
            return;
        var (driver, browser) = await Running.Value;
        await browser.DisposeAsync();
        driver.Dispose();
    }

    // The headless shell draws no window around a page, and so does half the work.
    private static string Program() =>
        NeedProgram("Chromium", "chromium-headless-shell", "chromium", "chromium-browser", "google-chrome");

    private static async Task<(IPlaywright, IBrowser)> LaunchAsync()
    {
        var program = Program();
        var driver = await Playwright.CreateAsync();
        Assertions.SetDefaultExpectTimeout((float)HungAfter.TotalMilliseconds);
        return (driver, await driver.Chromium.LaunchAsync(new() { ExecutablePath = program, Args = Flags }));
    }
}
