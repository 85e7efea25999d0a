using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Data;

/// <summary>Where in the broker's messages a gauge's samples are.</summary>
internal sealed record MqttSource
{
    [Field("Topic")]
    public required string Topic { get; init; }

    [Field("JSON path of the value")]
    public string? ValuePath { get; init; }

    [Field("JSON path of the time")]
    public string? TimePath { get; init; }

    [Field("JSON path of the temperature")]
    public string? TemperaturePath { get; init; }
}
