using System.Diagnostics;
using System.Net.Http.Json;
using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Platform.Storage;

namespace AssetMonitor.Benchmarks;

/// <summary>Loads an invented plant of many sites into an empty PostgreSQL database, under one web node and some workers.</summary>
/// <remarks>It has only walls, whose forecasts are quick, so that it is the storing that is timed.</remarks>
internal static class ClusterRun
{
    private const int ElementsPerSite = 5000;
    private const int UploadsAtOnce = 2;

    public static async Task RunAsync(int elementCount, int workerCount, string postgres)
    {
        using var web = new RunningServer(runsJobs: false, postgres, isInOneGigabyte: true);
        RunningServer[] workers =
        [
            .. Enumerable
                .Range(0, workerCount)
                .Select(_ => new RunningServer(runsJobs: true, postgres, isInOneGigabyte: true)),
        ];
        try
        {
            await using var db = Database.Of(web.Folder).Connect();
            var watch = Stopwatch.StartNew();
            await UploadAsync(web, elementCount);
            Console.WriteLine($"Uploads: {watch.Elapsed.TotalSeconds:0} s");
            var waitingShare = await AwaitForecastsAsync(db);
            Console.WriteLine(
                $"From upload to every forecast: {watch.Elapsed.TotalSeconds:0} s; a writer waited for a lock in {waitingShare:P0} of the looks"
            );
            foreach (var node in workers.Prepend(web))
                Console.WriteLine(
                    $"{(node == web ? "Web node" : "Worker")}: {node.CpuTime.TotalSeconds:0} s of CPU, peak memory {node.PeakMemoryMb:0} MB"
                );

            var bytes = await db
                .Database.SqlQuery<long>($"""SELECT pg_database_size(current_database()) AS "Value" """)
                .SingleAsync();
            Console.WriteLine(
                $"Database: {bytes / 1e6:0} MB; readings: {await db.Readings.CountAsync():N0}; failed forecasts: {await db.Elements.CountAsync(each => each.Status == Status.Failed)}"
            );
            await TimeScoringAsync(db, web);
            await PageLoad.TimeAllAsync(web, elementCount);
            await TimeFreshOverviewAsync(web);
            Console.WriteLine(
                $"Peak memory by then: web node {web.PeakMemoryMb:0} MB, workers {workers.Max(worker => worker.PeakMemoryMb):0} MB"
            );
        }
        finally
        {
            Array.ForEach(workers, worker => worker.Dispose());
        }
    }

    private static async Task UploadAsync(RunningServer web, int elementCount)
    {
        var sites = Enumerable
            .Range(0, elementCount)
            .Chunk(ElementsPerSite)
            .Select((elements, index) => (Name: $"Site {index}", elements))
            .ToArray();
        foreach (var (name, _) in sites)
            (await web.Http.PostAsJsonAsync("/api/v1/sites", new { name })).EnsureSuccessStatusCode();
        await Parallel.ForEachAsync(
            sites,
            new ParallelOptions { MaxDegreeOfParallelism = UploadsAtOnce },
            async (site, _) =>
            {
                await web.ImportAsync(InventedPlant.Register(site.elements, site.Name, onlyWalls: true));
                await web.ImportAsync(InventedPlant.Readings(site.elements, onlyWalls: true));
            }
        );
    }

    /// <returns>The share of the looks at which any writer waited for its turn.</returns>
    private static async Task<double> AwaitForecastsAsync(AppDb db)
    {
        var (looks, waits) = (0, 0);
        for (; await db.Elements.AnyAsync(each => each.StaleSinceUtc != null); looks++)
        {
            waits += await db
                .Database.SqlQuery<int>(
                    $"""SELECT least(count(*), 1)::int AS "Value" FROM pg_locks WHERE NOT granted"""
                )
                .SingleAsync();
            await Task.Delay(100);
        }

        return waits / Math.Max(1.0, looks);
    }

    private static async Task TimeScoringAsync(AppDb db, RunningServer web)
    {
        var watch = Stopwatch.StartNew();
        while (await ScoringJob.HasWorkAsync(db, CancellationToken.None))
            await Task.Delay(1000);
        Console.WriteLine($"Scoring {await db.Scores.CountAsync():N0} surveys: {watch.Elapsed.TotalSeconds:0} s more");
        foreach (var path in new[] { "/track-record?siteId=1", "/track-record" })
        {
            watch.Restart();
            using var answer = await web.Http.GetAsync(path);
            Console.WriteLine($"{path}: {answer.StatusCode} after {watch.Elapsed.TotalSeconds:0.0} s");
        }
    }

    // Any change outdates the cached Overview.
    private static async Task TimeFreshOverviewAsync(RunningServer web)
    {
        var times = new List<double>();
        for (var visit = 0; visit < 5; visit++)
        {
            (
                await web.Http.PostAsJsonAsync("/api/v1/sites", new { name = $"Empty {visit}" })
            ).EnsureSuccessStatusCode();
            var watch = Stopwatch.StartNew();
            await web.Http.GetByteArrayAsync("/");
            times.Add(watch.Elapsed.TotalSeconds);
        }

        Console.WriteLine($"Overview after a change: median {times.Order().ElementAt(2):0.00} s");
    }
}
