using System.Collections.Concurrent;

namespace AssetMonitor.Server.Tests.Browser;

[Trait("Runs", "once")]
public sealed class FieldFailureTests
{
    [Fact]
    public async Task A_fault_on_the_phone_is_told_apart_from_the_servers_and_both_are_logged_and_lose_nothing()
    {
        await using var host = await new TestHost { RunsJobs = false }.StartAsync();
        _ = (await host.Admin.UploadAsync(Invented.Register)).Json;
        await using var phone = await Visitor.SignedInAsync(host, Role.Inspector);
        var (page, logged) = (phone.Page, new ConcurrentQueue<string>());
        phone.ExpectsErrors = true;
        page.Console += (_, message) => logged.Enqueue($"{message.Type}: {message.Text}");
        Task LogsAsync(string type, string words) =>
            EventuallyAsync(
                () =>
                    Task.FromResult(
                        logged.Any(line => line.StartsWith(type, StringComparison.Ordinal) && line.Contains(words))
                    ),
                $"the console has {words}"
            );
        await page.GotoAsync("/elements/1/field");
        await page.FillAsync("[name=date]", "2026-12-01");
        await page.FillAsync("[name=values]", "11");

        await page.RouteAsync("**/field?handler=Session", route => route.FulfillAsync(new() { Status = 503 }));
        await phone.PressAsync("Send");
        await phone.SeesAsync("The server failed", "#unsent");
        await phone.SeesAsync("The server failed", "#state");
        await LogsAsync("warning", "503 from field");

        await page.EvaluateAsync("FormData.prototype.append = () => { throw new Error('An invented fault.'); }; null");
        await page.UnrouteAllAsync();
        await page.EvaluateAsync("outbox.send()");
        await phone.SeesAsync("Not sent: 1. The app failed on this device.", "#unsent");
        await LogsAsync("error", "An invented fault.");

        await page.GotoAsync("/field");
        await phone.SeesAsync("Everything is sent.", "#unsent");
        Assert.Equal(11, await host.DbAsync(db => db.Readings.Select(each => each.Value).SingleAsync(Cancel)));

        await page.RouteAsync("**/field?handler=Pack", route => route.FulfillAsync(new() { Body = "{}" }));
        await page.GotoAsync("/structures/1/walk-round");
        await phone.SeesAsync("The app failed on this device.", "#app-notice");
        await LogsAsync("error", "TypeError");
    }
}
