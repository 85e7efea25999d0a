using AssetMonitor.Server.Features.Gauges;

namespace AssetMonitor.Server.Tests.Gauges;

/// <summary>Each case has a gauge of its own, with invented hourly samples.</summary>
[Trait("Runs", "once")]
public sealed class SampleCheckTests
{
    private static readonly DateTime StartUtc = new(2026, 6, 1, 0, 0, 0, DateTimeKind.Utc);

    [Fact]
    public async Task Each_fault_gets_one_named_warning_and_the_good_samples_are_kept()
    {
        await using var host = await new TestHost { RunsJobs = false }.StartAsync();
        _ = (await host.Admin.UploadAsync(Invented.Register)).Json;
        var gaugeId = 0;

        // What the last batch is told, and how many samples the gauge then holds.
        async Task<string> ExpectAsync(int stored, string faults, params SentSample[][] batches)
        {
            gaugeId = await host.Admin.AddGaugeAsync(name: $"G{gaugeId}");
            IReadOnlyList<SampleWarning> warnings = [];
            foreach (var batch in batches)
                warnings = (await ReceiveAsync(host, gaugeId, batch)).Warnings;
            Assert.Equal(faults, string.Join(' ', warnings.Select(warning => $"{warning.Fault}:{warning.Count}")));
            Assert.Equal(stored, (await host.Admin.StoredSamplesAsync(gaugeId)).Length);
            return string.Join(' ', warnings.Select(warning => warning.Text));
        }
        async Task<int> TemperaturesAsync() =>
            (await host.Admin.StoredSamplesAsync(gaugeId)).Count(sample => sample["temperatureC"] is not null);

        var shuffled = Hours(0, 50);
        new Random(1).Shuffle(shuffled);
        await ExpectAsync(50, "", shuffled);
        await ExpectAsync(30, "", [.. Hours(0, 10), .. Hours(20, 10), .. Hours(10, 10).Reverse()]);
        await ExpectAsync(20, "", [.. Hours(10, 10), .. Hours(0, 10)]);
        await ExpectAsync(15, "", [.. Hours(0, 10), .. Hours(5, 10)]);
        await ExpectAsync(20, "", [.. Hours(0, 10), .. Enumerable.Range(2, 10).Select(step => At(9 + 6 * (step - 1)))]);
        await ExpectAsync(30, "", [.. Hours(0, 5), .. Hours(6, 18), .. Hours(25, 5)], [At(5), At(24)]);

        double?[] codes = [null, double.NaN, double.PositiveInfinity, -9999, -7999, 6999, 7999, -99999, 9.9e37];
        Assert.Contains(
            "9, from 2026-06-01 05:00 UTC to 2026-06-01 13:00 UTC",
            await ExpectAsync(
                6,
                "NoValue:9",
                [.. Hours(0, 5), .. codes.Select((code, index) => At(5 + index) with { Value = code }), At(14)]
            )
        );
        await ExpectAsync(3, "", [.. Hours(0, 3).Select((sample, index) => sample with { Value = 6998 + index })]);

        Assert.Contains(
            "from 2026-06-01 09:00 UTC to 2026-06-02 00:00 UTC",
            await ExpectAsync(11, "Gap:1", Hours(0, 10), [At(24)])
        );
        await ExpectAsync(30, "Gap:2", [.. Hours(0, 10), .. Hours(20, 10), .. Hours(40, 10)]);
        await ExpectAsync(20, "ClockJump:1", [.. Hours(0, 10), .. Hours(6.5, 10)]);
        await ExpectAsync(24, "ClockJump:1 Gap:2", [.. Hours(0, 10), .. Hours(500, 4), .. Hours(14, 10)]);
        await ExpectAsync(20, "ClockJump:1 Gap:1", [.. Hours(-20_000, 10), .. Hours(0, 10)]);
        var nowUtc = host.Clock.Now.UtcDateTime;
        await ExpectAsync(
            1,
            "FutureTime:1",
            [new SentSample(nowUtc.AddMinutes(4), 1), new SentSample(nowUtc.AddMinutes(6), 1)]
        );
        await ExpectAsync(1, "BadTime:2", [At(0), new(DateTime.UnixEpoch, 1), new(DateTime.UnixEpoch.AddYears(30), 1)]);

        await ExpectAsync(8, "Thermometer:7", Heated(-167, -151, 12, -152, -105, -58, -49, 17));
        Assert.Equal(1, await TemperaturesAsync());
        await ExpectAsync(5, "", Heated(-40, -45, -50, -48, -44));
        await ExpectAsync(3, "Thermometer:1", Heated(10, double.NaN, 11));
        var stuck = Heated([.. Enumerable.Repeat(12.5, 73)]);
        await ExpectAsync(72, "", stuck[..72]);
        Assert.Contains("12.5 °C for days", await ExpectAsync(73, "Thermometer:1", stuck[..72], stuck[72..]));
        Assert.Contains("°F", await ExpectAsync(6, "ChangedUnit:1", Heated(10, 11, 10, 51, 50, 49)));

        Assert.Contains(
            "from mm to µm",
            await ExpectAsync(12, "ChangedUnit:1", Hours(0, 10), Times(1000, 10, 1), Times(1000, 11, 1))
        );
        Assert.Contains(
            "from mm to inches",
            await ExpectAsync(20, "ChangedUnit:1", [.. Hours(0, 10), .. Times(1 / 25.4, 10, 10)])
        );
        Assert.Contains("about 10 times", await ExpectAsync(20, "ChangedUnit:1", Hours(0, 10), Times(10, 10, 10)));
        await ExpectAsync(20, "", [.. Hours(0, 10), .. Times(1000, 10, 1), .. Hours(11, 9)]);
        await ExpectAsync(20, "", Hours(0, 10), Times(3, 10, 10));

        Assert.Contains(
            "stored as 0.5, and came again as 0.7",
            await ExpectAsync(1, "Conflict:1", [new(StartUtc, 0.5)], [new(StartUtc, 0.7)])
        );
        Assert.Equal([0.5], await host.Admin.RawValuesAsync(gaugeId));
        await NoticesStayFewAsync(host, await host.Admin.AddGaugeAsync(name: "Broken"));
    }

    private static async Task NoticesStayFewAsync(TestHost host, int gaugeId)
    {
        Task<List<int>> CountsAsync() =>
            host.DbAsync(db =>
                db.GaugeNotices.Where(each => each.GaugeId == gaugeId).Select(each => each.Count).ToListAsync(Cancel)
            );
        foreach (var hour in new[] { 0, 1, 2, 2 })
            await ReceiveAsync(host, gaugeId, [At(hour) with { Value = null }]);
        Assert.Equal([3], await CountsAsync());

        for (var hour = 3; hour < 15; hour++)
        {
            host.Clock.Now += TimeSpan.FromDays(2);
            await ReceiveAsync(host, gaugeId, [At(hour) with { Value = null }]);
        }
        Assert.Equal(Enumerable.Repeat(1, 10), await CountsAsync());
    }

    private static Task<SampleReceipt> ReceiveAsync(TestHost host, int gaugeId, IEnumerable<SentSample> samples) =>
        host.UsingAsync<SampleIntake, SampleReceipt>(intake => intake.ReceiveAsync(new(gaugeId, [.. samples]), Cancel));

    private static SentSample At(double hour) => new(StartUtc.AddHours(hour), 0.5 + 0.01 * Math.Sin(hour));

    private static SentSample[] Hours(double first, int count) =>
        [.. Enumerable.Range(0, count).Select(step => At(first + step))];

    private static SentSample[] Times(double factor, int first, int count) =>
        [.. Hours(first, count).Select(sample => sample with { Value = sample.Value * factor })];

    private static SentSample[] Heated(params double[] temperaturesC) =>
        [.. temperaturesC.Select((temperatureC, hour) => At(hour) with { TemperatureC = temperatureC })];
}
