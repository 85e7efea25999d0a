namespace AssetMonitor.Server.Features.Planning;

/// <summary>The defects that a work is for.</summary>
internal static class WorkDefects
{
    /// <summary>
    /// Those that it names. On an element where an open work names none, they are the open ones that call for its
    /// action, and that no other such work names. Closing the work fixes the list.
    /// </summary>
    /// <returns>By the element's id.</returns>
    public static async Task<ILookup<int, StoredDefect>> OfAsync(AppDb db, PlannedWork work, CancellationToken cancel)
    {
        var named = work.Defects.ConvertAll(link => link.Defect);
        var otherIds = work
            .Elements.Where(_ => work.IsOpen)
            .Select(row => row.ElementId)
            .Except(named.Select(defect => defect.ElementId))
            .ToList();
        var taken = db.WorkDefects.Where(link =>
            link.Work.Action == work.Action
            && (link.Work.State == WorkState.Approved || link.Work.State == WorkState.Started)
        );
        var open = await db
            .Defects.AsNoTracking()
            .Where(defect => defect.IsOpen && EF.Parameter(otherIds).Contains(defect.ElementId))
            .Where(defect => !taken.Any(link => link.DefectId == defect.Id))
            .ToListAsync(cancel);
        return named
            .Concat(open.Where(defect => WorkKinds.IsFor(work.Action, defect)))
            .OrderBy(defect => defect.Id)
            .ToLookup(defect => defect.ElementId);
    }

    /// <summary>What a repair must give as its location to close it.</summary>
    public static string NameOf(StoredDefect defect) =>
        defect.Derived is not null ? defect.Location ?? Repair.UnnamedSpot
        : defect.Reference.Contains(';') ? defect.OwnReference
        : defect.Reference;

    public static bool IsNamedBy(StoredDefect defect, StoredRepair repair) =>
        repair.Location is not null
        && new[] { defect.Reference, defect.OwnReference, defect.Location, NameOf(defect) }
            .OfType<string>()
            .Any(repair.ToRepair().IsAt);
}
