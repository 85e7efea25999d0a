namespace AssetMonitor.Data;

/// <summary>A period whose samples are kept, but count for nothing. Both ends belong to it.</summary>
[Audited(nameof(FromUtc), nameof(UntilUtc), nameof(Reason))]
internal sealed class GaugeExclusion
{
    public int Id { get; set; }
    public int GaugeId { get; set; }
    public Gauge Gauge { get; set; } = null!;
    public DateTime FromUtc { get; set; }
    public DateTime UntilUtc { get; set; }
    public required string Reason { get; set; }
    public string? RecordedBy { get; set; }
}
