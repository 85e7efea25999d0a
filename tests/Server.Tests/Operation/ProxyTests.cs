using AssetMonitor.Server.Tests.Browser;

namespace AssetMonitor.Server.Tests.Operation;

[Trait("Runs", "once")]
public sealed class ProxyTests
{
    [Fact]
    public async Task Pages_pushes_and_links_work_under_a_prefix()
    {
        var address = $"http://127.0.0.1:{FreePort()}";
        await using var host = await new TestHost
        {
            Address = address,
            Settings = { ["Hosting:PublicUrl"] = address + "/plant/am" },
        }.StartAsync();
        await using var visitor = await Visitor.OpenAsync(host);
        var outside = new List<string>();
        visitor.Page.Request += (_, request) =>
            outside.AddRange(
                request.Url.StartsWith(address + "/plant/am", StringComparison.Ordinal)
                || !request.Url.StartsWith("http", StringComparison.Ordinal)
                    ? []
                    : [request.Url]
            );

        await visitor.SignInAsync(await host.AddUserAsync(Role.Admin), TestHost.Password, "/plant/am");
        await visitor.SeesAsync("Live", "#connection");
        await host.Admin.ImportAsync(Invented.Register);
        await visitor.FollowAsync("Tower, Shell");
        await visitor.UploadAsync(Invented.DeepSurvey);
        await visitor.FollowAsync("Settings");
        await visitor.FollowAsync("API");
        await visitor.SeesAsync("/api/v1/elements", "body");
        Assert.Empty(outside);
    }

    [Fact]
    public async Task A_proxys_headers_give_the_scheme_the_host_and_the_sender()
    {
        await using var host = await new TestHost
        {
            Settings = { ["Limits:RequestsPerMinute"] = "1", ["Hosting:PublicUrl"] = "https://plant.example/am" },
        }.StartAsync();
        foreach (
            var (sender, location) in new[]
            {
                ("203.0.113.1", "https://plant.example/am/account/sign-in"),
                ("203.0.113.2", "https://plant.example/am/account/sign-in"),
            }
        )
        {
            using var session = new Session(host.Address);
            foreach (var (name, value) in new[] { ("For", sender), ("Proto", "https"), ("Host", "plant.example") })
                session.Http.DefaultRequestHeaders.Add("X-Forwarded-" + name, value);
            await session.GetAsync("/plan");
            Assert.StartsWith(location, session.Location);
            Assert.Equal(HttpStatusCode.TooManyRequests, (await session.GetAsync("/plan")).Status);
        }
    }

    [Fact]
    public async Task Metrics_reach_a_collector()
    {
        await using var collector = new WebServer();
        await using var host = await new TestHost
        {
            Settings =
            {
                ["Telemetry:MetricsUrl"] = collector.Address + "/v1/metrics",
                ["Telemetry:EverySeconds"] = "1",
            },
        }.StartAsync();
        await host.Admin.ImportAsync(Invented.Register);
        await EventuallyAsync(
            () =>
                Task.FromResult(collector.Received.Any(export => export.Body.Contains("assetmonitor.forecast.delay"))),
            "a forecast's metric is exported"
        );
    }

    [Fact]
    public async Task An_https_address_needs_no_forwarded_header_for_its_redirects_and_its_secure_cookies()
    {
        await using var host = await new TestHost
        {
            RunsJobs = false,
            Settings = { ["Hosting:PublicUrl"] = "https://plant.example:8443" },
        }.StartAsync();
        using var session = new Session(host.Address);

        await session.GetAsync("/plan");
        using var form = await session.Http.GetAsync("/account/sign-in", Cancel);

        Assert.StartsWith("https://plant.example:8443/account/sign-in", session.Location);
        Assert.Contains("; secure", Assert.Single(form.Headers.GetValues("Set-Cookie")));
    }
}
