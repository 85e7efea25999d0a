namespace AssetMonitor.Server.Features.Defects;

/// <summary>What waits for a manager or an engineer to review it.</summary>
internal static class ReviewCounts
{
    /// <summary>The defects for which a grade is proposed that would lift "unsafe". Their own grade is implied, but has an index.</summary>
    public static IQueryable<StoredDefect> Proposals(AppDb db, int? siteId, int? elementId) =>
        db
            .Defects.Where(row =>
                // SQLite uses the index for a comparison, but not for a bare flag.
                row.IsOpen == EF.Parameter(true)
                && row.Severity == DefectSeverity.Critical
                && row.HasProposal
                && row.Element.ArchivedUtc == null
            )
            .Where(row => siteId == null || row.Element.Structure.SiteId == siteId)
            .Where(row => elementId == null || row.ElementId == elementId);

    public static async Task<int> TotalAsync(AppDb db, int? siteId, CancellationToken cancel) =>
        await RemarkView.Rows(db, siteId, elementId: null, isReviewed: false).CountAsync(cancel)
        + await Proposals(db, siteId, elementId: null).CountAsync(cancel);
}
