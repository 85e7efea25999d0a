using System.Text.Json;
using AssetMonitor.Server.Tests.Recovery;

namespace AssetMonitor.Benchmarks;

/// <summary>Kills the server at random, on a new installation for each fifty kills.</summary>
internal static class KillBenchmark
{
    private const int KillsPerInstallation = 50;

    /// <param name="firstSeed">Each installation takes the next, so that a long run can be split.</param>
    /// <returns>Whether nothing was lost or doubled.</returns>
    public static async Task<bool> RunAsync(int killCount, int firstSeed, string program)
    {
        var tally = new KillTally();
        for (var seed = firstSeed; tally.Kills < killCount; seed++)
        {
            using var limit = new CancellationTokenSource(TimeSpan.FromMinutes(30));
            await using var run = new KillRun(program, seed, tally);
            await run.RunAsync(Math.Min(KillsPerInstallation, killCount - tally.Kills), limit.Token);
            Console.WriteLine(JsonSerializer.Serialize(tally));
        }

        return tally.Faults.Count == 0;
    }
}
