using AssetMonitor.Engineering.Inspections;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>A depth that a front was found to have reached.</summary>
public sealed record FrontReading(DateOnly Date, double DepthMm, string? Location);

/// <summary>Something that starts corrosion when its front reaches the steel.</summary>
/// <param name="Front">Its depth in mm.</param>
/// <param name="Rates">One for each of its exposure classes. They are independent, and the fastest counts.</param>
public sealed record CorrosionAgent(Cause Cause, Estimate Front, Basis Basis, IReadOnlyList<FrontReading> Readings, IReadOnlyList<CorrosionRate> Rates)
{
    /// <summary>False in dry concrete, which carbonates but hardly corrodes.</summary>
    public bool CallsForProtection { get; init; } = true;

    /// <summary>The depth that the front has not passed at a given share of the spots.</summary>
    public double DepthMm(double ageYears, double shareOfSpots) => Front.Quantile(Numerics.StandardNormal.Quantile(shareOfSpots), ageYears);
}
