using AssetMonitor.Server.Features.Assets;

namespace AssetMonitor.Server.Features.Programme;

/// <summary>Give at least one of the two kinds.</summary>
internal sealed record RegimeEdit : Edit
{
    public InspectionTerms? General { get; init; }

    public InspectionTerms? Principal { get; init; }

    /// <summary>A past day, for a first regime that was followed before it was entered. Null is today.</summary>
    public DateOnly? From { get; init; }
}

/// <param name="Revision">To send back with a change.</param>
/// <param name="StructureId">Null in a site's regime.</param>
/// <param name="ElementId">Null in a site's or a structure's regime.</param>
/// <param name="Until">The first day on which it no longer held; null while it does.</param>
internal sealed record RegimeView(
    int Revision,
    int SiteId,
    int? StructureId,
    string? Structure,
    string? StructureExternalId,
    int? ElementId,
    string? Element,
    string? ElementExternalId,
    InspectionTerms? General,
    InspectionTerms? Principal,
    DateOnly From,
    DateOnly? Until,
    DateOnly EnteredOn,
    string EnteredBy
)
{
    /// <summary>The site's first, and the latest of each first. Those of archived assets are left out.</summary>
    public static IQueryable<RegimeView> Query(IQueryable<Regime> regimes) =>
        regimes
            .WithArchived()
            .Where(regime => regime.Structure!.ArchivedUtc == null && regime.Element!.ArchivedUtc == null)
            .OrderBy(regime => regime.StructureId ?? 0)
            .ThenBy(regime => regime.ElementId ?? 0)
            .ThenByDescending(regime => regime.Id)
            .Select(regime => new RegimeView(
                regime.Id,
                regime.SiteId,
                regime.StructureId,
                regime.Structure!.Name,
                regime.Structure.ExternalId,
                regime.ElementId,
                regime.Element!.Name,
                regime.Element.ExternalId,
                regime.General,
                regime.Principal,
                regime.From,
                regime.Until,
                regime.EnteredOn,
                regime.EnteredBy
            ));
}
