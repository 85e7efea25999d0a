namespace AssetMonitor.Data;

/// <summary>What the watch on a gauge keeps between samples.</summary>
internal sealed record GaugeWatch
{
    /// <summary>The usual time between its latest samples.</summary>
    public double? UsualIntervalSeconds { get; init; }
}
