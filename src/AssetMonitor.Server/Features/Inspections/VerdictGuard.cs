namespace AssetMonitor.Server.Features.Inspections;

/// <summary>Keeps anyone but an engineer from lifting a verdict of unsafe by changing what is on record.</summary>
internal static class VerdictGuard
{
    private const double UnsafeCategory = 4;

    /// <summary>Call before an inspection, or one of its readings, is redated, renamed, left out or brought back.</summary>
    /// <param name="readingId">Null where the change is of the whole inspection.</param>
    public static async Task CheckAsync(AppDb db, Inspection inspection, long? readingId, CancellationToken cancel)
    {
        if (db.AccessScope.IsEngineerAt(inspection.Element.Structure.SiteId))
            return;
        var verdicts = db
            .Readings.WithArchived()
            .Where(row => row.Quantity == Quantity.Condition && row.Inspection.ElementId == inspection.ElementId);
        var touchesVerdict = await verdicts.AnyAsync(
            row => row.InspectionId == inspection.Id && (readingId == null || row.Id == readingId),
            cancel
        );
        var wasFoundUnsafe = await verdicts.AnyAsync(
            row => row.Value == UnsafeCategory && row.ExcludedReason == null && row.Inspection.ArchivedUtc == null,
            cancel
        );
        InputGuard.Require(
            !touchesVerdict || !wasFoundUnsafe,
            "",
            $"This element has a verdict of unsafe on record, so only an engineer can change its verdicts."
        );
    }
}
