namespace AssetMonitor.Server.Features.Forecasts;

internal static class TrackRecordEndpoints
{
    public static void AddTrackRecord(this WebApplicationBuilder builder) =>
        builder.Services.AddScoped<ScoreStore>().AddScoped<TrackRecordReader>();

    public static void MapTrackRecord(this RouteGroupBuilder api)
    {
        var reads = api.MapGroup("/track-record").WithTags("Track record").RequireAuthorization(Policies.Viewer);
        reads
            .MapGet("", (int? siteId, TrackRecordReader reader, CancellationToken cancel) =>
                reader.ReadAsync(siteId, cancel)
            )
            .WithSummary("Later readings against the forecast that stood before them, by quantity and site");
        reads
            .MapGet(
                "/surveys",
                (
                    int? siteId,
                    string? quantity,
                    int? page,
                    int? pageSize,
                    TrackRecordReader reader,
                    CancellationToken cancel
                ) =>
                    reader.SurveysAsync(
                        siteId,
                        FieldText.ParseOptionalChoice<Quantity>(quantity),
                        page,
                        pageSize,
                        cancel
                    )
            )
            .WithSummary("List the scored surveys, those furthest above their forecast first");
    }
}
