using AssetMonitor.Engineering.Inspections;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>The cover that is left to keep a front from the steel, as frost takes the surface.</summary>
internal sealed class ThinnedCover(Timeline timeline, Estimate? scaling, double leastExponent)
{
    // The logarithm needs something to be left.
    private const double LeastShare = 0.01;

    /// <summary>The mean over the spots; 0 with no scaling.</summary>
    public double LostMmAt(double ageYears)
    {
        if (scaling is null)
            return 0;
        var logAge = Estimate.LogAge(timeline.ExposureYearsAt(ageYears));
        return Math.Exp(scaling.Level + Math.Max(scaling.Exponent, leastExponent) * logAge + scaling.SpotVariance / 2);
    }

    public static double LogLeft(double logCover, double lostMm) =>
        lostMm == 0 ? logCover : logCover + Math.Log(Math.Max(LeastShare, 1 - lostMm / Math.Exp(logCover)));
}
