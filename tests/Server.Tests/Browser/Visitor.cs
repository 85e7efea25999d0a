using System.Text;
using Microsoft.Playwright;

namespace AssetMonitor.Server.Tests.Browser;

/// <summary>A person at a real browser. A console error, or a request to another host, fails the test.</summary>
internal sealed class Visitor : IAsyncDisposable
{
    private readonly List<string> faults = [];

    private Visitor(IPage page, string address)
    {
        Page = page;
        page.Console += (_, message) => Note(message.Type == "error" && !ExpectsErrors, message.Text);
        page.PageError += (_, error) => Note(true, error);
        page.Request += (_, request) =>
            Note(
                request.Url.StartsWith("http", StringComparison.Ordinal)
                    && !request.Url.StartsWith(address, StringComparison.Ordinal),
                request.Url
            );
    }

    public IPage Page { get; }

    /// <summary>For a test that cuts the connection or asks for what it may not have.</summary>
    public bool ExpectsErrors { get; set; }

    public static Task<Visitor> OpenAsync(TestHost host, BrowserNewContextOptions? options = null) =>
        OpenAsync(host.Address, options);

    public static async Task<Visitor> OpenAsync(string address, BrowserNewContextOptions? options = null)
    {
        var context = await Chromium.NewContextAsync(new(options ?? new()) { BaseURL = address });
        return new(await context.NewPageAsync(), address);
    }

    public static async Task<Visitor> OnOwnPhoneAsync(TestHost host, string profilePath)
    {
        var context = await Chromium.LaunchPhoneAsync(profilePath, host.Address);
        return new(await context.NewPageAsync(), host.Address) { ExpectsErrors = true };
    }

    public static async Task<Visitor> SignedInAsync(TestHost host, Role role, BrowserNewContextOptions? options = null)
    {
        var visitor = await OpenAsync(host, options);
        await visitor.SignInAsync(await host.AddUserAsync(role), TestHost.Password);
        return visitor;
    }

    public async Task SignInAsync(string email, string password, string path = "/account/sign-in")
    {
        await Page.GotoAsync(path);
        await Page.FillAsync("[name=email]", email);
        await Page.FillAsync("[name=password]", password);
        await Page.EvaluateAsync("document.documentElement.dataset.left = ''");
        await Page.ClickAsync("main button.btn-primary");

        // WaitForLoadStateAsync can miss an event that comes just as it starts to listen, and then waits for ever.
        await Page.Locator("html:not([data-left])").WaitForAsync(new() { State = WaitForSelectorState.Attached });
        await AwaitLoadAsync();
    }

    public Task AwaitLoadAsync() =>
        Page.EvaluateAsync(
            "new Promise(done => document.readyState === 'complete' ? done() : addEventListener('load', () => done()))"
        );

    /// <summary>Answers each question from now on, and collects them. Leaving a page is always agreed to.</summary>
    public List<string> AnswerQuestions(Func<bool>? agrees = null)
    {
        var questions = new List<string>();
        Page.Dialog += (_, dialog) =>
        {
            var isLeaving = dialog.Type == "beforeunload";
            if (!isLeaving)
                questions.Add(dialog.Message);
            _ = isLeaving || agrees?.Invoke() != false ? dialog.AcceptAsync() : dialog.DismissAsync();
        };
        return questions;
    }

    public Task FollowAsync(string link) =>
        Page.GetByRole(AriaRole.Link, new() { Name = link, Exact = true }).First.ClickAsync();

    /// <summary>Opens a group of the main menu, and follows one of its links.</summary>
    public async Task OpenFromMenuAsync(string group, string link)
    {
        var menu = Page.Locator("#main-menu");
        await menu.Locator("summary", new() { HasText = group }).ClickAsync();
        await menu.GetByRole(AriaRole.Link, new() { Name = link, Exact = true }).ClickAsync();
    }

    public Task PressAsync(string button) =>
        Page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).First.ClickAsync();

    public Task SeesAsync(string text, string within = "main") =>
        Assertions.Expect(Page.Locator(within)).ToContainTextAsync(text);

    public async Task PreviewAsync(string content)
    {
        await OpenFromMenuAsync("Inspect", "Upload");
        await ChooseFileAsync(content);
    }

    public async Task ChooseFileAsync(string content)
    {
        await Page.SetInputFilesAsync(
            "[type=file]",
            new FilePayload
            {
                Name = "file.csv",
                MimeType = "text/csv",
                Buffer = Encoding.UTF8.GetBytes(content),
            }
        );
        await SeesAsync("file.csv", "h1");
    }

    public async Task UploadAsync(string content)
    {
        await PreviewAsync(content);
        await PressAsync("Import");
        await SeesAsync("imported.");
    }

    public async ValueTask DisposeAsync()
    {
        await Page.Context.DisposeAsync();
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    private void Note(bool isFault, string what)
    {
        if (isFault)
            faults.Add($"{Page.Url}: {what}");
    }
}
