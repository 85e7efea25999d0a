using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Something bad that was seen, and that no repair or later reading has closed.</summary>
public sealed record Defect
{
    public required DateOnly Since { get; init; }

    public string? Location { get; init; }

    public required Message What { get; init; }

    /// <summary>What would close it.</summary>
    public required Message ClosedBy { get; init; }
}
