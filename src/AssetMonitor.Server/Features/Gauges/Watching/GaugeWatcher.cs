using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Platform.Jobs;

namespace AssetMonitor.Server.Features.Gauges;

/// <summary>Keeps a gauge's state in step with its samples.</summary>
internal sealed class GaugeWatcher(
    GaugeEvidences evidences,
    ForecastInvalidator forecasts,
    SampleUpdates live,
    JobStarter jobs
)
{
    private readonly HashSet<int> siteIds = [];
    private bool needsForecast;
    private bool needsTrend;

    /// <summary>Call inside the transaction of any change to a gauge, and <see cref="AfterCommit"/> after it.</summary>
    /// <param name="gauge">Tracked, and loaded by <see cref="GaugeQueries.WithParts"/>.</param>
    public Task CheckAsync(Gauge gauge, CancellationToken cancel) => CheckAsync(gauge, [], cancel);

    /// <param name="added">The raw samples that were just stored, oldest first.</param>
    public async Task CheckAsync(Gauge gauge, IReadOnlyList<Sample> added, CancellationToken cancel)
    {
        if (added.Count > 0)
            gauge.Health = GaugeHealth.Working;
        siteIds.Add(gauge.Element.Structure.SiteId);
        needsTrend |= gauge is { NextTrendUtc: null, SampleCount: > 0 };
        needsForecast |= await evidences.RenewAsync(gauge, cancel);
    }

    /// <summary>Starts the messages and forecasts that the checks called for, and refreshes screens.</summary>
    public void AfterCommit()
    {
        if (needsForecast)
            forecasts.Announce(siteIds);
        else
            live.Changed(siteIds);
        if (needsTrend)
            jobs.Start<GaugeTrendJob>();
        siteIds.Clear();
        needsForecast = needsTrend = false;
    }
}
