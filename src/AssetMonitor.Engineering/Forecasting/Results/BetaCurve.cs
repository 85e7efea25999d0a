using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>
/// The reliability index against age. Between its points it is linear in the logarithm of the time since its start.
/// </summary>
/// <param name="StartYears">The age at the latest repair that reset the state, or 0.</param>
public sealed record BetaCurve(double StartYears, IReadOnlyList<double> AgesYears, IReadOnlyList<double> Betas)
{
    /// <summary>An index is held within ± this, so a value at the limit is a bound.</summary>
    public const double Limit = 6;

    public double At(double ageYears)
    {
        if (ageYears <= AgesYears[0])
            return Betas[0];

        for (var index = 1; index < AgesYears.Count; index++)
        {
            if (ageYears <= AgesYears[index])
            {
                var share =
                    Math.Log((ageYears - StartYears) / Elapsed(index - 1))
                    / Math.Log(Elapsed(index) / Elapsed(index - 1));
                return double.Lerp(Betas[index - 1], Betas[index], share);
            }
        }

        return Betas[^1];
    }

    /// <summary>The first age at which the index falls below the target, or null if it never does.</summary>
    public double? AgeBelow(double targetBeta)
    {
        if (Betas[0] < targetBeta)
            return StartYears;

        for (var index = 1; index < Betas.Count; index++)
        {
            if (Betas[index] < targetBeta)
            {
                var share = (Betas[index - 1] - targetBeta) / (Betas[index - 1] - Betas[index]);
                return StartYears + Elapsed(index - 1) * Math.Pow(Elapsed(index) / Elapsed(index - 1), share);
            }
        }

        return null;
    }

    internal static BetaCurve FromProbabilities(
        double startYears,
        IReadOnlyList<double> agesYears,
        IEnumerable<double> failureProbabilities
    ) => new(startYears, agesYears, [.. failureProbabilities.Select(BetaOf)]);

    /// <summary>At each of its ages, the lower index of the two.</summary>
    internal BetaCurve NoHigherThan(BetaCurve other) =>
        ReferenceEquals(this, other)
            ? this
            : this with
            {
                Betas = [.. AgesYears.Zip(Betas, (age, beta) => Math.Min(beta, Math.Round(other.At(age), 3)))],
            };

    internal BetaCurve Scaled(double factor) =>
        factor == 1 ? this : this with { Betas = [.. Betas.Select(beta => Math.Clamp(factor * beta, -Limit, Limit))] };

    /// <summary>Drops the digits that mean nothing, which keeps a stored forecast small.</summary>
    internal BetaCurve Rounded() => this with { Betas = [.. Betas.Select(beta => Math.Round(beta, 3))] };

    private double Elapsed(int index) => Math.Max(AgesYears[index] - StartYears, 1e-6 * (index + 1));

    private static double BetaOf(double probability) =>
        double.IsNaN(probability)
            ? throw new ArithmeticException("A failure probability is not a number.")
            : Math.Clamp(-StandardNormal.Quantile(Math.Clamp(probability, 1e-12, 1 - 1e-12)), -Limit, Limit);
}
