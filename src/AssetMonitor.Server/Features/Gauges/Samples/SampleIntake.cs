namespace AssetMonitor.Server.Features.Gauges;

/// <summary>A raw sample as it came. Its value may be missing, or a logger's code for none.</summary>
internal readonly record struct SentSample(DateTime TimeUtc, double? Value, double? TemperatureC = null);

internal sealed record SampleWarning(SampleFault Fault, Message Text, int Count);

/// <summary>One gauge's samples from a file, a request or a message, in the order in which they came.</summary>
internal sealed record SampleBatch(int GaugeId, IReadOnlyList<SentSample> Samples)
{
    /// <summary>What was found wrong while they were read. It is kept with the gauge.</summary>
    public IReadOnlyList<SampleWarning> Warnings { get; init; } = [];

    /// <summary>Whether a different value for a stored time takes its place.</summary>
    public bool Replaces { get; init; }
}

/// <param name="Skipped">Those that were there already, conflicted, or could not be used.</param>
internal sealed record SampleReceipt(int Added, int Skipped, IReadOnlyList<SampleWarning> Warnings);

/// <summary>The one way in for samples. When it returns, they are stored and their gauge's levels are checked.</summary>
internal sealed class SampleIntake(AppDb db, SampleWriter writer, GaugeWatcher watcher)
{
    public async Task<SampleReceipt> ReceiveAsync(SampleBatch batch, CancellationToken cancel)
    {
        await using var write = await db.WriteAtGaugeAsync(batch.GaugeId, cancel);
        var gauge = await db.Gauges.WithParts().OneAsync(each => each.Id == batch.GaugeId, cancel, nameof(Gauge));
        var usable = batch
            .Samples.Where(sample => sample.Value is { } value && double.IsFinite(value))
            .Select(sample => new Sample(sample.TimeUtc, sample.Value!.Value, (float?)sample.TemperatureC));
        var written = await writer.WriteAsync(gauge, usable, batch.Replaces, cancel);
        await watcher.CheckAsync(gauge, written.Added, cancel);
        await write.CommitAsync(cancel);
        watcher.AfterCommit();
        return new(written.Added.Count, batch.Samples.Count - written.Added.Count, batch.Warnings);
    }
}
