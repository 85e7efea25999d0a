using System.Reflection;
using AssetMonitor.Server.Features.Operation;
using AssetMonitor.Server.Features.Planning;
using AssetMonitor.Server.Platform.Jobs;
using AssetMonitor.Server.Platform.Mailing;
using AssetMonitor.Server.Platform.Storage;
using Hangfire;
using Hangfire.Common;
using Hangfire.InMemory;
using Hangfire.PostgreSql;
using Hangfire.PostgreSql.Factories;

namespace AssetMonitor.Server.Host.Scheduling;

/// <summary>Hangfire only starts work. What is left to do is in the database, so a lost job loses nothing.</summary>
internal static class Scheduler
{
    public const string DashboardPath = "/jobs";

    /// <summary>Those that have no queue of their own.</summary>
    private static int KindsOfJob =>
        typeof(Scheduler)
            .Assembly.GetTypes()
            .Count(type =>
                type.IsClass && type.IsAssignableTo(typeof(IJob)) && type.GetCustomAttribute<QueueAttribute>() is null
            );

    public static void AddJobs(this WebApplicationBuilder builder, Database database)
    {
        builder
            .Services.AddSingleton<JobLog>()
            .AddSingleton<PartLog>()
            .AddSingleton<JobStarter>()
            .AddScoped<FutureMarks>();
        builder.Services.AddSingleton(_ => PostgresOptions());
        builder.Services.AddSingleton<JobStorage>(services =>
            database.Postgres is null
                ? new InMemoryStorage(new() { MaxExpirationTime = TimeSpan.FromHours(1) })
                : StorageIn(database.Postgres, services.GetRequiredService<PostgreSqlStorageOptions>())
        );
        builder.Services.AddHangfire(hangfire =>
            hangfire
                .SetDataCompatibilityLevel(CompatibilityLevel.Version_180)
                .UseSimpleAssemblyNameTypeSerializer()
                .UseTypeResolver(ResolveType)
        );
        if (Settings.Section<HostingSettings>(builder.Configuration, "Hosting").RunsJobs)
        {
            builder.Services.AddHangfireServer(
                (services, server) =>
                {
                    server.WorkerCount = KindsOfJob;
                    server.FilterProvider = new OneWorkerPerKind(services.GetRequiredService<IBackgroundJobClient>());
                }
            );
            builder.Services.AddHangfireServer(server => (server.Queues, server.WorkerCount) = ([Mailer.Queue], 1));
            builder.Services.AddHangfireServer(server => (server.Queues, server.WorkerCount) = ([PlanJob.Queue], 1));
            builder.Services.AddHangfireServer(server =>
                (server.Queues, server.WorkerCount) = ([SmallPlanJob.Queue], SmallPlanJob.WorkerCount)
            );
        }
    }

    public static void MapJobsDashboard(this WebApplication app) =>
        app.MapHangfireDashboardWithAuthorizationPolicy(
            Policies.Admin,
            DashboardPath,
            new() { DashboardTitle = "AssetMonitor jobs", DisplayStorageConnectionString = false }
        );

    /// <summary>
    /// Behind a pooler such as PgBouncer, LISTEN would stay on a connection that others get, and wake nobody. So the
    /// workers ask for jobs more often instead. Call before they start.
    /// </summary>
    public static async Task AdaptToPoolerAsync(IServiceProvider services, CancellationToken cancel)
    {
        if (!await services.GetRequiredService<Database>().IsBehindPoolerAsync(cancel))
            return;

        var options = services.GetRequiredService<PostgreSqlStorageOptions>();
        (options.EnableLongPolling, options.QueuePollInterval) = (false, TimeSpan.FromSeconds(1));
    }

    public static void Schedule(IServiceProvider services)
    {
        var recurring = services.GetRequiredService<IRecurringJobManager>();
        recurring.AddOrUpdate<SweepJob>("sweep", job => job.RunAsync(CancellationToken.None), Cron.Minutely());

        // Hourly, because night comes to each site in its own time zone.
        recurring.AddOrUpdate<NightlyJob>("nightly", job => job.RunAsync(CancellationToken.None), Cron.Hourly(1));

        recurring.AddOrUpdate<BackupJob>("backup", job => job.RunAsync(CancellationToken.None), Cron.Hourly(31));
        // An upgrade or a new setting arrives with a start, and so does the end of any downtime.
        recurring.Trigger("sweep");
        recurring.Trigger("nightly");
        if (services.GetRequiredService<Mailer>().IsSetUp)
            services.GetRequiredService<JobStarter>().Start<MailCheckJob>();
    }

    /// <summary>
    /// PostgreSQL keeps a waiting job across an upgrade, under the namespace that its class had then.
    /// </summary>
    public static Type ResolveType(string storedName)
    {
        var (program, fullName) = (typeof(Scheduler).Assembly, storedName.Split(',')[0]);
        if (!fullName.StartsWith("AssetMonitor.Server.", StringComparison.Ordinal))
            return TypeHelper.DefaultTypeResolver(storedName);
        return program.GetType(fullName) ?? program.GetTypes().Single(type => type.Name == fullName.Split('.')[^1]);
    }

    private static PostgreSqlStorage StorageIn(string connectionString, PostgreSqlStorageOptions options) =>
        new(new NpgsqlConnectionFactory(connectionString, options), options);

    // Its tables come with the upgrade. The short timeouts free what a killed node held.
    private static PostgreSqlStorageOptions PostgresOptions() =>
        new()
        {
            PrepareSchemaIfNecessary = false,
            EnableLongPolling = true,
            UseSlidingInvisibilityTimeout = true,
            InvisibilityTimeout = TimeSpan.FromMinutes(1),
            DistributedLockTimeout = TimeSpan.FromSeconds(10),
            QueuePollInterval = TimeSpan.FromSeconds(2),
        };
}
