namespace AssetMonitor.Server.Features.Gauges;

/// <summary>Keeps the times at which a gauge was muted, since samples of those times may come much later.</summary>
internal static class MutePeriods
{
    private const int MostKept = 10;

    /// <summary>Ends a mute whose last day has passed, and notes one that has begun or ended.</summary>
    public static void Renew(Gauge gauge, TimeProvider clock)
    {
        if (gauge.MutedUntil < clock.TodayAt(gauge.Element.Structure.Site))
            (gauge.MutedUntil, gauge.MuteReason) = (null, null);

        var (periods, nowUtc) = (gauge.Watch.Mutes, clock.UtcNow());
        var wasMuted = periods is [.., var last] && last.UntilUtc == DateTime.MaxValue;
        if (wasMuted == gauge.MutedUntil is not null)
            return;
        gauge.Watch = gauge.Watch with
        {
            Mutes = wasMuted
                ? [.. periods.SkipLast(1), periods[^1] with { UntilUtc = nowUtc }]
                : [.. periods.TakeLast(MostKept - 1), new(nowUtc, DateTime.MaxValue)],
        };
    }
}
