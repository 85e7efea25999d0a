namespace AssetMonitor.Server.Features.Gauges;

internal enum GaugeEventKind
{
    [Label("Jump")]
    Jump,

    [Label("New zero")]
    Reset,

    [Label("Excluded period")]
    Exclusion,
}

/// <param name="UntilUnixMs">The end of an excluded period.</param>
/// <param name="Size">That of a jump.</param>
internal sealed record GaugeEvent(GaugeEventKind Kind, long UnixMs, long? UntilUnixMs = null, double? Size = null);

/// <summary>What a gauge's chart shows of a period. Values are in the gauge's unit.</summary>
/// <param name="Values">With a few samples on either side of the period, so that a line reaches its edges.</param>
/// <param name="Excluded">The samples of excluded periods.</param>
/// <param name="SampleCount">How many the period holds, before thinning.</param>
internal sealed record GaugeSeries(
    long FromUnixMs,
    long UntilUnixMs,
    long SampleCount,
    IReadOnlyList<SampleRun> Values,
    IReadOnlyList<SampleRun> Excluded,
    IReadOnlyList<SampleRun> TemperaturesC
)
{
    /// <summary>The gauge's first sample, whatever the period. The same holds for all that follows.</summary>
    public long? FirstUnixMs { get; init; }
    public long? LastUnixMs { get; init; }
    public double? WarningLevel { get; init; }
    public double? ActionLevel { get; init; }

    /// <summary>A movement passes its levels on either side of zero.</summary>
    public bool IsTwoSided { get; init; }
    public IReadOnlyList<TrendCorner> Trend { get; init; } = [];

    /// <summary>How far the seasons usually carry it beyond the trend, the way it moves.</summary>
    public double? SeasonalPeak { get; init; }
    public double? Limit { get; init; }
    public long? LimitReachedUnixMs { get; init; }
    public IReadOnlyList<GaugeEvent> Events { get; init; } = [];
}

internal sealed class GaugeSeriesReader(SampleReader samples, TimeProvider clock)
{
    private const int DefaultBuckets = 600;
    private const int MostBuckets = 5000;

    /// <param name="gauge">With its parts.</param>
    /// <param name="from">Null is its first sample, and a null <paramref name="until"/> its last.</param>
    public async Task<GaugeSeries> ReadAsync(
        Gauge gauge,
        DateTimeOffset? from,
        DateTimeOffset? until,
        int? buckets,
        CancellationToken cancel
    )
    {
        InputGuard.Require(buckets is null or (>= 1 and <= MostBuckets), "buckets", $"Give 1 to {MostBuckets}.");
        InputGuard.Require(!(from > until), "until", $"The period ends before it begins.");
        var fromUtc = from?.UtcDateTime ?? gauge.FirstSampleUtc ?? clock.UtcNow();
        var untilUtc = until?.UtcDateTime ?? gauge.LastSampleUtc ?? fromUtc;
        var series = await ThinnedAsync(gauge, fromUtc, untilUtc, buckets ?? DefaultBuckets, cancel);
        var trend = gauge.Trend?.Result;
        var side = trend?.RatePerYear < 0 && gauge.Quantity != Quantity.CrackWidth ? -1 : 1;
        return series with
        {
            FirstUnixMs = gauge.FirstSampleUtc is { } first ? SampleBlock.UnixMsOf(first) : null,
            LastUnixMs = gauge.LastSampleUtc is { } last ? SampleBlock.UnixMsOf(last) : null,
            WarningLevel = gauge.WarningLevel,
            ActionLevel = gauge.ActionLevel,
            IsTwoSided = gauge.Quantity != Quantity.CrackWidth,
            Trend = TrendCurve.Of(trend),
            SeasonalPeak = side > 0 ? trend?.SeasonalPeak : -trend?.SeasonalLow,
            Limit = gauge.Trend?.Limit is { } limit ? Math.Abs(limit) : null,
            LimitReachedUnixMs = trend?.LimitReached is { } day ? TrendCurve.NoonOf(day) : null,
            Events = [.. EventsOf(gauge).OrderBy(each => each.UnixMs)],
        };
    }

    private static IEnumerable<GaugeEvent> EventsOf(Gauge gauge) =>
        [
            .. from jump in gauge.Trend?.Result.Jumps ?? []
            select new GaugeEvent(GaugeEventKind.Jump, TrendCurve.NoonOf(jump.Date), Size: jump.Size),
            .. from zero in gauge.Zeros.OrderBy(zero => zero.FromUtc).Skip(1)
            select new GaugeEvent(GaugeEventKind.Reset, SampleBlock.UnixMsOf(zero.FromUtc)),
            .. from period in gauge.Exclusions
            select new GaugeEvent(
                GaugeEventKind.Exclusion,
                SampleBlock.UnixMsOf(period.FromUtc),
                SampleBlock.UnixMsOf(period.UntilUtc)
            ),
        ];

    private async Task<GaugeSeries> ThinnedAsync(
        Gauge gauge,
        DateTime fromUtc,
        DateTime untilUtc,
        int buckets,
        CancellationToken cancel
    )
    {
        var (fromMs, untilMs) = (SampleBlock.UnixMsOf(fromUtc), SampleBlock.UnixMsOf(untilUtc));
        var bucketMs = Math.Max(0, untilMs - fromMs) / buckets + 1;
        Thinning NewThinning() => new(fromMs, bucketMs, gauge.Watch.UsualIntervalSeconds * 1000);
        var (values, excluded, temperatures) = (NewThinning(), NewThinning(), NewThinning());
        var scale = await GaugeScale.LoadAsync(gauge, samples, cancel);
        void Add(IEnumerable<Sample> run)
        {
            foreach (var sample in run)
            {
                var (unixMs, isExcluded) = (SampleBlock.UnixMsOf(sample.TimeUtc), scale.IsExcluded(sample.TimeUtc));
                (isExcluded ? excluded : values).Add(unixMs, scale.ValueOf(sample));
                if (!isExcluded && sample.TemperatureC is { } temperatureC)
                    temperatures.Add(unixMs, Math.Round(temperatureC, 2));
            }
        }

        var count = 0L;
        if (untilMs >= fromMs)
        {
            Add(await samples.LastAsync(gauge.Id, Thinning.IntervalsRemembered + 1, fromUtc, cancel));
            await foreach (var run in samples.RunsAsync(gauge.Id, fromUtc, untilUtc, cancel))
            {
                Add(run);
                count += run.Length;
            }
            var next = await samples.FirstAsync(gauge.Id, 2, untilUtc, cancel);
            Add(next.Where(sample => sample.TimeUtc > untilUtc).Take(1));
        }
        return new(fromMs, untilMs, count, values.Finish(), excluded.Finish(), temperatures.Finish());
    }
}
