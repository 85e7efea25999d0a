using System.Threading.RateLimiting;

namespace AssetMonitor.Server.Features.Gauges;

/// <summary>How many samples a sender may send. Each node counts for itself.</summary>
internal sealed class SampleLimits(LimitSettings limits) : IDisposable
{
    // Room for a sample that is indented over five lines.
    private const int BytesPerSample = 200;
    private const int BytesAround = 4096;

    private readonly PartitionedRateLimiter<string> senders = PartitionedRateLimiter.Create<string, string>(sender =>
        RateLimitPartition.GetFixedWindowLimiter(sender, _ =>
            new() { PermitLimit = limits.SamplesPerMinute, Window = TimeSpan.FromMinutes(1) }
        )
    );

    public int MostPerRequest => Math.Min(limits.SamplesPerRequest, limits.SamplesPerMinute);

    public int MostPerMinute => limits.SamplesPerMinute;

    public int MostBytes => BytesAround + MostPerRequest * BytesPerSample;

    /// <param name="count">With none, it only asks whether any are left.</param>
    public bool TryTake(string sender, int count)
    {
        using var lease = senders.AttemptAcquire(sender, count);
        return lease.IsAcquired;
    }

    public void Dispose() => senders.Dispose();
}
