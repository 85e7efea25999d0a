using AssetMonitor.Server.Features.Gauges;

namespace AssetMonitor.Server.Tests.Gauges;

[Trait("Runs", "once")]
public sealed class ThinningTests
{
    private const long HourMs = 3_600_000;

    [Fact]
    public void Every_bucket_keeps_its_least_and_greatest_sample_at_their_own_times_and_nothing_is_invented()
    {
        for (var seed = 0; seed < 200; seed++)
        {
            var random = new Random(seed);
            var (fromMs, bucketMs) = (random.NextInt64(HourMs), 1 + random.NextInt64(100 * HourMs));
            var samples = new SortedDictionary<long, double>();
            for (var (count, unixMs) = (random.Next(1, 1500), 0L); samples.Count < count; )
            {
                unixMs += 1 + random.NextInt64(random.Next(50) == 0 ? 500 * HourMs : HourMs);
                samples[unixMs] = random.Next(-100, 100) / 8.0 * (random.Next(100) == 0 ? 1000 : 1);
            }

            var kept = Thinned(samples.Select(each => (each.Key, each.Value)), fromMs, bucketMs)
                .SelectMany(run => run.UnixMs.Zip(run.Values, KeyValuePair.Create))
                .ToArray();

            Assert.Equal(kept.Select(each => each.Key).Distinct().Order(), kept.Select(each => each.Key));
            Assert.All(kept, each => Assert.Equal(samples[each.Key], each.Value));
            decimal BucketOf(KeyValuePair<long, double> sample) =>
                Math.Floor((decimal)(sample.Key - fromMs) / bucketMs);
            var keptByBucket = kept.ToLookup(BucketOf, each => each.Value);
            foreach (var bucket in samples.GroupBy(BucketOf, each => each.Value))
            {
                var shown = keptByBucket[bucket.Key];
                Assert.Equal((bucket.Min(), bucket.Max()), (shown.Min(), shown.Max()));
                Assert.InRange(shown.Count(), 1, 4);
            }
        }
    }

    [Fact]
    public void A_gap_ends_a_run_at_its_true_edges_but_one_missed_sample_does_not()
    {
        var hours = Enumerable.Range(0, 200).Where(hour => hour is not (20 or (> 50 and < 120)));

        var runs = Thinned(hours.Select(hour => (hour * HourMs, 1.0)), 0, HourMs / 10);

        Assert.Equal([(0, 50), (120, 199)], runs.Select(run => (run.UnixMs[0] / HourMs, run.UnixMs[^1] / HourMs)));
    }

    private static List<SampleRun> Thinned(IEnumerable<(long, double)> samples, long fromMs, long bucketMs)
    {
        var thinning = new Thinning(fromMs, bucketMs, usualIntervalMs: null);
        foreach (var (unixMs, value) in samples)
            thinning.Add(unixMs, value);
        return thinning.Finish();
    }
}
