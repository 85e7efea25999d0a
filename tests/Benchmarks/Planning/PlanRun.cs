using System.Diagnostics;
using System.Net.Http.Json;
using System.Text;
using AssetMonitor.Engineering.Planning;
using AssetMonitor.Server.Platform.Storage;
using AssetMonitor.Simulation;

namespace AssetMonitor.Benchmarks;

/// <summary>Plans a simulated plant on a server, and sets the plan beside repairing the worst first.</summary>
internal static class PlanRun
{
    public const int FamilySize = 40;

    public static async Task RunAsync(int elementCount)
    {
        var plant = new SimulatedPlant(seed: 7, elementCount / FamilySize, FamilySize, testsAll: true);
        var walls = Wall.AllOf(plant);
        using var server = new RunningServer(runsJobs: true);
        await using var db = Database.Of(server.Folder).Connect();
        await LoadAsync(server, db, walls, "Main");
        Console.WriteLine($"{walls.Length:N0} elements are forecast. Peak memory so far: {server.PeakMemoryMb:0} MB");

        var deadlines = await db.Elements.ToDictionaryAsync(
            element => element.Name,
            element => element.MeasuredRepairDeadline
        );
        var open = await PlanAsync(server, db, budget: null);
        var need = open.Summary!.Years.Average(year => year.Spent);
        foreach (var share in new[] { 0.5, 1 })
        {
            var budget = Math.Round(share * need, 0);
            var plan = await PlanAsync(server, db, budget);
            var judge = new PlanJudge(PlanCalendar.Of(plan.Terms), walls);
            var planned = plan.ReadDetails()!
                .Works.Select(work => new Chore(work.Element, work.Action, work.Year!.Value - judge.Calendar.FirstYear))
                .ToArray();
            var worstFirst = judge.WorstFirst(budget, wall => deadlines[wall.Name]);
            judge.Report("forecast dates", planned, worstFirst, wall => deadlines[wall.Name]);
            judge.Report("true dates", planned, worstFirst, wall => wall.TrueDeadline);
        }
    }

    public static async Task LoadAsync(RunningServer server, AppDb db, Wall[] walls, string site)
    {
        static byte[] Csv(string header, IEnumerable<FormattableString> lines) =>
            Encoding.UTF8.GetBytes(string.Join('\n', lines.Select(FormattableString.Invariant).Prepend(header)));
        await server.ImportAsync(
            Csv(
                "site,structure,element,commissioned,exposure,concrete_class,cover_mm,area_m2,consequence_class",
                from wall in walls
                let input = wall.Simulated.Registered
                select (FormattableString)
                    $"{site},{wall.Structure},{wall.Name},{input.Commissioned:O},XC4,{input.Mix.ConcreteClass},{input.Element.CoverMm},{wall.AreaM2},{wall.Class}"
            )
        );
        await server.ImportAsync(
            Csv(
                "site,structure,element,date,quantity,value,location",
                from wall in walls
                from reading in wall.Simulated.Tests.Append(wall.Simulated.VisualInspection)
                select (FormattableString)
                    $"{site},{wall.Structure},{wall.Name},{reading.Date:O},{reading.Quantity},{reading.Value},{reading.Location}"
            )
        );
        await db.Sites.ExecuteUpdateAsync(set => set.SetProperty(each => each.Costs, PlanJudge.Costs));
        await AwaitForecastsAsync(db);
    }

    /// <returns>The newest plan, once none is being calculated.</returns>
    public static async Task<StoredPlan> AwaitPlanAsync(AppDb db)
    {
        while (await db.Plans.AnyAsync(plan => plan.State == PlanState.Waiting || plan.State == PlanState.Running))
            await Task.Delay(100);
        return await db.Plans.AsNoTracking().OrderBy(each => each.Id).LastAsync();
    }

    public static async Task AwaitForecastsAsync(AppDb db)
    {
        while (await db.Elements.AnyAsync(element => element.StaleSinceUtc != null))
            await Task.Delay(500);
    }

    private static async Task<StoredPlan> PlanAsync(RunningServer server, AppDb db, double? budget)
    {
        // With no surcharge for late repairs, both ways of planning pay the same prices.
        var terms = new { budget, assumptions = new { damageSurchargePct = 0 } };
        var watch = Stopwatch.StartNew();
        using var response = await server.Http.PostAsJsonAsync("/api/v1/sites/1/plans", new { terms });
        response.EnsureSuccessStatusCode();
        var plan = await AwaitPlanAsync(db);
        var seconds = watch.Elapsed.TotalSeconds;
        await server.Http.GetStringAsync($"/plan/{plan.Id}");
        watch.Restart();
        await server.Http.GetStringAsync($"/plan/{plan.Id}");
        Console.WriteLine(
            $"Budget {budget?.ToString("N0", null) ?? "unlimited"}: {seconds:0.0} s, peak memory {server.PeakMemoryMb:0} MB, gap {plan.Summary!.Gap:P2}, its page {watch.ElapsedMilliseconds} ms; "
                + $"least budgets {plan.Summary.LeastBudgetNeverOverdue:N0} and {plan.Summary.LeastBudgetToClear:N0}"
        );
        return plan;
    }
}
