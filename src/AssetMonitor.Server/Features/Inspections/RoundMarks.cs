namespace AssetMonitor.Server.Features.Inspections;

/// <summary>
/// A mark is an inspection that holds nothing but the damage of the whole element. The marks of one structure that share
/// a key are a walk-round.
/// </summary>
internal static class RoundMarks
{
    public static IQueryable<Inspection> Marks(this IQueryable<Inspection> inspections) =>
        inspections.Where(each =>
            each.DraftKey != null
            && each.Readings.Any()
            && each.Readings.All(row => row.Quantity == Quantity.Damage && row.Location == null && row.XM == null)
            && each.Readings.Count(row => row.ExcludedReason == null) <= 1
            && !each.Photos.Any()
        );

    public static Inspection New(Element element, DateOnly date, string? inspector, Guid key, double damagePct) =>
        new()
        {
            Element = element,
            Date = date,
            Inspector = inspector,
            DraftKey = key,
            Readings = { InspectionEditor.Stored(new(Quantity.Damage, damagePct)) },
        };

    public static void Archive(Inspection mark, DateTime nowUtc) =>
        (mark.ArchivedUtc, mark.Revision) = (mark.ArchivedUtc ?? nowUtc, mark.Revision + 1);
}
