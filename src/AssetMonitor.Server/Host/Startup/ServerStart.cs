using AssetMonitor.Server.Features.Accounts;
using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Features.Imports;
using AssetMonitor.Server.Host.Demo;
using AssetMonitor.Server.Host.Scheduling;
using AssetMonitor.Server.Platform.Jobs;
using AssetMonitor.Server.Platform.Storage;

namespace AssetMonitor.Server.Host.Startup;

internal static partial class ServerStart
{
    /// <summary>
    /// Upgrades the database, starts listening, and prints the way in. A server with a <see cref="DemoClock"/> gets the
    /// demo plant.
    /// </summary>
    public static async Task RunAsync(WebApplication app, TextWriter output, CancellationToken cancel)
    {
        await using var scope = app.Services.CreateAsyncScope();
        var services = scope.ServiceProvider;
        var folder = services.GetRequiredService<DataFolder>();
        await Schema.UpgradeAsync(
            services.GetRequiredService<Database>(),
            folder,
            services.GetRequiredService<AppDb>(),
            wait => LogWait(app.Logger, wait),
            cancel
        );
        await Scheduler.AdaptToPoolerAsync(services, cancel);
        await ActivatorUtilities.CreateInstance<ReadingRecovery>(services).RunAsync(cancel);
        await SortKeyUpgrade.RunAsync(services.GetRequiredService<AppDb>(), cancel);
        await services.GetRequiredService<LapsedAssignments>().ReleaseOldAsync(cancel);
        await ActivatorUtilities.CreateInstance<ClaimRecovery>(services).RunAsync(cancel);

        // The job log notes when the server started, which must not fall in the demo's past.
        services.GetRequiredService<JobLog>();
        var demoPassword = services.GetRequiredService<TimeProvider>() is DemoClock clock
            ? await ActivatorUtilities.CreateInstance<DemoSeeder>(services, clock).SeedAsync(cancel)
            : null;
        var setUpCode = await services.GetRequiredService<FirstAdmin>().OfferAsync(cancel);

        await app.StartAsync(cancel);
        Scheduler.Schedule(services);

        var address = services.GetRequiredService<PublicAddress>().Root;
        output.WriteLine($"AssetMonitor is running at {address}");
        output.WriteLine(
            $"Its data is in {(services.GetRequiredService<Database>().Postgres is null ? folder.Path : "PostgreSQL")}"
        );
        if (demoPassword is not null)
            output.WriteLine(
                $"The demo plant is invented. Sign in as {DemoSeeder.Email} with the password {demoPassword}"
            );
        if (setUpCode is not null)
            output.WriteLine(
                $"Create the first administrator with this one-time link: {address}/account/set-up?code={setUpCode}"
            );
    }

    [LoggerMessage(LogLevel.Warning, "{Wait}")]
    private static partial void LogWait(ILogger log, string wait);
}
