namespace AssetMonitor.Server.Features.Gauges;

internal static class InspectionDays
{
    /// <summary>The day of each element's latest reading. One after a jump answers it, as in the forecast.</summary>
    public static Task<Dictionary<int, DateOnly?>> InspectedOnAsync(
        this AppDb db,
        int[] elementIds,
        CancellationToken cancel
    ) =>
        db
            .Inspections.OfCheckedOwner()
            .Where(inspection => elementIds.Contains(inspection.ElementId) && inspection.Readings.Any())
            .GroupBy(inspection => inspection.ElementId)
            .Select(same => new { same.Key, Day = same.Max(inspection => (DateOnly?)inspection.Date) })
            .ToDictionaryAsync(each => each.Key, each => each.Day, cancel);
}
