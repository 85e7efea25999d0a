using System.Diagnostics;
using AssetMonitor.Server.Platform.Storage;

namespace AssetMonitor.Benchmarks;

/// <summary>Times this build and another in turn, each on a newly started server, from upload to every forecast.</summary>
internal static class SideBySideRun
{
    private const int Rounds = 5;

    /// <param name="otherProgram">The other build's assetmonitor.dll.</param>
    public static async Task RunAsync(int elementCount, string otherProgram)
    {
        var elements = Enumerable.Range(0, elementCount);
        byte[][] files = [InventedPlant.Register(elements), InventedPlant.Readings(elements)];
        var ratios = new List<double>();
        for (var round = 0; round < Rounds; round++)
        {
            var (other, ours) = (await SecondsAsync(files, otherProgram), await SecondsAsync(files, program: null));
            Console.WriteLine($"The other build: {other:0.00} s. This one: {ours:0.00} s.");
            ratios.Add(ours / other);
        }

        ratios.Sort();
        Console.WriteLine(
            $"This build takes {ratios[Rounds / 2]:0.00} of the other's time, from {ratios[0]:0.00} to {ratios[^1]:0.00}."
        );
    }

    private static async Task<double> SecondsAsync(byte[][] files, string? program)
    {
        using var server = new RunningServer(runsJobs: true, program: program);
        await using var db = Database.Of(server.Folder).Connect();
        Task<bool> AnyStaleAsync() => db.Elements.AnyAsync(element => element.StaleSinceUtc != null);
        await AnyStaleAsync();

        // What a server does at its start is not timed.
        await Task.Delay(TimeSpan.FromSeconds(2));
        var watch = Stopwatch.StartNew();
        foreach (var file in files)
            await server.ImportAsync(file);
        while (await AnyStaleAsync())
            await Task.Delay(50);
        return watch.Elapsed.TotalSeconds;
    }
}
