using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Planning;

namespace AssetMonitor.Data;

/// <summary>What it takes to work on a structure at all.</summary>
internal sealed record StructureSetup
{
    /// <summary>Null takes the site's.</summary>
    [Field("Set-up cost for each year of work", "", 0, 1e12)]
    public double? SetupCost { get; init; }

    [Field("Years in which no work can be done", "", 1900, 3000, MaxCount = 200)]
    public IReadOnlyList<long> ClosedYears { get; init; } = [];

    /// <summary>It weighs on the lateness of its repairs, and is in no sum of money.</summary>
    [Field("Cost of a day out of service", "", 0, 1e12)]
    public double? OutageCostPerDay { get; init; }

    public PlanStructure For(int id, string name, PricedSite site) =>
        new(id, name, SetupCost ?? site.Costs.SetupEach, [.. ClosedYears.Select(year => (int)year)])
        {
            Site = site,
            OutageCostPerDay = OutageCostPerDay,
        };
}
