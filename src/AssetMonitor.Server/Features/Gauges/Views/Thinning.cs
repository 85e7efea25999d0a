namespace AssetMonitor.Server.Features.Gauges;

/// <summary>Samples with no gap between them, oldest first.</summary>
internal sealed record SampleRun(List<long> UnixMs, List<double> Values);

/// <summary>
/// Thins samples for display as they stream past. Of each bucket of time it keeps the first, the least, the greatest and
/// the last at their own times, so a line through them hides no peak.
/// </summary>
/// <param name="usualIntervalMs">What a gap is judged by until the samples show their own intervals.</param>
internal sealed class Thinning(long fromMs, long bucketMs, double? usualIntervalMs)
{
    public const int IntervalsRemembered = 5;
    private const int IntervalsPerGap = 3;

    private readonly List<SampleRun> runs = [];
    private readonly long[] intervalsMs = new long[IntervalsRemembered];
    private long intervalCount;
    private long bucketEndMs;
    private (long Ms, double Value) first;
    private (long Ms, double Value) least;
    private (long Ms, double Value) greatest;
    private (long Ms, double Value) last;

    /// <summary>Oldest first.</summary>
    public void Add(long unixMs, double value)
    {
        var (sample, isFirst) = ((unixMs, value), runs.Count == 0);
        if (isFirst || unixMs >= bucketEndMs)
        {
            CloseBucket();
            if (isFirst || IsGap(unixMs - last.Ms))
                runs.Add(new([], []));
            bucketEndMs = fromMs + bucketMs * ((long)Math.Floor((unixMs - fromMs) / (double)bucketMs) + 1);
            first = least = greatest = sample;
        }
        else if (value < least.Value)
            least = sample;
        else if (value > greatest.Value)
            greatest = sample;

        if (!isFirst)
            intervalsMs[intervalCount++ % IntervalsRemembered] = unixMs - last.Ms;
        last = sample;
    }

    public List<SampleRun> Finish()
    {
        CloseBucket();
        return runs;
    }

    // One that is narrower than a bucket could not be seen. A logger's interval may change, so the latest ones judge.
    private bool IsGap(long intervalMs)
    {
        if (intervalMs <= bucketMs)
            return false;
        var known = intervalsMs.Take((int)Math.Min(intervalCount, IntervalsRemembered)).Order().ToArray();
        var usualMs = known.Length > 0 ? known[(known.Length - 1) / 2] : usualIntervalMs;
        return intervalMs > IntervalsPerGap * usualMs;
    }

    private void CloseBucket()
    {
        if (runs is not [.., var run])
            return;
        foreach (var (ms, value) in new[] { first, least, greatest, last }.Distinct().Order())
        {
            run.UnixMs.Add(ms);
            run.Values.Add(GaugeScale.Tidy(value));
        }
    }
}
