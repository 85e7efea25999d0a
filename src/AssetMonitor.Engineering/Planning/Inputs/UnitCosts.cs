using System.Diagnostics;
using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Forecasting;

namespace AssetMonitor.Engineering.Planning;

/// <summary>What work costs at one site: a sum for each element, plus one for each m² of its surface.</summary>
internal sealed record UnitCosts
{
    [Field("Currency")]
    public string? Currency { get; init; }

    [Field("Inspection, each", "", 0, 1e12)]
    public double? InspectEach { get; init; }

    [Field("Protection, each", "", 0, 1e12)]
    public double? ProtectEach { get; init; }

    [Field("Protection, per m²", "", 0, 1e12)]
    public double? ProtectPerM2 { get; init; }

    [Field("Repair, each", "", 0, 1e12)]
    public double? RepairEach { get; init; }

    [Field("Repair, per m²", "", 0, 1e12)]
    public double? RepairPerM2 { get; init; }

    [Field("Strengthening, each", "", 0, 1e12)]
    public double? StrengthenEach { get; init; }

    [Field("Strengthening, per m²", "", 0, 1e12)]
    public double? StrengthenPerM2 { get; init; }

    [Field("Cathodic protection, each", "", 0, 1e12)]
    public double? CathodicEach { get; init; }

    [Field("Cathodic protection, per m²", "", 0, 1e12)]
    public double? CathodicPerM2 { get; init; }

    [Field("Patch, each", "", 0, 1e12)]
    public double? PatchEach { get; init; }

    [Field("Making safe, each", "", 0, 1e12)]
    public double? SecureEach { get; init; }

    /// <summary>A scaffold or an outage. A structure may have a cost of its own.</summary>
    [Field("Set-up, for each structure and year of work", "", 0, 1e12)]
    public double? SetupEach { get; init; }

    public bool Prices(PlanAction action) => RatesOf(action) != (null, null);

    /// <summary>Null without a unit cost, or without the area that it needs.</summary>
    public double? Of(PlanAction action, double? areaM2)
    {
        var (each, perM2) = RatesOf(action);
        return perM2 is null ? each : (each ?? 0) + perM2 * areaM2;
    }

    public (double? Each, double? PerM2) RatesOf(PlanAction action) =>
        action switch
        {
            PlanAction.Secure => (SecureEach, null),
            PlanAction.Strengthen => (StrengthenEach, StrengthenPerM2),
            PlanAction.Repair => (RepairEach, RepairPerM2),
            PlanAction.Patch => (PatchEach, null),
            PlanAction.Cathodic => (CathodicEach, CathodicPerM2),
            PlanAction.Protect => (ProtectEach, ProtectPerM2),
            PlanAction.Inspect => (InspectEach, null),
            _ => throw new UnreachableException(),
        };
}
