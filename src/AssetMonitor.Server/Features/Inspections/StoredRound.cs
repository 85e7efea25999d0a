namespace AssetMonitor.Server.Features.Inspections;

/// <summary>A walk-round in a structure's list.</summary>
/// <param name="InspectionId">Any of its marks, which leads to the rest.</param>
/// <param name="MarkCount">Those that are not archived.</param>
internal sealed record RoundSummary(int InspectionId, DateOnly Date, string? Inspector, int MarkCount)
{
    /// <summary>The latest first, undone ones included.</summary>
    public static IQueryable<RoundSummary> Query(AppDb db, int structureId) =>
        db
            .Inspections.WithArchived()
            .Where(each => each.Element.StructureId == structureId && each.Element.ArchivedUtc == null)
            .Marks()
            .GroupBy(each => each.DraftKey)
            .OrderByDescending(round => round.Max(each => each.Id))
            .Select(round => new RoundSummary(
                round.Max(each => each.Id),
                round.Max(each => each.ArchivedUtc == null ? each.Date : (DateOnly?)null)
                    ?? round.Max(each => each.Date),
                round.Max(each => each.ArchivedUtc == null ? each.Inspector : null),
                round.Count(each => each.ArchivedUtc == null)
            ));
}

/// <summary>A walk-round's marks, oldest first, with those that were corrected or archived.</summary>
internal sealed record StoredRound(Structure Structure, IReadOnlyList<Inspection> Marks)
{
    /// <summary>The marks that count, or else those that were undone together.</summary>
    public IEnumerable<Inspection> Current =>
        IsUndone
            ? Marks
                .GroupBy(mark => mark.ElementId, (_, own) => own.Last())
                .GroupBy(mark => mark.ArchivedUtc)
                .MaxBy(together => together.Key)!
            : Marks.Where(mark => mark.ArchivedUtc is null);

    public bool IsUndone => Marks.All(mark => mark.ArchivedUtc is not null);

    public DateOnly Date => Current.First().Date;

    public string? Inspector => Current.First().Inspector;

    /// <summary>It rises with any change of any mark.</summary>
    public int Revision => Marks.Sum(mark => mark.Revision + 1);

    /// <returns>Null if that inspection is no mark of a walk-round.</returns>
    public static async Task<StoredRound?> OfAsync(AppDb db, int inspectionId, CancellationToken cancel)
    {
        var one = await db
            .Inspections.WithArchived()
            .Include(each => each.Element.Structure)
            .OneAsync(each => each.Id == inspectionId && each.Element.Structure.ArchivedUtc == null, cancel);
        var structure = one.Element.Structure;
        var marks = await db
            .Inspections.WithArchived()
            .Marks()
            .Where(each => each.DraftKey == one.DraftKey && each.Element.StructureId == structure.Id)
            .Include(each => each.Element)
            .Include(each => each.Readings)
            .OrderBy(each => each.Id)
            .ToListAsync(cancel);
        return marks.Contains(one) ? new(structure, marks) : null;
    }
}
