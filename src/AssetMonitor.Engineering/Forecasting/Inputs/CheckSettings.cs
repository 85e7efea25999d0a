using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>The thresholds of the readings check. All are our judgement.</summary>
public sealed record CheckSettings
{
    [Field("One front at this multiple of the cover is enough", "", 1, 10)]
    public double DeepFrontFactor { get; init; } = 2;

    [Field("Chloride at the bars that calls for an inspection", "% of cement", 0.05, 5)]
    public double ChlorideAtSteelPct { get; init; } = 0.6;

    [Field("Share of the nominal cover that is too thin in salt", "", 0, 1)]
    public double ThinCoverShare { get; init; } = 0.5;

    [Field("Damaged like elements that put an unseen one in doubt", "", 1, 1000)]
    public int LeastDamagedCount { get; init; } = 3;

    [Field("The same as a share of those seen", "", 0, 1)]
    public double LeastDamagedShare { get; init; } = 0.2;

    [Field("Crack that makes a beam or column unsafe", "mm", 0.5, 100)]
    public double UnsafeCrackMm { get; init; } = 5;

    [Field("Crack that makes a slab or wall unsafe", "mm", 0.5, 100)]
    public double UnsafeSlabCrackMm { get; init; } = 10;

    [Field("Crack that makes a beam or column unsafe if it has doubled", "mm", 0.1, 100)]
    public double UnsafeDoubledCrackMm { get; init; } = 1;

    [Field("Time within which such a doubling counts", "months", 1, 120)]
    public int DoublingMonths { get; init; } = 18;
}
