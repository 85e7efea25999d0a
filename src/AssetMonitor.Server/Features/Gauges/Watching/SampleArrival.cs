namespace AssetMonitor.Server.Features.Gauges;

/// <summary>What one batch has brought to a gauge.</summary>
/// <param name="Added">The raw samples that were just stored, oldest first.</param>
internal sealed record SampleArrival(IReadOnlyList<Sample> Added)
{
    /// <summary>Whether it also changed stored samples.</summary>
    public bool HasReplaced { get; init; }

    /// <summary>The latest time in the batch that can be used, even if it came with no value.</summary>
    public DateTime? ReportedUntilUtc { get; init; }

    /// <summary>The time that the batch's whole file covers. Null if it is from no file.</summary>
    public TimeSpan? FileSpan { get; init; }
}
