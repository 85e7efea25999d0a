using AssetMonitor.Server.Tests.Planning;
using static Microsoft.Playwright.Assertions;

namespace AssetMonitor.Server.Tests.Browser;

[Trait("Runs", "once")]
public sealed class PlanJourneyTests
{
    [Fact]
    public async Task A_manager_plans_moves_a_work_compares_approves_and_closes()
    {
        await using var host = await PlannedPlant.StartAsync();
        await using var manager = await Visitor.SignedInAsync(host, Role.Manager);
        manager.Page.Dialog += async (_, dialog) => await dialog.AcceptAsync();

        await manager.OpenFromMenuAsync("Plan", "Plans");
        await manager.FollowAsync("Make a plan");
        await manager.Page.FillAsync("[name=budget]", "lots");
        await manager.PressAsync("Calculate");
        await manager.SeesAsync("is not a number", ".field-error");
        await manager.Page.FillAsync("[name=budget]", "20 000");
        await manager.PressAsync("Calculate");
        await manager.SeesAsync("Nothing is overdue at the end of any year", "#headline");
        await Expect(manager.Page.Locator("canvas").First).ToBeVisibleAsync();

        await manager.Page.ClickAsync("#year-2027 td a");
        await manager.SeesAsync("The work is already due", "#entries");
        await manager.Page.GetByLabel("=Ring").UncheckAsync();
        await manager.Page.SelectOptionAsync("[name=toYear]", "2030");
        await manager.PressAsync("Fix in this year");
        await manager.SeesAsync("Nothing is overdue from the end of 2030 on", "#headline");

        await manager.FollowAsync("New scenario from this");
        await manager.Page.FillAsync("[name=name]", "Free hand");
        await manager.Page.CheckAsync("[name=dropsRules]");
        await manager.PressAsync("Calculate");
        await manager.PressAsync("Approve");
        await manager.SeesAsync("Approved by manager@example.com", "#basis");
        await manager.FollowAsync("Scenarios");
        await Expect(manager.Page.Locator("#compared thead a")).ToHaveTextAsync(["Free hand", "2027–2041"]);

        await manager.FollowAsync("Approved works");
        await manager.FollowAsync("W-1: Repair, Tower");
        await manager.Page.FillAsync("[name=realCost]", "5200");
        await manager.PressAsync("Close the work");
        await manager.SeesAsync("5,200", "#facts");
        await manager.FollowAsync("Shell");
        await manager.SeesAsync("Cover replacement");
    }
}
