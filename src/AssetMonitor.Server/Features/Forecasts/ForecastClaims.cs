namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>Chooses what a node forecasts next. It takes whole families, so that each is learnt once.</summary>
internal static class ForecastClaims
{
    /// <summary>The latest changes first, so that one new survey does not queue behind a bulk run.</summary>
    /// <param name="takesClaimed">
    /// With nothing unclaimed left, it takes what others have claimed, since they may be dead. Only one result is stored.
    /// </param>
    /// <returns>The keys of families with about as many stale elements as is asked, or of one larger family.</returns>
    public static async Task<string[]> NextAsync(
        AppDb db,
        int elementCount,
        bool takesClaimed,
        CancellationToken cancel
    )
    {
        var stale = db.Elements.Where(element => element.StaleSinceUtc != null);
        if (!await stale.AnyAsync(cancel))
            return [];

        await KeyOlderElementsAsync(db, cancel);
        await using var write = await WriteTransaction.ForAsync(db, SharedRecords.Claims, cancel);
        var keys = await FirstFamiliesAsync(stale.Where(element => !element.IsClaimed), elementCount, cancel);
        if (keys.Length == 0 && takesClaimed)
            keys = await FirstFamiliesAsync(stale, elementCount, cancel);

        var chosen = stale.Where(element => keys.Contains(element.FamilyKey));
        await write.AddSitesAsync(chosen.Select(element => element.Structure.SiteId), cancel);
        await chosen.ExecuteUpdateAsync(set => set.SetProperty(element => element.IsClaimed, true), cancel);
        await write.CommitAsync(cancel);
        return keys;
    }

    // Those that an older version stored have no key yet.
    private static async Task KeyOlderElementsAsync(AppDb db, CancellationToken cancel)
    {
        var keyless = db.Elements.Where(element => element.FamilyKey == null);
        if (!await keyless.AnyAsync(cancel))
            return;

        await using var write = await WriteTransaction.BeginAsync(db, cancel);
        await FamilyKeys.RenewAsync(db, keyless, cancel);
        await write.CommitAsync(cancel);
    }

    private static async Task<string[]> FirstFamiliesAsync(
        IQueryable<Element> stale,
        int elementCount,
        CancellationToken cancel
    )
    {
        var first = await stale
            .OrderByDescending(element => element.StaleSinceUtc)
            .Select(element => element.FamilyKey!)
            .Take(elementCount)
            .ToListAsync(cancel);
        string[] keys = [.. first.Distinct()];
        var sizes = await stale
            .Where(element => keys.Contains(element.FamilyKey))
            .GroupBy(element => element.FamilyKey!)
            .Select(family => new { family.Key, Count = family.Count() })
            .ToDictionaryAsync(family => family.Key, family => family.Count, cancel);

        var taken = 0;

        // Another node may have finished a family between the two queries.
        return [.. keys.Where(sizes.ContainsKey).TakeWhile(key => (taken += sizes[key]) - sizes[key] < elementCount)];
    }
}
