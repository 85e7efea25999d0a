namespace AssetMonitor.Server.Tests.Browser.Forms;

/// <summary>The ways in which people send one form. Each starts from the same stored records, and checks what is stored after it.</summary>
internal sealed class FormTrials(FormRoute route, FormTab tab, PageHandlers handlers, TestHost host)
{
    public const string SecondMarker = "invented-second";

    private const string Marker = "invented-first";

    // They start a job, send a mail, or keep a choice that the test leaves as it is.
    private static readonly string[] StoreNothing =
    [
        "/Account/Forgot",
        "/Settings/Health Backup",
        "/Settings/Health TestMail",
        "/Imports/Preview",
    ];

    // One answers alike so as not to tell who has an account, any long text is a good password, and any file an attachment.
    private static readonly string[] TakeAnything = ["/Planning/Work Attach", "/Account/Forgot", "/Account/Password"];

    private static readonly string Junk = "junk " + new string('x', 6000);

    private string changesOfOneSending = "";

    private FormButton Button => route.Button;

    private string Handler => handlers.HandlerOf(Button);

    private bool IsRepeatable => handlers.IsRepeatable(Button);

    /// <param name="look">Gets the page that the form led to.</param>
    public async Task WithGoodValuesAndAReloadAsync(Func<FormOutcome, Task> look)
    {
        using var before = await OpenAsync();
        var isMarked = await tab.FillAsync(Button, Marker);
        var outcome = AssertTaken(await tab.PressAsync(Button));
        using var after = new StoredState(host);
        changesOfOneSending = after.ChangesSince(before);
        Assert.True(changesOfOneSending != "" || IsRepeatable || StoreNothing.Contains(Handler), "It stored nothing.");
        Assert.True(
            after.Holds(Marker) || !(isMarked && Button.IsMain) || changesOfOneSending == "",
            "What was typed is not stored."
        );
        await look(outcome);

        // Any other page was asked for afresh, and a reload of it sends nothing.
        if (!outcome.IsPosted)
            return;

        await tab.Page.ReloadAsync();
        var reloaded = AssertTaken(await tab.OutcomeAsync());
        Assert.Equal("", ChangesSince(after));
        Assert.True(IsRepeatable || reloaded.Text == outcome.Text, "The reload shows another answer.");
    }

    public async Task TwiceAsync()
    {
        using var before = await OpenAsync();
        await tab.FillAsync(Button, Marker);

        // The page's own script holds a second click back, so a first one also goes past it.
        // Not one that signs in, since a browser drops the cookie of the answer that it did not wait for.
        if (!IsRepeatable && Handler != "/Account/Password")
            await tab.AskAsync<int>("sendByScript", Button.Name);
        AssertTaken(await tab.PressAsync(Button, times: 2));
        Assert.Equal(changesOfOneSending, ChangesSince(before));
    }

    public async Task WithBadValuesAsync()
    {
        if (!Button.HasFields || !Button.IsMain || TakeAnything.Contains(Handler))
            return;

        using var before = await OpenAsync();
        var (buttons, typesText) = (
            await tab.AskAsync<FormButton[]>("buttons"),
            await tab.AskAsync<bool>("typesText", Button.Name)
        );
        await tab.AskAsync<object>("spoil", new[] { Button.Name, Junk });
        var outcome = await tab.PressAsync(Button);

        // A file is first held for its preview, which then says what is wrong with it.
        if (Handler == "/Imports/Upload")
            return;

        Assert.True(
            outcome is { IsRefused: true, Status: 200 },
            $"It was answered with {outcome.Status}: {outcome.Complaint}"
        );
        Assert.Equal("", ChangesSince(before));
        Assert.True(!typesText || await tab.AskAsync<bool>("shows", Junk), "What was typed is gone.");

        // A form with no address of its own would now go to the handler that refused.
        var shown = await tab.AskAsync<FormButton[]>("buttons");
        var lost = buttons
            .Where(each => each.IsPost)
            .Select(each => each.Target)
            .Except(shown.Select(each => each.Target));
        Assert.Equal("", string.Join(' ', lost));
    }

    public async Task FromAStaleTabAsync(FormTab stale)
    {
        using var before = await OpenAsync();
        if (route.Steps.Length > 0)
            return;

        await stale.OpenAsync(route);
        await tab.FillAsync(Button, Marker);
        await tab.PressAsync(Button);
        using var afterFirst = new StoredState(host);

        await stale.FillAsync(Button, SecondMarker);
        var outcome = await stale.PressAsync(Button);
        Assert.True(
            outcome.Status < 500 && outcome.Complaint != "There is no such page.",
            $"It was answered with {outcome.Status}: {outcome.Complaint}"
        );
        if (outcome.IsRefused)
            Assert.Equal("", ChangesSince(afterFirst));
        if (!Button.HasRevision || !Button.IsMain)
            return;

        Assert.True(outcome.IsRefused, "It was saved over the other tab's change.");
        if (Array.Find(await stale.AskAsync<FormButton[]>("buttons"), each => each.Name == Button.Name) is null)
            return;

        Assert.Equal(1, await stale.Page.Locator("#current-values").CountAsync());
        Assert.True((await stale.PressAsync(Button)).IsRefused, "A second try was saved over the other tab's change.");
        Assert.Equal("", ChangesSince(afterFirst));
    }

    public async Task AfterTheSessionEndedAsync()
    {
        if (Handler.StartsWith("/Account/", StringComparison.Ordinal))
            return;

        using var before = await OpenAsync();
        var isMarked = await tab.FillAsync(Button, Marker);
        await tab.Page.Context.ClearCookiesAsync(new() { Name = "assetmonitor" });
        Assert.Contains("Your session had ended", (await tab.PressAsync(Button)).Complaint);
        Assert.Equal("", ChangesSince(before));
        if (route.Steps.Length > 0 || IsRepeatable)
            return;

        var signIn = (await tab.AskAsync<FormButton[]>("buttons")).Single();
        await tab.FillAsync(signIn, Marker);
        var back = await tab.PressAsync(signIn);
        Assert.Equal(route.Address, back.Address);
        Assert.Contains("was not carried out", back.Complaint);
        Assert.True(!isMarked || await tab.AskAsync<bool>("shows", Marker), "What was typed is gone.");
    }

    public async Task ThroughARefreshAndAChangeOfLanguageAsync()
    {
        using var before = await OpenAsync();
        if (!await tab.FillAsync(Button, Marker) || route.Steps.Length > 0)
            return;

        await tab.AskAsync<object>("refreshLive");
        Assert.True(await tab.AskAsync<bool>("shows", Marker), "What was typed is gone after the refresh.");
        await tab.PressAsync(
            (await tab.AskAsync<FormButton[]>("buttons")).Single(each =>
                each.Name.EndsWith("Language", StringComparison.Ordinal)
            )
        );
        Assert.True(await tab.AskAsync<bool>("shows", Marker), "What was typed is gone.");
    }

    /// <summary>For a form that only asks, such as a filter, and for the page's buttons that send nothing.</summary>
    public async Task AsAQuestionAsync()
    {
        using var before = await OpenAsync();
        await tab.FillAsync(Button, Marker);
        Assert.Equal(200, await tab.AskAsync<int>("sendByScript", Button.Name));
        await tab.AskAsync<object>("spoil", new[] { Button.Name, "junk" });
        Assert.InRange(await tab.AskAsync<int>("sendByScript", Button.Name), 200, 499);
        Assert.Equal("", ChangesSince(before));
    }

    public async Task ItsPagesOtherButtonsAsync()
    {
        using var before = await OpenAsync();
        await tab.AskAsync<object>("pressPlainButtons");
        Assert.Equal("", ChangesSince(before));
    }

    private static FormOutcome AssertTaken(FormOutcome outcome)
    {
        Assert.True(
            outcome is { IsRefused: false, Status: 200 },
            $"It was answered with {outcome.Status}: {outcome.Complaint}"
        );
        return outcome;
    }

    private async Task<StoredState> OpenAsync()
    {
        await tab.GoBackToAsync(route.Situation);
        await tab.OpenAsync(route);
        return new(host);
    }

    private string ChangesSince(StoredState earlier)
    {
        using var now = new StoredState(host);
        return now.ChangesSince(earlier);
    }
}
