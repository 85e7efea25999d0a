using System.Text.Json.Serialization;

namespace AssetMonitor.Engineering.Declarations;

/// <summary>What every calculator's result has.</summary>
public abstract record CalculationResult
{
    /// <summary>What a reader must know before trusting the figures.</summary>
    [JsonPropertyOrder(100)]
    public IReadOnlyList<Message> Warnings { get; init; } = [];
}
