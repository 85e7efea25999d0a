using AssetMonitor.Server.Features.Assets;

namespace AssetMonitor.Server.Features.Overview;

/// <summary>One structure on the Overview.</summary>
/// <param name="Condition">
/// The worst that is known among its elements. It is sound only if each of them was found so, and none is in doubt.
/// </param>
/// <param name="Evidence">Null until the structure has been counted.</param>
internal sealed record StructureLine(
    int Id,
    string Name,
    int SiteId,
    string Site,
    Condition? Condition,
    StatusCounts Elements,
    NextWork? NextWork,
    StructureEvidence? Evidence
)
{
    public static StructureLine Of(ListedStructure structure, StructureFigures? figures) =>
        new(
            structure.Id,
            structure.Name,
            structure.Site.Id,
            structure.Site.Name,
            ConditionOf(structure.Tallies, figures?.Evidence),
            StatusCounts.Of(structure.Tallies),
            figures?.NextWork,
            figures?.Evidence
        );

    private static Condition? ConditionOf(ElementTally[] tallies, StructureEvidence? evidence)
    {
        const Condition Sound = Engineering.Forecasting.Condition.Sound;
        var worst = tallies.Max(tally => tally.Condition);
        var isAllSound =
            tallies.All(tally => tally is { Condition: Sound, Status: Status.Ok or Status.Due })
            && evidence is { Weakest: < Engineering.Forecasting.Evidence.None, IsPartlyOutOfDate: false };
        return worst == Sound && !isAllSound ? null : worst;
    }
}
