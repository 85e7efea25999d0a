using AssetMonitor.Engineering.Numerics;
using MathNet.Numerics.Distributions;

namespace AssetMonitor.Engineering.Inspections;

/// <summary>A reading that gives only a limit, such as "&gt;20".</summary>
/// <param name="IsLower">The truth is the limit or more; otherwise it is the limit or less.</param>
internal readonly record struct Bound(double Limit, bool IsLower);

/// <summary>Turns a survey with bounds among its readings into the exact observation that has the same effect.</summary>
internal static class CensoredSurvey
{
    // Under a prior that says nothing, "over 20 mm" would mean metres. So a bound is judged within this variance.
    private const double MostPriorVariance = 0.5;

    // Further out than this, a bound is as good as an exact reading at its limit.
    private const double FarSds = 7;

    private const double LeastPrecision = 1e-6;

    /// <summary>Matches the first two moments of each truncated normal in turn (Minka 2001).</summary>
    /// <param name="expected">The mean and the variance of the logarithm of the survey's median, before it.</param>
    /// <returns>The same of the observation; null when its bounds say nothing new.</returns>
    public static (double Mean, double Variance)? Observation(
        Survey survey,
        (double Mean, double Variance) expected,
        double scatterVariance
    )
    {
        var prior =
            expected.Variance <= MostPriorVariance
                ? expected
                : (Mean: survey.Values.Order().Average(Math.Log), Variance: MostPriorVariance);
        var (mean, variance) = prior;
        foreach (
            var (value, bound) in survey
                .Values.Zip(survey.Bounds)
                .OrderBy(each => (each.Second?.IsLower, each.Second?.Limit, each.First))
        )
        {
            var total = variance + scatterVariance;
            var distance = (Math.Log(bound is { Limit: > 0 } ? bound.Value.Limit : value) - mean) / Math.Sqrt(total);
            var (shift, sharpness) = bound is { IsLower: var isLower }
                ? Truncated(distance, isLower ? 1 : -1)
                : (distance, 1);
            mean += variance / Math.Sqrt(total) * shift;
            variance *= 1 - sharpness * variance / total;
        }

        var precision = 1 / variance - 1 / prior.Variance;
        return precision < LeastPrecision
            ? null
            : ((mean / variance - prior.Mean / prior.Variance) / precision, 1 / precision);
    }

    // The mean of a standard normal variable beyond a distance, and the share of its variance that is gone there.
    private static (double Mean, double Sharpness) Truncated(double distance, int side)
    {
        var beyond = side * distance;
        if (beyond > FarSds)
            return (distance, 1);

        var millsRatio = Normal.PDF(0, 1, beyond) / StandardNormal.Cdf(-beyond);
        return (side * millsRatio, millsRatio * (millsRatio - beyond));
    }
}
