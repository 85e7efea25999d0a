using System.Diagnostics;
using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Inspections;

/// <summary>One element's readings of one quantity on one day.</summary>
/// <param name="Bias">The sd of the error that they share, where it is not the quantity's usual one.</param>
public sealed record Survey(double Years, IReadOnlyList<double> Values, double? Bias = null)
{
    /// <summary>Sets the surveys' order where their ages do not, as when a repair has restarted the clock.</summary>
    public DateOnly? Date { get; init; }

    /// <summary>Empty, or one for each value: the bound that it only stands in for, if any.</summary>
    internal IReadOnlyList<Bound?> Bounds { get; init; } = [];

    internal IEnumerable<double> ExactValues => Values.Where((_, index) => Bounds.Count == 0 || Bounds[index] is null);
}

/// <summary>How uncertain a quantity is, as standard deviations of its logarithm.</summary>
public sealed record Uncertainty
{
    [Field("Uncertainty of the prior", "", 0.001, 10)]
    public required double PriorSd { get; init; }

    [Field("Scatter from spot to spot", "", 0.001, 3)]
    public required double Scatter { get; init; }

    [Field("Error shared by a survey", "", 0.001, 3)]
    public required double Bias { get; init; }

    [Field("Exponent of age", "", 0, 1)]
    public double Exponent { get; init; }

    [Field("Uncertainty of the exponent", "", 0, 0.5)]
    public double ExponentSd { get; init; }

    public static Uncertainty OfFront { get; } =
        new()
        {
            PriorSd = 0.5,
            Scatter = 0.25,
            Bias = 0.10,
            Exponent = 0.5,
            ExponentSd = 0.12,
        };
}

public sealed record EstimatorRules
{
    [Field("Deviation that restarts an estimate", "sd", 0.5, 100)]
    public double SurpriseSds { get; init; } = 2.5;

    [Field("Uncertainty of a prior that says nothing", "", 0.5, 10)]
    public double VaguePriorSd { get; init; } = 3;

    [Field("Weight of the assumed scatter", "readings", 0.1, 1000)]
    public double ScatterPriorCount { get; init; } = 4;

    [Field("Least length that a reading counts as", "mm", 0.01, 5)]
    public double LeastLengthMm { get; init; } = 0.5;

    [Field("Least share of its survey's mean that a front reading counts as", "", 0, 1)]
    public double LeastShareOfMean { get; init; } = 0.4;

    /// <summary>
    /// Raises a front's low readings, or one zero would widen the scatter and bring the deadline forward.
    /// </summary>
    public Survey FrontSurvey(double years, IReadOnlyList<double> depthsMm)
    {
        var floorMm = Math.Max(LeastLengthMm, LeastShareOfMean * depthsMm.Order().Average());
        return new(years, [.. depthsMm.Select(depthMm => Math.Max(depthMm, floorMm))]);
    }
}

/// <summary>Which way a deviation is bad news.</summary>
public enum UnsafeSide
{
    High,
    Low,
}

/// <param name="Surprises">
/// The surveys that were so much worse than expected that the estimate started again from them.
/// </param>
public sealed record Estimation(Estimate Estimate, IReadOnlyList<Survey> Surprises)
{
    /// <summary>Before any survey, but with the scatter that they showed.</summary>
    internal Estimate Prior { get; init; } = Estimate;

    /// <summary>The variance from spot to spot that is assumed before any survey.</summary>
    internal double UsualSpotVariance { get; init; } = Estimate.SpotVariance;

    /// <summary>Each survey since the estimate last started again, as an observation of a + n·L.</summary>
    internal IReadOnlyList<(double LogAge, double Mean, double Variance)> Observed { get; init; } = [];
}

/// <summary>The one estimator of every measured quantity. Readings must be positive.</summary>
public static class Estimator
{
    /// <param name="priorMedian">The median at 10 years, before any reading.</param>
    public static Estimation Run(
        double priorMedian,
        Uncertainty uncertainty,
        UnsafeSide unsafeSide,
        IEnumerable<Survey> surveys,
        EstimatorRules rules
    )
    {
        // Sorted sums, so that the order of the rows cannot change even the last digit.
        var observations = surveys
            .Where(survey => survey.Values.Count > 0)
            .Select(survey =>
                (Survey: survey, Logs: survey.ExactValues.Order().Select(value => Math.Log(value)).ToArray())
            )
            .Select(each => (each.Survey, each.Logs, Mean: each.Logs.Length > 0 ? each.Logs.Average() : 0))
            .OrderBy(each => each.Survey.Date)
            .ThenBy(each => each.Survey.Years)
            .ThenBy(each => each.Mean)
            .ToArray();

        // The scatter within the surveys, pooled with the assumed one, which weighs as a few readings.
        var squaredDeviations = observations.Sum(each => each.Logs.Sum(log => (log - each.Mean) * (log - each.Mean)));
        var scatterVariance =
            (rules.ScatterPriorCount * Square(uncertainty.Scatter) + squaredDeviations)
            / (rules.ScatterPriorCount + observations.Sum(each => Math.Max(0, each.Logs.Length - 1)));

        var prior = new Estimate(
            Math.Log(priorMedian),
            uncertainty.Exponent,
            Square(uncertainty.PriorSd),
            Square(uncertainty.ExponentSd),
            0,
            scatterVariance + Square(uncertainty.Bias)
        );
        var estimate = prior;
        var surprises = new List<Survey>();
        var observed = new List<(double, double, double)>();
        foreach (var (survey, logs, exactMean) in observations)
        {
            // A constant may be read on its first day, where the logarithm of age does not exist.
            var logAge = uncertainty is { Exponent: 0, ExponentSd: 0 } ? 0 : Estimate.LogAge(survey.Years);
            var biasVariance = Square(survey.Bias ?? uncertainty.Bias);
            var expected = (
                Mean: estimate.Level + estimate.Exponent * logAge,
                Variance: estimate.MedianVariance(logAge) + biasVariance
            );
            var observation =
                logs.Length == survey.Values.Count
                    ? (exactMean, scatterVariance / logs.Length)
                    : CensoredSurvey.Observation(survey, expected, scatterVariance);
            if (observation is not var (mean, ofReadings))
                continue;

            var variance = biasVariance + ofReadings;
            var worseBy = (mean - estimate.Level - estimate.Exponent * logAge) * SignOf(unsafeSide);
            if (worseBy > rules.SurpriseSds * Math.Sqrt(estimate.MedianVariance(logAge) + variance))
            {
                estimate = prior with { LevelVariance = Square(rules.VaguePriorSd) };
                surprises.Add(survey);
                observed.Clear();
            }

            estimate = estimate.Updated(logAge, mean, variance);
            observed.Add((logAge, mean, variance));
        }

        return new(estimate, surprises)
        {
            Prior = prior,
            Observed = observed,
            UsualSpotVariance = Square(uncertainty.Scatter) + Square(uncertainty.Bias),
        };
    }

    private static double SignOf(UnsafeSide side) =>
        side switch
        {
            UnsafeSide.High => 1,
            UnsafeSide.Low => -1,
            _ => throw new UnreachableException(),
        };

    private static double Square(double value) => value * value;
}
