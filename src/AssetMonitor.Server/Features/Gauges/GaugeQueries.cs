namespace AssetMonitor.Server.Features.Gauges;

internal static class GaugeQueries
{
    /// <summary>With its zeros, its exclusions, and its element up to the site.</summary>
    public static IQueryable<Gauge> WithParts(this IQueryable<Gauge> gauges) =>
        gauges
            .Include(gauge => gauge.Zeros)
            .Include(gauge => gauge.Exclusions)
            .Include(gauge => gauge.Element.Structure.Site)
            .AsSingleQuery();
}
