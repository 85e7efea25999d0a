using System.Globalization;

namespace AssetMonitor.Server.Tests.Planning;

public sealed class WorkSequenceTests
{
    private const int SeedsPerHost = 2;

    public static TheoryData<int> FirstSeeds =>
        [
            .. Enumerable
                .Range(
                    0,
                    int.Parse(
                        Environment.GetEnvironmentVariable("ASSETMONITOR_TEST_CASES") ?? "1",
                        CultureInfo.InvariantCulture
                    )
                )
                .Select(batch => 1 + batch * SeedsPerHost),
        ];

    [Theory]
    [MemberData(nameof(FirstSeeds))]
    public async Task Works_repairs_and_plans_tell_one_story_after_any_order_of_actions(int firstSeed)
    {
        await using var host = new TestHost
        {
            RunsJobs = false,
            Settings = { ["Limits:RequestsPerMinute"] = "100000" },
        };
        await host.StartAsync();

        foreach (var seed in Enumerable.Range(firstSeed, SeedsPerHost))
            await (await RandomManager.OfNewSiteAsync(host, seed)).RunAsync(stepCount: 45);
    }
}
