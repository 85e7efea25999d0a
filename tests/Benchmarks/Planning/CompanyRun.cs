using System.Diagnostics;
using System.Net.Http.Json;
using AssetMonitor.Server.Platform.Storage;
using AssetMonitor.Simulation;

namespace AssetMonitor.Benchmarks;

/// <summary>Plans a simulated company of 20 sites and 100,000 elements under one budget.</summary>
internal static class CompanyRun
{
    private const int SiteCount = 20;
    private const int StructuresPerSite = 125;

    /// <param name="keptFolder">A data folder that is filled by the first run, and used again by later ones.</param>
    public static async Task RunAsync(string keptFolder)
    {
        await FillAsync(keptFolder);
        var need = await PlanAsync(keptFolder, budget: null);
        foreach (var share in new[] { 0.5, 1 })
            await PlanAsync(keptFolder, Math.Round(share * need, 0));
    }

    private static async Task FillAsync(string keptFolder)
    {
        using var server = new RunningServer(runsJobs: true, keptFolder: keptFolder);
        await using var db = Database.Of(server.Folder).Connect();
        for (var site = 1; site <= SiteCount; site++)
        {
            var name = $"Site {site}";
            if (await db.Readings.AnyAsync(reading => reading.Inspection.Element.Structure.Site.Name == name))
                continue;
            var plant = new SimulatedPlant(seed: site, StructuresPerSite, PlanRun.FamilySize, testsAll: true);
            await PlanRun.LoadAsync(server, db, Wall.AllOf(plant), name);
            Console.WriteLine($"{name} is forecast.");
        }
        await PlanRun.AwaitForecastsAsync(db);
    }

    /// <summary>On a newly started server, so that the peak of its memory is the plan's.</summary>
    /// <returns>The mean of the yearly spending.</returns>
    private static async Task<double> PlanAsync(string keptFolder, double? budget)
    {
        using var server = new RunningServer(runsJobs: true, keptFolder: keptFolder);
        await using var db = Database.Of(server.Folder).Connect();
        var siteIds = await db.Structures.Select(structure => structure.SiteId).Distinct().ToArrayAsync();
        var watch = Stopwatch.StartNew();
        using var response = await server.Http.PostAsJsonAsync(
            $"/api/v1/sites/{siteIds[0]}/plans",
            new { siteIds, terms = new { budget } }
        );
        response.EnsureSuccessStatusCode();
        var plan = await PlanRun.AwaitPlanAsync(db);
        var summary = plan.Summary!;
        Console.WriteLine(
            $"{summary.Sites.Count} sites, {summary.ElementCount:N0} elements, budget {budget?.ToString("N0", null) ?? "unlimited"}: "
                + $"{watch.Elapsed.TotalSeconds:0} s, {server.CpuTime.TotalSeconds:0} s of CPU, peak memory {server.PeakMemoryMb:0} MB, gap {summary.Gap:P2}"
        );
        return summary.Years.Average(year => year.Spent);
    }
}
