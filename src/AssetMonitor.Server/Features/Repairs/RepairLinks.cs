namespace AssetMonitor.Server.Features.Repairs;

internal static class RepairLinks
{
    /// <summary>By a repair's id, the work that ended in it. Of several phases, that is the last.</summary>
    public static async Task<Dictionary<int, int>> WorkIdsAsync(
        IQueryable<PlannedElement> rows,
        CancellationToken cancel
    )
    {
        var links = await rows.Where(row => row.RepairId != null && (row.Phase == null || row.Phase == row.PhaseCount))
            .Select(row => new
            {
                row.WorkId,
                row.RepairId,
                row.InjectionId,
            })
            .ToListAsync(cancel);
        var workIds = new Dictionary<int, int>();
        foreach (var link in links)
        {
            foreach (var repairId in new[] { link.RepairId, link.InjectionId }.OfType<int>())
                workIds[repairId] = link.WorkId;
        }
        return workIds;
    }
}
