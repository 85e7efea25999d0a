using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

public enum RemarkKind
{
    [Label("A measurement that is not forecast")]
    UnknownQuantity,

    [Label("A note with words of alarm")]
    AlarmNote,
}

/// <summary>Something that an inspector wrote, which no rule can judge and nobody has reviewed yet.</summary>
public sealed record Remark
{
    public required DateOnly Date { get; init; }
    public required RemarkKind Kind { get; init; }
    public required string Text { get; init; }
    public string? Location { get; init; }
}
