using static Microsoft.Playwright.Assertions;

namespace AssetMonitor.Server.Tests.Browser;

[Trait("Runs", "once")]
public sealed class ManagerJourneyTests
{
    [Fact]
    public async Task A_manager_hears_of_a_deadline_weighs_a_repair_and_records_it()
    {
        await using var mail = new MailServer();
        await using var host = await new TestHost { Settings = mail.Settings }.StartAsync();
        await using var manager = await Visitor.SignedInAsync(host, Role.Manager);
        await host.Admin.ImportAsync(Invented.Register, Invented.DeepSurvey);

        await manager.OpenFromMenuAsync("Respond", "Alerts");
        await manager.SeesAsync("Repair overdue", "#messages");
        await manager.FollowAsync("Tower, Shell");
        await manager.Page.FillAsync("[name=comment]", "Tender is out");
        await manager.PressAsync("Acknowledge");
        await manager.SeesAsync("Acknowledged. Tender is out");

        await manager.OpenFromMenuAsync("Plan", "All that falls due");
        await manager.SeesAsync("not costed");

        await manager.Page.GotoAsync("/elements/1");
        await manager.FollowAsync("Repairs and history");
        await manager.Page.SelectOptionAsync("#plan", "CoverReplacement");
        await manager.SeesAsync("With the repair", "#what-if-result");
        await Expect(manager.Page.Locator("#what-if canvas")).ToBeVisibleAsync();

        await manager.FollowAsync("Record a repair");
        await manager.Page.CheckAsync("[value=CoverReplacement]");
        await manager.Page.FillAsync("[name=coverMm]", "45");
        await manager.PressAsync("Save");
        await manager.SeesAsync("Cover replacement on 20 Dec 2026", "#history");
        await manager.OpenFromMenuAsync("Respond", "Alerts");
        await manager.SeesAsync("None.", "#alerts");
        await Expect(manager.Page.Locator("#messages")).ToHaveCountAsync(0);

        await manager.FollowAsync("Change what you are sent");
        await manager.Page.Locator("#subscriptions li", new() { HasText = "Mail" }).GetByText("Test").ClickAsync();
        await EventuallyAsync(
            () => Task.FromResult(mail.Received.Any(message => message.Subject == "A test message from AssetMonitor")),
            "the test message arrives"
        );
    }
}
