using AssetMonitor.Engineering.Numerics;
using MathNet.Numerics.Statistics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>The share of active steel that a grid of potentials shows.</summary>
/// <param name="Probit">Φ⁻¹ of the share.</param>
/// <param name="Side">0 when the grid bounds it both ways; −1 when it is at most this, and +1 when at least.</param>
/// <param name="Sd">That of the probit.</param>
internal sealed record ActiveShare(double Probit, int Side, double Sd)
{
    // No grid shows a share outside 2% to 98%: its two populations overlap too much.
    private const double GreatestProbit = 2;
    private const double ProbitStep = 0.1;
    private const double ProbitReach = 3.5;
    private const double BinMv = 5;
    private const int LeastPointsOfScatter = 20;

    // What the two normal populations miss of a real grid.
    private const double ModelSd = 0.35;

    // However many points a grid has, they share its moisture and its cover.
    private const double MostIndependentPoints = 100;

    public double Share => StandardNormal.Cdf(Probit);

    /// <summary>From the likelihood of a mixture of active and passive spots. Null when it rules out no share.</summary>
    public static ActiveShare? Of(IReadOnlyList<double> potentialsMv, SurveySettings settings)
    {
        var probits = MathNet.Numerics.Generate.LinearRange(-ProbitReach, ProbitStep, ProbitReach + 1e-9);
        var likelihoods = Likelihoods(potentialsMv, probits, settings);
        var fitting = probits.Where((_, index) => likelihoods[index] >= 0.5).ToArray();
        var (hasFloor, hasCeiling) = (fitting[0] > probits[0], fitting[^1] < probits[^1]);
        var sd = hasFloor && hasCeiling ? double.Hypot(ModelSd, (fitting[^1] - fitting[0]) / 2) : 2 * ModelSd;
        return (hasFloor, hasCeiling) switch
        {
            (false, false) => null,
            (false, true) => new(Math.Max(fitting[^1], -GreatestProbit), -1, sd),
            (true, false) => new(Math.Min(fitting[0], GreatestProbit), 1, sd),
            (true, true) => new((fitting[0] + fitting[^1]) / 2, 0, sd),
        };
    }

    /// <summary>
    /// The potential under which a spot counts as active. Passive spots scatter past ASTM's threshold too, so a spot must
    /// also be likelier active than passive in its grid, or stand out from the grid's own scatter.
    /// </summary>
    public static double ThresholdMv(IReadOnlyList<double> potentialsMv, ActiveShare? grid, SurveySettings settings)
    {
        const double SdPerMedianDeviation = 1.4826;
        const double ChanceOfFalseSpot = 0.05;
        if (grid is null || potentialsMv.Count < LeastPointsOfScatter)
            return settings.ActiveBelowMv;
        var medianMv = potentialsMv.Median();
        var sdMv = SdPerMedianDeviation * potentialsMv.Select(potentialMv => Math.Abs(potentialMv - medianMv)).Median();
        var standsOutMv = medianMv + sdMv * StandardNormal.Quantile(ChanceOfFalseSpot / potentialsMv.Count);

        // Where share·odds = 1 − share. The logarithm of the odds is linear in the potential.
        var middleMv = (settings.ActiveMeanMv + settings.PassiveMeanMv) / 2;
        var likelierMv =
            middleMv
            + Math.Log(grid.Share / (1 - grid.Share))
                * Math.Pow(settings.PotentialSdMv, 2)
                / (settings.PassiveMeanMv - settings.ActiveMeanMv);
        return Math.Min(settings.ActiveBelowMv, grid.Side < 0 ? standsOutMv : Math.Max(standsOutMv, likelierMv));
    }

    // The density of active spots over that of passive ones.
    private static double OddsOfActive(double potentialMv, SurveySettings settings) =>
        Math.Exp(
            (Math.Pow(potentialMv - settings.PassiveMeanMv, 2) - Math.Pow(potentialMv - settings.ActiveMeanMv, 2))
                / (2 * Math.Pow(settings.PotentialSdMv, 2))
        );

    // Relative to the greatest. The survey's shared shift is averaged over, and not fitted: a grid that is evenly
    // negative would otherwise explain itself away.
    private static double[] Likelihoods(IReadOnlyList<double> potentialsMv, double[] probits, SurveySettings settings)
    {
        var weight = Math.Min(1, MostIndependentPoints / potentialsMv.Count);
        var bins = potentialsMv
            .CountBy(potentialMv => BinMv * Math.Round(potentialMv / BinMv))
            .OrderBy(bin => bin.Key)
            .ToArray();
        var (shares, sums) = (Array.ConvertAll(probits, StandardNormal.Cdf), new double[probits.Length]);
        foreach (var (z, chance) in StandardNormal.Nodes(0.5).Where(node => Math.Abs(node.Z) <= 2))
        {
            var odds = Array.ConvertAll(bins, bin => OddsOfActive(bin.Key + z * settings.PotentialBiasMv, settings));
            var logs = Array.ConvertAll(shares, share =>
                weight * bins.Select((bin, index) => bin.Value * Math.Log(1 - share + share * odds[index])).Sum()
            );
            var greatest = logs.Max();
            for (var index = 0; index < sums.Length; index++)
                sums[index] += chance * Math.Exp(logs[index] - greatest);
        }

        var best = sums.Max();
        return Array.ConvertAll(sums, sum => sum / best);
    }
}
