namespace AssetMonitor.Server.Features.Gauges;

internal static class GaugeViewEndpoints
{
    public static void MapGaugeViews(this RouteGroupBuilder api)
    {
        var gauges = api.MapGroup("/gauges").WithTags("Gauges").RequireAuthorization(Policies.Viewer);
        gauges
            .MapGet(
                "",
                async (
                    [AsParameters] GaugeFilter filter,
                    int? page,
                    int? pageSize,
                    GaugeReader reader,
                    CancellationToken cancel
                ) => (await reader.ListAsync(filter, cancel)).Page(page, pageSize)
            )
            .WithSummary("The gauges, the gravest first");
        gauges
            .MapGet("/{gaugeId:int}", async (int gaugeId, GaugeReader reader, CancellationToken cancel) =>
                await reader.DetailsAsync(await reader.OneAsync(gaugeId, cancel), cancel)
            )
            .WithSummary("A gauge with its trend, its zeros, its excluded periods and its notices");
        gauges
            .MapGet(
                "/{gaugeId:int}/series",
                async (
                    int gaugeId,
                    DateTimeOffset? from,
                    DateTimeOffset? until,
                    int? buckets,
                    GaugeReader reader,
                    GaugeSeriesReader series,
                    CancellationToken cancel
                ) => await series.ReadAsync(await reader.OneAsync(gaugeId, cancel), from, until, buckets, cancel)
            )
            .WithSummary("A period's samples, thinned for a chart without hiding a peak");
    }
}
