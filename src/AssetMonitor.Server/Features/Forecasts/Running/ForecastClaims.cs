namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>A site with stale elements.</summary>
/// <param name="NewestUnclaimedUtc">Its latest change that no node has begun.</param>
internal sealed record WaitingSite(int Id, DateTime? NewestUnclaimedUtc, bool HasClaims);

/// <summary>Whole families of one site that a node has begun, so that each is learnt once.</summary>
/// <param name="ChangedUtc">The latest change among them.</param>
/// <param name="ElementCount">How many of their members are stale.</param>
/// <param name="Attempts">The most that any of them has had, with this one.</param>
internal sealed record ForecastClaim(
    int SiteId,
    string[] FamilyKeys,
    DateTime ChangedUtc,
    int ElementCount,
    int Attempts
);

/// <summary>Shares the stale elements out among the nodes, and counts the attempts at each.</summary>
internal sealed class ForecastClaims(AppDb db, TimeProvider clock)
{
    /// <summary>A claim has about this many stale elements, or else one larger family.</summary>
    public const int Size = 50;

    // Idle nodes take what another has claimed, since it may be dead. That is a new attempt only after this long.
    private static readonly TimeSpan AttemptLasts = TimeSpan.FromMinutes(1);

    private IQueryable<Element> Stale => db.Elements.Where(element => element.StaleSinceUtc != null);

    public async Task<List<WaitingSite>> WaitingSitesAsync(CancellationToken cancel)
    {
        await CompleteOlderElementsAsync(cancel);
        var stale = Stale;
        var sites = await db
            .Sites.WithArchived()
            .Select(site => site.Id)
            .Select(id => new WaitingSite(
                id,
                stale
                    .Where(element => element.StaleSiteId == id && !element.IsClaimed)
                    .OrderByDescending(element => element.StaleSinceUtc)
                    .Select(element => element.StaleSinceUtc)
                    .FirstOrDefault(),
                stale.Any(element => element.StaleSiteId == id && element.IsClaimed)
            ))
            .ToListAsync(cancel);
        return sites.FindAll(site => site.HasClaims || site.NewestUnclaimedUtc is not null);
    }

    /// <summary>A site's latest changes first, so that one new survey does not queue behind its bulk run.</summary>
    /// <param name="isClaimed">Whether to take what was claimed before. Only one result is ever stored.</param>
    /// <returns>Null if there is nothing of that kind.</returns>
    public async Task<ForecastClaim?> TakeAsync(int siteId, bool isClaimed, CancellationToken cancel)
    {
        await using var write = await WriteTransaction.ForAsync(db, SharedRecords.Claims, cancel);
        var first = await Stale
            .Where(element => element.StaleSiteId == siteId && element.IsClaimed == isClaimed)
            .OrderByDescending(element => element.StaleSinceUtc)
            .Select(element => new
            {
                element.FamilyKey,
                element.StaleSinceUtc,
                element.ForecastAttempts,
            })
            .Take(Size)
            .ToListAsync(cancel);
        if (first.Count == 0)
            return null;

        // What has failed before runs alone, so that it cannot take other families with it again.
        var isRetry = first[0].ForecastAttempts > 0;
        string[] keys =
        [
            .. (isRetry ? first.Take(1) : first.TakeWhile(element => element.ForecastAttempts == 0))
                .Select(element => element.FamilyKey)
                .OfType<string>()
                .Distinct(),
        ];
        (keys, var elementCount) = await FirstFamiliesAsync(keys, cancel);

        int[] ids = await UnlockedIdsAsync(keys, cancel);
        var (nowUtc, chosen) = (clock.UtcNow(), db.Elements.Where(element => ids.Contains(element.Id)));
        var earlierUtc = nowUtc - AttemptLasts;
        await chosen.ExecuteUpdateAsync(
            set =>
                set.SetProperty(each => each.IsClaimed, true)
                    .SetProperty(
                        each => each.ForecastAttempts,
                        each => each.AttemptedUtc > earlierUtc ? each.ForecastAttempts : each.ForecastAttempts + 1
                    )
                    .SetProperty(
                        each => each.AttemptedUtc,
                        each => each.AttemptedUtc > earlierUtc ? each.AttemptedUtc : nowUtc
                    ),
            cancel
        );
        var attempts = isRetry ? await chosen.MaxAsync(each => (int?)each.ForecastAttempts, cancel) ?? 1 : 1;
        await write.CommitAsync(cancel);
        return ids.Length == 0 ? null : new(siteId, keys, first[0].StaleSinceUtc!.Value, elementCount, attempts);
    }

    /// <summary>Gives back a claim whose attempt has failed. The next attempt counts whenever it comes.</summary>
    public async Task EndAttemptAsync(ForecastClaim claim, CancellationToken cancel)
    {
        await using var write = await db.WriteAtSiteAsync(claim.SiteId, cancel);
        await Stale
            .Where(element => claim.FamilyKeys.Contains(element.FamilyKey))
            .ExecuteUpdateAsync(
                set =>
                    set.SetProperty(each => each.AttemptedUtc, (DateTime?)null)
                        .SetProperty(each => each.IsClaimed, false),
                cancel
            );
        await write.CommitAsync(cancel);
    }

    private async Task<(string[] Keys, int ElementCount)> FirstFamiliesAsync(string[] keys, CancellationToken cancel)
    {
        var sizes = await Stale
            .Where(element => keys.Contains(element.FamilyKey))
            .GroupBy(element => element.FamilyKey!)
            .Select(family => new { family.Key, Count = family.Count() })
            .ToDictionaryAsync(family => family.Key, family => family.Count, cancel);

        // Another node may have finished a family between the two queries.
        var taken = 0;
        string[] chosen =
        [
            .. keys.Where(sizes.ContainsKey).TakeWhile(key => (taken += sizes[key]) - sizes[key] < Size),
        ];
        return (chosen, chosen.Sum(key => sizes[key]));
    }

    // A claim takes no turn at the site. It leaves out the rows that a writer there holds, and so waits for nobody.
    private Task<int[]> UnlockedIdsAsync(string[] keys, CancellationToken cancel) =>
        db.IsPostgres
            ? db
                .Database.SqlQueryRaw<int>(
                    """SELECT "Id" AS "Value" FROM "Elements" WHERE "FamilyKey" = ANY({0}) AND "StaleSinceUtc" IS NOT NULL AND "ArchivedUtc" IS NULL FOR NO KEY UPDATE SKIP LOCKED""",
                    [keys]
                )
                .ToArrayAsync(cancel)
            : Stale
                .Where(element => keys.Contains(element.FamilyKey))
                .Select(element => element.Id)
                .ToArrayAsync(cancel);

    // Those that an older version stored have no key of a family yet, nor a site to wait at.
    private async Task CompleteOlderElementsAsync(CancellationToken cancel)
    {
        var keyless = db.Elements.Where(element => element.FamilyKey == null);
        var unplaced = Stale.Where(element => element.StaleSiteId == null);
        if (
            !await keyless.Select(element => element.Id).Concat(unplaced.Select(element => element.Id)).AnyAsync(cancel)
        )
            return;

        await using var write = await WriteTransaction.BeginAsync(db, cancel);
        await FamilyKeys.RenewAsync(db, keyless, cancel);
        await unplaced
            .WithArchived()
            .ExecuteUpdateAsync(
                set => set.SetProperty(each => each.StaleSiteId, ForecastInvalidator.SiteOfElement(db)),
                cancel
            );
        await write.CommitAsync(cancel);
    }
}
