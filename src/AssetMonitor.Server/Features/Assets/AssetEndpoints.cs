namespace AssetMonitor.Server.Features.Assets;

/// <param name="Status">Null until the first forecast is stored.</param>
/// <param name="ForecastCurrent">False while a change has yet to reach the forecast.</param>
/// <param name="DeadlineBasis">That of the date itself: damage can be seen while the day it began is assumed.</param>
internal sealed record ElementSummary(
    int Id,
    string Site,
    int StructureId,
    string Structure,
    string Element,
    string? ExternalId,
    string? StructureExternalId,
    Status? Status,
    DateOnly? RepairDeadline,
    DateOnly? ProtectDeadline,
    LimitStateId? Governing,
    Basis? Basis,
    Basis? DeadlineBasis,
    Basis? ProtectBasis,
    bool ForecastCurrent,
    NextAction? Action,
    Condition? Condition,
    IReadOnlyList<Hazard> Unassessed,
    Evidence? Evidence,
    DateRange? Range,
    string? FamilyKey,
    DateOnly? ActionDeadline
)
{
    public static ElementSummary Of(Element element, DueList? due) =>
        new(
            element.Id,
            element.Structure.Site.Name,
            element.StructureId,
            element.Structure.Name,
            element.Name,
            element.ExternalId,
            element.Structure.ExternalId,
            element.Status,
            element.RepairDeadline,
            element.ProtectDeadline,
            element.Governing,
            element.Basis,
            element.Outlook.BasisOfDate(),
            element.ProtectBasis,
            element.StaleSinceUtc is null,
            element.Action,
            element.Condition,
            element.Unassessed,
            Outlook.EvidenceOf(element.Basis, element.Evidence),
            element.Range,
            element.FamilyKey,
            due?.Gravest?.Date
        );
}

internal static class AssetEndpoints
{
    public static void MapAssets(this RouteGroupBuilder api)
    {
        var assets = api.MapGroup("").WithTags("Assets").RequireAuthorization(Policies.Viewer);
        assets.MapGet("/elements", ListAsync).WithSummary("List the elements");
        assets
            .MapGet(
                "/mixes",
                async (int? page, int? pageSize, AppDb db, ForecastSettings settings, CancellationToken cancel) =>
                    (await MixView.Query(db).PageAsync(page, pageSize, cancel)).Select(mix => MixView.Of(mix, settings))
            )
            .WithSummary("List the mixes, with what each implies");
        assets
            .MapGet(
                "/structures/{structureId:int}/statistics",
                async (int structureId, AppDb db, ForecastSettings settings, CancellationToken cancel) =>
                    await StructureStatistics.LoadAsync(
                        db,
                        (await db.Structures.OneAsync(structure => structure.Id == structureId, cancel)).Id,
                        settings,
                        cancel
                    )
            )
            .WithSummary("Batch statistics across a structure's elements");
    }

    // Unless asked otherwise, by name: that order does not shift between pages while forecasts arrive.
    private static async Task<Paged<ElementSummary>> ListAsync(
        int? page,
        int? pageSize,
        string? search,
        string? status,
        int? siteId,
        int? structureId,
        int? mixId,
        string? sort,
        string? condition,
        AppDb db,
        ForecastSettings settings,
        TimeProvider clock,
        CancellationToken cancel
    )
    {
        var query = new ElementQuery(search, status, siteId, structureId, sort ?? "name", mixId, condition);
        var found = await (await query.SearchAsync(db, cancel)).PageAsync(page, pageSize, cancel);
        return found.Select(element =>
            ElementSummary.Of(element, element.DueOn(clock.TodayAt(element.Structure.Site), settings))
        );
    }
}
