namespace AssetMonitor.Server.Features.Defects;

/// <summary>A line of the queue of remarks.</summary>
/// <param name="ReviewedUtc">Null while it awaits review.</param>
/// <param name="DefectId">The defect that it was turned into.</param>
internal sealed record RemarkView(
    int Id,
    int SiteId,
    string Structure,
    int ElementId,
    string Element,
    string? StructureExternalId,
    string? ElementExternalId,
    DateOnly Date,
    RemarkKind Kind,
    string Text,
    string? Location,
    string? Inspector,
    DateTime? ReviewedUtc,
    string? ReviewedBy,
    string? DismissedReason,
    int? DefectId
)
{
    /// <summary>Those of archived elements are left out.</summary>
    public static IQueryable<StoredRemark> Rows(AppDb db, int? siteId, int? elementId, bool isReviewed) =>
        (
            isReviewed
                ? db.Remarks.Where(row => row.ReviewedUtc != null)
                : db.Remarks.Where(row => row.ReviewedUtc == null)
        )
            .Where(row => row.Element.ArchivedUtc == null)
            .Where(row => siteId == null || row.Element.Structure.SiteId == siteId)
            .Where(row => elementId == null || row.ElementId == elementId);

    /// <summary>The latest review first. Of those that await one, notes of alarm come first, and the newest of them.</summary>
    public static IQueryable<RemarkView> Query(AppDb db, int? siteId, int? elementId, bool isReviewed) =>
        Rows(db, siteId, elementId, isReviewed)
            .OrderByDescending(row => row.ReviewedUtc)
            .ThenByDescending(row => row.Kind == RemarkKind.AlarmNote)
            .ThenByDescending(row => row.Date)
            .ThenBy(row => row.Id)
            .Select(row => new RemarkView(
                row.Id,
                row.Element.Structure.SiteId,
                row.Element.Structure.Name,
                row.ElementId,
                row.Element.Name,
                row.Element.Structure.ExternalId,
                row.Element.ExternalId,
                row.Date,
                row.Kind,
                row.Text,
                row.Location,
                row.Inspector,
                row.ReviewedUtc,
                row.ReviewedBy,
                row.DismissedReason,
                row.DefectId
            ));
}
