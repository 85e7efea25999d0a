using System.Text.RegularExpressions;
using AssetMonitor.Server.Tests.Browser;
using Microsoft.Playwright;

namespace AssetMonitor.Server.Tests.Docs;

/// <summary>Follows the tutorial with the real program. Whatever it presses or fills in, the tutorial must name.</summary>
[Trait("Runs", "once")]
public sealed class TutorialTests
{
    private static readonly string Tutorial = File.ReadAllText(InRepository("docs/tutorial.md"));

    private static readonly string[][] Commands =
    [
        .. Regex
            .Matches(Tutorial, "^    assetmonitor (.+)$", RegexOptions.Multiline)
            .Select(line => line.Groups[1].Value.Trim().Split(' ')),
    ];

    private Visitor reader = null!;

    private static string InRepository(string path) => Path.Combine(Repository.Root, path);

    private static string Named(string label)
    {
        Assert.Contains($"**{label}**", Tutorial);
        return label;
    }

    [Fact]
    public async Task Its_commands_for_files_give_what_it_says()
    {
        var outputs = new Dictionary<string, string>();
        foreach (var words in Commands.Where(words => words[0] != "serve"))
        {
            var run = await Command.RunAsync([words[0], .. words[1..].Select(InRepository)]);
            Assert.True(run.ExitCode == 0, run.Error);
            outputs[words[0]] = run.Output;
        }

        Assert.Matches(@"North wall +\w+ +2029-", outputs["forecast"]);
        Assert.Matches(@"The register alone +2 +5 .* Too few to tell", outputs["backtest"]);
    }

    [Fact]
    public async Task Its_steps_lead_from_an_empty_server_to_a_closed_work()
    {
        Assert.Equal(["serve", "--data", "tutorial-data"], Commands[0]);
        using var folder = new TempFolder();
        using var server = new ServerProcess(folder["tutorial-data"]);
        (await server.ConnectAsync(token: "")).Dispose();
        await using var visitor = reader = await Visitor.OpenAsync(
            server.Address,
            new()
            {
                ViewportSize = new() { Width = 1280, Height = 720 },
            }
        );

        await reader.SignInAsync("owner@example.com", TestHost.Password, await server.ReadSetUpLinkAsync());
        await SeesAsync("register", "main", "1-empty");

        await ImportAsync("docs/samples/register.csv");
        await OpenNorthWallAsync();
        await SeesAsync("assumed", ".title-row", "2-assumed");

        await ImportAsync("docs/samples/survey.csv");
        await reader.SeesAsync("North wall", "#moves");
        await OpenNorthWallAsync();
        await SeesAsync("measured", ".title-row", "3-measured");

        await reader.FollowAsync(Named("Record a defect"));
        await Field("Kind").SelectOptionAsync(new SelectOptionValue { Label = Named("Spall") });
        await Field("Severity").SelectOptionAsync(new SelectOptionValue { Label = Named("Severe") });
        await FillAsync("Location", "base");
        await FillAsync("Size", "0.5");
        await reader.PressAsync(Named("Save"));
        await SeesAsync("Spall", "h1", "4-defect");

        await reader.FollowAsync(Named("Overview"));
        await reader.SeesAsync("North wall", "#decisions");
        await ChooseAsync("Respond › Alerts");
        await reader.Page.Locator("main a", new() { HasText = "North wall" }).First.ClickAsync();
        await reader.PressAsync(Named("Acknowledge"));
        await SeesAsync("Acknowledged", "main", "5-alert");

        await reader.FollowAsync(Named("Raise a work"));
        await FillAsync("Planned cost", "9000");
        await reader.PressAsync(Named("Raise the work"));
        await SeesAsync(Named("Work pack (PDF)"), "main", "6-work");

        await reader.Page.Locator("#close").GetByLabel(Named("Cover replacement")).CheckAsync();
        await FillAsync("Real cost", "9500");
        await reader.PressAsync(Named("Close the work"));
        await reader.SeesAsync("Reopen");
        await OpenNorthWallAsync();
        await Assertions.Expect(reader.Page.Locator("#headline")).Not.ToContainTextAsync("Spall");
        await SeesAsync("North wall", "h1", "7-repaired");
        await ChooseAsync("Respond › Alerts");
        await Assertions.Expect(reader.Page.Locator("main")).Not.ToContainTextAsync("North wall");
    }

    private ILocator Field(string label) =>
        reader
            .Page.Locator("label:visible", new() { HasTextRegex = new($@"^\s*{Named(label)}") })
            .Locator("input, select")
            .First;

    private async Task FillAsync(string label, string value)
    {
        Assert.Contains($"`{value}` as the **{label}**", Tutorial);
        await Field(label).FillAsync(value);
    }

    private Task ChooseAsync(string menuPath) =>
        reader.OpenFromMenuAsync(Named(menuPath).Split(" › ")[0], menuPath.Split(" › ")[1]);

    private Task OpenNorthWallAsync() =>
        reader.Page.Locator("main a[href*='/elements/']", new() { HasText = Named("North wall") }).First.ClickAsync();

    private async Task ImportAsync(string path)
    {
        Assert.Contains($"`{path}`", Tutorial);
        await ChooseAsync("Inspect › Upload");
        await reader.Page.SetInputFilesAsync("[type=file]", InRepository(path));
        await reader.PressAsync(Named("Import"));
        await reader.SeesAsync("imported.");
    }

    private async Task SeesAsync(string text, string within, string picture)
    {
        await reader.SeesAsync(text, within);
        Assert.Contains($"(tutorial/{picture}.png)", Tutorial);
        if (Environment.GetEnvironmentVariable("UPDATE_PICTURES") != "1")
            return;

        // The forecast follows a change within a moment, and the page follows that.
        await Task.Delay(TimeSpan.FromSeconds(3), Cancel);
        await reader.Page.ScreenshotAsync(new() { Path = InRepository($"docs/tutorial/{picture}.png") });
    }
}
