using AssetMonitor.Engineering.Inspections;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>A depth that a front was found to have reached.</summary>
public sealed record FrontReading(DateOnly Date, double DepthMm, string? Location)
{
    /// <summary>Its samples ended before the front did, so it cannot show a spot to be clean.</summary>
    internal bool IsLowerBound { get; init; }

    /// <summary>Where it was entered as a bound.</summary>
    internal Bound? Bound { get; init; }
}
