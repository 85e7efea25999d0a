using System.Diagnostics;
using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>What differs for bars that are not of bare carbon steel. All are our judgement.</summary>
public sealed record BarTypeSettings
{
    [Field("Time that epoxy adds between the start of corrosion and cracking", "years", 0, 100)]
    public double EpoxyDelayYears { get; init; } = 14;

    [Field("Chloride that galvanized bars bear, over that which carbon steel does", "", 1, 20)]
    public double GalvanizedChlorideFactor { get; init; } = 2;

    [Field("The same for stainless bars", "", 1, 20)]
    public double StainlessChlorideFactor { get; init; } = 5;

    internal double ChlorideFactorOf(BarType? bars) =>
        bars switch
        {
            BarType.Galvanized => GalvanizedChlorideFactor,
            BarType.Stainless => StainlessChlorideFactor,
            BarType.Carbon or BarType.Epoxy or BarType.None or null => 1,
            _ => throw new UnreachableException(),
        };
}
