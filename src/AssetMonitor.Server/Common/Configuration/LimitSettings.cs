namespace AssetMonitor.Server.Common;

internal sealed record LimitSettings
{
    [Field("Time allowed for one calculation", "s", 0.01, 3600)]
    public double CalculationSeconds { get; init; } = 30;

    [Field("Requests a minute from one user, token or address", "", 1, 1e9)]
    public int RequestsPerMinute { get; init; } = 3000;

    [Field("Attempts a minute to sign in or reset a password, from one address", "", 1, 1e9)]
    public int SignInsPerMinute { get; init; } = 20;

    [Field("Samples of a gauge in one request or MQTT message", "", 1, 1e6)]
    public int SamplesPerRequest { get; init; } = 50_000;

    [Field("Samples a minute from one token", "", 1, 2e9)]
    public int SamplesPerMinute { get; init; } = 3_000_000;
}
