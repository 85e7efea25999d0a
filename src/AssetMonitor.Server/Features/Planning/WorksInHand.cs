using AssetMonitor.Engineering.Planning;

namespace AssetMonitor.Server.Features.Planning;

/// <summary>The works that stay open when a plan is approved. Each stands for the first like work on its elements.</summary>
internal static class WorksInHand
{
    /// <param name="works">Those of the plan's sites, with their elements.</param>
    /// <returns>The entries that are still to be ordered.</returns>
    public static async Task<List<PlanEntry>> RemoveFromAsync(
        AppDb db,
        IEnumerable<PlanEntry> entries,
        IEnumerable<PlannedWork> works,
        CancellationToken cancel
    )
    {
        var open = works.Where(work => work.IsOpen).ToList();
        var unordered = await UnorderedDefectsAsync(db, open.FindAll(work => work.Source == WorkSource.Defect), cancel);
        var inHand = open.SelectMany(work => work.Elements)
            .GroupBy(row => (row.ElementId, row.Work.Action))
            .ToDictionary(same => same.Key, same => same.ToList());

        // Mending chosen defects renews no cover, and leaves the element's other defects as they are.
        bool StandsFor(PlannedElement row, PlanEntry entry) =>
            row.Work.Source != WorkSource.Defect
            || (
                (entry.Action == PlanAction.Patch || entry.Cause == Cause.RecordedDefect)
                && !unordered[entry.ElementId].Any(defect => WorkKinds.ActionFor(defect) == entry.Action)
            );

        var left = new List<PlanEntry>();
        foreach (var entry in entries)
        {
            var key = (entry.ElementId, entry.Action);
            var rows = inHand.GetValueOrDefault(key, []).FindAll(row => StandsFor(row, entry));

            // An early phase stands for the plan's first phase alone, and anything else for all its phases.
            var (isLastPhase, isEndInHand) = (entry.Phase == entry.PhaseCount, rows.Exists(row => !row.IsEarlyPhase));
            if (isLastPhase || !isEndInHand)
                inHand.Remove(key);
            if (rows.Count == 0 || (isLastPhase && !isEndInHand))
                left.Add(entry);
        }

        return left;
    }

    // The defects on these works' elements that call for work, and that none of them names.
    private static async Task<ILookup<int, StoredDefect>> UnorderedDefectsAsync(
        AppDb db,
        List<PlannedWork> works,
        CancellationToken cancel
    )
    {
        var workIds = works.ConvertAll(work => work.Id);
        var elementIds = works.SelectMany(work => work.Elements).Select(row => row.ElementId).ToList();
        var defects = await db
            .Defects.AsNoTracking()
            .Where(defect => defect.IsOpen && elementIds.Contains(defect.ElementId))
            .Where(defect => !db.WorkDefects.Any(link => link.DefectId == defect.Id && workIds.Contains(link.WorkId)))
            .ToListAsync(cancel);
        return defects.Where(defect => WorkKinds.IsFor(PlanAction.Repair, defect)).ToLookup(defect => defect.ElementId);
    }
}
