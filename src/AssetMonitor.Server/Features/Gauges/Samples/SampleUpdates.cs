using System.Threading.Channels;
using AssetMonitor.Server.Platform.Live;

namespace AssetMonitor.Server.Features.Gauges;

/// <summary>Tells open screens of new samples: of the first at once, and of a stream every few seconds.</summary>
internal sealed class SampleUpdates(LiveUpdates live) : BackgroundService
{
    private static readonly TimeSpan LeastInterval = TimeSpan.FromSeconds(3);

    private readonly Channel<int> siteIds = System.Threading.Channels.Channel.CreateUnbounded<int>();

    public void Changed(IEnumerable<int> changedSiteIds)
    {
        foreach (var siteId in changedSiteIds)
            siteIds.Writer.TryWrite(siteId);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (await siteIds.Reader.WaitToReadAsync(stoppingToken))
        {
            var changed = new HashSet<int>();
            while (siteIds.Reader.TryRead(out var siteId))
                changed.Add(siteId);
            live.Changed(changed);
            await Task.Delay(LeastInterval, stoppingToken);
        }
    }
}
