using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Data;

internal enum SampleFault
{
    [Label("No value")]
    NoValue,

    [Label("Gap")]
    Gap,

    [Label("The clock jumped")]
    ClockJump,

    [Label("The clocks changed")]
    ClocksChanged,

    [Label("Time in the future")]
    FutureTime,

    [Label("Time that cannot be used")]
    BadTime,

    [Label("Faulty thermometer")]
    Thermometer,

    [Label("Changed unit")]
    ChangedUnit,

    [Label("Second value for one time")]
    Conflict,

    [Label("Unreadable message")]
    Unreadable,

    [Label("Past a level for a time")]
    PastCrossing,
}

/// <summary>Something that was wrong with a gauge's samples. It is kept, since no person reads what a logger is answered.</summary>
internal sealed class GaugeNotice
{
    public long Id { get; set; }
    public int GaugeId { get; set; }
    public Gauge Gauge { get; set; } = null!;
    public SampleFault Fault { get; set; }
    public required Message Text { get; set; }

    /// <summary>How many samples or messages it stands for.</summary>
    public int Count { get; set; }
    public DateTime FirstNotedUtc { get; set; }
    public DateTime LastNotedUtc { get; set; }
}
