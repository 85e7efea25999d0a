using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Data;

/// <summary>What a logger's numbers are in.</summary>
internal enum GaugeUnit
{
    [Label("mm")]
    Mm,

    [Label("µm")]
    Micrometre,

    [Label("inches")]
    Inch,

    [Label("mm/m")]
    MmPerM,

    [Label("degrees")]
    Degree,

    [Label("arc seconds")]
    ArcSecond,
}

/// <summary>
/// How a gauge's raw samples are read from its fitting, or from a reset, until the next reset:
/// value + sign × (sample − reading), with the difference turned into the quantity's own unit.
/// </summary>
[Audited(nameof(FromUtc), nameof(Value), nameof(Reading), nameof(Unit), nameof(IsReversed), nameof(Reason))]
internal sealed class GaugeZero
{
    public int Id { get; set; }
    public int GaugeId { get; set; }
    public Gauge Gauge { get; set; } = null!;
    public DateTime FromUtc { get; set; }

    /// <summary>
    /// The width or movement that someone measured then. Null carries on from the samples before, or else from 0.
    /// </summary>
    public double? Value { get; set; }

    /// <summary>What the logger showed then. Null takes its first samples.</summary>
    public double? Reading { get; set; }
    public GaugeUnit Unit { get; set; }

    /// <summary>The logger's number falls as the crack opens or the movement grows.</summary>
    public bool IsReversed { get; set; }
    public string? Reason { get; set; }
    public string? RecordedBy { get; set; }
    public DateTime RecordedUtc { get; set; }
}
