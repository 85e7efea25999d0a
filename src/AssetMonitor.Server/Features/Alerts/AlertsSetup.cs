using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Alerts;

internal static class AlertsSetup
{
    public static void AddAlerts(this WebApplicationBuilder builder)
    {
        var settings = Settings.Section<AlertSettings>(builder.Configuration, "Alerts");
        var services = builder.Services;
        services.AddSingleton(settings).AddSingleton(AlertThresholds.Of(settings)).AddSingleton<Nights>();
        services.AddScoped<IForecastFollower, AlertUpdater>().AddScoped<AlertService>().AddScoped<Subscriptions>();
        services.AddScoped<FindingReader>().AddScoped<FindingMembers>().AddScoped<TestMail>();
        services
            .AddScoped<Outbox>()
            .AddScoped<ApprovedWorkCheck>()
            .AddScoped<KeptAssignees>()
            .AddScoped<Inbox>()
            .AddScoped<NotificationComposer>()
            .AddScoped<Digests>()
            .AddScoped<QueueSender>();
        services.AddSingleton<QueueSenders>().AddHostedService(made => made.GetRequiredService<QueueSenders>());
        services
            .AddScoped<CalendarFeed>()
            .AddScoped<CalendarVisits>()
            .AddSingleton<WebhookSender>()
            .AddSingleton<Channels>();

        services.AddChannel<AppChannel>();
        services.AddChannel<MailChannel>();
        services.AddChannel<DigestChannel>();
        services.AddChannel<CalendarChannel>();
        services.AddChannel<WebhookChannel>();
        services.AddChannel<TeamsChannel>();
        services.AddChannel<SlackChannel>();
        services.AddChannel<TelegramChannel>();
    }

    private static void AddChannel<TChannel>(this IServiceCollection services)
        where TChannel : class, IChannel =>
        services.AddSingleton<TChannel>().AddSingleton<IChannel>(made => made.GetRequiredService<TChannel>());
}
