namespace AssetMonitor.Server.Features.Planning;

/// <summary>The sites and external ids of a plan's structures and elements, as the register has them today.</summary>
internal sealed record PlanPlaces(
    IReadOnlyDictionary<int, (string Site, string? ExternalId)> Structures,
    IReadOnlyDictionary<int, string> ElementExternalIds
)
{
    public static PlanPlaces None { get; } =
        new(new Dictionary<int, (string, string?)>(), new Dictionary<int, string>());

    public bool HasSeveralSites => Structures.Values.DistinctBy(structure => structure.Site).Skip(1).Any();

    public static async Task<PlanPlaces> OfAsync(AppDb db, int[] siteIds, CancellationToken cancel) =>
        new(
            await db
                .Structures.WithArchived()
                .Where(structure => siteIds.Contains(structure.SiteId))
                .Select(structure => new
                {
                    structure.Id,
                    Site = structure.Site.Name,
                    structure.ExternalId,
                })
                .ToDictionaryAsync(row => row.Id, row => (row.Site, row.ExternalId), cancel),
            await db
                .Elements.WithArchived()
                .Where(element => element.ExternalId != null && siteIds.Contains(element.Structure.SiteId))
                .Select(element => new { element.Id, element.ExternalId })
                .ToDictionaryAsync(row => row.Id, row => row.ExternalId!, cancel)
        );

    public string? SiteOf(int structureId) => Structures.GetValueOrDefault(structureId).Site;

    public string? ExternalIdOfStructure(int structureId) => Structures.GetValueOrDefault(structureId).ExternalId;
}
