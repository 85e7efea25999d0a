namespace AssetMonitor.Server.Features.Gauges;

/// <summary>Brings a gauge's summary and level up to date, reading stored samples only when it must.</summary>
internal sealed class LevelCheck(SampleReader samples, WatchSettings settings)
{
    private const int FirstWindowDays = 30;
    private const int WindowGrowth = 8;

    // Past this, the day on which a long stay past a level began is not sought further.
    private const int MostSamplesForStart = 200_000;

    /// <param name="recent">The gauge's last few raw samples, if any were added.</param>
    public async Task RenewAsync(
        Gauge gauge,
        GaugeScale scale,
        SampleArrival arrival,
        IReadOnlyList<Sample> recent,
        CancellationToken cancel
    )
    {
        var (rules, key, before) = (new LevelRules(gauge, settings), KeyOf(gauge, scale), gauge.Watch.Summary);
        var isOnlyAddedTo =
            key == gauge.Watch.SummaryKey
            && !arrival.HasReplaced
            && gauge.SampleCount == gauge.Watch.SummarizedCount + arrival.Added.Count;

        SampleSummary? summary;
        if (isOnlyAddedTo && before is not null)
        {
            var isLater = scale.Measured(arrival.Added).ToLookup(sample => sample.TimeUtc > before.UntilUtc);
            summary = isLater[true].Aggregate(before, rules.Next);

            // A late sample may complete a pair, but never takes back what people were told.
            var presentUtc = summary.SameSinceUtc - 2 * rules.ClearTime;
            if (isLater[false].Any(late => late.TimeUtc >= presentUtc || late.TimeUtc >= recent[0].TimeUtc))
                summary = HigherOf(await ReadAsync(gauge, scale, rules, cancel), summary);
        }
        else
            summary = await ReadAsync(gauge, scale, rules, cancel);

        var (level, crossing) = LevelRules.HighestOf(summary);
        (gauge.Level, gauge.LevelSinceUtc) = (level, crossing?.SinceUtc);
        gauge.Watch = gauge.Watch with { Summary = summary, SummaryKey = key, SummarizedCount = gauge.SampleCount };
    }

    private static SampleSummary HigherOf(SampleSummary? read, SampleSummary kept)
    {
        static LevelCrossing? Later(LevelCrossing? read, LevelCrossing? kept) =>
            kept?.ConfirmedUtc is null || read?.ConfirmedUtc >= kept.ConfirmedUtc ? read : kept;
        return read is null
            ? kept
            : read with
            {
                Warning = Later(read.Warning, kept.Warning),
                Action = Later(read.Action, kept.Action),
            };
    }

    // It reads ever further back, until nothing earlier could change the outcome.
    private async Task<SampleSummary?> ReadAsync(
        Gauge gauge,
        GaugeScale scale,
        LevelRules rules,
        CancellationToken cancel
    )
    {
        if (gauge.LastSampleUtc is not { } lastUtc)
            return null;

        for (double days = FirstWindowDays; ; days *= WindowGrowth)
        {
            var isWhole = days >= (lastUtc - gauge.FirstSampleUtc!.Value).TotalDays;
            var (summary, count, secondUtc) = ((SampleSummary?)null, 0, (DateTime?)null);
            await foreach (
                var run in samples.RunsAsync(gauge.Id, isWhole ? null : lastUtc.AddDays(-days), null, cancel)
            )
            {
                foreach (var sample in scale.Measured(run))
                {
                    summary = rules.Next(summary, sample);
                    secondUtc = ++count == 2 ? sample.TimeUtc : secondUtc;
                }
            }

            bool IsSure(DateTime? timeUtc) => timeUtc - secondUtc > rules.ClearTime;
            bool HasStart(LevelCrossing? crossing) =>
                crossing?.SinceUtc is null || IsSure(crossing.SinceUtc) || count > MostSamplesForStart;
            if (isWhole || (IsSure(summary?.SameSinceUtc) && HasStart(summary!.Warning) && HasStart(summary.Action)))
                return summary;
        }
    }

    // A zero that takes its reading from the first samples moves when earlier ones come, so its outcome is in the key.
    private string KeyOf(Gauge gauge, GaugeScale scale) =>
        Secrets.Hash(
            StoredJson.Write(
                (object?[])
                    [
                        gauge.WarningLevel,
                        gauge.ActionLevel,
                        settings.ClearDays,
                        gauge.Watch.Mutes,
                        gauge
                            .Exclusions.Select(each => $"{each.FromUtc.Ticks} {each.UntilUtc.Ticks}")
                            .Order(StringComparer.Ordinal),
                        gauge
                            .Zeros.OrderBy(zero => zero.FromUtc)
                            .Select(zero => new
                            {
                                zero.FromUtc.Ticks,
                                AtZero = scale.ValueOf(new(zero.FromUtc, 0)),
                                AtOne = scale.ValueOf(new(zero.FromUtc, 1)),
                            }),
                    ]
            )
        );
}
