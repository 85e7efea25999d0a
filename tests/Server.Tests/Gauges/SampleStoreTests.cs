using AssetMonitor.Server.Features.Gauges;

namespace AssetMonitor.Server.Tests.Gauges;

public sealed class SampleStoreTests
{
    private const int Minutes = 1500;
    private static readonly DateTime StartUtc = new(2026, 6, 1, 0, 0, 0, DateTimeKind.Utc);

    [Fact]
    public async Task Stored_samples_agree_with_a_dictionary_and_are_scaled_by_the_zero_of_their_time()
    {
        await using var host = await new TestHost { RunsJobs = false }.StartAsync();
        _ = (await host.Admin.UploadAsync(Invented.Register)).Json;
        var seedCount = int.TryParse(Environment.GetEnvironmentVariable("ASSETMONITOR_TEST_CASES"), out var cases)
            ? 2 * cases
            : 2;
        for (var seed = 0; seed < seedCount; seed++)
            await RandomBatchesAsync(host, await host.Admin.AddGaugeAsync(name: $"G{seed}"), new(seed));
        await ScalesAsync(host, await host.Admin.AddGaugeAsync(name: "Scaled"));
    }

    private static async Task RandomBatchesAsync(TestHost host, int gaugeId, Random random)
    {
        var model = new SortedDictionary<DateTime, double>();
        for (var round = 0; round < 25; round++)
        {
            var (first, step, replaces) = (random.Next(Minutes), random.Next(1, 6), random.Next(4) == 0);
            var isScattered = random.Next(3) == 0;
            SentSample[] batch =
            [
                .. Enumerable
                    .Range(0, random.GetItems([1, 7, 199, 200, 201, 450], 1)[0])
                    .Select(index => isScattered ? random.Next(Minutes) : (first + index * step) % Minutes)
                    .Select(minute => new SentSample(StartUtc.AddMinutes(minute), random.Next(10) == 0 ? 2 : 1)),
            ];

            // Of two that come together, the first stands.
            var (countBefore, replaced) = (model.Count, 0);
            foreach (var sample in batch.DistinctBy(sample => sample.TimeUtc))
            {
                if (model.TryAdd(sample.TimeUtc, sample.Value!.Value) || !replaces)
                    continue;
                replaced += model[sample.TimeUtc] == sample.Value ? 0 : 1;
                model[sample.TimeUtc] = sample.Value.Value;
            }

            var receipt = await host.UsingAsync<SampleIntake, SampleReceipt>(intake =>
                intake.ReceiveAsync(new(gaugeId, batch) { Replaces = replaces }, Cancel)
            );
            var added = model.Count - countBefore;
            Assert.Equal(
                (added, replaced, batch.Length - added - replaced),
                (receipt.Added, receipt.Replaced, receipt.Skipped)
            );
            await host.UsingAsync<SampleReader>(reader => AssertReadsAsync(reader, gaugeId, model, random));
        }

        var gauge = await host.DbAsync(db => db.Gauges.SingleAsync(each => each.Id == gaugeId, Cancel));
        Assert.Equal(
            (model.Count, model.Keys.First(), model.Keys.Last()),
            ((int)gauge.SampleCount, gauge.FirstSampleUtc!.Value, gauge.LastSampleUtc!.Value)
        );
    }

    private static async Task AssertReadsAsync(
        SampleReader reader,
        int gaugeId,
        SortedDictionary<DateTime, double> model,
        Random random
    )
    {
        Sample[] all = [.. model.Select(each => new Sample(each.Key, each.Value))];
        var fromUtc = StartUtc.AddMinutes(random.Next(-10, Minutes + 10));
        var (untilUtc, count) = (fromUtc.AddMinutes(random.Next(500)), random.Next(1, 500));
        async Task<IEnumerable<Sample>> BetweenAsync(DateTime? from, DateTime? until) =>
            (await reader.RunsAsync(gaugeId, from, until, Cancel).ToListAsync(Cancel)).SelectMany(run => run);

        Assert.Equal(all, await BetweenAsync(null, null));
        Assert.Equal(
            all.Where(each => each.TimeUtc >= fromUtc && each.TimeUtc <= untilUtc),
            await BetweenAsync(fromUtc, untilUtc)
        );
        Assert.Equal(
            all.Where(each => each.TimeUtc >= fromUtc).Take(count),
            await reader.FirstAsync(gaugeId, count, fromUtc, Cancel)
        );
        Assert.Equal(
            all.Where(each => each.TimeUtc < fromUtc).TakeLast(count),
            await reader.LastAsync(gaugeId, count, fromUtc, Cancel)
        );
    }

    private static async Task ScalesAsync(TestHost host, int gaugeId)
    {
        // Fitted at 0.3 mm with a spike; replaced by a reversed gauge in µm; then measured as 1 mm with one in inches.
        double[] raw = [15, 10, 10, 10.2, 10.2, 10.2, 77, 77, 88, 5000, 5000, 5000, 4900, 2, 2.01];
        double?[] expected = [5.3, 0.3, 0.3, 0.5, 0.5, 0.5, null, null, null, 0.5, 0.5, 0.5, 0.6, 1, 1.254];
        var batch = new SampleBatch(
            gaugeId,
            [.. raw.Select((value, hour) => new SentSample(StartUtc.AddHours(hour), value))]
        );
        await host.UsingAsync<SampleIntake>(intake => intake.ReceiveAsync(batch, Cancel));
        var gauge = new Gauge
        {
            Id = gaugeId,
            Name = "Scaled",
            Zeros =
            {
                new()
                {
                    FromUtc = StartUtc.AddHours(13),
                    Value = 1,
                    Reading = 2,
                    Unit = GaugeUnit.Inch,
                },
                new() { FromUtc = StartUtc, Value = 0.3 },
                new()
                {
                    FromUtc = StartUtc.AddHours(8),
                    Unit = GaugeUnit.Micrometre,
                    IsReversed = true,
                },
            },
            Exclusions =
            {
                new()
                {
                    FromUtc = StartUtc.AddHours(6),
                    UntilUtc = StartUtc.AddHours(8),
                    Reason = "Being replaced",
                },
            },
        };

        var scale = await host.UsingAsync<SampleReader, GaugeScale>(reader =>
            GaugeScale.LoadAsync(gauge, reader, Cancel)
        );

        var measured = scale.Measured(batch.Samples.Select(sample => new Sample(sample.TimeUtc, sample.Value!.Value)));
        Assert.Equal(expected.OfType<double>(), measured.Select(sample => Math.Round(sample.Value, 9)));
        Assert.Equal(17.4533, GaugeScale.FactorOf(GaugeUnit.Degree), 4);
        Assert.Equal(0.0048481, GaugeScale.FactorOf(GaugeUnit.ArcSecond), 7);
    }
}
