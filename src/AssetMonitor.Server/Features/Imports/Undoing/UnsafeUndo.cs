namespace AssetMonitor.Server.Features.Imports;

/// <summary>An undo that takes away what makes an element unsafe needs the engineer's permission.</summary>
internal static class UnsafeUndo
{
    private const double Unsafe = 4;

    /// <summary>The verdicts of unsafe that count, with their elements.</summary>
    public static async Task<(long Id, int ElementId)[]> VerdictsAsync(
        AppDb db,
        int[] elementIds,
        CancellationToken cancel
    )
    {
        var verdicts = await db
            .Readings.Where(row =>
                row.Quantity == Quantity.Condition
                && row.Value == Unsafe
                && row.ExcludedReason == null
                && elementIds.Contains(row.Inspection.ElementId)
            )
            .Select(row => new { row.Id, row.Inspection.ElementId })
            .ToListAsync(cancel);
        return [.. verdicts.Select(row => (row.Id, row.ElementId))];
    }

    public static async Task RequireEngineerAsync(AppDb db, IEnumerable<int> elementIds, CancellationToken cancel)
    {
        int[] ids = [.. elementIds.Distinct()];
        var elements = await db
            .Elements.WithArchived()
            .Where(element => ids.Contains(element.Id))
            .Select(element => new { element.Name, element.Structure.SiteId })
            .ToListAsync(cancel);
        foreach (var element in elements)
            InputGuard.Require(
                db.AccessScope.IsEngineerAt(element.SiteId),
                "",
                $"This import found {element.Name} unsafe, so only someone with the engineer's permission may undo it."
            );
    }
}
