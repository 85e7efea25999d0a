using AssetMonitor.Engineering.Numerics;
using MathNet.Numerics.Distributions;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>What a forecast expects of one reading, with the error of taking it.</summary>
/// <param name="ValueAt">The reading that lies some standard deviations above the median.</param>
/// <param name="SdsAt">Its inverse.</param>
internal sealed record Prediction(Func<double, double> ValueAt, Func<double, double> SdsAt)
{
    // Further out, one wild reading would decide a whole site's record.
    public const double MostSds = 4;

    public double Low { get; } = ValueAt(-StandardNormal.Quantile95);
    public double Median { get; } = ValueAt(0);
    public double High { get; } = ValueAt(StandardNormal.Quantile95);

    /// <summary>How far a reading lay above the median. One that is at a limit stands for all that lies beyond it.</summary>
    public double DeviationSds(double value, (double Least, double Most) limits)
    {
        double HeldSdsAt(double at) => Math.Clamp(SdsAt(at), -MostSds, MostSds);
        static double MeanAbove(double sds) => Normal.PDF(0, 1, sds) / StandardNormal.Cdf(-sds);

        if (value <= limits.Least)
            return -MeanAbove(-HeldSdsAt(limits.Least));
        return value >= limits.Most ? MeanAbove(HeldSdsAt(limits.Most)) : HeldSdsAt(value);
    }
}
