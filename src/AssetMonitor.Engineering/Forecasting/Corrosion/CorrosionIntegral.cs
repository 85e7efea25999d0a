using System.Numerics.Tensors;
using AssetMonitor.Engineering.Inspections;
using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>
/// The probability that an agent has reached a state: a row for each age, with a value for each node of the cover.
/// </summary>
internal sealed record AgentRisk(CorrosionAgent Agent, double[][] ByAgeAndCover);

/// <summary>
/// The probabilities of corrosion and cracking, by quadrature. Agents are independent once the cover is fixed, so each
/// is a two-dimensional integral and a convolution. Unlike sampling, that has no noise and holds in the far tails.
/// </summary>
internal sealed class CorrosionIntegral
{
    private readonly ForecastSettings settings;
    private readonly Timeline timeline;
    private readonly double[] agesYears;
    private readonly double[] logCovers;
    private readonly double[] coverWeights;
    private readonly ThinnedCover thinned;

    public CorrosionIntegral(ElementModel model, int ageCount, ForecastSettings settings)
    {
        var (cover, agents) = (model.Cover!, model.Agents);
        (this.settings, timeline, agesYears) = (
            settings,
            model.Timeline,
            model.Timeline.Grid(model.Timeline.FrontsFromYears, ageCount)
        );
        thinned = new(timeline, model.Scaling?.Front, settings.LeastFrontExponent);
        var coverSd = cover.LogSd();
        var nodes = StandardNormal.Nodes(StepFor(agents.Min(agent => Math.Sqrt(agent.Front.SpotVariance)) / coverSd));
        logCovers = [.. nodes.Select(node => cover.Level + coverSd * node.Z)];
        coverWeights = [.. nodes.Select(node => node.Weight)];
    }

    /// <summary>The probability that the agent's front has reached the cover.</summary>
    public AgentRisk Started(CorrosionAgent agent)
    {
        var front = agent.Front;
        var (exponentSd, levelPerZ, restSd) = front.Split();
        var nodes = StandardNormal.Nodes(StepFor(restSd / (Math.Abs(levelPerZ) + 3 * exponentSd)));
        var passes = agent.CriticalDepth is { } criticalDepth
            ? new UniformTable(
                -7 * restSd - CriticalDepthFactor.GreatestLogFactor,
                5 * restSd - CriticalDepthFactor.LeastLogFactor,
                5 * agesYears.Length,
                lead => criticalDepth.Passes(lead, restSd)
            )
            : new UniformTable(-9 * restSd, 9 * restSd, 600, lead => StandardNormal.FastCdf.At(lead / restSd));

        var rows = new double[agesYears.Length][];
        for (var age = 0; age < rows.Length; age++)
        {
            var row = rows[age] = new double[logCovers.Length];
            var logAge = Estimate.LogAge(timeline.ExposureYearsAt(agesYears[age], agent.Info));
            var lostMm = thinned.LostMmAt(agesYears[age]);
            var logsLeft =
                lostMm == 0
                    ? logCovers
                    : Array.ConvertAll(logCovers, logCover => ThinnedCover.LogLeft(logCover, lostMm));
            foreach (var (z, weight) in nodes)
            {
                var logDepth =
                    front.Level
                    + levelPerZ * z
                    + Math.Max(front.Exponent + exponentSd * z, settings.LeastFrontExponent) * logAge;
                for (var cover = 0; cover < row.Length; cover++)
                    row[cover] += weight * passes.At(logDepth - logsLeft[cover]);
            }
        }

        return new(agent, rows);
    }

    /// <summary>
    /// The probability that corrosion has started and has since taken enough steel to crack the cover.
    /// </summary>
    public AgentRisk Cracked(AgentRisk started)
    {
        var crackedYears = ExpectedYearsCracked(started.Agent.Rates);
        var rows = agesYears.Select(_ => new double[logCovers.Length]).ToArray();
        var startsPerYear = new double[logCovers.Length];
        // From here on, time is that in which steel can rust.
        var rustYears = Array.ConvertAll(agesYears, age =>
            timeline.Rusting.YearsBetween(timeline.FrontsFromYears, age)
        );
        for (var step = 0; step < rows.Length; step++)
        {
            var (from, to) = (step == 0 ? 0 : rustYears[step - 1], rustYears[step]);
            for (var cover = 0; cover < startsPerYear.Length; cover++)
                startsPerYear[cover] =
                    (started.ByAgeAndCover[step][cover] - (step == 0 ? 0 : started.ByAgeAndCover[step - 1][cover]))
                    / (to - from);

            for (var age = step; age < rows.Length; age++)
            {
                var years =
                    crackedYears.At(Math.Sqrt(rustYears[age] - from)) - crackedYears.At(Math.Sqrt(rustYears[age] - to));
                TensorPrimitives.MultiplyAdd(startsPerYear, years, rows[age], rows[age]);
            }
        }

        return started with
        {
            ByAgeAndCover = rows,
        };
    }

    /// <summary>The index of the event that any of the agents has reached the state.</summary>
    public BetaCurve Curve(IReadOnlyList<AgentRisk> risks) =>
        BetaCurve.FromProbabilities(
            timeline.FrontsFromYears,
            agesYears,
            agesYears.Select(
                (_, age) =>
                {
                    var probability = 0.0;
                    for (var cover = 0; cover < coverWeights.Length; cover++)
                    {
                        var any = 0.0;
                        for (var agent = 0; agent < risks.Count; agent++)
                            any += (1 - any) * risks[agent].ByAgeAndCover[age][cover];
                        probability += coverWeights[cover] * any;
                    }

                    return probability;
                }
            )
        );

    // A step, in sd of the variable integrated over, that resolves an integrand which changes over `featureWidth` of
    // them.
    private static double StepFor(double featureWidth) => Math.Clamp(featureWidth * 0.8, 0.05, 0.6);

    // The integral of P(cracked) over the time since corrosion began, against the root of that time. Its differences
    // average P(cracked) over a step of the grid, which keeps rates right that crack the cover in less than a step.
    private UniformTable ExpectedYearsCracked(IReadOnlyList<CorrosionRate> rates)
    {
        const int Steps = 600;
        var times = rates
            .Select(rate => (LogMedian: Math.Log(settings.CrackingLossMm / rate.MedianMmPerYear), rate.LogSd))
            .ToArray();
        var (previousYears, integral) = (0.0, 0.0);
        return new(0, Math.Sqrt(agesYears[^1]), Steps, rootYears =>
        {
            var years = rootYears * rootYears;
            var logMiddle = Math.Log(Math.Max(1e-12, (previousYears + years) / 2 - settings.CrackingDelayYears));
            var cracked = 0.0;
            foreach (var (logMedian, logSd) in times)
                cracked += (1 - cracked) * StandardNormal.FastCdf.At((logMiddle - logMedian) / logSd);
            integral += cracked * (years - previousYears);
            previousYears = years;
            return integral;
        });
    }
}
