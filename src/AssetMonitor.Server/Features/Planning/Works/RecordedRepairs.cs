using AssetMonitor.Server.Features.Repairs;

namespace AssetMonitor.Server.Features.Planning;

/// <summary>The repairs on a work's elements that were recorded by hand or by a file, and so may be that work.</summary>
internal sealed class RecordedRepairs
{
    /// <summary>No element gets the same repair twice in a year, and closing a work may lag that long behind it.</summary>
    public const int SameRepairDays = 366;

    // A patch falls short of a whole repair, so it counts as one only when the dates leave little doubt.
    private const int LesserRepairDays = 31;

    private readonly ILookup<int, StoredRepair> byElement;
    private readonly Dictionary<int, int> workIdByRepair;

    private RecordedRepairs(IEnumerable<StoredRepair> repairs, Dictionary<int, int> workIdByRepair) =>
        (byElement, this.workIdByRepair) = (repairs.ToLookup(repair => repair.ElementId), workIdByRepair);

    /// <summary>Those that belong to no work yet, the latest first.</summary>
    public IEnumerable<StoredRepair> FreeOn(int elementId) =>
        byElement[elementId].Where(repair => !workIdByRepair.ContainsKey(repair.Id));

    public static async Task<RecordedRepairs> OfAsync(AppDb db, PlannedWork work, CancellationToken cancel)
    {
        var kinds = WorkKinds.RepairsFor(work.Action);
        var elementIds = db.PlannedElements.Where(row => row.WorkId == work.Id).Select(row => row.ElementId);
        var repairs = await db
            .Repairs.AsNoTracking()
            .Where(repair => elementIds.Contains(repair.ElementId) && kinds.Contains(repair.Kind))
            .OrderByDescending(repair => repair.Date)
            .ThenByDescending(repair => repair.Id)
            .ToListAsync(cancel);
        var linked = db.PlannedElements.Where(row => elementIds.Contains(row.ElementId));
        return new(repairs, await RepairLinks.WorkIdsAsync(linked, cancel));
    }

    /// <summary>The one that is taken unless someone says otherwise.</summary>
    /// <param name="isKindChosen">Someone said that the work was of that kind, so no other will do.</param>
    public StoredRepair? Likeliest(
        int elementId,
        DateOnly doneOn,
        RepairKind kind,
        bool isKindChosen,
        IReadOnlyList<StoredDefect> defects
    )
    {
        var isAllClosed = !defects.Any(defect => defect.IsOpen);
        bool FitsKind(StoredRepair repair, int days) =>
            repair.Kind == kind
            || (
                WorkKinds.IsLocal(kind) && WorkKinds.IsLocal(repair.Kind)
                    ? isAllClosed
                    : !isKindChosen && (!WorkKinds.IsLocal(repair.Kind) || days <= LesserRepairDays)
            );

        // What was seen after a patch was not mended by it.
        bool FitsPlace(StoredRepair repair) =>
            !WorkKinds.IsLocal(repair.Kind)
            || (
                (
                    repair.Location is null
                    || defects.Count == 0
                    || defects.Any(each => WorkDefects.IsNamedBy(each, repair))
                ) && !defects.Any(defect => defect.IsOpen && defect.LastSeenOn > repair.Date)
            );

        return FreeOn(elementId)
            .Select(repair => (Repair: repair, Days: Math.Abs(repair.Date.DayNumber - doneOn.DayNumber)))
            .Where(each => each.Days <= SameRepairDays && FitsKind(each.Repair, each.Days) && FitsPlace(each.Repair))
            .OrderBy(each => (each.Repair.Kind != kind, each.Days))
            .Select(each => each.Repair)
            .FirstOrDefault();
    }

    /// <summary>The repair of the same kind, day and place, which an element cannot have twice.</summary>
    /// <exception cref="InputException">When another work has recorded it.</exception>
    public StoredRepair? TwinOf(StoredRepair repair, Element element)
    {
        var twin = byElement[element.Id].FirstOrDefault(repair.IsSameWorkAs);
        if (twin is not null && workIdByRepair.TryGetValue(twin.Id, out var workId))
            throw new InputException(
                "date",
                Message.Of(
                    $"{WorkView.ReferenceOf(workId)} has recorded this repair on {element.Name} already, on the same day. If this work is the same, cancel it."
                )
            );
        return twin;
    }

    public bool HasTwin(StoredRepair repair, Element element) => byElement[element.Id].Any(repair.IsSameWorkAs);
}
