using System.Globalization;

namespace AssetMonitor.Server.Tests.Imports;

public sealed class SequenceTests
{
    private const int SeedsPerHost = 8;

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
    public async Task After_any_order_of_imports_undos_and_edits_what_counts_is_what_the_rest_would_give(int firstSeed)
    {
        await using var host = new TestHost
        {
            RunsJobs = false,
            Settings = { ["Limits:RequestsPerMinute"] = "100000" },
        };
        await host.StartAsync();
        var seeds = Enumerable.Range(firstSeed, SeedsPerHost).ToArray();
        _ = (
            await host.Admin.UploadAsync(
                "structure,element,commissioned" + string.Concat(seeds.Select(seed => $"\nTower,E{seed},1980"))
            )
        ).Json;
        var ids = await host.DbAsync(db => db.Elements.ToDictionaryAsync(each => each.Name, each => each.Id, Cancel));

        foreach (var seed in seeds)
            await new RandomSequence(host, ids[$"E{seed}"], $"E{seed}", seed).RunAsync(stepCount: 35);
    }
}
