namespace AssetMonitor.Server.Tests.Gauges;

/// <summary>Random samples in any order and batching, mutes, new levels and passing time, held against a plain model.</summary>
public sealed class GaugeAlertSequenceTests : GaugeAlertsFixture
{
    private const int StepsPerSequence = 25;
    private static readonly TimeSpan Interval = TimeSpan.FromHours(6);

    [Fact]
    public async Task The_open_alert_follows_the_samples_and_is_told_once()
    {
        await SetUpAsync();
        var factor = int.TryParse(Environment.GetEnvironmentVariable("ASSETMONITOR_TEST_CASES"), out var cases)
            ? cases
            : 1;
        for (var seed = 1; seed <= 3 * factor; seed++)
            await RunAsync(seed);
    }

    private async Task RunAsync(int seed)
    {
        var (random, id) = (new Random(seed), await AddGaugeAsync($"G{seed}"));
        var (warning, action, isMuted) = (0.3, 0.5, false);
        var (stored, heldBack) = (new SortedList<DateTime, double>(), new List<(DateTime Time, double Value)[]>());
        var (mutedTimes, toldIds, level) = (new HashSet<DateTime>(), new HashSet<double>(), GaugeLevel.Within);
        var isExact = true;

        for (var step = 0; step < StepsPerSequence; step++)
        {
            var (choice, where) = (random.Next(10), $"seed {seed}, step {step}");
            if (choice < 5)
            {
                var (usual, taken) = (
                    random.GetItems([Calm, Calm, PastWarning, PastAction], 1)[0],
                    new List<(DateTime, double)>()
                );
                for (var count = random.Next(1, 45); count > 0; count--)
                {
                    Host.Clock.Now += Interval;
                    taken.Add((Now, random.Next(12) == 0 ? random.NextDouble() : usual + random.NextDouble() / 100));
                    if (isMuted)
                        mutedTimes.Add(Now);
                }
                heldBack.AddRange(taken.Chunk(random.Next(3, 30)));
            }
            else if (choice == 5)
            {
                (warning, isExact) = (warning == 0.3 ? 0.4 : 0.3, true);
                var revision = (await StoredAsync(id)).Revision;
                _ = (
                    await Admin.PutAsync(
                        $"gauges/{id}",
                        new
                        {
                            name = $"G{seed}",
                            warningLevel = warning,
                            actionLevel = action,
                            revision,
                        }
                    )
                ).Json;
            }
            else if (choice == 6 && isMuted)
            {
                await DeleteAsync($"gauges/{id}/mute");
                isMuted = false;
            }
            else if (choice == 6)
                isMuted = true;
            if (isMuted)
                _ = (await MuteAsync(id, days: 90)).Json;

            while (heldBack.Count > 0 && random.Next(4) > 0)
            {
                var batch = heldBack[random.Next(2) == 0 ? 0 : random.Next(heldBack.Count)];
                heldBack.Remove(batch);
                isExact &= stored.Count == 0 || batch[0].Time > stored.Keys[^1];
                await PostAsync(id, batch.OrderBy(_ => random.Next()));
                Array.ForEach(batch, sample => stored.Add(sample.Time, sample.Value));
            }

            Host.Clock.Now += TimeSpan.FromMinutes(3);
            await Host.UsingAsync<Features.Gauges.GaugeWatchJob>(job => job.RunAsync(Cancel));
            await Host.UsingAsync<Features.Forecasts.ForecastJob>(job => job.RunAsync(Cancel));
            await SendAsync();

            // Late samples may part a pair that was told, which then keeps its level.
            var (before, expected) = (
                level,
                Stands(stored, action, mutedTimes) ? GaugeLevel.Action
                : Stands(stored, warning, mutedTimes) ? GaugeLevel.Warning
                : GaugeLevel.Within
            );
            level = (await StoredAsync(id)).Level;
            Assert.True(isExact ? level == expected : level >= expected, $"{where}: {level} for {expected}");

            var told = TakeBodies()
                .Where(body => body.Str("kind") == "alerts")
                .SelectMany(body => body.List("alerts"))
                .Select(each => each["alert"]!)
                .ToArray();
            Assert.All(told, alert => Assert.True(toldIds.Add(alert.Num("id")) && !isMuted, where));
            if (isMuted)
                continue;
            var open = (await OpenAlertsAsync())
                .Where(alert => alert.Str("kind") is "gauge-action" or "gauge-warning")
                .ToArray();
            Assert.Equal(
                level == GaugeLevel.Within ? [] : [$"gauge-{level}".ToLowerInvariant()],
                open.Select(alert => alert.Str("kind"))
            );
            if (level == GaugeLevel.Action)
                Assert.True(toldIds.Contains(open[0].Num("id")), where);
            else if (level > before)
                Assert.True(toldIds.Count > 0, where);
        }

        await DeleteAsync($"gauges/{id}");
        Assert.Empty(await OpenKindsAsync(id));
    }

    // Two in a row are past the level now, or were outside a mute, and no week within it has followed.
    private static bool Stands(SortedList<DateTime, double> samples, double level, HashSet<DateTime> mutedTimes)
    {
        var (times, values) = (samples.Keys, samples.Values);
        int[] pairEnds =
        [
            .. Enumerable.Range(0, times.Count).Skip(1).Where(at => values[at] > level && values[at - 1] > level),
        ];
        if (pairEnds.Contains(times.Count - 1))
            return true;
        if (pairEnds.Where(at => !mutedTimes.Contains(times[at])).ToArray() is not [.., var last])
            return false;
        DateTime[] within = [.. times.Skip(last).Where(time => samples[time] <= level)];
        return within[^1] - within[0] < TimeSpan.FromDays(7);
    }
}
