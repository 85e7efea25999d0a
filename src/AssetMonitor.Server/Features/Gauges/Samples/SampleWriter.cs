namespace AssetMonitor.Server.Features.Gauges;

/// <summary>Two different values for one time.</summary>
internal sealed record SampleConflict(Sample Stored, Sample Sent, bool IsReplaced = false);

/// <param name="Added">Oldest first.</param>
/// <param name="Repeated">How many were there already.</param>
internal sealed record WrittenSamples(
    IReadOnlyList<Sample> Added,
    int Repeated,
    IReadOnlyList<SampleConflict> Conflicts
);

/// <summary>Merges raw samples into a gauge's blocks, inside the caller's write transaction.</summary>
internal sealed class SampleWriter(AppDb db)
{
    /// <param name="gauge">Tracked, and loaded within the transaction.</param>
    /// <param name="replaces">Whether a different value takes the place of the stored one. It is a conflict either way.</param>
    public async Task<WrittenSamples> WriteAsync(
        Gauge gauge,
        IEnumerable<Sample> samples,
        bool replaces,
        CancellationToken cancel
    )
    {
        Sample[] sent = [.. samples.Select(ToTheMillisecond).OrderBy(sample => sample.TimeUtc)];
        if (sent.Length == 0)
            return new([], 0, []);

        var keys = await KeysAroundAsync(gauge.Id, sent, cancel);
        var sentByKey = sent.ToLookup(sample => KeyOfBlockFor(sample, keys));
        long[] touchedKeys = [.. sentByKey.Select(group => group.Key).OfType<long>()];
        var blocks = await BlocksOf(gauge.Id)
            .Where(block => touchedKeys.Contains(block.FirstUnixMs))
            .ToDictionaryAsync(block => block.FirstUnixMs, cancel);

        var merge = new SampleMerge(replaces);
        foreach (var group in sentByKey)
        {
            var block = group.Key is { } key ? blocks[key] : null;
            if (merge.Into(block is null ? [] : SampleBlock.Decode(block.Samples), group) is { } merged)
                Store(gauge.Id, block, merged);
        }

        if (merge.HasChanged)
        {
            gauge.InputsVersion++;
            if ((replaces && merge.Conflicts.Count > 0) || TrendRenewal.CannotWait(gauge, merge.Added))
                gauge.OutdateTrend();
            gauge.SampleCount += merge.Added.Count;
            gauge.FirstSampleUtc = new[] { gauge.FirstSampleUtc, sent[0].TimeUtc }.Min();
            gauge.LastSampleUtc = new[] { gauge.LastSampleUtc, sent[^1].TimeUtc }.Max();
        }

        await db.SaveChangesAsync(cancel);
        foreach (var entry in db.ChangeTracker.Entries<SampleBlock>().ToArray())
            entry.State = EntityState.Detached;
        return new(merge.Added, merge.Repeated, merge.Conflicts);
    }

    // Those of the blocks that the samples may fall into. Samples before every block join the first.
    private async Task<List<long>> KeysAroundAsync(int gaugeId, Sample[] sent, CancellationToken cancel)
    {
        var (firstMs, lastMs) = (SampleBlock.UnixMsOf(sent[0].TimeUtc), SampleBlock.UnixMsOf(sent[^1].TimeUtc));
        var all = BlocksOf(gaugeId).Select(block => block.FirstUnixMs).Order();
        var keys = await all.Where(key =>
                key <= lastMs && key >= (all.Where(each => each <= firstMs).Max(each => (long?)each) ?? firstMs)
            )
            .ToListAsync(cancel);
        return keys.Count > 0 ? keys : await all.Take(1).ToListAsync(cancel);
    }

    private static long? KeyOfBlockFor(Sample sample, List<long> keys)
    {
        if (keys.Count == 0)
            return null;
        var index = keys.BinarySearch(SampleBlock.UnixMsOf(sample.TimeUtc));
        return keys[index >= 0 ? index : Math.Max(0, ~index - 1)];
    }

    private void Store(int gaugeId, SampleBlock? old, List<Sample> samples)
    {
        var isOldKept = false;
        foreach (var run in RunsOf(samples, old))
        {
            var (firstMs, bytes) = (SampleBlock.UnixMsOf(run[0].TimeUtc), SampleBlock.Encode(run));
            if (firstMs != old?.FirstUnixMs)
                db.SampleBlocks.Add(
                    new()
                    {
                        GaugeId = gaugeId,
                        FirstUnixMs = firstMs,
                        Samples = bytes,
                    }
                );
            else
                (old.Samples, isOldKept) = (bytes, true);
        }
        if (old is not null && !isOldKept)
            db.SampleBlocks.Remove(old);
    }

    // A block that grows at its end is left full. Any other is split evenly, or late samples would each get a block.
    private static IEnumerable<Sample[]> RunsOf(List<Sample> samples, SampleBlock? old)
    {
        var before = old is null ? [] : SampleBlock.Decode(old.Samples);
        var isAppended = before.Length == 0 || samples[before.Length - 1].TimeUtc == before[^1].TimeUtc;
        var runCount = Math.Ceiling(samples.Count / (double)SampleBlock.MostSamples);
        return samples.Chunk(isAppended ? SampleBlock.MostSamples : (int)Math.Ceiling(samples.Count / runCount));
    }

    private IQueryable<SampleBlock> BlocksOf(int gaugeId) =>
        db.SampleBlocks.OfCheckedOwner().Where(block => block.GaugeId == gaugeId);

    private static Sample ToTheMillisecond(Sample sample) =>
        sample with
        {
            TimeUtc = SampleBlock.TimeOf(SampleBlock.UnixMsOf(sample.TimeUtc)),
        };
}
