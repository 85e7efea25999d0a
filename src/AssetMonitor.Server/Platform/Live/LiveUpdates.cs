using System.Threading.Channels;
using Microsoft.AspNetCore.SignalR;
using StackExchange.Redis;

namespace AssetMonitor.Server.Platform.Live;

/// <summary>Tells open screens to refresh. It carries no data, and nothing depends on it arriving.</summary>
internal sealed partial class LiveUpdates(IHubContext<LiveHub> hub, ILogger<LiveUpdates> log, RedisWatch? redis = null)
    : BackgroundService
{
    private static readonly TimeSpan LeastInterval = TimeSpan.FromMilliseconds(200);

    private readonly Channel<string> groups = System.Threading.Channels.Channel.CreateUnbounded<string>();

    /// <summary>Returns at once, so that a slow push never holds up the change itself.</summary>
    public void Changed(IEnumerable<int> siteIds)
    {
        foreach (var group in siteIds.Distinct().Select(LiveHub.GroupOf).Append(LiveHub.AllSites))
            groups.Writer.TryWrite(group);
    }

    /// <param name="userId">Null for what belongs to the installation.</param>
    public void ChangedFor(string? userId) => groups.Writer.TryWrite(userId ?? LiveHub.AllSites);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        redis?.Returned += () => groups.Writer.TryWrite(LiveHub.Everyone);
        while (await groups.Reader.WaitToReadAsync(stoppingToken))
        {
            var told = new HashSet<string>();
            while (groups.Reader.TryRead(out var group))
                told.Add(group);
            try
            {
                await hub.Clients.Groups([.. told]).SendAsync("changed", stoppingToken);
            }
            catch (Exception lost) when (lost is RedisException or RedisTimeoutException)
            {
                LogFailedPush(lost.Message);
            }
            catch (Exception failure) when (!stoppingToken.IsCancellationRequested)
            {
                LogUnexpected(failure);
            }

            await Task.Delay(LeastInterval, stoppingToken);
        }
    }

    [LoggerMessage(LogLevel.Warning, "Open screens could not be told of a change: {Cause}")]
    private partial void LogFailedPush(string cause);

    [LoggerMessage(LogLevel.Error, "Telling open screens of a change failed unexpectedly.")]
    private partial void LogUnexpected(Exception failure);
}
