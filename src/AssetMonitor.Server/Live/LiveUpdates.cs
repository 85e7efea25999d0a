using System.Threading.Channels;
using AssetMonitor.Server.Accounts;
using Microsoft.AspNetCore.SignalR;

namespace AssetMonitor.Server.Live;

/// <summary>Tells open screens to refresh. It carries no data, and nothing depends on it arriving.</summary>
public sealed partial class LiveUpdates(IHubContext<LiveHub> hub, ILogger<LiveUpdates> log) : BackgroundService
{
    /// <summary>In place of a site, for a change that any screen may show.</summary>
    public const int Everyone = 0;

    private static readonly TimeSpan LeastInterval = TimeSpan.FromMilliseconds(200);

    private readonly Channel<int> changedSites = System.Threading.Channels.Channel.CreateUnbounded<int>();

    /// <summary>Returns at once, so that a slow push never holds up the change itself.</summary>
    public void Changed(IEnumerable<int> siteIds)
    {
        foreach (var siteId in siteIds.Distinct())
            changedSites.Writer.TryWrite(siteId);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (await changedSites.Reader.WaitToReadAsync(stoppingToken))
        {
            var siteIds = new HashSet<int>();
            while (changedSites.Reader.TryRead(out var siteId))
                siteIds.Add(siteId);
            try
            {
                await hub.Clients.All.SendAsync("changed", stoppingToken);
            }
            catch (Exception failure) when (!stoppingToken.IsCancellationRequested)
            {
                LogFailedPush(failure);
            }

            await Task.Delay(LeastInterval, stoppingToken);
        }
    }

    [LoggerMessage(LogLevel.Warning, "Open screens could not be told of a change.")]
    private partial void LogFailedPush(Exception failure);
}

public sealed class LiveHub : Hub;

internal static class LiveSetup
{
    public static void AddLiveUpdates(this WebApplicationBuilder builder)
    {
        builder.Services.AddSignalR();
        builder.Services.AddSingleton<LiveUpdates>().AddHostedService(services => services.GetRequiredService<LiveUpdates>());
    }

    public static void MapLiveUpdates(this WebApplication app) => app.MapHub<LiveHub>("/live").RequireAuthorization(Policies.Viewer);
}
