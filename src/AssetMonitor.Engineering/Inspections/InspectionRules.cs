using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Inspections;

/// <summary>
/// The thresholds of the rebound and in-situ rules. They come from secondary accounts of the standards, so each is a
/// setting.
/// </summary>
public sealed record InspectionRules
{
    [Field("Standard for rebound areas")]
    public ReboundStandard Standard { get; init; }

    [Field("EN 12504-2: blows needed", "", 1, 100)]
    public int EnBlows { get; init; } = 9;

    [Field("EN 12504-2: distance from the median that makes a blow an outlier", "", 0, 1)]
    public double EnWildShare { get; init; } = 0.25;

    [Field("EN 12504-2: share of outlying blows allowed", "", 0, 1)]
    public double EnWildBlowsShare { get; init; } = 0.20;

    [Field("ASTM C805: blows needed", "", 1, 100)]
    public int AstmBlows { get; init; } = 10;

    [Field("ASTM C805: distance from the mean that drops a blow", "", 0, 100)]
    public double AstmWildUnits { get; init; } = 6;

    [Field("ASTM C805: dropped blows allowed", "", 0, 100)]
    public int AstmWildBlows { get; init; } = 2;

    [Field("GOST 22690: blows needed", "", 1, 100)]
    public int GostBlows { get; init; } = 9;

    [Field("Calibration: time allowed between a rebound area and its core", "days", 0, 3650)]
    public int PairWithinDays { get; init; } = 60;

    [Field("Calibration: residual that drops a pair", "sd", 1, 100)]
    public double DropResidualSds { get; init; } = 2;

    [Field("Calibration: least correlation", "", 0, 1)]
    public double LeastCorrelation { get; init; } = 0.7;

    [Field("Calibration: greatest scatter over the mean strength", "", 0, 1)]
    public double GreatestScatter { get; init; } = 0.15;

    [Field("Calibration: pairs needed", "", 3, 1000)]
    public int LeastPairs { get; init; } = 8;

    [Field("Carbonation depth from which rebound reads high", "mm", 0, 100)]
    public double CarbonatedFromMm { get; init; } = 3;

    [Field("EN 13791: least coefficient of variation", "", 0, 1)]
    public double LeastStrengthCov { get; init; } = 0.08;

    [Field("EN 13791: values needed for no warning", "", 2, 100)]
    public int LeastStrengths { get; init; } = 8;

    [Field("EN 13791: greatest margin over the lowest value", "MPa", 1, 20)]
    public double LowestValueMarginMPa { get; init; } = 4;

    [Field("Microhardness: band around the core's hardness", "", 0.01, 0.9)]
    public double HardnessTolerance { get; init; } = 0.1;
}
