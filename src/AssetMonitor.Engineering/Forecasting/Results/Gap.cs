using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>A hazard that reaches no limit state. While there is one, the element is not called OK.</summary>
public sealed record Gap
{
    public required Hazard Hazard { get; init; }

    /// <summary>What is missing, and how to supply it.</summary>
    public required Message Why { get; init; }
}
