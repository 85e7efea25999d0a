using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>
/// When one spot in ten will really have reached a corrosion state, over all that is not known of the levels.
/// </summary>
internal sealed class CorrosionRanges(ElementFacts facts, Posterior posterior, Func<double, ShareAtAge> shareAt)
{
    private const int Halvings = 11;
    private const int Turns = 2;
    private const double LeastYears = 0.01;

    // Further out, the probit is no longer close to its tangent.
    private const double LeastLinearProbit = -3;

    private readonly double startYears = facts.Timeline.FrontsFromYears;
    private readonly double horizonYears = facts.Timeline.HorizonYears;

    private double MedianAgeYears =>
        field > 0 ? field : field = AgeAt(posterior.Levels.Mean, -TargetBeta) ?? horizonYears;

    public double TargetBeta { get; init; } = facts.Settings.DurabilityBeta;

    public Posterior Posterior => posterior;

    /// <summary>The age at which a spot chosen at random reaches the target, under some distribution of the levels.</summary>
    public double? DeadlineAgeYears(Gaussian levels)
    {
        var slopes = SlopesAt(AgeAt(levels.Mean, -TargetBeta) ?? horizonYears, levels.Mean);
        return AgeAt(levels.Mean, Math.Max(LeastLinearProbit, -TargetBeta * Math.Sqrt(1 + levels.VarianceOf(slopes))));
    }

    public DateRange Range() =>
        new()
        {
            Earliest = facts.DeadlineAt(EndAgeYears(StandardNormal.Quantile95)),
            Latest = facts.DeadlineAt(EndAgeYears(-StandardNormal.Quantile95)),
        };

    /// <summary>
    /// The variance of the probit near the deadline: in truth, and as independent estimates would give it. Damage ties
    /// the levels together, as a deep front must then go with a thick cover.
    /// </summary>
    public (double Joint, double Separate) Variances()
    {
        var slopes = SlopesAt(DeadlineAgeYears(posterior.Levels) ?? horizonYears, posterior.Levels.Mean);
        return (posterior.Levels.VarianceOf(slopes), posterior.SeparateVarianceOf(slopes));
    }

    /// <summary>How the probit depends on each level, on the day on which the state is most likely reached.</summary>
    public double[] Slopes() => SlopesAt(MedianAgeYears, posterior.Levels.Mean);

    // The inverse first-order method: the levels go z sd along the direction that moves the share most.
    private double? EndAgeYears(double z)
    {
        var (levels, ageYears) = (posterior.Levels.Mean, (double?)MedianAgeYears);
        for (var turn = 0; turn < Turns; turn++)
        {
            var slopes = SlopesAt(ageYears ?? horizonYears, levels);
            var sd = Math.Sqrt(posterior.Levels.VarianceOf(slopes));
            if (sd > 0)
                levels =
                [
                    .. posterior
                        .Levels.CovarianceWith(slopes)
                        .Zip(posterior.Levels.Mean, (along, mean) => mean + z * along / sd),
                ];
            ageYears = AgeAt(levels, -TargetBeta);
        }

        return ageYears;
    }

    private double[] SlopesAt(double ageYears, double[] levels) => shareAt(ageYears).SlopesNear(levels);

    private double? AgeAt(double[] levels, double probit)
    {
        bool IsShort(double logYears) => shareAt(startYears + Math.Exp(logYears)).Probit(levels) < probit;
        var logSpan = Math.Log(Math.Max(1, horizonYears - startYears));
        return IsShort(logSpan)
            ? null
            : startYears + Math.Exp(Search.Edge(IsShort, Math.Log(LeastYears), logSpan, Halvings));
    }
}
