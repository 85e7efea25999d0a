using AssetMonitor.Server.Features.Imports;

namespace AssetMonitor.Server.Features.Loggers;

/// <param name="Logger">Empty if neither its files nor their names tell.</param>
internal sealed record LoggerChannelView(
    int Id,
    int GaugeId,
    int SiteId,
    string Gauge,
    string Logger,
    string Column,
    string? Unit,
    string? TemperatureColumn
);

/// <summary>Keeps the ties between loggers' channels and gauges.</summary>
internal sealed class LoggerTies(AppDb db)
{
    public static string TitleOf(Gauge gauge) => $"{gauge.Element.Structure.Name}, {gauge.Element.Name}, {gauge.Name}";

    public bool MayLoad(Gauge gauge) => db.AccessScope.Allows(Role.Inspector, gauge.Element.Structure.SiteId);

    /// <summary>The gauges that this user may load into, by their place and name.</summary>
    public async Task<List<Gauge>> GaugesAsync(CancellationToken cancel)
    {
        var gauges = await db.Gauges.AsNoTracking().Include(gauge => gauge.Element.Structure.Site).ToListAsync(cancel);
        return [.. gauges.Where(MayLoad).OrderBy(TitleOf, StringComparer.CurrentCulture)];
    }

    /// <summary>The ties of all files with this logger's headings, to gauges that this user may load into.</summary>
    public async Task<List<LoggerChannel>> OfLayoutAsync(LoggerIdentity logger, CancellationToken cancel)
    {
        var ties = await OfLayout(logger)
            .AsNoTracking()
            .Include(tie => tie.Gauge.Zeros)
            .Include(tie => tie.Gauge.Element.Structure.Site)
            .AsSingleQuery()
            .OrderBy(tie => tie.Id)
            .ToListAsync(cancel);
        return ties.FindAll(tie => MayLoad(tie.Gauge));
    }

    public Task<Paged<LoggerChannelView>> PageAsync(int? gaugeId, int? page, int? pageSize, CancellationToken cancel) =>
        db
            .LoggerChannels.Where(tie => gaugeId == null || tie.GaugeId == gaugeId)
            .Where(tie => db.Gauges.Any(gauge => gauge.Id == tie.GaugeId && gauge.Element.ArchivedUtc == null))
            .OrderBy(tie => tie.LoggerKey)
            .ThenBy(tie => tie.Id)
            .Select(tie => new LoggerChannelView(
                tie.Id,
                tie.GaugeId,
                tie.Gauge.Element.Structure.SiteId,
                tie.Gauge.Element.Structure.Name + ", " + tie.Gauge.Element.Name + ", " + tie.Gauge.Name,
                LoggerIdentity.NameIn(tie.LoggerKey),
                tie.Column,
                tie.UnitText,
                tie.TemperatureColumn
            ))
            .PageAsync(page, pageSize, cancel);

    /// <summary>A gauge has one tie for each set of headings, and a known logger's column goes to one gauge.</summary>
    public async Task SaveAsync(LoadPlan plan, CancellationToken cancel)
    {
        var mayBeMoved = (await OfLayoutAsync(plan.Logger, cancel)).ConvertAll(tie => tie.Gauge);
        int[] siteIds =
        [
            .. plan
                .Feeds.Select(feed => feed.Gauge)
                .Concat(mayBeMoved)
                .Select(gauge => gauge.Element.Structure.SiteId)
                .Distinct(),
        ];
        await using var write = await WriteTransaction.AtSitesAsync(
            db,
            db.Sites.Select(site => site.Id).Where(id => siteIds.Contains(id)),
            cancel
        );
        var stored = await OfLayout(plan.Logger)
            .Where(tie => siteIds.Contains(tie.Gauge.Element.Structure.SiteId))
            .ToListAsync(cancel);
        foreach (var (gauge, channel, thermometer) in plan.Feeds)
        {
            var tie = stored.Find(each => each.GaugeId == gauge.Id)
                ?? db.LoggerChannels.Add(
                    new()
                    {
                        GaugeId = gauge.Id,
                        LoggerKey = plan.Logger.Key,
                        Column = channel.Name,
                    }
                ).Entity;
            if (plan.IsChosen && plan.Logger.Name != "")
                tie.LoggerKey = plan.Logger.Key;
            (tie.Column, tie.UnitText) = (channel.Name, channel.UnitText);

            // A thermometer that one file lacks is still looked for in the next.
            if (thermometer is not null || plan.Request.Ties.Count > 0 || plan.Request.TemperatureColumn is not null)
                tie.TemperatureColumn = thermometer?.Name;
            if (plan.File.DependsOnOrder)
                tie.IsDayFirst = plan.Order == DateOrder.DayFirst;
        }

        bool IsMoved(LoggerChannel tie) =>
            tie.LoggerKey == plan.Logger.Key
            && plan.Feeds.Exists(feed => feed.Channel.Name == tie.Column && feed.Gauge.Id != tie.GaugeId);
        if (plan.Logger.IsSure && plan.IsChosen)
            db.LoggerChannels.RemoveRange(stored.Where(IsMoved));
        await write.CommitAsync(cancel);
    }

    /// <summary>The gauge's samples stay. Doing it again changes nothing.</summary>
    public async Task RemoveAsync(int gaugeId, int channelId, CancellationToken cancel)
    {
        await using var write = await db.WriteAtGaugeAsync(gaugeId, cancel);
        var gauge = await db
            .Gauges.Include(each => each.Element.Structure)
            .OneAsync(each => each.Id == gaugeId, cancel, nameof(Gauge));
        RequireMayLoad(gauge);
        db.LoggerChannels.RemoveRange(
            await db.LoggerChannels.Where(tie => tie.Id == channelId && tie.GaugeId == gaugeId).ToListAsync(cancel)
        );
        await write.CommitAsync(cancel);
    }

    public void RequireMayLoad(Gauge gauge) =>
        InputGuard.Require(
            MayLoad(gauge),
            "",
            $"This needs an inspector's role at the site of the gauge {gauge.Name}."
        );

    private IQueryable<LoggerChannel> OfLayout(LoggerIdentity logger) =>
        db.LoggerChannels.Where(tie => tie.LoggerKey.StartsWith(logger.Layout));
}
