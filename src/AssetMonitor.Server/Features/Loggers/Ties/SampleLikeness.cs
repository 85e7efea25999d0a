using AssetMonitor.Server.Features.Gauges;
using AssetMonitor.Server.Features.Imports;
using MathNet.Numerics.Statistics;

namespace AssetMonitor.Server.Features.Loggers;

internal enum Likeness
{
    Unknown,

    /// <summary>The gauge has these very samples already.</summary>
    Same,

    /// <summary>It has others for these times, or ended far from where these begin.</summary>
    Different,
}

/// <summary>Tells from a channel's first values whether it is the one that a gauge's samples came from.</summary>
internal sealed class SampleLikeness(SampleReader reader)
{
    private const int StoredCompared = 200;
    private const int LeastDistinctValues = 2;
    private const double FarInRanges = 3;

    public async Task<Likeness> OfAsync(ChannelFeed feed, LoggerFile file, DateOrder order, CancellationToken cancel)
    {
        var batch = feed.BatchOf([.. file.FirstRows(order).Select(each => feed.SampleIn(each.Row, each.Time))]);
        SentSample[] sent = [.. batch.Samples.Where(sample => sample.Value is { } value && !ValueCheck.IsCode(value))];
        if (sent.Length == 0)
            return Likeness.Unknown;

        var fromUtc = sent.Min(sample => sample.TimeUtc);
        var stored = (await reader.FirstAsync(feed.Gauge.Id, StoredCompared, fromUtc, cancel)).ToDictionary(
            sample => sample.TimeUtc,
            sample => sample.Value
        );
        var isEqual = sent.Where(sample => stored.ContainsKey(sample.TimeUtc))
            .ToLookup(sample => stored[sample.TimeUtc] == sample.Value);
        if (isEqual[false].Count() > isEqual[true].Count())
            return Likeness.Different;
        if (!isEqual[false].Any() && isEqual[true].DistinctBy(sample => sample.Value).Count() >= LeastDistinctValues)
            return Likeness.Same;

        double[] before =
        [
            .. (await reader.LastAsync(feed.Gauge.Id, StoredCompared, fromUtc, cancel)).Select(sample => sample.Value),
        ];
        double[] after = [.. sent.Select(sample => sample.Value!.Value)];
        var usualRange =
            before.Length < 2 ? double.NaN : Math.Max(before.Max() - before.Min(), after.Max() - after.Min());
        return Math.Abs(after.Median() - before.LastOrDefault()) > FarInRanges * usualRange
            ? Likeness.Different
            : Likeness.Unknown;
    }
}
