namespace AssetMonitor.Server.Features.Exports;

/// <summary>A row of the register of defects, with what a file must add for it to be read rightly.</summary>
/// <param name="IsUngraded">A file gave it no grade that we know, and nobody has graded it since.</param>
internal sealed record ListedDefect(StoredDefect Row, string Site, string Structure, string Element, bool IsUngraded)
{
    /// <summary>Any grade but moderate was given by someone, or follows from a measured width.</summary>
    public bool IsSeverityAssumed => IsUngraded && Row.Severity == DefectSeverity.Moderate;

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
                    && !row.Entries.Any(given =>
                        !given.IsSeverityAssumed
                        && given.WithdrawnUtc == null
                        && given.Act != DefectAct.Acceptance
                        && (
                            given.Date > assumed.Date
                            || (
                                given.Date == assumed.Date
                                && given.Severity != DefectSeverity.Minor
                                && given.Severity != DefectSeverity.Gone
                            )
                        )
                    )
                )
            ));
}
