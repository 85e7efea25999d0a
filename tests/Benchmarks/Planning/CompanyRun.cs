using System.Diagnostics;
using System.Linq.Expressions;
using System.Net.Http.Json;
using AssetMonitor.Server.Platform.Storage;
using AssetMonitor.Simulation;

namespace AssetMonitor.Benchmarks;

/// <summary>Plans a simulated company of 20 sites and 100,000 elements under one budget, in 1 GB.</summary>
internal static class CompanyRun
{
    private const int SiteCount = 20;
    private const int StructuresPerSite = 125;

    /// <param name="keptFolder">A data folder that is filled by the first run, and used again by later ones.</param>
    public static async Task RunAsync(string keptFolder)
    {
        await FillAsync(keptFolder);
        var need = await PlanAsync(keptFolder, budget: null, approves: false);
        await PlanAsync(keptFolder, Math.Round(need / 2, 0), approves: false);
        await PlanAsync(keptFolder, Math.Round(need, 0), approves: true);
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
    private static async Task<double> PlanAsync(string keptFolder, double? budget, bool approves)
    {
        using var server = new RunningServer(runsJobs: true, keptFolder: keptFolder, isInOneGigabyte: true);
        await using var db = Database.Of(server.Folder).Connect();
        var siteIds = await db.Structures.Select(structure => structure.SiteId).Distinct().Order().ToArrayAsync();
        var watch = Stopwatch.StartNew();
        var planId = await AskAsync(server, siteIds, budget);

        // By then the large plan holds all its inputs.
        await AwaitAsync(db, planId, plan => plan.ProgressPct > 0);
        var smallWatch = Stopwatch.StartNew();
        var smallId = await AskAsync(server, [siteIds[^1]], budget: null);
        await AwaitAsync(db, smallId, plan => plan.State != PlanState.Waiting);
        var waitSeconds = smallWatch.Elapsed.TotalSeconds;
        await AwaitAsync(db, smallId, plan => plan.State == PlanState.Ready);
        Console.WriteLine(
            $"Another site's plan meanwhile: started after {waitSeconds:0.0} s, ready after {smallWatch.Elapsed.TotalSeconds:0.0} s"
        );

        await AwaitAsync(db, planId, plan => plan.State == PlanState.Ready);
        var plan = await db.Plans.AsNoTracking().SingleAsync(each => each.Id == planId);
        var summary = plan.Summary!;
        Console.WriteLine(
            $"{summary.Sites.Count} sites, {summary.ElementCount:N0} elements, budget {budget?.ToString("N0", null) ?? "unlimited"}: "
                + $"{watch.Elapsed.TotalSeconds:0} s, {server.CpuTime.TotalSeconds:0} s of CPU, peak memory {server.PeakMemoryMb:0} MB, gap {summary.Gap:P2}"
        );
        if (approves)
            await ApproveAndReadAsync(server, plan);
        return summary.Years.Average(year => year.Spent);
    }

    private static async Task ApproveAndReadAsync(RunningServer server, StoredPlan plan)
    {
        async Task TimeAsync(string title, Func<Task<HttpResponseMessage>> send)
        {
            var watch = Stopwatch.StartNew();
            using var response = (await send()).EnsureSuccessStatusCode();
            Console.WriteLine(
                $"{title}: {watch.Elapsed.TotalSeconds:0.0} s, peak memory by then {server.PeakMemoryMb:0} MB"
            );
        }

        await TimeAsync("Approving it", () =>
            server.Http.PostAsJsonAsync($"/api/v1/plans/{plan.Id}/approve", new { plan.Revision })
        );
        await TimeAsync("Its page", () => server.Http.GetAsync($"/plan/{plan.Id}"));
        await TimeAsync("Its PDF", () => server.Http.GetAsync($"/plan/{plan.Id}?handler=File&format=pdf"));
        await TimeAsync("Its workbook", () => server.Http.GetAsync($"/plan/{plan.Id}?handler=File&format=xlsx"));
    }

    /// <returns>The plan's id.</returns>
    private static async Task<int> AskAsync(RunningServer server, int[] siteIds, double? budget)
    {
        using var response = await server.Http.PostAsJsonAsync(
            $"/api/v1/sites/{siteIds[0]}/plans",
            new { siteIds, terms = new { budget } }
        );
        var plan = await response.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<JsonNode>();
        return plan!["id"]!.GetValue<int>();
    }

    private static async Task AwaitAsync(AppDb db, int planId, Expression<Func<StoredPlan, bool>> isReached)
    {
        var plans = db.Plans.Where(plan => plan.Id == planId);
        while (!await plans.AnyAsync(isReached))
        {
            if (await plans.AnyAsync(plan => plan.State == PlanState.Failed))
                throw new InvalidOperationException($"Plan {planId} has failed.");
            await Task.Delay(100);
        }
    }
}
