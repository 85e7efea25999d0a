namespace AssetMonitor.Server.Hosting;

public sealed record LimitSettings
{
    [Field("Time allowed for one calculation", "s", 0.01, 3600)] public double CalculationSeconds { get; init; } = 30;
}
