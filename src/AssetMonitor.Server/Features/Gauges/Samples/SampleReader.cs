using System.Runtime.CompilerServices;

namespace AssetMonitor.Server.Features.Gauges;

/// <summary>Reads raw samples of a gauge that has passed the check of sites. <see cref="GaugeScale"/> gives their values.</summary>
internal sealed class SampleReader(AppDb db)
{
    private const int BlocksPerQuery = 250;

    /// <summary>In runs, oldest first, so that memory does not grow with a gauge's history. Both ends are included.</summary>
    public async IAsyncEnumerable<Sample[]> RunsAsync(
        int gaugeId,
        DateTime? fromUtc,
        DateTime? untilUtc,
        [EnumeratorCancellation] CancellationToken cancel
    )
    {
        var (fromMs, untilMs) = (
            SampleBlock.UnixMsOf(fromUtc ?? DateTime.MinValue),
            SampleBlock.UnixMsOf(untilUtc ?? DateTime.MaxValue)
        );
        while (fromMs <= untilMs)
        {
            var runs = await ReadAsync(gaugeId, fromMs, untilMs, BlocksPerQuery, cancel);
            foreach (var run in runs.Select(run => Within(run, fromMs, untilMs)).Where(run => run.Length > 0))
                yield return run;
            if (runs.Count < BlocksPerQuery)
                yield break;
            fromMs = SampleBlock.UnixMsOf(runs[^1][^1].TimeUtc) + 1;
        }
    }

    /// <summary>The first few at or after a time.</summary>
    public async Task<Sample[]> FirstAsync(int gaugeId, int count, DateTime fromUtc, CancellationToken cancel)
    {
        var (found, fromMs) = (new List<Sample>(), SampleBlock.UnixMsOf(fromUtc));
        while (found.Count < count)
        {
            var blockCount = 2 + count / SampleBlock.MostSamples;
            var runs = await ReadAsync(gaugeId, fromMs, long.MaxValue, blockCount, cancel);
            found.AddRange(runs.SelectMany(run => Within(run, fromMs, long.MaxValue)));
            if (runs.Count < blockCount)
                break;
            fromMs = SampleBlock.UnixMsOf(runs[^1][^1].TimeUtc) + 1;
        }
        return [.. found.Take(count)];
    }

    /// <summary>The last few before a time, oldest first.</summary>
    public async Task<Sample[]> LastAsync(int gaugeId, int count, DateTime? beforeUtc, CancellationToken cancel)
    {
        var (found, beforeMs) = (new List<Sample>(), SampleBlock.UnixMsOf(beforeUtc ?? DateTime.MaxValue));
        while (found.Count < count)
        {
            var blockCount = 2 + count / SampleBlock.MostSamples;
            var blocks = await BlocksOf(gaugeId)
                .Where(block => block.FirstUnixMs < beforeMs)
                .OrderByDescending(block => block.FirstUnixMs)
                .Take(blockCount)
                .Select(block => block.Samples)
                .ToListAsync(cancel);
            foreach (var bytes in blocks)
                found.InsertRange(0, Within(SampleBlock.Decode(bytes), long.MinValue, beforeMs - 1));
            if (blocks.Count < blockCount)
                break;
            beforeMs = SampleBlock.UnixMsOf(found[0].TimeUtc);
        }
        return [.. found.TakeLast(count)];
    }

    // It starts at the block that holds the first time, in one query, so a block that is split meanwhile is not missed.
    private async Task<List<Sample[]>> ReadAsync(
        int gaugeId,
        long fromMs,
        long untilMs,
        int blockCount,
        CancellationToken cancel
    )
    {
        var all = BlocksOf(gaugeId);
        var blocks = await all.Where(block =>
                block.FirstUnixMs <= untilMs
                && block.FirstUnixMs
                    >= (all.Where(each => each.FirstUnixMs <= fromMs).Max(each => (long?)each.FirstUnixMs) ?? fromMs)
            )
            .OrderBy(block => block.FirstUnixMs)
            .Take(blockCount)
            .Select(block => block.Samples)
            .ToListAsync(cancel);
        return blocks.ConvertAll(bytes => SampleBlock.Decode(bytes));
    }

    private IQueryable<SampleBlock> BlocksOf(int gaugeId) =>
        db.SampleBlocks.OfCheckedOwner().Where(block => block.GaugeId == gaugeId);

    private static Sample[] Within(Sample[] run, long fromMs, long untilMs) =>
        SampleBlock.UnixMsOf(run[0].TimeUtc) >= fromMs && SampleBlock.UnixMsOf(run[^1].TimeUtc) <= untilMs
            ? run
            : Array.FindAll(run, sample =>
                SampleBlock.UnixMsOf(sample.TimeUtc) is var ms && ms >= fromMs && ms <= untilMs
            );
}
