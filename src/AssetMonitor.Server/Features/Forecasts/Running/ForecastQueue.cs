namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>Chooses what a node forecasts next. Sites take turns, one step each, and a site's latest change comes first.</summary>
internal sealed class ForecastQueue(IServiceScopeFactory scopes) : IAsyncDisposable
{
    // A large family stays in memory until its last step, so only this many are begun at a time.
    private const int MostLargeRuns = 3;
    private const int LargeRunElements = 500;

    private readonly List<OpenRun> runs = [];
    private readonly SiteTurns turns = new();

    /// <param name="storingAt">The site whose results this node is about to store, if any.</param>
    /// <param name="heldUpAt">The sites at which its results still wait to be stored.</param>
    /// <returns>The run to take one step of; null when nothing is left for now.</returns>
    public async Task<OpenRun?> NextAsync(int? storingAt, IReadOnlySet<int> heldUpAt, CancellationToken cancel)
    {
        await CloseAsync(run => run.IsDone);
        await using var scope = scopes.CreateAsyncScope();
        var claims = scope.ServiceProvider.GetRequiredService<ForecastClaims>();
        var waiting = (await claims.WaitingSitesAsync(cancel)).ToDictionary(site => site.Id);

        // Another node has finished those.
        await CloseAsync(run => !waiting.ContainsKey(run.Claim.SiteId));

        bool HasRun(int siteId) => runs.Exists(run => run.Claim.SiteId == siteId);
        var busy = waiting
            .Values.Where(site => site.NewestUnclaimedUtc is not null || HasRun(site.Id))
            .Select(site => site.Id)
            .ToHashSet();
        foreach (var siteId in turns.InOrder(busy, id => waiting[id].HasClaims && !HasRun(id) && id != storingAt))
        {
            if (heldUpAt.Contains(siteId) || await NextAtAsync(waiting[siteId], claims, cancel) is not { } run)
                continue;
            turns.Take(siteId);
            return run;
        }

        // With nothing else left, it takes what others have claimed, since they may be dead.
        foreach (var site in waiting.Values.Where(site => site.HasClaims && storingAt is null && heldUpAt.Count == 0))
        {
            if (await claims.TakeAsync(site.Id, isClaimed: true, cancel) is { } claim)
                return await OpenAsync(claim, cancel);
        }
        return null;
    }

    public async ValueTask DisposeAsync() => await CloseAsync(_ => true);

    private async Task<OpenRun?> NextAtAsync(WaitingSite site, ForecastClaims claims, CancellationToken cancel)
    {
        IEnumerable<OpenRun> Own() => runs.Where(run => run.Claim.SiteId == site.Id);
        var hasNewer = site.NewestUnclaimedUtc is { } changedUtc && Own().All(run => run.Claim.ChangedUtc < changedUtc);
        if (hasNewer && await claims.TakeAsync(site.Id, isClaimed: false, cancel) is { } claim)
            await OpenAsync(claim, cancel);

        var mayBeginLarge = runs.Count(run => run.HasBegun) < MostLargeRuns;
        return Own().LastOrDefault(run => run.HasBegun || mayBeginLarge || run.Claim.ElementCount < LargeRunElements);
    }

    // A run whose families have all changed again would give only results that are thrown away.
    private async Task<OpenRun> OpenAsync(ForecastClaim claim, CancellationToken cancel)
    {
        await CloseAsync(run => run.Claim.FamilyKeys.All(claim.FamilyKeys.Contains));
        runs.Add(new(claim, scopes, cancel));
        return runs[^1];
    }

    private async Task CloseAsync(Predicate<OpenRun> isOver)
    {
        foreach (var run in runs.FindAll(isOver))
        {
            runs.Remove(run);
            await run.DisposeAsync();
        }
    }
}
