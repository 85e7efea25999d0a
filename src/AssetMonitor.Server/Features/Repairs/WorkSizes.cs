using AssetMonitor.Engineering.Planning;

namespace AssetMonitor.Server.Features.Repairs;

/// <summary>What the register of defects and the closed works say of how much is to be done on some elements.</summary>
internal sealed class WorkSizes(ILookup<int, OpenDefect> defects, ILookup<int, BegunWork> begun)
{
    public static async Task<WorkSizes> LoadAsync(AppDb db, IQueryable<Element> elements, CancellationToken cancel)
    {
        var ids = elements.Select(element => element.Id);
        var defects = await db
            .Defects.Where(row => row.State == DefectState.Open && row.Derived == null && ids.Contains(row.ElementId))
            .OrderBy(row => row.Id)
            .Select(row => new
            {
                row.ElementId,
                Defect = new OpenDefect(row.Kind, row.Work, row.Extent, row.ExtentUnit),
            })
            .ToListAsync(cancel);

        // A phase is given its repair when the last one is closed.
        var phases = await db
            .PlannedElements.Where(row => row.Phase < row.PhaseCount && row.RepairId == null)
            .Where(row => row.Work.State == WorkState.Done && ids.Contains(row.ElementId))
            .OrderBy(row => row.Id)
            .Select(row => new
            {
                row.ElementId,
                row.Work.Action,
                row.Work.Date,
                row.Phase,
                row.Share,
            })
            .ToListAsync(cancel);
        var begun = phases
            .GroupBy(phase => (phase.ElementId, phase.Action))
            .ToLookup(
                same => same.Key.ElementId,
                same => new BegunWork(
                    same.Key.Action,
                    same.Max(phase => phase.Phase!.Value),
                    same.Sum(phase => phase.Share ?? 0),
                    same.Max(phase => phase.Date.Year)
                )
            );
        return new(defects.ToLookup(row => row.ElementId, row => row.Defect), begun);
    }

    public PatchExtent? PatchExtentOf(Element element) => PatchExtent.Of(defects[element.Id], element.Spec.AreaM2);

    public IReadOnlyList<BegunWork> BegunOn(int elementId) =>
        begun.Contains(elementId) ? [.. begun[elementId]] : Array.Empty<BegunWork>();
}
