namespace AssetMonitor.Server.Features.Planning;

/// <summary>Shares a work's cost among its elements, so that the shares add up to it.</summary>
internal static class CostShares
{
    /// <summary>
    /// Costs that repairs on record state are kept while they leave something for the other elements, which share that
    /// as they shared the planned cost. If every element states one, those give the proportions.
    /// </summary>
    public static double[] Of(double total, IReadOnlyList<(double? Planned, double? Stated)> parts)
    {
        var statedSum = parts.Sum(part => part.Stated ?? 0);
        if (parts.All(part => part.Stated > 0))
            return InProportion(total, [.. parts.Select(part => part.Stated)]);
        if (statedSum >= total || parts.All(part => part.Stated is not null))
            return InProportion(total, [.. parts.Select(part => part.Planned)]);

        double?[] others = [.. parts.Where(part => part.Stated is null).Select(part => part.Planned)];
        var shares = new Queue<double>(InProportion(total - statedSum, others));
        return [.. parts.Select(part => part.Stated ?? shares.Dequeue())];
    }

    /// <summary>To the hundredth. The shares are equal unless every part has a weight.</summary>
    public static double[] InProportion(double total, IReadOnlyList<double?> weights)
    {
        double[] used = weights.All(weight => weight > 0)
            ? [.. weights.Select(weight => weight!.Value)]
            : [.. weights.Select(_ => 1.0)];

        // Rounding the running sum, and not each share, loses no hundredth and makes no share negative.
        var (shares, whole) = (new double[used.Length], used.Sum());
        var (weightSoFar, givenSoFar) = (0.0, 0.0);
        for (var index = 0; index < used.Length; index++)
        {
            weightSoFar += used[index];
            var given = index == used.Length - 1 ? total : Math.Min(total, Math.Round(total * weightSoFar / whole, 2));
            (shares[index], givenSoFar) = (Math.Round(given - givenSoFar, 6), given);
        }
        return shares;
    }

    /// <summary>Sets each element's share, and the cost of its repair, which bears that of the earlier phases too.</summary>
    public static void ShareOut(PlannedWork work, ILookup<int, PlannedElement> earlierPhases)
    {
        var rows = work.Elements;
        double Before(PlannedElement row) => earlierPhases[row.ElementId].Sum(phase => phase.RealCost ?? 0);
        double? Stated(PlannedElement row) =>
            row.CostRecordedApart - Before(row) is >= 0 and var stated ? stated : null;
        var shares = work.RealCost is { } total ? Of(total, [.. rows.Select(row => (row.Cost, Stated(row)))]) : null;
        foreach (var (index, row) in rows.Index())
        {
            row.RealCost = shares?[index];
            if (row is { IsEarlyPhase: false, Repair: { } repair })
                repair.Cost = row.RealCost is null && Before(row) == 0 ? null : (row.RealCost ?? 0) + Before(row);
        }
    }

    /// <summary>For a work that an earlier version closed, which kept the shares on the repairs alone.</summary>
    public static void FillMissing(PlannedWork work)
    {
        if (work.RealCost is not { } total || work.Elements.Exists(row => row.RealCost is not null))
            return;
        var shares = Of(total, [.. work.Elements.Select(row => (row.Cost, row.Repair?.Cost))]);
        foreach (var (row, share) in work.Elements.Zip(shares))
            row.RealCost = share;
    }
}
