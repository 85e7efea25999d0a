namespace AssetMonitor.Server.Features.Gauges;

/// <param name="Archived">The gauges that were archived by themselves, in place of those in use.</param>
internal sealed record GaugeFilter(
    int? SiteId = null,
    int? StructureId = null,
    int? ElementId = null,
    bool? Archived = null
);

internal sealed class GaugeReader(AppDb db, SampleReader samples, TimeProvider clock)
{
    private const int MostNotices = 50;

    /// <summary>The gravest first.</summary>
    public async Task<List<GaugeView>> ListAsync(GaugeFilter filter, CancellationToken cancel)
    {
        var isArchived = filter.Archived == true;
        var gauges = await InUseOrArchived(filter)
            .Where(gauge => gauge.ArchivedUtc != null == isArchived)
            .Include(gauge => gauge.Element.Structure.Site)
            .AsNoTrackingWithIdentityResolution()
            .ToListAsync(cancel);
        return
        [
            .. gauges
                .OrderBy(gauge => Convert.ToHexString(NaturalOrder.KeyOf(gauge.Name)), StringComparer.Ordinal)
                .Select(gauge => GaugeView.Of(gauge, clock))
                .OrderBy(view => view.State)
                .ThenBy(view => view.LimitReached ?? DateOnly.MaxValue)
                .ThenBy(view => view.StructureId)
                .ThenBy(view => view.ElementId),
        ];
    }

    /// <summary>But for those that were archived along with their element.</summary>
    public IQueryable<Gauge> InUseOrArchived(GaugeFilter filter) =>
        db
            .Gauges.WithArchived()
            .Where(gauge =>
                gauge.Element.ArchivedUtc == null
                && (filter.ElementId == null || gauge.ElementId == filter.ElementId)
                && (filter.StructureId == null || gauge.Element.StructureId == filter.StructureId)
                && (filter.SiteId == null || gauge.Element.Structure.SiteId == filter.SiteId)
            );

    /// <summary>Untracked, with its parts. It may be archived.</summary>
    public Task<Gauge> OneAsync(int gaugeId, CancellationToken cancel) =>
        InUseOrArchived(new()).WithParts().AsNoTracking().OneAsync(gauge => gauge.Id == gaugeId, cancel);

    public async Task<GaugeDetails> DetailsAsync(Gauge gauge, CancellationToken cancel) =>
        new(GaugeView.Of(gauge, clock))
        {
            Latest = await LatestAsync(gauge, cancel),
            Trend = gauge.Trend,
            Zeros = [.. gauge.Zeros.OrderBy(zero => zero.FromUtc).Select(ZeroView.Of)],
            Exclusions =
            [
                .. gauge
                    .Exclusions.OrderBy(each => each.FromUtc)
                    .Select(each => new ExclusionView(
                        each.Id,
                        each.FromUtc,
                        each.UntilUtc,
                        each.Reason,
                        each.RecordedBy
                    )),
            ],
            Notices = await db
                .GaugeNotices.OfCheckedOwner()
                .Where(each => each.GaugeId == gauge.Id)
                .OrderByDescending(each => each.LastNotedUtc)
                .ThenBy(each => each.Id)
                .Take(MostNotices)
                .Select(each => new NoticeView(
                    each.Fault,
                    each.Text,
                    each.Count,
                    each.FirstNotedUtc,
                    each.LastNotedUtc
                ))
                .ToListAsync(cancel),
            Columns = await db
                .LoggerChannels.OfCheckedOwner()
                .Where(each => each.GaugeId == gauge.Id)
                .OrderBy(each => each.Id)
                .Select(each => new TiedColumns(each.Column, each.TemperatureColumn))
                .ToListAsync(cancel),
        };

    private async Task<LatestSample?> LatestAsync(Gauge gauge, CancellationToken cancel)
    {
        if (await samples.LastAsync(gauge.Id, 1, null, cancel) is not [var last])
            return null;
        var scale = await GaugeScale.LoadAsync(gauge, samples, cancel);
        var temperatureC = last.TemperatureC is { } known ? Math.Round(known, 2) : (double?)null;
        return new(last.TimeUtc, GaugeScale.Tidy(scale.ValueOf(last)), temperatureC, scale.IsExcluded(last.TimeUtc));
    }
}
