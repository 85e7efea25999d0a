using AssetMonitor.Engineering.Planning;
using AssetMonitor.Server.Features.Accounts;
using AssetMonitor.Server.Features.Alerts;
using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Features.Calculators;
using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Features.Gauges;
using AssetMonitor.Server.Features.Imports;
using AssetMonitor.Server.Features.Inspections;
using AssetMonitor.Server.Features.Planning;
using AssetMonitor.Server.Features.Reports;
using AssetMonitor.Server.Host.Scheduling;

namespace AssetMonitor.Server.Host.Demo;

/// <summary>
/// Plays the invented plant's years through the product itself, so that its forecasts and alerts have a true history.
/// </summary>
internal sealed class DemoHistory(IServiceScopeFactory scopes, DemoClock clock)
{
    private const string Inspector = "inspections@example.com";
    private const string Manager = "maintenance@example.com";

    private static readonly UnitCosts Costs = new()
    {
        Currency = "EUR",
        InspectEach = 600,
        ProtectPerM2 = 35,
        RepairEach = 2500,
        RepairPerM2 = 220,
        StrengthenEach = 18_000,
        CathodicEach = 4000,
        CathodicPerM2 = 120,
        PatchEach = 900,
        SecureEach = 2500,
        SetupEach = 6000,
    };

    public async Task PlayAsync(CancellationToken cancel)
    {
        var today = clock.Today();
        var files = DemoPlant.Files(today);
        var visits = new Queue<int>(DemoDefects.YearsAgoOfVisits);
        foreach (var (day, name, content) in files.All())
        {
            while (visits.TryPeek(out var yearsAgo) && files.Ago(yearsAgo) < day)
                await InspectBridgeAsync(visits.Dequeue(), files.Ago(yearsAgo), today, cancel);

            clock.PastDay = day;
            await ActAsync<NightlyJob>(null, (job, _) => job.RunAsync(cancel));
            var by = name.StartsWith("survey", StringComparison.Ordinal) ? Inspector : Manager;
            if (day == files.Ago(0).AddDays(DemoFiles.DaysToHandInSurvey))
                await ActAsync<DemoProgramme>(Manager, (programme, _) => programme.AssignSiloAsync(Manager, cancel));
            await ActAsync<Importer>(by, (importer, _) => importer.ImportAsync(new(name, content, by), cancel));
            await ActAsync<ForecastJob>(null, (job, _) => job.RunAsync(cancel));

            // So that today's report on the bridge has an earlier one to be compared with.
            if (day == files.Ago(2).AddDays(DemoFiles.DaysToHandInSurvey))
                await ReportAsync(
                    DemoPipeBridge.Name,
                    "Patch the south edge of the main span, and clear the gully.",
                    cancel
                );
        }

        clock.PastDay = today.AddDays(-12);
        await WorkAtTheDeskAsync(cancel);
        await ActAsync<DemoGauges>(Inspector, (gauges, _) => gauges.AddAsync(Inspector, cancel));
        await ActAsync<GaugeTrendJob>(null, (job, _) => job.RunAsync(cancel));
        await ActAsync<DemoWorks>(Manager, (works, _) => works.RaiseAsync(Manager, cancel));
        await ActAsync<ForecastJob>(null, (job, _) => job.RunAsync(cancel));
        await ActAsync<DemoProgramme>(Manager, (programme, _) => programme.AddAsync(Inspector, Manager, cancel));
        await PlanAsync(cancel);
        await ActAsync<DemoSiteWork>(Inspector, (work, _) => work.AddAsync(cancel));
        await ReportAsync(
            "Pump house",
            "The door beam is propped. Mend the gutter before the beam is strengthened.",
            cancel
        );
        clock.PastDay = null;
    }

    private async Task InspectBridgeAsync(int yearsAgo, DateOnly day, DateOnly today, CancellationToken cancel)
    {
        clock.PastDay = day;
        await ActAsync<DemoDefects>(Inspector, (defects, _) => defects.InspectAsync(yearsAgo, day, Inspector, cancel));
        if (yearsAgo == 0)
            await ActAsync<DemoDefects>(Manager, (defects, _) =>
                defects.DecideAsync(today.AddDays(35), Manager, cancel)
            );
    }

    private async Task WorkAtTheDeskAsync(CancellationToken cancel)
    {
        await ActAsync<UserAccounts>(DemoSeeder.Email, async (accounts, _) =>
        {
            await accounts.CreateAsync(Manager, null, new(Role.Manager), cancel);
            await accounts.CreateAsync(Inspector, null, new(Role.Inspector), cancel);
        });
        await ActAsync<AssetEditor>(Manager, async (editor, db) =>
        {
            foreach (var site in await db.Sites.AsNoTracking().ToListAsync(cancel))
                await editor.SaveSiteAsync(site.Id, new(site.Name) { Costs = Costs, Revision = site.Revision }, cancel);
        });
        await ActAsync<AlertService>(Manager, async (alertService, db) =>
        {
            var newsUntil = clock.UtcNow().AddYears(-1);
            foreach (
                var jump in await db
                    .Alerts.Where(alert =>
                        alert.Kind == AlertKind.Jump && alert.ResolvedUtc == null && alert.RaisedUtc < newsUntil
                    )
                    .Select(alert => alert.Id)
                    .ToListAsync(cancel)
            )
                await alertService.AcknowledgeAsync(jump, null, Manager, cancel);
            await db
                .Deliveries.Where(each => each.CreatedUtc < newsUntil)
                .ExecuteUpdateAsync(set => set.SetProperty(each => each.IsRead, true), cancel);
            var overdue = await db
                .Alerts.Where(alert => alert.Kind == AlertKind.Overdue && alert.ResolvedUtc == null)
                .MinAsync(alert => alert.Id, cancel);
            await alertService.AcknowledgeAsync(
                overdue,
                "The tender is out, and work starts at the next shutdown.",
                Manager,
                cancel
            );
            await alertService.AssignAsync(overdue, Manager, Manager, cancel);
        });
        await ActAsync<InspectionEditor>(Inspector, async (editor, db) =>
        {
            var stray = await db.Readings.SingleAsync(row => row.Location == DemoPlant.StrayLocation, cancel);
            await editor.ExcludeAsync(stray.InspectionId, stray.Id, "The meter found a tie wire, not a bar.", cancel);
        });
        await ActAsync<ElementCalculations>(Inspector, async (bench, db) =>
        {
            var (calculator, slabId) = (
                Catalogue.One("beam-capacity"),
                await db.Elements.Where(each => each.Name == "Floor slab").Select(each => each.Id).SingleAsync(cancel)
            );
            await bench.SaveAsync(
                calculator,
                slabId,
                System.Text.Json.JsonSerializer.SerializeToElement(
                    await bench.InputFromAsync(calculator, slabId, asBuilt: false, cancel)
                ),
                Inspector,
                cancel
            );
        });
    }

    private async Task PlanAsync(CancellationToken cancel)
    {
        var planIds = new List<int>();
        await ActAsync<PlanService>(Manager, async (planService, db) =>
        {
            var siteId = await db.Sites.MinAsync(site => site.Id, cancel);
            foreach (var (name, budget) in new[] { ("As requested", 110_000), ("Half the budget", 55_000) })
                planIds.Add(
                    await planService.CreateAsync(siteId, new(name, new() { Budget = budget }), Manager, cancel)
                );
        });
        await ActAsync<PlanJob>(null, (job, _) => job.RunAsync(cancel));
        await ActAsync<PlanApprover>(Manager, (approver, _) =>
            approver.ApproveAsync(planIds[0], new() { Revision = 1 }, Manager, cancel)
        );
        await ActAsync<DemoWorks>(Manager, (works, _) => works.PropAsync(Manager, cancel));
        await ActAsync<ForecastJob>(null, (job, _) => job.RunAsync(cancel));
    }

    private async Task ReportAsync(string name, string conclusion, CancellationToken cancel)
    {
        var reportId = 0;
        await ActAsync<ReportService>(Inspector, async (reportService, db) =>
        {
            var structure = await db.Structures.SingleAsync(each => each.Name == name, cancel);
            var order = new ReportOrder("Demo engineer (invented)", conclusion);
            reportId = (await reportService.PrepareAsync(structure.Id, order, Inspector, cancel)).Id;
        });
        await ActAsync<ReportService>(Manager, (reportService, _) =>
            reportService.ApproveAsync(reportId, new("Demo manager (invented)"), Manager, cancel)
        );
    }

    private async Task ActAsync<TService>(string? by, Func<TService, AppDb, Task> act)
    {
        await using var scope = scopes.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<AppDb>();
        db.Auditor = by is null ? null : new(by, clock);
        await act(ActivatorUtilities.GetServiceOrCreateInstance<TService>(scope.ServiceProvider), db);
    }
}
