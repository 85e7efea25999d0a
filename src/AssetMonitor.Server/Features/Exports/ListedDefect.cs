namespace AssetMonitor.Server.Features.Exports;

/// <summary>A row of the register of defects, with the names of what it belongs to.</summary>
/// <param name="IsUngraded">It was last seen in a row that gave no grade that we know.</param>
internal sealed record ListedDefect(
    StoredDefect Row,
    string Site,
    string Structure,
    string Element,
    string? StructureExternalId,
    string? ElementExternalId,
    bool IsUngraded
)
{
    public static IQueryable<ListedDefect> Query(IQueryable<StoredDefect> defects) =>
        defects
            .AsNoTracking()
            .Select(row => new ListedDefect(
                row,
                row.Element.Structure.Site.Name,
                row.Element.Structure.Name,
                row.Element.Name,
                row.Element.Structure.ExternalId,
                row.Element.ExternalId,
                row.Entries.Any(entry =>
                    entry.IsSeverityAssumed && entry.WithdrawnUtc == null && entry.Date == row.LastSeenOn
                )
            ));
}
