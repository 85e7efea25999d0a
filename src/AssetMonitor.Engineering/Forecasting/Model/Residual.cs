using AssetMonitor.Engineering.Numerics;
using MathNet.Numerics.Distributions;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>An observation, and how it stood to what was expected before it.</summary>
/// <param name="Observation">For a reading that is only a bound, the normal one that has the same effect.</param>
/// <param name="Variance">That of its prediction.</param>
/// <param name="Sds">How far it lay from that, in standard deviations; for a bound, how far beyond.</param>
/// <param name="MeanSquare">The expected square of that distance. It is 1 on average when the distribution is right.</param>
/// <param name="Sharpness">1 for an exact reading, and less for a bound.</param>
internal sealed record Residual(
    LinearObservation Observation,
    double Variance,
    double Sds,
    double MeanSquare,
    double Sharpness
)
{
    // A bound this far on the easy side of what is expected says nothing.
    private const double IdleSds = 3.5;

    public static Residual Of(LinearObservation observation, Gaussian distribution)
    {
        var variance = distribution.VarianceOf(observation.Weights) + observation.Variance;
        var z = (observation.Value - Gaussian.Dot(observation.Weights, distribution.Mean)) / Math.Sqrt(variance);
        return new(observation, variance, Math.Abs(z), z * z, Sharpness: 1);
    }

    /// <summary>
    /// Matches the first two moments of the truncated normal (Minka 2001). Null when it says nothing.
    /// </summary>
    /// <param name="side">+1 when the truth is at least the value, and −1 when it is at most that.</param>
    public static Residual? OfBound(LinearObservation bound, int side, Gaussian distribution)
    {
        var (expected, predictedVariance) = (
            Gaussian.Dot(bound.Weights, distribution.Mean),
            distribution.VarianceOf(bound.Weights)
        );
        var variance = predictedVariance + bound.Variance;
        var beyond = side * (bound.Value - expected) / Math.Sqrt(variance);
        if (beyond < -IdleSds)
            return null;
        if (beyond > 2 * IdleSds)
            return Of(bound, distribution);

        // The inverse Mills ratio is the mean of the truncated variable.
        var mean = Normal.PDF(0, 1, beyond) / StandardNormal.Cdf(-beyond);
        var sharpness = mean * (mean - beyond);
        var value = expected + side * Math.Sqrt(variance) * mean / sharpness;
        var equivalent = new LinearObservation(bound.Weights, value, variance / sharpness - predictedVariance);
        return new(equivalent, variance, Math.Max(0, beyond), 1 + beyond * mean, sharpness);
    }
}
