namespace AssetMonitor.Server.Features.Exports;

/// <summary>A row of the register of defects, with what a file must add for it to be read rightly.</summary>
/// <param name="IsSeverityAssumed">A file gave no grade that we know, and nobody has given this one since.</param>
internal sealed record ListedDefect(
    StoredDefect Row,
    string Site,
    string Structure,
    string Element,
    bool IsSeverityAssumed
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
                row.Entries.Any(assumed =>
                    assumed.IsSeverityAssumed
                    && assumed.WithdrawnUtc == null
                    && row.Severity == DefectSeverity.Moderate
                    && !row.Entries.Any(given =>
                        !given.IsSeverityAssumed
                        && given.WithdrawnUtc == null
                        && given.Act != DefectAct.Acceptance
                        && given.Severity == DefectSeverity.Moderate
                        && given.Date >= assumed.Date
                    )
                )
            ));
}
