using System.Text.Json;
using Microsoft.Playwright;
using Cookie = Microsoft.Playwright.Cookie;

namespace AssetMonitor.Server.Tests.Browser.Forms;

/// <summary>One tab of the browser, in which forms are filled and sent.</summary>
internal sealed class FormTab
{
    // No form depends on the theme's styles or on a picture, and loading them takes much of a page's time.
    private static readonly string[] BlockedAddresses =
    [
        "*/live/negotiate*",
        "*/lib/tabler/*",
        "*handler=Thumbnail*",
        "*/icon*",
    ];

    private readonly TestHost host;
    private int status;

    private FormTab(IPage page, TestHost host)
    {
        (Page, this.host) = (page, host);
        page.SetDefaultTimeout(60_000);
        page.Dialog += (_, dialog) => dialog.AcceptAsync();
        page.Response += (_, response) => status = response.Request.IsNavigationRequest ? response.Status : status;
    }

    public IPage Page { get; }

    /// <summary>One that no push reaches, so that it is refreshed only when the test says so.</summary>
    public static async Task<FormTab> OfAsync(IPage page, TestHost host)
    {
        var network = await page.Context.NewCDPSessionAsync(page);
        await network.SendAsync("Network.enable");
        await network.SendAsync("Network.setBlockedURLs", new() { ["urls"] = BlockedAddresses });
        return new(page, host);
    }

    public async Task<T> AskAsync<T>(string function, object? argument = null) =>
        JsonSerializer.Deserialize<T>(
            await Page.EvaluateAsync<string>(
                $"async (argument) => JSON.stringify(await formDriver.{function}(argument) ?? null)",
                argument
            ),
            JsonSerializerOptions.Web
        )!;

    public async Task GoBackToAsync(Situation situation)
    {
        await Page.EvaluateAsync("sessionStorage.clear()");
        situation.Stored.Restore();
        await Page.Context.ClearCookiesAsync();
        await Page.Context.AddCookiesAsync(situation.Cookies);
    }

    public async Task<Situation> SituationAsync() =>
        new(
            new(host),
            [
                .. (await Page.Context.CookiesAsync()).Select(cookie => new Cookie
                {
                    Name = cookie.Name,
                    Value = cookie.Value,
                    Url = host.Address,
                }),
            ]
        );

    public async Task OpenAsync(FormRoute route)
    {
        await Page.GotoAsync(route.Address);
        foreach (var step in route.Steps)
        {
            await FillAsync(step, "earlier");
            await PressAsync(step);
        }
    }

    /// <returns>Whether the marker went into any field.</returns>
    public async Task<bool> FillAsync(FormButton button, string marker) =>
        await AskAsync<bool>(
            "fill",
            new object[] { button.Name, marker, await GoodValues.ForAsync(button, marker, Page, host) }
        );

    public async Task<FormOutcome> PressAsync(FormButton button, int times = 1)
    {
        if (await AskAsync<string?>("press", new object[] { button.Name, times }) is { } complaint)
            throw new InvalidOperationException($"The browser would not send it. {complaint}");
        return await OutcomeAsync();
    }

    public async Task<FormOutcome> OutcomeAsync()
    {
        await Page.Locator("html:not([data-left])").WaitForAsync(new() { State = WaitForSelectorState.Attached });
        await Page.EvaluateAsync(
            "new Promise(done => document.readyState === 'complete' ? done() : addEventListener('load', () => done()))"
        );
        return await AskAsync<FormOutcome>("outcome") with { Status = status };
    }
}
