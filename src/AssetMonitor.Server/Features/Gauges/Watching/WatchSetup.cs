namespace AssetMonitor.Server.Features.Gauges;

internal static class WatchSetup
{
    public static void AddGaugeWatch(this WebApplicationBuilder builder) =>
        builder
            .Services.AddSingleton(Settings.Section<WatchSettings>(builder.Configuration, "GaugeAlerts"))
            .AddSingleton<SilenceRules>()
            .AddScoped<LevelCheck>()
            .AddScoped<GaugeAlerts>()
            .AddScoped<GaugeWatcher>()
            .AddScoped<GaugeMutes>();

    public static void MapGaugeMutes(this RouteGroupBuilder api)
    {
        var mute = api.MapGroup("/gauges/{gaugeId:int}/mute").WithTags("Gauges").RequireAuthorization(Policies.Manager);
        mute.MapPost("", (int gaugeId, GaugeMute body, GaugeMutes mutes, CancellationToken cancel) =>
                mutes.MuteAsync(gaugeId, body, cancel)
            )
            .WithSummary("Mute a gauge for maintenance, until a date");
        mute.MapDelete("", (int gaugeId, GaugeMutes mutes, CancellationToken cancel) =>
                mutes.UnmuteAsync(gaugeId, cancel)
            )
            .WithSummary("End a gauge's mute");
    }
}
