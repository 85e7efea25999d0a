using AssetMonitor.Server.Features.Accounts;

namespace AssetMonitor.Server.Features.Gauges;

/// <param name="Raw">As the logger sent it.</param>
/// <param name="Value">The width or movement, by the zero that held at its time.</param>
internal sealed record StoredSampleView(DateTime Time, double Raw, double Value, float? TemperatureC, bool IsExcluded);

/// <param name="NextFrom">Where the next page starts. Null on the last.</param>
internal sealed record SamplePage(IReadOnlyList<StoredSampleView> Samples, DateTime? NextFrom);

internal static class SampleEndpoints
{
    private const int DefaultPageSize = 1000;
    private const int MaxPageSize = 10_000;

    public static void AddSampleIntake(this IServiceCollection services) =>
        services
            .AddScoped<SampleChecks>()
            .AddScoped<GaugeNotices>()
            .AddScoped<SampleRoute>()
            .AddSingleton<SampleLimits>()
            .AddSingleton<SampleUpdates>()
            .AddHostedService(provider => provider.GetRequiredService<SampleUpdates>());

    public static void MapSamples(this RouteGroupBuilder api)
    {
        var gauge = api.MapGroup("/gauges/{gaugeId:int}").WithTags("Gauges").RequireAuthorization(Policies.Viewer);
        gauge.MapGet("/samples", PageAsync).WithSummary("A gauge's samples between two times, oldest first");
        gauge
            .MapPost(
                "/samples",
                (int gaugeId, bool? replace, HttpContext http, SampleRoute route, CancellationToken cancel) =>
                    route.AnswerAsync(http, gaugeId, replace == true, cancel)
            )
            .Accepts<NewSamples>("application/json")
            .ProducesProblem(StatusCodes.Status413PayloadTooLarge)
            .ProducesProblem(StatusCodes.Status429TooManyRequests)
            .WithSummary("Send samples, and with replace let them take the place of different stored ones")
            .WithMetadata(GaugeTokens.Admitted)
            .RequireAuthorization(Policies.Inspector);
    }

    private static async Task<SamplePage> PageAsync(
        int gaugeId,
        DateTimeOffset? from,
        DateTimeOffset? until,
        int? limit,
        AppDb db,
        SampleReader reader,
        CancellationToken cancel
    )
    {
        InputGuard.Require(
            limit is null or (>= 1 and <= MaxPageSize),
            "limit",
            $"A page holds 1 to {MaxPageSize} items."
        );
        InputGuard.Require(!(from > until), "until", $"The period ends before it starts.");
        var gauge = await db
            .Gauges.WithArchived()
            .WithParts()
            .AsNoTracking()
            .OneAsync(each => each.Id == gaugeId, cancel, nameof(Gauge));
        var scale = await GaugeScale.LoadAsync(gauge, reader, cancel);
        var size = limit ?? DefaultPageSize;
        var found = Array.FindAll(
            await reader.FirstAsync(gaugeId, size + 1, from?.UtcDateTime ?? DateTime.MinValue, cancel),
            sample => !(sample.TimeUtc > until?.UtcDateTime)
        );
        StoredSampleView ViewOf(Sample raw) =>
            new(raw.TimeUtc, raw.Value, scale.ValueOf(raw), raw.TemperatureC, scale.IsExcluded(raw.TimeUtc));
        return new([.. found.Take(size).Select(ViewOf)], found.Length > size ? found[size].TimeUtc : null);
    }
}
