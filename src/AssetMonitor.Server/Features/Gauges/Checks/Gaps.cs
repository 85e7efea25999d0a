namespace AssetMonitor.Server.Features.Gauges;

/// <summary>Finds where samples are missing, against the usual interval on either side.</summary>
internal static class Gaps
{
    // Two samples in a row are missing.
    public const double LeastIntervals = 2.5;

    private const int StepsCompared = 9;
    private const int LeastStepsCompared = 2;
    private static readonly TimeSpan Shortest = TimeSpan.FromMinutes(5);

    /// <param name="gauge">Before the samples are written.</param>
    public static IEnumerable<SampleWarning> In(Gauge gauge, Sample[] earlier, SentSample[] sent)
    {
        DateTime[] times =
        [
            .. earlier
                .Select(sample => sample.TimeUtc)
                .Concat(sent.Select(sample => sample.TimeUtc))
                .Concat(new[] { gauge.FirstSampleUtc, gauge.LastSampleUtc }.OfType<DateTime>())
                .Distinct()
                .Order(),
        ];
        TimeSpan[] steps = [.. times.Zip(times.Skip(1), (before, after) => after - before)];

        // One among the stored samples was told of when they came.
        bool IsNew(int step) => !(times[step] >= gauge.FirstSampleUtc && times[step + 1] <= gauge.LastSampleUtc);
        int[] gaps = [.. Enumerable.Range(0, steps.Length).Where(step => IsNew(step) && IsGap(steps, step))];
        if (gaps.Length == 0)
            yield break;

        var longest = gaps.MaxBy(step => steps[step]);
        var (from, until) = (SampleTimes.Text(times[longest]), SampleTimes.Text(times[longest + 1]));
        yield return new(
            SampleFault.Gap,
            Message.Of(
                $"Gaps in the samples: {SampleTimes.Tally([.. gaps.Select(step => times[step])])}. The longest lasts from {from} to {until}."
            ),
            gaps.Length
        );
    }

    // Both sides count, so that a logger which is set to a longer interval has no gap at each step.
    private static bool IsGap(TimeSpan[] steps, int index)
    {
        if (steps[index] < Shortest)
            return false;
        var before = MedianOf(steps.AsSpan(Math.Max(0, index - StepsCompared)..index));
        if (steps[index] <= before * LeastIntervals)
            return false;
        var after = MedianOf(steps.AsSpan((index + 1)..Math.Min(steps.Length, index + 1 + StepsCompared)));
        return after is null ? before is not null : steps[index] > after * LeastIntervals;
    }

    private static TimeSpan? MedianOf(ReadOnlySpan<TimeSpan> steps)
    {
        if (steps.Length < LeastStepsCompared)
            return null;
        Span<TimeSpan> sorted = stackalloc TimeSpan[steps.Length];
        steps.CopyTo(sorted);
        sorted.Sort();
        return sorted[(sorted.Length - 1) / 2];
    }
}
