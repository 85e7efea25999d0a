using AssetMonitor.Server.Features.Regimes;
using Microsoft.AspNetCore.Http.HttpResults;

namespace AssetMonitor.Server.Features.Forecasts;

internal static class ForecastsSetup
{
    public static void AddForecasts(this WebApplicationBuilder builder)
    {
        builder.Services.AddSingleton(Settings.Forecast(builder.Configuration));
        builder.Services.AddSingleton<Engine>().AddSingleton<ForecastJob>();
        builder.Services.AddScoped<ForecastClaims>().AddScoped<ForecastRun>().AddSingleton<ForecastRows>();
        builder.Services.AddScoped<ForecastStore>().AddScoped<ForecastInvalidator>().AddScoped<StatusUpdater>();
        builder
            .Services.AddSingleton<LargeElementTurn.Gate>()
            .AddScoped<LargeElementTurn>()
            .AddSingleton<LargeElementViews>();
        builder.Services.AddScoped<InspectionProgramme>();
    }

    public static void MapForecasts(this RouteGroupBuilder api) =>
        api.MapGet("/elements/{elementId:int}/forecast", GetAsync)
            .WithTags("Assets")
            .WithSummary("An element's latest forecast")
            .RequireAuthorization(Policies.Viewer);

    private static async Task<Results<Ok<ForecastView>, ProblemHttpResult>> GetAsync(
        int elementId,
        AppDb db,
        ForecastSettings settings,
        TrackRecordReader trackRecord,
        TimeProvider clock,
        CancellationToken cancel
    )
    {
        var element = await db
            .Elements.AsNoTracking()
            .Include(each => each.Structure.Site)
            .OneAsync(each => each.Id == elementId, cancel);
        if (await db.Forecasts.FindAsync([element.ForecastId], cancel) is not { } stored)
            return TypedResults.Problem(
                "The element's first forecast is being calculated. Ask again in a moment.",
                statusCode: StatusCodes.Status404NotFound
            );

        var forecast = stored.ReadResult();
        var view = ForecastView.Of(element, forecast, clock.TodayAt(element.Structure.Site), settings);
        return TypedResults.Ok(
            view with
            {
                Warnings = [.. view.Warnings, .. await trackRecord.WarningsAsync(element, forecast, cancel)],
            }
        );
    }
}
