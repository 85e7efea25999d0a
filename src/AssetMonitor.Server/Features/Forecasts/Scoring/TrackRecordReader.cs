using AssetMonitor.Server.Platform.Storage;

namespace AssetMonitor.Server.Features.Forecasts;

internal sealed class TrackRecordReader(AppDb db, ReadCache cache)
{
    /// <param name="siteId">Null for all that the reader sees.</param>
    public async Task<TrackRecordView> ReadAsync(int? siteId, CancellationToken cancel)
    {
        await CheckAsync(siteId, cancel);
        return await cache.GetAsync(db, (nameof(TrackRecordView), siteId), () => TallyAsync(siteId), cancel);
    }

    /// <summary>Those furthest above their forecast come first.</summary>
    public async Task<Paged<ScoredSurveyView>> SurveysAsync(
        int? siteId,
        Quantity? quantity,
        int? page,
        int? pageSize,
        CancellationToken cancel
    )
    {
        await CheckAsync(siteId, cancel);
        var scores = await ScoresAt(siteId)
            .Where(score => score.Evidence != null && (quantity == null || score.Quantity == quantity))
            .OrderByDescending(score => score.DeviationSds)
            .ThenByDescending(score => score.Measured / score.Median)
            .ThenBy(score => score.Id)
            .PageAsync(page, pageSize, cancel);
        int[] ids = [.. scores.Items.Select(score => score.ElementId)];
        var names = await db
            .Elements.WithArchived()
            .Where(element => ids.Contains(element.Id))
            .Select(element => new
            {
                element.Id,
                Structure = element.Structure.Name,
                element.Name,
            })
            .ToDictionaryAsync(element => element.Id, cancel);
        return scores.Select(score =>
            ScoredSurveyView.Of(score, names[score.ElementId].Structure, names[score.ElementId].Name)
        );
    }

    /// <summary>What the track record of an element's site means for its forecast.</summary>
    /// <param name="element">With its structure.</param>
    public async Task<Message[]> WarningsAsync(Element element, Forecast forecast, CancellationToken cancel)
    {
        var site = await db
            .SiteBiases.AsNoTracking()
            .OfCheckedOwner()
            .SingleOrDefaultAsync(row => row.SiteId == element.Structure.SiteId, cancel);
        return TrackRecordWords.OfElement(site?.Biases ?? [], forecast);
    }

    /// <summary>The sites whose readings keep being worse than forecast.</summary>
    public static async Task<BiasedSite[]> BiasedSitesAsync(IQueryable<Site> sites, AppDb db, CancellationToken cancel)
    {
        var rows = await db
            .SiteBiases.Join(
                sites,
                row => row.SiteId,
                site => site.Id,
                (row, site) =>
                    new
                    {
                        site.Id,
                        site.Name,
                        row.Biases,
                    }
            )
            .OrderBy(row => row.Id)
            .ToListAsync(cancel);
        return [.. rows.Where(row => row.Biases.Count > 0).Select(row => new BiasedSite(row.Id, row.Name))];
    }

    private IQueryable<StoredScore> ScoresAt(int? siteId) =>
        siteId is null ? db.Scores.AsNoTracking() : db.Scores.AsNoTracking().Where(score => score.SiteId == siteId);

    private async Task CheckAsync(int? siteId, CancellationToken cancel)
    {
        if (siteId is not null)
            await db.Sites.AsNoTracking().OneAsync(site => site.Id == siteId, cancel);
    }

    // The counts are read first, so scores that are stored meanwhile cannot pass for a finished record.
    private async Task<TrackRecordView> TallyAsync(int? siteId)
    {
        var elements = db
            .Elements.WithArchived()
            .Where(element => siteId == null || element.Structure.SiteId == siteId);
        var waitingCount = await elements.CountAsync(element => element.Scoring == ScoringState.Waiting);
        var failedCount = await elements.CountAsync(element => element.Scoring == ScoringState.Failed);
        var sites = await db.Sites.NamesAsync(CancellationToken.None);
        var scores = await ScoresAt(siteId).OrderBy(score => score.Id).ToListAsync();
        return TrackRecordView.Of(scores, sites.Select(site => (site.Key, site.Value))) with
        {
            WaitingElementCount = waitingCount,
            FailedElementCount = failedCount,
        };
    }
}
