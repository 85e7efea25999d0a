using MathNet.Numerics.Statistics;

namespace AssetMonitor.Engineering.Monitoring;

/// <summary>A rate in a year, with its standard error and that error's degrees of freedom.</summary>
internal readonly record struct RateEstimate(double PerYear, double Error, double Freedom);

/// <summary>A level, a rate, steps and at most one change of pace, fitted together with the seasons and the weather.</summary>
internal sealed class TrendModel
{
    private const int RateTerm = 1;
    private const int FirstStepTerm = 2;

    private const double SeasonDays = 91;
    private const int LeastSeasons = 8;

    // However well a gauge fits, it is taken to wander this much from season to season.
    private const double LeastWander = 0.003;

    // One season's wander carries into the next. This allows for a wander that fades in two months.
    private const double SlowWanderFactor = 1.44;

    // Within its first year, damp may move a crack by this much unseen, or by this share of what the heat does.
    private const double LeastDampSwing = 0.012;
    private const double DampShareOfBreathing = 0.3;
    private const double YearlySwingC = 10;

    private readonly DailySeries series;
    private readonly LinearFit fit;

    /// <param name="steps">The index of the first day after each.</param>
    /// <param name="paceChange">The index of the day from which another rate holds.</param>
    public TrendModel(DailySeries series, IReadOnlyList<int> steps, int? paceChange = null)
    {
        (this.series, Steps, PaceChange) = (series, steps, paceChange);

        // Within a year the wave could pass for the rate, so it is left out where a rate is to be given.
        var hasWave = series.HasWholeYear || (!series.HasThermometer && series.SpanDays > SeasonDays);
        fit = new(
            [
                series.Ones,
                series.YearsFromStart,
                .. steps.Select(series.StepAt),
                .. paceChange is { } index ? [series.RampFrom(index)] : Array.Empty<double[]>(),
                .. hasWave ? series.Wave : [],
                .. series.Temperatures,
            ],
            series.Means
        );
    }

    public IReadOnlyList<int> Steps { get; }
    public int? PaceChange { get; }
    public double[] Residuals => fit.Residuals;
    public double SquaredError => fit.SquaredError;

    /// <summary>The rate at the last day.</summary>
    public RateEstimate Rate => PaceChange is null ? EstimateOf(RateTerm) : EstimateOf(RateTerm, PaceTerm);

    /// <summary>By how much the rate changed.</summary>
    public RateEstimate ChangeOfRate => EstimateOf(PaceTerm);

    private int PaceTerm => FirstStepTerm + Steps.Count;

    public double SizeOfStep(int dayIndex) =>
        Steps.Select((step, number) => step == dayIndex ? fit.Coefficients[FirstStepTerm + number] : 0).Sum();

    public double TrendAt(int index)
    {
        var years = series.YearsFromStart;
        var value = fit.Coefficients[0] + fit.Coefficients[RateTerm] * years[index];
        for (var number = 0; number < Steps.Count; number++)
            value += Steps[number] <= index ? fit.Coefficients[FirstStepTerm + number] : 0;
        return value + (index > PaceChange ? fit.Coefficients[PaceTerm] * (years[index] - years[PaceChange.Value]) : 0);
    }

    // Successive days are not independent, so the error comes from the residual's means over whole seasons.
    private RateEstimate EstimateOf(params int[] summedTerms)
    {
        var weights = fit.WeightsOf(summedTerms);
        var seasonCount = Math.Max(LeastSeasons, (int)Math.Round(series.SpanDays / SeasonDays));
        var seasons = Enumerable
            .Range(0, series.Count)
            .GroupBy(index =>
                Math.Min(seasonCount - 1, (int)(seasonCount * series.YearsFromStart[index] / series.YearsFromStart[^1]))
            )
            .Select(season =>
                (
                    Days: season.Count(),
                    Mean: season.Average(index => Residuals[index]),
                    Weight: season.Sum(index => weights[index])
                )
            )
            .ToArray();

        var slowTermCount = PaceTerm + (PaceChange is null ? 0 : 1) + (series.HasWholeYear ? 2 : 1);
        var freedom = Math.Max(2, seasons.Length - slowTermCount);
        var wanderVariance =
            seasons.Sum(season => season.Days * season.Mean * season.Mean) / series.Count * seasons.Length / freedom;
        var wander = Math.Max(LeastWander, SlowWanderFactor * Math.Sqrt(wanderVariance));
        var ofSeasons = wander * wander * seasons.Sum(season => season.Weight * season.Weight);

        // That is never less than independent days would give, which matters for a rate over a part of a season.
        var ofDays =
            SquaredError / Math.Max(1, series.Count - fit.Coefficients.Length) * LinearFit.Dot(weights, weights);
        var variance = Math.Max(ofSeasons, ofDays) + (series.HasWholeYear ? 0 : VarianceFromUnseenWave(weights));
        return new(summedTerms.Sum(term => fit.Coefficients[term]), Math.Sqrt(variance), freedom);
    }

    private double VarianceFromUnseenWave(double[] weights)
    {
        var breathing = series.Means.Select((mean, index) => mean - TrendAt(index)).StandardDeviation();

        // A few weeks' weather shows only a part of what a year's will do.
        var yearlyBreathing = Math.Abs(fit.Coefficients.TakeLast(series.Temperatures.Length).Sum()) * YearlySwingC;
        var swing = Math.Max(LeastDampSwing, DampShareOfBreathing * Math.Max(breathing, yearlyBreathing));
        return series.Wave.Sum(term => Math.Pow(swing * LinearFit.Dot(weights, term), 2));
    }
}
