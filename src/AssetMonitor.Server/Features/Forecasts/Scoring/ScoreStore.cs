using AssetMonitor.Server.Platform.Live;

namespace AssetMonitor.Server.Features.Forecasts;

/// <param name="InputsVersion">That of the inputs which were scored.</param>
/// <param name="Scores">Null if the scoring failed.</param>
internal sealed record ScoredElement(int Id, long InputsVersion, SurveyScore[]? Scores);

/// <summary>Replaces elements' scores, and then what their sites' scores come to.</summary>
internal sealed class ScoreStore(AppDb db, LiveUpdates live)
{
    // A forecast that has to wait for one such write is not held up for long.
    private const int MostPerWrite = 200;

    public static IQueryable<SiteBiases> Unjudged(AppDb db) =>
        db.SiteBiases.Where(row => row.JudgedVersion != row.ScoresVersion);

    public async Task StoreAsync(IEnumerable<ScoredElement> results, CancellationToken cancel)
    {
        foreach (var chunk in results.Chunk(MostPerWrite))
            await StoreChunkAsync(chunk, cancel);
    }

    public async Task JudgeSitesAsync(CancellationToken cancel)
    {
        var sites = await Unjudged(db).AsNoTracking().ToListAsync(cancel);
        foreach (var site in sites)
        {
            var biases = UnsafeBias.AllOf(
                await db.Scores.AsNoTracking().Where(score => score.SiteId == site.SiteId).ToListAsync(cancel)
            );

            await using var write = await db.WriteAtSiteAsync(site.SiteId, cancel);
            var row = await db.SiteBiases.SingleAsync(each => each.SiteId == site.SiteId, cancel);
            if (row.JudgedVersion < site.ScoresVersion)
                (row.Biases, row.JudgedVersion) = (biases, site.ScoresVersion);
            await write.CommitAsync(cancel);
            db.ChangeTracker.Clear();
        }

        if (sites.Count > 0)
            live.Changed(sites.Select(site => site.SiteId));
    }

    private async Task StoreChunkAsync(ScoredElement[] results, CancellationToken cancel)
    {
        IQueryable<Element> ElementsOf(IEnumerable<ScoredElement> some)
        {
            int[] wanted = [.. some.Select(result => result.Id)];
            return db.Elements.WithArchived().Where(element => wanted.Contains(element.Id));
        }

        await using var write = await WriteTransaction.AtSitesAsync(
            db,
            ElementsOf(results).Select(element => element.Structure.SiteId),
            cancel
        );
        var elements = await ElementsOf(results)
            .Select(element => new
            {
                element.Id,
                element.InputsVersion,
                element.Structure.SiteId,
            })
            .ToDictionaryAsync(element => element.Id, cancel);

        // Those that have changed again go on waiting.
        var current = Array.FindAll(results, result => elements[result.Id].InputsVersion == result.InputsVersion);
        int[] ids = [.. current.Select(result => result.Id)];
        await db.Scores.Where(score => ids.Contains(score.ElementId)).ExecuteDeleteAsync(cancel);
        db.Scores.AddRange(
            from result in current
            from score in result.Scores ?? []
            select new StoredScore(score) { ElementId = result.Id, SiteId = elements[result.Id].SiteId }
        );
        foreach (var same in current.GroupBy(result => result.Scores is null ? ScoringState.Failed : ScoringState.Done))
            await ElementsOf(same).ExecuteUpdateAsync(set => set.SetProperty(each => each.Scoring, same.Key), cancel);
        foreach (var siteId in ids.Select(id => elements[id].SiteId).Distinct())
        {
            var row = await db.SiteBiases.FindAsync([siteId], cancel)
                ?? db.SiteBiases.Add(new() { SiteId = siteId }).Entity;
            row.ScoresVersion++;
        }

        await write.CommitAsync(cancel);
        db.ChangeTracker.Clear();
    }
}
