using AssetMonitor.Engineering.Inspections;
using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>
/// What is known of all of an element's levels together: from its family, its surveys and its damage.
/// </summary>
internal sealed class Posterior : IJointEstimates
{
    // The 95% point of what the readings of an attack give.
    private const double MostAttackGainSds = 1.645;

    private readonly ForecastSettings settings;
    private readonly FamilyPrior? family;
    private readonly Gaussian tested;

    /// <param name="isByTestsAlone">Leaves out the element's visual inspections.</param>
    public Posterior(OwnEvidence own, FamilyPrior? family, ForecastSettings settings, bool isByTestsAlone = false)
    {
        (Own, this.family, this.settings) = (own, family, settings);
        Levels = PriorOf(family);
        tested = AfterSurveys(Levels.Copy());
        Observations = [.. own.Update(Levels, isByTestsAlone).Select(residual => residual.Observation)];
        HoldCover();
        HoldMeasuredAttack();
    }

    public OwnEvidence Own { get; }

    public Gaussian Levels { get; }

    /// <summary>The element's own readings, as they were taken in.</summary>
    public IReadOnlyList<LinearObservation> Observations { get; }

    /// <summary>
    /// False for an element that stands alone with no reading of damage or corrosion, whose estimates are all that there is.
    /// </summary>
    public bool IsJoint => family is not null || Own.ShareObservations.Count > 0 || Own.HasRates;

    /// <summary>The factor that all the evidence puts on the chloride that starts corrosion.</summary>
    public double CriticalChlorideFactor =>
        Own.IndexOf(LevelNames.CriticalChloride) is >= 0 and var index ? Math.Exp(Levels.Mean[index]) : 1;

    private Gaussian ByTests => field ??= family?.FromTests is null ? tested : AfterSurveys(PriorOf(family.ByTests));

    // A sound surface does not move the bars.
    private void HoldCover()
    {
        if (Own.IndexOf(LevelNames.Cover) is not (>= 0 and var cover))
            return;

        var excess = Levels.Mean[cover] - ByTests.Mean[cover] - Math.Log(1 + settings.Evidence.MostCoverGain);
        if (excess > 0)
            Levels.Mean[cover] -= excess;
    }

    // Nor does it give back concrete that an attack was measured to have taken. And rust does not carry that front
    // beyond what its readings allow.
    private void HoldMeasuredAttack()
    {
        if (!Own.Model.Agents.Any(agent => agent is { IsAttack: true, Basis: Basis.Measured }))
            return;

        foreach (
            var index in new[] { LevelNames.Attack, Level.ExponentOf(LevelNames.Attack) }
                .Select(Own.IndexOf)
                .Where(index => index >= 0)
        )
            Levels.Mean[index] = Math.Clamp(
                Levels.Mean[index],
                tested.Mean[index],
                tested.Mean[index] + MostAttackGainSds * Math.Sqrt(tested[index, index])
            );
    }

    // The family's part of each level, plus the element's own.
    private Gaussian PriorOf(FamilyPrior? prior)
    {
        var places = Own.Levels.Select(level => prior?.PlaceOf(level.SharedAs) ?? -1).ToArray();
        var ownVariances = Own.WithUnshared(OwnVariancesUnder(prior), places);
        var levels = new Gaussian([.. prior?.Means ?? []], [.. prior?.Covariance ?? []]).At(places, ownVariances);
        foreach (var (index, _) in Own.Levels.Index().Where(level => level.Item.IsRestarted))
            levels[index, index] += Math.Pow(settings.Estimator.VaguePriorSd, 2);
        return levels;
    }

    // Being unlike the others in corrosion, or in a family that is uneven in it, says nothing of an untested strength.
    private double[] OwnVariancesUnder(FamilyPrior? prior)
    {
        var variances = Own.OwnVariances(prior?.Spread ?? 1, prior?.Stray ?? 1);
        if (prior is null || Own.Model.Strength.Level is not { Own.Observed.Count: 0 })
            return variances;

        var index = Own.IndexOf(LevelNames.Strength);
        var isTestedInFamily = prior.Knows(LevelNames.Strength, Own.Levels[index].FamilyVariance);
        variances[index] = Own.OwnVariances(isTestedInFamily ? prior.Spread : 1, stray: 1)[index];
        return variances;
    }

    private Gaussian AfterSurveys(Gaussian levels)
    {
        foreach (var survey in Own.Surveys)
            levels.Observe(survey);
        return levels;
    }

    // Damage and potentials speak of corrosion, and so of neither strength nor frost.
    public bool IsInferred(string name) =>
        IsKnownFromFamily(name)
        || (Own.ShareObservations.Count > 0 && name is not (LevelNames.Strength or LevelNames.Scaling));

    /// <summary>Whether like elements have said anything of a level.</summary>
    private bool IsKnownFromFamily(string name) =>
        Own.IndexOf(name) is >= 0 and var index
        && Own.Levels[index] is { SharedAs: { } sharedAs } level
        && family?.Knows(sharedAs, level.FamilyVariance) == true;

    public bool Includes(CorrosionAgent agent) => Own.Model.Agents.Any(each => each.Cause == agent.Cause);

    /// <summary>One quantity's estimate, with all the other levels unknown.</summary>
    public Estimate EstimateOf(string name) => EstimateOf(name, Levels);

    /// <summary>The same without its own damage and potentials, which speak of corrosion and of nothing else.</summary>
    public Estimate TestedEstimateOf(string name) => EstimateOf(name, tested);

    /// <summary>The same with no visual inspection of its family either.</summary>
    public Estimate EstimateByTestsOf(string name) => EstimateOf(name, ByTests);

    private Estimate EstimateOf(string name, Gaussian levels)
    {
        var (prior, level, exponent) = (Own.PriorOf(name), Own.IndexOf(name), Own.IndexOf(Level.ExponentOf(name)));
        var estimate = prior with { Level = prior.Level + levels.Mean[level], LevelVariance = levels[level, level] };
        return exponent < 0
            ? estimate
            : estimate with
            {
                Exponent = prior.Exponent + levels.Mean[exponent],
                ExponentVariance = levels[exponent, exponent],
                Covariance = levels[level, exponent],
            };
    }

    /// <summary>An agent's rates, from those of its classes.</summary>
    /// <param name="factor">On the variance that is left of their level.</param>
    public CorrosionRate[] RatesOf(CorrosionAgent agent, double factor = 1) => RatesOf(agent, Levels, factor);

    /// <summary>The same from tests alone, with no visual inspection of it or its family.</summary>
    public CorrosionRate[] RatesByTestsOf(CorrosionAgent agent) => RatesOf(agent, ByTests, factor: 1);

    private CorrosionRate[] RatesOf(CorrosionAgent agent, Gaussian levels, double factor)
    {
        var (index, spotShare) = (Own.IndexOf(Level.RateOf(agent)), settings.Evidence.RateSpotShare);
        return
        [
            .. Own
                .Model.Agents.Single(each => each.Cause == agent.Cause)
                .Rates.Select(rate =>
                    CorrosionRate.OfMedian(
                        rate.MedianMmPerYear * Math.Exp(rate.LogSd * Math.Sqrt(1 - spotShare) * levels.Mean[index]),
                        rate.LogSd * Math.Sqrt(spotShare + (1 - spotShare) * factor * levels[index, index])
                    )
                ),
        ];
    }

    /// <summary>
    /// The levels, were surveys to settle some quantities at an exposure and find them z sd high together.
    /// </summary>
    public Gaussian AsIfKnown(string[] names, double logAge, double z)
    {
        var levels = Levels.Copy();
        foreach (var weights in names.Select(name => Own.WeightsOf(name, logAge)))
        {
            var found = Gaussian.Dot(weights, levels.Mean) + z * Math.Sqrt(levels.VarianceOf(weights) / names.Length);
            levels.Observe(new(weights, found, Variance: 1e-9));
        }

        return levels;
    }

    /// <summary>The variance of weights·levels, were each quantity independent of the others.</summary>
    public double SeparateVarianceOf(double[] weights)
    {
        var variance = 0.0;
        foreach (var (index, level) in Own.Levels.Index())
        {
            variance += weights[index] * weights[index] * Levels[index, index];
            // An exponent follows the level that it belongs to.
            if (level.IsExponent)
                variance += 2 * weights[index] * weights[index - 1] * Levels[index, index - 1];
        }

        return variance;
    }
}
