using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Features.Programme;

namespace AssetMonitor.Server.Host.Demo;

/// <summary>Gives the invented plant its regimes and its assigned inspections.</summary>
internal sealed class DemoProgramme(AppDb db, RegimeService regimes, AssignmentService assignments, TimeProvider clock)
{
    private const string Silo = "Silo 2";

    private static readonly RegimeEdit Usual = new()
    {
        General = new()
        {
            IntervalYears = 2,
            CostPerVisit = 200,
            CostPerElement = 10,
        },
        Principal = new()
        {
            IntervalYears = 6,
            CostPerVisit = 600,
            CostPerElement = 40,
        },
    };

    /// <summary>Before the silo's survey is handed in, which leaves out some of its columns.</summary>
    public async Task AssignSiloAsync(string by, CancellationToken cancel)
    {
        var order = new NewAssignment(InspectionKind.Principal, DemoSeeder.Email, clock.Today());
        await assignments.AssignAsync(await IdOfAsync(Silo, cancel), order, by, cancel);
    }

    public async Task AddAsync(string inspector, string by, CancellationToken cancel)
    {
        var (today, siteId) = (clock.Today(), await db.Sites.MinAsync(site => site.Id, cancel));
        async Task SetAsync(string structure, RegimeEdit edit) =>
            await regimes.SaveAsync(AssetKind.Structure, await IdOfAsync(structure, cancel), edit, by, cancel);
        async Task AssignAsync(string structure, NewAssignment order) =>
            await assignments.AssignAsync(await IdOfAsync(structure, cancel), order, by, cancel);

        // The warehouse's surveys are seven years apart, so its last one came late.
        await SetAsync("Warehouse", Usual with { General = null, From = today.AddYears(-8) });
        await SetAsync(Silo, Usual with { From = today.AddYears(-2) });
        await regimes.SaveAsync(AssetKind.Site, siteId, Usual, by, cancel);
        await AssignAsync(Silo, new(InspectionKind.Principal, inspector, today.AddDays(7)));
        await AssignAsync("Pipe bridge", new(InspectionKind.Principal, DemoSeeder.Email, today.AddDays(60)));
    }

    private Task<int> IdOfAsync(string structure, CancellationToken cancel) =>
        db.Structures.Where(each => each.Name == structure).Select(each => each.Id).SingleAsync(cancel);
}
