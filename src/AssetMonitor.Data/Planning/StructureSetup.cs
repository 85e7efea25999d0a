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

    public PlanStructure For(int id, string name, UnitCosts siteCosts) =>
        new(id, name, SetupCost ?? siteCosts.SetupEach, [.. ClosedYears.Select(year => (int)year)]);
}
