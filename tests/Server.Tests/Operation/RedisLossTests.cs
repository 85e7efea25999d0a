using AssetMonitor.Server.Tests.Browser;

namespace AssetMonitor.Server.Tests.Operation;

[Trait("Runs", "once")]
public sealed class RedisLossTests
{
    [Fact]
    public async Task Its_loss_is_shown_and_stops_no_work_and_an_open_page_catches_up_when_it_returns()
    {
        var port = FreePort();
        await using var host = await new TestHost
        {
            Settings = { ["ConnectionStrings:Redis"] = $"127.0.0.1:{port}" },
        }.StartAsync();
        await EventuallyAsync(async () => await host.DegradedAsync() is ["redis"], "a start without Redis is noted");

        var redis = RealServers.StartRedisOn(port);
        try
        {
            await EventuallyAsync(async () => await host.DegradedAsync() is [], "Redis is found");
            await using var visitor = await Visitor.SignedInAsync(host, Role.Manager);
            await visitor.SeesAsync("Live", "#connection");
            await host.Admin.ImportAsync(Invented.Register);
            await visitor.SeesAsync("Shell");

            redis.Kill();
            await visitor.SeesAsync("Offline", "#connection");
            await EventuallyAsync(async () => await host.DegradedAsync() is ["redis"], "its loss is noted");
            await host.Admin.ImportAsync(Invented.Register.Replace("Shell", "Annex"));

            // Its pushes, which fail at once, have then been tried.
            await Task.Delay(TimeSpan.FromSeconds(1), Cancel);
            redis = RealServers.StartRedisOn(port);

            await visitor.SeesAsync("All elements 2", "#count-all");
            await EventuallyAsync(async () => await host.DegradedAsync() is [], "its return is noted");
        }
        finally
        {
            redis.Kill();
        }
    }
}
