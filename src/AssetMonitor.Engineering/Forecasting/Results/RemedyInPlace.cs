namespace AssetMonitor.Engineering.Forecasting;

/// <summary>A remedy that is in place, and the day on which its effect ends.</summary>
public sealed record RemedyInPlace
{
    public required RepairKind Kind { get; init; }

    public required DateOnly MadeOn { get; init; }

    public required DateOnly Until { get; init; }

    /// <summary>The repair stated no service life, so the usual one was taken.</summary>
    public bool IsLifeAssumed { get; init; }

    public string? Location { get; init; }
}
