using System.ComponentModel.DataAnnotations;

namespace AssetMonitor.Data;

/// <summary>
/// The time that a recent message with none of its own was given. If the broker sends it again, it gets the same time
/// and so adds nothing.
/// </summary>
internal sealed class MqttArrival
{
    /// <summary>A hash of its packet's number, its topic and its payload.</summary>
    [Key]
    public required string Hash { get; init; }
    public DateTime ArrivedUtc { get; set; }
}
