using System.Text.RegularExpressions;
using static Microsoft.Playwright.Assertions;

namespace AssetMonitor.Server.Tests.Browser;

public sealed class OwnerJourneyTests
{
    [Fact]
    public async Task A_new_owner_uploads_a_survey_and_another_browser_changes_by_itself()
    {
        await using var host = await new TestHost { Data = new() }.StartAsync();
        await using var owner = await Visitor.OpenAsync(host);
        await owner.SignInAsync("owner@example.com", TestHost.Password, host.SetUpLink);
        await owner.SeesAsync("No structures yet");
        await using var colleague = await Visitor.SignedInAsync(host, Role.Viewer);
        await colleague.SeesAsync("Live", "#connection");
        await colleague.Page.EvaluateAsync("window.neverReloaded = true");

        await owner.UploadAsync(Invented.Register);
        await colleague.SeesAsync("Inspect now", "#decisions");
        await owner.PreviewAsync(Invented.Readings("2022-01-01,carbonation,-4,P1"));
        await owner.SeesAsync("-4 is out of range", "#errors");
        await owner.UploadAsync(Invented.DeepSurvey);

        await colleague.SeesAsync("Repair overdue", "#decisions");
        await colleague.SeesAsync("Repair (overdue)", "#structures");
        Assert.True(await colleague.Page.EvaluateAsync<bool>("window.neverReloaded === true"));
        await colleague.FollowAsync("Tower, Shell");
        await colleague.SeesAsync("the cover has probably cracked by now, from carbonation", "#headline");
        await Expect(colleague.Page.Locator(".chart canvas").First).ToBeVisibleAsync();

        await colleague.Page.GotoAsync(host.SetUpLink);
        await colleague.SeesAsync("Sign in", "h1");
    }

    [Fact]
    public async Task The_demo_opens_with_its_printed_sign_in_and_no_other()
    {
        await using var host = await new TestHost { IsDemo = true, Data = new() }.StartAsync();
        await using var visitor = await Visitor.OpenAsync(host);

        await visitor.SignInAsync("demo@example.com", TestHost.Password);
        await visitor.SeesAsync("is wrong");
        await visitor.SignInAsync("demo@example.com", Regex.Match(host.Printed, @"password (\S+)").Groups[1].Value);

        await visitor.Page.SetViewportSizeAsync(1366, 768);
        await visitor.SeesAsync("Pump house", "#structures");
        foreach (var part in new[] { "#decisions", "#falls-due", "#structures" })
            await Expect(visitor.Page.Locator(part)).ToBeInViewportAsync(new() { Ratio = 1 });

        await visitor.Page.ClickAsync("#count-all");
        await visitor.SeesAsync("Repair overdue", "#elements");
    }

    [Fact]
    public async Task A_name_with_markup_stays_text()
    {
        const string Name = "<img src=x onerror=alert(1)>{0}";
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(
            Invented.Register.Replace("Shell", Name),
            Invented.DeepSurvey.Replace("Shell", Name).Replace("19,P1", "30," + Name)
        );
        await using var visitor = await Visitor.SignedInAsync(host, Role.Viewer);

        await visitor.FollowAsync($"Tower, {Name}");

        await visitor.SeesAsync(Name, "h1");
        await visitor.SeesAsync($"reached the steel at {Name}");
    }
}
