using AssetMonitor.Server.Common;
using AssetMonitor.Server.Features.Accounts;
using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Host.Demo;
using AssetMonitor.Server.Host.Scheduling;
using AssetMonitor.Server.Host.Startup;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace AssetMonitor.Server.Tests.Support;

/// <summary>A clock that stands on a known day, and moves when a test says so.</summary>
internal sealed class TestClock : TimeProvider
{
    public DateTimeOffset Now { get; set; } = new(2026, 12, 20, 9, 0, 0, TimeSpan.Zero);

    public override DateTimeOffset GetUtcNow() => Now;
}

/// <summary>The real server, in this process, on a free loopback port and a migrated database of its own.</summary>
internal sealed class TestHost : IAsyncDisposable
{
    public const string Password = "an invented password";

    private WebApplication? app;

    public TestData Data
    {
        get => field ??= IsDemo ? TestData.Demo() : TestData.Migrated();
        init;
    }

    public TestClock Clock { get; } = new();

    public Dictionary<string, string?> Settings { get; init; } = [];

    public bool IsDemo { get; init; }

    /// <summary>False leaves Hangfire's workers off, so that a test can take each step of a job itself.</summary>
    public bool RunsJobs { get; set; } = true;

    public string Address { get; set; } = "http://127.0.0.1:0";

    public string Printed { get; private set; } = "";

    public string SetUpLink => System.Text.RegularExpressions.Regex.Match(Printed, @"http\S+set-up\S+").Value;

    public Api Admin { get; private set; } = null!;

    public static Task<TestHost> StartNewAsync() => new TestHost().StartAsync();

    public async Task<TestHost> StartAsync()
    {
        app = ServerApp.Build(DataFolder.Open(Data.Path), Address, builder =>
        {
            builder
                .Services.AddSingleton<TimeProvider>(IsDemo ? new DemoClock(Clock) : Clock)
                .AddSingleton<IHostLifetime, NoSignals>();
            HangfireStatics.UseOwnActivator(builder.Services);
            SharedTypeCaches.AddTo(builder.Services);
            builder.Services.AddSingleton<IStartupFilter, RateLimiterDisposal>();

            // Cookies expire by the client's clock, which is the real one.
            builder.Services.ConfigureAll<CookieAuthenticationOptions>(cookies =>
                cookies.TimeProvider = TimeProvider.System
            );
            builder.Services.ConfigureAll<OpenIdConnectOptions>(oidc => oidc.TimeProvider = TimeProvider.System);
            builder.Services.Configure<Microsoft.AspNetCore.Identity.PasswordHasherOptions>(hasher =>
                hasher.IterationCount = 1000
            );
            builder.Configuration["Hosting:RunsJobs"] = RunsJobs.ToString();
            foreach (var (name, value) in Settings)
                builder.Configuration[name] = value;
        });
        HangfireStatics.UseLastingLog(app.Services);
        using var printed = new StringWriter();
        await ServerStart.RunAsync(app, printed, Cancel);
        (Address, Printed) = (app.Urls.Single(), printed.ToString());
        Admin = await ApiAsync(Role.Admin);
        return this;
    }

    public async Task StopAsync()
    {
        if (app is null)
            return;
        Admin?.Dispose();
        await app.StopAsync(TimeSpan.FromSeconds(5));
        await app.DisposeAsync();
        app = null;
    }

    public async Task RestartAsync()
    {
        await StopAsync();
        await StartAsync();
    }

    public async Task<Api> ApiAsync(Role role, int? siteId = null) =>
        new(
            Address,
            (
                await UsingAsync<ApiTokens, CreatedToken>(tokens =>
                    tokens.CreateAsync(new($"{role} script", role, siteId), Cancel)
                )
            ).Token
        );

    public Task<string> AddUserAsync(Role role) => AddUserAsync($"{role}".ToLowerInvariant(), new(role));

    public Task<string> AddUserAsync(string name, UserAccess access) =>
        UsingAsync<UserAccounts, string>(async accounts =>
            (await accounts.CreateAsync($"{name}@example.com", Password, access, Cancel)).Email!
        );

    public async Task<TResult> UsingAsync<TService, TResult>(Func<TService, Task<TResult>> act)
        where TService : notnull
    {
        await using var scope = app!.Services.CreateAsyncScope();
        return await act(ActivatorUtilities.GetServiceOrCreateInstance<TService>(scope.ServiceProvider));
    }

    public Task UsingAsync<TService>(Func<TService, Task> act)
        where TService : notnull =>
        UsingAsync<TService, bool>(async service =>
        {
            await act(service);
            return true;
        });

    public Task<T> DbAsync<T>(Func<AppDb, Task<T>> query) => UsingAsync(query);

    /// <summary>The failing parts that /health names, which must answer 200 even so.</summary>
    public async Task<string[]> DegradedAsync() =>
        [.. (await Admin.GetAsync("/health")).List("degraded").Select(part => $"{part}")];

    /// <summary>Runs the nightly job, and the forecasts that it calls for.</summary>
    public async Task NightAsync()
    {
        await UsingAsync<NightlyJob>(job => job.RunAsync(Cancel));
        await UsingAsync<ForecastJob>(job => job.RunAsync(Cancel));
    }

    public async ValueTask DisposeAsync()
    {
        await StopAsync();
        Data.Dispose();
    }

    /// <summary>Leaves Ctrl+C to the test runner.</summary>
    private sealed class NoSignals : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
