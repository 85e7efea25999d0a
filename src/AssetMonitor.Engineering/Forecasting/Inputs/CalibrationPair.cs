namespace AssetMonitor.Engineering.Forecasting;

/// <summary>A rebound area and the cores from the same spot.</summary>
/// <param name="Date">When the later of the two was read.</param>
public sealed record CalibrationPair(DateOnly Date, double Rebound, double StrengthMPa)
{
    /// <summary>The pulse velocity at the same spot, if it was read.</summary>
    public double? VelocityMS { get; init; }
}
