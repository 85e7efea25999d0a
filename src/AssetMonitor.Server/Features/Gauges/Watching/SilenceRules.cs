namespace AssetMonitor.Server.Features.Gauges;

/// <summary>Learns how often a gauge's samples are taken and how often they arrive, and so when it counts as silent.</summary>
internal sealed class SilenceRules(WatchSettings settings)
{
    /// <summary>How many of the latest samples give the usual interval.</summary>
    public const int RecentCount = 21;

    private const int ArrivalsKept = 5;

    // Batches that follow each other sooner are parts of one upload.
    private static readonly TimeSpan SameUpload = TimeSpan.FromMinutes(20);

    // A first file is taken to cover the time until the next. One that is longer than this is a history.
    private static readonly TimeSpan LongestFirstFile = TimeSpan.FromDays(31);

    // A logger's clock may be hours behind, and its samples still be of the present.
    private static readonly TimeSpan LongestLag = TimeSpan.FromDays(1);

    private TimeSpan LeastSilence => TimeSpan.FromHours(settings.LeastSilentHours);

    /// <param name="recent">The gauge's latest samples, those just added included.</param>
    public static GaugeWatch Learn(
        GaugeWatch watch,
        SampleArrival arrival,
        IReadOnlyList<Sample> recent,
        DateTime nowUtc
    )
    {
        var arrivals = watch.Arrivals with
        {
            ReportedUntilUtc = new[] { watch.Arrivals.ReportedUntilUtc, arrival.ReportedUntilUtc }.Max(),
        };
        if (arrival.Added is not [.., var last])
            return watch with { Arrivals = arrivals };

        if (!(last.TimeUtc <= arrivals.LastSampleUtc))
            arrivals = arrivals with
            {
                LastUtc = nowUtc,
                LastSampleUtc = last.TimeUtc,
                IsByFile = arrival.FileSpan is not null,
                IntervalsSeconds = IntervalOf(arrival, arrivals, nowUtc) is { Ticks: > 0 } interval
                    ? [.. arrivals.IntervalsSeconds.Append(interval.TotalSeconds).TakeLast(ArrivalsKept)]
                    : arrivals.IntervalsSeconds,
            };
        var intervals = recent.Zip(recent.Skip(1), (one, next) => (next.TimeUtc - one.TimeUtc).TotalSeconds);
        return watch with { Arrivals = arrivals, UsualIntervalSeconds = MiddleOf([.. intervals], takesLonger: false) };
    }

    /// <summary>Whether a sample is too old to speak of the present.</summary>
    public bool IsOld(GaugeWatch watch, DateTime timeUtc, DateTime nowUtc) =>
        nowUtc - timeUtc > new[] { LongestLag, AllowedAfter(watch.UsualIntervalSeconds ?? 0) }.Max();

    public DateTime SilentFromUtc(Gauge gauge)
    {
        var (arrivals, usualSeconds) = (gauge.Watch.Arrivals, gauge.Watch.UsualIntervalSeconds);
        var lastUtc = gauge.LastSampleUtc ?? gauge.CreatedUtc;

        // Its logger still reports, but gives no values.
        if (arrivals.ReportedUntilUtc - lastUtc >= AllowedAfter(usualSeconds ?? 0))
            return lastUtc;
        if (usualSeconds is null)
            return lastUtc.AddDays(settings.FirstSamplesDays);

        // People upload files irregularly, while one long wait for a logger that sends by itself was an outage.
        var arrivalSeconds = MiddleOf(arrivals.IntervalsSeconds, takesLonger: arrivals.IsByFile);
        var allowed = AllowedAfter(Math.Max(usualSeconds.Value, arrivalSeconds ?? 0));
        var lagsAsUsual = arrivalSeconds is not null && arrivals.LastUtc - lastUtc < LongestLag;
        return (lagsAsUsual ? arrivals.LastUtc!.Value : lastUtc) + allowed;
    }

    private static TimeSpan? IntervalOf(SampleArrival arrival, ArrivalHistory before, DateTime nowUtc)
    {
        if (before.LastUtc is not { } previousUtc)
            return arrival.FileSpan > LongestFirstFile ? LongestFirstFile : arrival.FileSpan;

        var (waited, advance) = (nowUtc - previousUtc, arrival.Added[^1].TimeUtc - before.LastSampleUtc!.Value);
        return waited < SameUpload && advance >= SameUpload ? null : waited;
    }

    private TimeSpan AllowedAfter(double intervalSeconds)
    {
        var seconds = Math.Min(settings.SilentIntervals * intervalSeconds, TimeSpan.FromDays(3650).TotalSeconds);
        return new[] { LeastSilence, TimeSpan.FromSeconds(seconds) }.Max();
    }

    private static double? MiddleOf(IReadOnlyList<double> values, bool takesLonger) =>
        values.Count == 0 ? null : values.Order().ElementAt((values.Count - (takesLonger ? 0 : 1)) / 2);
}
