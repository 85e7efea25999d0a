using AssetMonitor.Server.Features.Accounts;
using AssetMonitor.Server.Features.Alerts;
using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Features.Calculators;
using AssetMonitor.Server.Features.Defects;
using AssetMonitor.Server.Features.Drawings;
using AssetMonitor.Server.Features.Exports;
using AssetMonitor.Server.Features.Families;
using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Features.Gauges;
using AssetMonitor.Server.Features.Imports;
using AssetMonitor.Server.Features.Inspections;
using AssetMonitor.Server.Features.Loggers;
using AssetMonitor.Server.Features.Mqtt;
using AssetMonitor.Server.Features.Operation;
using AssetMonitor.Server.Features.Overview;
using AssetMonitor.Server.Features.Planning;
using AssetMonitor.Server.Features.Programme;
using AssetMonitor.Server.Features.Repairs;
using AssetMonitor.Server.Features.Reports;
using AssetMonitor.Server.Host.Scheduling;
using AssetMonitor.Server.Platform.Live;
using AssetMonitor.Server.Platform.Mailing;
using AssetMonitor.Server.Platform.Metrics;
using AssetMonitor.Server.Platform.Storage;

namespace AssetMonitor.Server.Host.Startup;

/// <summary>The server's table of contents.</summary>
internal static class ServerApp
{
    /// <param name="customise">
    /// Runs before the features are added, so that tests can bring their own clock and settings.
    /// </param>
    public static WebApplication Build(DataFolder folder, string? urls, Action<WebApplicationBuilder>? customise = null)
    {
        var builder = WebApplication.CreateBuilder(
            new WebApplicationOptions
            {
                ApplicationName = typeof(ServerApp).Assembly.GetName().Name,
                ContentRootPath = AppContext.BaseDirectory,
            }
        );
        builder.Configuration.AddConfiguration(Settings.Load(folder));
        builder.Services.AddSingleton(TimeProvider.System);
        customise?.Invoke(builder);

        var database = builder.AddStorage(folder);
        builder.AddTelemetry();
        builder.AddWeb(urls ?? builder.Configuration["Urls"] ?? HostingSettings.DefaultUrl);
        builder.AddLanguages();
        builder.AddMail();
        builder.AddAccounts();
        builder.AddSingleSignOn();
        builder.AddJobs(database);
        builder.AddAssets();
        builder.AddInspections();
        builder.AddDefects();
        builder.AddGauges();
        builder.AddMqtt();
        builder.AddDrawings();
        builder.AddImports();
        builder.AddLoggers();
        builder.AddExports();
        builder.AddReports();
        builder.AddForecasts();
        builder.AddTrackRecord();
        builder.AddAlerts();
        builder.AddRepairs();
        builder.AddPlanning();
        builder.AddFamilies();
        builder.AddProgramme();
        builder.AddOverview();
        builder.AddCalculators();
        builder.AddLiveUpdates();
        builder.AddOperation();
        builder.AddApiDocs();

        var app = builder.Build();
        app.UseWeb();
        app.MapHealth();
        app.MapJobsDashboard();
        app.MapLiveUpdates();
        app.MapCalendarFeed();
        app.MapApiDocs();

        var api = app.MapGroup("/api/v1").AddEndpointFilter(SiteAccess.RequireRecordsAsync);
        api.MapAssets();
        api.MapAssetEdits();
        api.MapInspections();
        api.MapDefects();
        api.MapGaugeEdits();
        api.MapGaugeViews();
        api.MapReviews();
        api.MapDrawings();
        api.MapSamples();
        api.MapGaugeMutes();
        api.MapImports();
        api.MapLoggers();
        api.MapExports();
        api.MapForecasts();
        api.MapTrackRecord();
        api.MapAlerts();
        api.MapFindings();
        api.MapRepairs();
        api.MapPlanning();
        api.MapFamilies();
        api.MapProgramme();
        api.MapOverview();
        api.MapReports();
        api.MapCalculators();
        api.MapOperation();
        api.MapUsers();
        return app;
    }
}
