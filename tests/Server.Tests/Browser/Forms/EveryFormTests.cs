using System.Text.RegularExpressions;
using AssetMonitor.Server.Features.Accounts;
using Microsoft.Extensions.DependencyInjection;

namespace AssetMonitor.Server.Tests.Browser.Forms;

/// <summary>
/// Finds every form of the demo by itself, and sends each with good values. A few are also sent in every other way;
/// the benchmarks' command <c>forms</c> does that to all.
/// </summary>
[Trait("Runs", "once")]
public sealed class EveryFormTests
{
    private static readonly string[] AlwaysTriedInFull =
    [
        "/Planning/Work",
        "/Planning/Line Estimate",
        "/Settings/Users Access",
        "/Settings/Tokens Create",
    ];

    // The field app and the pins post by script, and the others come before a session. Each has a journey of its own.
    private static readonly string[] PagesWithOwnJourneys =
    [
        "/Inspections/Field",
        "/Inspections/FieldDefects",
        "/Inspections/WalkRound",
        "/Drawings/Pins",
        "/Account/SetUp",
        "/Account/SignIn Code",
    ];

    private readonly List<string> faults = [];

    /// <summary>The buttons whose names match it are tried in full too.</summary>
    private static string? ChosenPattern => Environment.GetEnvironmentVariable("ASSETMONITOR_EVERY_FORM");

    [Fact]
    public async Task Every_form_stores_what_it_was_sent_once()
    {
        await using var mail = new MailServer();
        await using var host = await StartAsync(mail);
        await using var visitor = await Visitor.OpenAsync(host);
        visitor.ExpectsErrors = true;
        await visitor.Page.Context.AddInitScriptAsync(
            scriptPath: Path.Combine(AppContext.BaseDirectory, "Browser", "Forms", "form-driver.js")
        );
        await visitor.SignInAsync(GoodValues.Email, TestHost.Password);
        var tab = await FormTab.OfAsync(visitor.Page, host);
        var staleTab = await FormTab.OfAsync(await visitor.Page.Context.NewPageAsync(), host);
        var handlers = await PageHandlers.OfAsync(host);
        var finder = new FormFinder(handlers);
        string[] starts = [.. await RareStates.AddToAsync(host), "/"];
        var situation = await tab.SituationAsync();

        // Links go first, since they lead to each page in the state in which people meet it.
        await finder.WalkAsync(tab, situation, starts);
        await finder.WalkAsync(tab, situation, handlers.FirstAddresses);

        for (var index = 0; index < finder.Found.Count; index++)
        {
            var route = finder.Found[index];
            var trials = new FormTrials(route, tab, handlers, host);
            if (route.Button.IsPost)
                await TryAsync(route, "with good values", () =>
                    trials.WithGoodValuesAndAReloadAsync(outcome => finder.LookAfterAsync(tab, route, outcome))
                );
            var isChosen = ChosenPattern is not null && Regex.IsMatch(route.Button.Name, ChosenPattern);
            if (isChosen || (route.Button.IsPost && AlwaysTriedInFull.Contains(handlers.HandlerOf(route.Button))))
                await TryInFullAsync(route, trials, staleTab);
        }

        var reached = finder
            .Found.Where(route => route.Button.IsPost)
            .Select(route => handlers.HandlerOf(route.Button));
        var missed = handlers
            .All.Except(reached)
            .Where(name =>
                !PagesWithOwnJourneys.Any(page => name == page || name.StartsWith(page + " ", StringComparison.Ordinal))
            );
        faults.AddRange(
            missed.Select(name => $"No button was found for {name}. Add a record that shows it to RareStates.")
        );
        TestContext.Current.TestOutputHelper!.WriteLine(
            $"Buttons: {finder.Found.Count}.\n{string.Join('\n', finder.Found.Select(route => route.Button.Name))}"
        );
        foreach (var each in finder.Found.Select(route => route.Situation).Distinct())
            each.Stored.Dispose();
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    // No job runs, so whatever changes in the database is a form's doing.
    private static async Task<TestHost> StartAsync(MailServer mail)
    {
        var host = await new TestHost
        {
            IsDemo = true,
            RunsJobs = false,
            Settings = new(mail.Settings)
            {
                ["Limits:RequestsPerMinute"] = "100000",
                ["Limits:SignInsPerMinute"] = "100000",
                ["Alerts:AllowPrivateWebhooks"] = "true",
            },
        }.StartAsync();
        await host.UsingAsync<IServiceProvider>(async services =>
        {
            var admin = await services
                .GetRequiredService<AppDb>()
                .Users.SingleAsync(user => user.Email == GoodValues.Email, Cancel);
            await services.GetRequiredService<UserAccounts>().SetPasswordAsync(admin, TestHost.Password);
        });
        return host;
    }

    private async Task TryInFullAsync(FormRoute route, FormTrials trials, FormTab staleTab)
    {
        await TryAsync(route, "beside its page's other buttons", trials.ItsPagesOtherButtonsAsync);
        if (!route.Button.IsPost)
        {
            await TryAsync(route, "as a question", trials.AsAQuestionAsync);
            return;
        }

        await TryAsync(route, "twice", trials.TwiceAsync);
        await TryAsync(route, "with bad values", trials.WithBadValuesAsync);
        await TryAsync(route, "from a stale tab", () => trials.FromAStaleTabAsync(staleTab));
        await TryAsync(route, "after the session ended", trials.AfterTheSessionEndedAsync);
        await TryAsync(
            route,
            "through a refresh and a change of language",
            trials.ThroughARefreshAndAChangeOfLanguageAsync
        );
    }

    // One run names every fault, and not only the first.
    private async Task TryAsync(FormRoute route, string how, Func<Task> trial)
    {
        if (await Record.ExceptionAsync(trial) is { } fault)
            faults.Add($"{route.Button.Name} at {route.Address}, {how}: {fault.Message.ReplaceLineEndings(" ")}");
    }
}
