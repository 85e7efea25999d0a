using AssetMonitor.Engineering.Inspections;
using AssetMonitor.Engineering.Numerics;
using MathNet.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>
/// Samples that allow no fit still measure the content at their depth and age. Of all the curves that pass near them,
/// this finds the one that the mix and the exposure make likeliest.
/// </summary>
internal static class ChlorideSamples
{
    // Less than this above the mix's own content is within what mixes and laboratories vary by.
    public const double DetectedPct = 0.1;

    // The sd of ln(content) by which a curve may miss a sample. It is held closer to those that it would understate.
    private const double UnderstatedSd = 0.05;
    private const double OverstatedSd = 0.2;

    private const double SearchedSds = 8;
    private const int GridPoints = 33;

    // A sample at this share of the scale holds half of the surface content. Deeper ones tell the scale.
    private const double HalfContentShare = 0.48;
    private const double WorseByFactor = 1.1;

    public static ChlorideCurve LikeliestCurve(
        ElementFacts facts,
        ChloridePoint[] samples,
        double initialPct,
        double exposureYears
    )
    {
        var settings = facts.Settings.Chloride;
        var expected = ChlorideAgent.ExpectedCurve(facts, initialPct, exposureYears);
        var (scaleSd, surfaceSd) = (SpotSd(settings.Scale), SpotSd(settings.Surface));

        // The least cost of a scale z sd from that expected, and the curve that has it.
        (double Cost, ChlorideCurve Curve) BestAt(double scaleZ)
        {
            var scaleMm = expected.ScaleMm * Math.Exp(scaleSd * scaleZ);
            var shapes = Array.ConvertAll(samples, sample => SpecialFunctions.Erfc(sample.DepthMm / scaleMm));
            double SurfacePct(double z) => expected.SurfacePct * Math.Exp(surfaceSd * z);
            double Cost(double z) => z * z + SquaredError(samples, shapes, initialPct, SurfacePct(z));
            var surfaceZ = Least(Cost);
            return (scaleZ * scaleZ + Cost(surfaceZ), new(initialPct, SurfacePct(surfaceZ), scaleMm));
        }

        var curve = BestAt(Least(scaleZ => BestAt(scaleZ).Cost)).Curve;
        var telling = samples
            .Where(sample => Math.Max(sample.ChloridePct, expected.PctAt(sample.DepthMm)) > initialPct + DetectedPct)
            .ToArray();
        var halfContentMm = HalfContentShare * curve.ScaleMm;
        return curve with
        {
            ShowsScale =
                telling.DistinctBy(sample => sample.DepthMm).Count() > 1
                || curve.ScaleMm > WorseByFactor * expected.ScaleMm
                || telling.Any(sample => sample.DepthMm >= halfContentMm),
            ShowsSurface =
                curve.SurfacePct > WorseByFactor * expected.SurfacePct
                || telling.Any(sample => sample.DepthMm <= halfContentMm),
        };
    }

    private static double SquaredError(ChloridePoint[] samples, double[] shapes, double initialPct, double surfacePct)
    {
        var sum = 0.0;
        for (var index = 0; index < samples.Length; index++)
        {
            var foundPct = Math.Max(DetectedPct, samples[index].ChloridePct - initialPct);
            var curvePct = (surfacePct - initialPct) * shapes[index];
            // A sample with nothing detected asks only that the curve stay as low.
            curvePct = Math.Max(curvePct, foundPct > DetectedPct ? 1e-300 : DetectedPct);
            var missed = Math.Log(foundPct / curvePct);
            sum += Math.Pow(missed / (missed > 0 ? UnderstatedSd : OverstatedSd), 2);
        }

        return sum;
    }

    private static double SpotSd(Uncertainty uncertainty) => double.Hypot(uncertainty.PriorSd, uncertainty.Scatter);

    // On a grid, which cannot miss the valley, and then within it.
    private static double Least(Func<double, double> cost)
    {
        const double Step = 2 * SearchedSds / (GridPoints - 1);
        var best = Enumerable.Range(0, GridPoints).Select(index => index * Step - SearchedSds).MinBy(cost);
        return Search.Minimum(cost, best - Step, best + Step);
    }
}
