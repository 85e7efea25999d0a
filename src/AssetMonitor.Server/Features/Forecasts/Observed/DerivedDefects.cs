namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>Gives the defects that forecasts derive from readings their rows in the register.</summary>
internal static class DerivedDefects
{
    /// <summary>A defect keeps its row, and so its reference, when it closes and when it comes back.</summary>
    /// <param name="foundByElement">What each element's new forecast lists.</param>
    public static async Task RenewAsync(
        AppDb db,
        IReadOnlyDictionary<int, IReadOnlyList<Defect>> foundByElement,
        DateOnly today,
        CancellationToken cancel
    )
    {
        int[] ids = [.. foundByElement.Keys];
        var stored = await db
            .Defects.Where(row => ids.Contains(row.ElementId) && row.Derived != null)
            .OrderBy(row => row.Id)
            .ToListAsync(cancel);
        var unmatched = stored
            .GroupBy(row => KeyOf(row.ElementId, row.Derived!))
            .ToDictionary(same => same.Key, same => new Queue<StoredDefect>(same));
        foreach (var (elementId, found) in foundByElement)
        {
            foreach (var defect in found)
            {
                var row = unmatched.GetValueOrDefault(KeyOf(elementId, defect)) is { Count: > 0 } rows
                    ? rows.Dequeue()
                    : db.Defects.Add(new() { ElementId = elementId }).Entity;
                Copy(defect, row);
            }
        }
        foreach (var row in unmatched.Values.SelectMany(rows => rows).Where(row => row.IsOpen))
            (row.State, row.IsOpen, row.ClosedOn) = (DefectState.NoLongerDerived, false, today);

        // A list that was cut short may leave out a pinned defect that is still open.
        int[] listedWhole = [.. ids.Where(id => foundByElement[id].Count < Forecaster.MostDefectsListed)];
        var known = stored
            .Select(row => (row.ElementId, Defect: row.Derived!))
            .Concat(
                foundByElement.SelectMany(found => found.Value.Select(defect => (ElementId: found.Key, Defect: defect)))
            )
            .ToLookup(each => each.ElementId, each => each.Defect);
        await PinnedDefects.AddClosedAsync(db, listedWhole, known, today, cancel);
    }

    private static (int, string, Quantity?) KeyOf(int elementId, Defect defect) =>
        (elementId, Spots.KeyOf(defect.Location), defect.Quantity);

    public static void Copy(Defect defect, StoredDefect row)
    {
        if (row.Derived != defect)
            row.Derived = defect;
        (row.State, row.IsOpen, row.ClosedOn) = (DefectState.Open, true, null);
        (row.Location, row.Since, row.LastSeenOn) = (defect.Location, defect.Since, defect.Since);

        // A reading tells the kind only of a crack and of scaling.
        row.Kind =
            defect.Quantity == Quantity.CrackWidth ? DefectKind.Crack
            : defect.Quantity == Quantity.Scaling ? DefectKind.Scaling
            : DefectKind.Other;
        row.SearchKey = DefectStates.SearchKeyOf(row);
    }
}
