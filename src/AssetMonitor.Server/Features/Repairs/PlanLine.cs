namespace AssetMonitor.Server.Features.Repairs;

internal enum Work
{
    [Label("Inspect")]
    Inspect,

    [Label("Protect")]
    Protect,

    [Label("Patch")]
    Patch,

    [Label("Repair")]
    Repair,

    [Label("Strengthen")]
    Strengthen,

    [Label("Make safe")]
    Secure,
}

/// <summary>One kind of work on one structure in one year.</summary>
/// <param name="Cost">Of the elements that could be costed; null when none could.</param>
/// <param name="Uncosted">
/// The elements that lack a unit cost or the area that it needs. They are never counted as free.
/// </param>
/// <param name="WithoutArea">Those of them that lack only their area.</param>
internal sealed record PlanLine(
    int Year,
    int SiteId,
    string Site,
    int StructureId,
    string Structure,
    Work Work,
    int ElementCount,
    double? Cost,
    string Currency,
    int Uncosted,
    IReadOnlyList<PlanElement> WithoutArea
)
{
    /// <summary>Those whose patch is priced by extent, and whose damage was not all measured. It may cost more.</summary>
    public IReadOnlyList<PlanElement> WithoutExtent { get; init; } = [];

    /// <summary>The uncosted ones that no area and no extent would cost.</summary>
    internal int WithoutUnitCost { get; init; }
}

internal sealed record PlanElement(int Id, string Name);
