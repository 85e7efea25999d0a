namespace AssetMonitor.Server.Tests.Forecasts;

public sealed class AdviceTests
{
    private const string Day = "2026-12-01";

    [Fact]
    public async Task An_element_that_is_to_be_inspected_now_is_not_told_to_wait_and_its_bound_is_drawn_as_one()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(
            Invented.RegisterHeader + "Tower,Shell,2015-01-01,XC3,B45,45",
            Invented.Readings($"{Day},carbonation,>20,P1", $"{Day},damage,0,")
        );
        using var viewer = await Session.OfAsync(host, await host.AddUserAsync(Role.Viewer));

        var page = (await viewer.GetAsync("/elements/1")).Body;

        Assert.Contains("Next inspection: <strong>now", page);
        Assert.DoesNotContain("No further reading", page);
        Assert.Contains("Known only to be deeper", page);
    }
}
