using System.Diagnostics;
using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Forecasting;

namespace AssetMonitor.Engineering.Planning;

/// <summary>What keeps a work from being priced in full.</summary>
internal enum CostLack
{
    UnitCost,
    Area,
    Extent,
}

/// <summary>What work costs at one site: a sum for each element, plus a rate for each unit of its size.</summary>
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

    /// <summary>On top of the cost of the repair.</summary>
    [Field("Repair, per m³ removed beyond the cover", "", 0, 1e12)]
    public double? DeepRepairPerM3 { get; init; }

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

    [Field("Patch, per m² of defects", "", 0, 1e12)]
    public double? PatchPerM2 { get; init; }

    [Field("Patch, per m of defects", "", 0, 1e12)]
    public double? PatchPerM { get; init; }

    [Field("Patch, per defect that is counted", "", 0, 1e12)]
    public double? PatchPerPlace { get; init; }

    /// <summary>Breaking out finds more than was measured from the surface. The default is our judgement.</summary>
    [Field("Patch, allowance on the measured extent", "", 1, 10)]
    public double PatchAllowance { get; init; } = 1.5;

    [Field("Making safe, each", "", 0, 1e12)]
    public double? SecureEach { get; init; }

    /// <summary>A scaffold or an outage. A structure may have a cost of its own.</summary>
    [Field("Set-up, for each structure and year of work", "", 0, 1e12)]
    public double? SetupEach { get; init; }

    private bool PricesExtents => (PatchPerM2 ?? PatchPerM ?? PatchPerPlace) is not null;

    public bool Prices(PlanAction action) =>
        RatesOf(action) != (null, null) || (action == PlanAction.Patch && PricesExtents);

    /// <inheritdoc cref="Of(PlanAction, WorkQuantities)"/>
    public double? Of(PlanAction action, double? areaM2) => Of(action, new WorkQuantities(areaM2));

    /// <summary>Null without a unit cost, or without the quantity that it needs.</summary>
    public double? Of(PlanAction action, WorkQuantities quantities)
    {
        var (each, perM2) = RatesOf(action);
        if (action == PlanAction.Patch)
            return OfExtent(quantities.Patch) is { } ofExtent ? (each ?? 0) + PatchAllowance * ofExtent : each;

        var cost = perM2 is null ? each : (each ?? 0) + perM2 * quantities.AreaM2;
        return action == PlanAction.Repair && quantities.Removal is { } removal && DeepRepairPerM3 > 0
            ? cost + DeepRepairPerM3 * quantities.AreaM2 * (removal.DepthMm - removal.CoverMm) / 1000
            : cost;
    }

    /// <summary>Null when nothing lacks. A patch may have a price and still lack something, and then costs more.</summary>
    public CostLack? LackOf(PlanAction action, WorkQuantities quantities)
    {
        if (!Prices(action))
            return CostLack.UnitCost;
        if (action != PlanAction.Patch)
            return Of(action, quantities) is null ? CostLack.Area : null;
        if (PricesExtents && quantities.Patch is null or { UnmeasuredCount: > 0 })
            return CostLack.Extent;
        return RatedPartsOf(quantities.Patch).Any(part => part.Rate is null) ? CostLack.UnitCost : null;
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

    private double? OfExtent(PatchExtent? extent) =>
        extent is not null && RatedPartsOf(extent).Where(part => part.Rate is not null).ToArray() is [_, ..] parts
            ? parts.Sum(part => part.Size * part.Rate)
            : null;

    private IEnumerable<(double Size, double? Rate)> RatedPartsOf(PatchExtent? extent)
    {
        (double Size, double? Rate)[] parts = extent is null
            ? []
            : [(extent.AreaM2, PatchPerM2), (extent.LengthM, PatchPerM), (extent.PlaceCount, PatchPerPlace)];
        return parts.Where(part => part.Size > 0);
    }
}
