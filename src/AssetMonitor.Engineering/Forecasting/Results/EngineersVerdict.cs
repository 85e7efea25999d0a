namespace AssetMonitor.Engineering.Forecasting;

/// <summary>The condition that an engineer found, which stands until a repair or a later verdict.</summary>
public sealed record EngineersVerdict
{
    public required Condition Condition { get; init; }

    public required DateOnly Date { get; init; }

    public string? Location { get; init; }

    public string? Author { get; init; }

    public string? Reason { get; init; }
}
