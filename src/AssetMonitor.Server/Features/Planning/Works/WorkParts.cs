namespace AssetMonitor.Server.Features.Planning;

/// <summary>Parts a work in two, so that what is done and what is open never share one.</summary>
internal static class WorkParts
{
    /// <summary>The work that keeps the attachments of all its parts.</summary>
    public static int FirstIdOf(PlannedWork work) => work.SplitFromId ?? work.Id;

    /// <summary>A work with the same order and state, and no elements yet.</summary>
    public static PlannedWork AddLike(AppDb db, PlannedWork work) =>
        db
            .PlannedWorks.Add(
                new()
                {
                    PlanId = work.PlanId,
                    Source = work.Source,
                    SplitFromId = FirstIdOf(work),
                    Structure = work.Structure,
                    Action = work.Action,
                    Owner = work.Owner,
                    Contractor = work.Contractor,
                    OrderNumber = work.OrderNumber,
                    Specification = work.Specification,
                    CoatingYears = work.CoatingYears,
                    Date = work.Date,
                    DueDate = work.DueDate,
                    State = work.State,
                    WasStarted = work.WasStarted,
                    SettledUtc = work.SettledUtc,
                    Note = work.Note,
                }
            )
            .Entity;

    /// <summary>The elements take their defects along.</summary>
    public static void Move(IReadOnlyCollection<PlannedElement> rows, PlannedWork from, PlannedWork to)
    {
        var elementIds = rows.Select(row => row.ElementId).ToHashSet();
        foreach (var row in rows)
            row.Work = to;
        to.Elements.AddRange(rows);
        from.Elements.RemoveAll(row => elementIds.Contains(row.ElementId));
        MoveDefects(from.Defects.FindAll(link => elementIds.Contains(link.Defect.ElementId)), from, to);
    }

    public static void MoveDefects(IReadOnlyCollection<WorkDefect> links, PlannedWork from, PlannedWork to)
    {
        to.Defects.AddRange(links.Select(link => new WorkDefect { Defect = link.Defect }));
        from.Defects.RemoveAll(links.ToHashSet().Contains);
    }
}
