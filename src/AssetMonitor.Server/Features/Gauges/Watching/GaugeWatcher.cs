using AssetMonitor.Server.Features.Alerts;
using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Platform.Jobs;
using AssetMonitor.Server.Platform.Live;

namespace AssetMonitor.Server.Features.Gauges;

/// <summary>Keeps a gauge's level, health and alerts in step with its samples, its levels and the time.</summary>
internal sealed class GaugeWatcher(
    SampleReader samples,
    LevelCheck levels,
    SilenceRules silence,
    GaugeAlerts alerts,
    GaugeEvidences evidences,
    JobStarter jobs,
    SampleUpdates streams,
    LiveUpdates live,
    WatchSettings settings,
    TimeProvider clock
)
{
    // Old samples that never stop coming must not hold a message back for ever.
    private static readonly TimeSpan LongestLoading = TimeSpan.FromHours(1);

    private readonly HashSet<int> siteIds = [];
    private bool needsForecast;
    private bool needsTrend;
    private bool hasMessages;
    private bool hasChangedAlerts;

    /// <summary>Whether the checks since the last commit have changed an alert or an element.</summary>
    public bool HasChangedMoreThanGauges => hasChangedAlerts || needsForecast;

    /// <summary>Call inside the transaction of any change to a gauge, and <see cref="AfterCommit"/> after it.</summary>
    /// <param name="gauge">Tracked, and loaded by <see cref="GaugeQueries.WithParts"/>.</param>
    public Task CheckAsync(Gauge gauge, CancellationToken cancel) => CheckAsync(gauge, new SampleArrival([]), cancel);

    /// <returns>A warning of the crossings among the new samples that are over, and raise no alert.</returns>
    public async Task<SampleWarning?> CheckAsync(Gauge gauge, SampleArrival arrival, CancellationToken cancel)
    {
        var (added, nowUtc) = (arrival.Added, clock.UtcNow());
        var recent = added.Count == 0 ? [] : await samples.LastAsync(gauge.Id, SilenceRules.RecentCount, null, cancel);
        var scale = await GaugeScale.LoadAsync(gauge, samples, cancel);
        var rules = new LevelRules(gauge, settings);

        MutePeriods.Renew(gauge, clock);
        gauge.Watch = SilenceRules.Learn(gauge.Watch, arrival, recent, nowUtc);
        gauge.Watch = gauge.Watch with { Loading = LoadingAfter(gauge.Watch, arrival, nowUtc) };
        await levels.RenewAsync(gauge, scale, arrival, recent, cancel);
        RenewHealth(gauge, rules, hasNewSamples: added.Count > 0, nowUtc);
        var (hasChanged, hasTold) = await alerts.RenewAsync(gauge, added, cancel);
        hasChangedAlerts |= hasChanged;
        hasMessages |= hasTold;

        siteIds.Add(gauge.Element.Structure.SiteId);
        needsTrend |= gauge is { NextTrendUtc: null, SampleCount: > 0 };
        needsForecast |= await evidences.RenewAsync(gauge, cancel);
        return PastCrossings.In(gauge, [.. scale.Measured(added)], rules);
    }

    /// <summary>Starts the messages and forecasts that the checks called for, and refreshes screens.</summary>
    public void AfterCommit()
    {
        if (hasMessages)
            jobs.Start<DeliveryJob>();
        if (needsForecast)
            jobs.Start<ForecastJob>();
        if (needsTrend)
            jobs.Start<GaugeTrendJob>();
        if (hasMessages || needsForecast)
            live.Changed(siteIds);
        else
            streams.Changed(siteIds);
        siteIds.Clear();
        hasChangedAlerts = hasMessages = needsForecast = needsTrend = false;
    }

    // A batch that does not reach the present may be one of many, in either order.
    private TimeRange? LoadingAfter(GaugeWatch watch, SampleArrival arrival, DateTime nowUtc)
    {
        var loading = watch.Loading?.UntilUtc > nowUtc ? watch.Loading : null;
        if (arrival.Added is not [.., var last])
            return loading;
        if (!silence.IsOld(watch, last.TimeUtc, nowUtc))
            return null;

        var fromUtc = loading?.FromUtc ?? nowUtc;
        var waitMinutes = arrival.FileSpan is null ? settings.OldSamplesWaitMinutes : settings.OldFilesWaitMinutes;
        return new(fromUtc, new[] { nowUtc.AddMinutes(waitMinutes), fromUtc + LongestLoading }.Min());
    }

    private void RenewHealth(Gauge gauge, LevelRules rules, bool hasNewSamples, DateTime nowUtc)
    {
        // Samples that have just come may be followed by later ones, so only a check without any finds a new silence.
        var silentFromUtc = silence.SilentFromUtc(gauge);
        var isSilent = silentFromUtc <= nowUtc && (!hasNewSamples || gauge.Health == GaugeHealth.Silent);
        gauge.SilentFromUtc = isSilent ? null : silentFromUtc;
        (gauge.Health, gauge.FaultSinceUtc) =
            isSilent ? (GaugeHealth.Silent, gauge.LastSampleUtc ?? gauge.CreatedUtc)
            : rules.IsStuck(gauge.Watch.Summary) ? (GaugeHealth.Stuck, gauge.Watch.Summary!.SameSinceUtc)
            : (gauge.LastSampleUtc is null ? GaugeHealth.NoSamples : GaugeHealth.Working, (DateTime?)null);
    }
}
