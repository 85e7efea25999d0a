using AssetMonitor.Engineering.Inspections;

namespace AssetMonitor.Benchmarks;

/// <summary>
/// Forecasts the last depth of each measured series from its first one or two, and counts how often it falls inside the
/// 90% band.
/// </summary>
internal static class CarbonationBacktest
{
    /// <param name="path">A CSV file with the columns series, age_days and depth_mm.</param>
    public static void Run(string path)
    {
        var rules = new EstimatorRules();
        var series = FieldData
            .RowsOf(path)
            .GroupBy(row => row("series"))
            .Select(points =>
                points.Select(row => (Years: row("age_days") / 365.25, DepthMm: row("depth_mm"))).Order().ToArray()
            )
            .ToArray();

        foreach (
            var (law, exponentSd) in new[]
            {
                ("fixed square root", 0),
                ("uncertain exponent", Uncertainty.OfFront.ExponentSd),
            }
        )
        {
            foreach (var known in new[] { 1, 2 })
            {
                var usable = series.Where(points => points.Length > known).ToArray();
                var inside = usable.Count(points =>
                {
                    var uncertainty = Uncertainty.OfFront with { PriorSd = 3, Scatter = 0.05, ExponentSd = exponentSd };
                    var surveys = points[..known].Select(point => rules.FrontSurvey(point.Years, [point.DepthMm]));
                    var estimate = Estimator
                        .Run(20 * Math.Sqrt(Estimate.ReferenceYears), uncertainty, UnsafeSide.High, surveys, rules)
                        .Estimate;
                    return points[^1].DepthMm >= estimate.P05(points[^1].Years)
                        && points[^1].DepthMm <= estimate.P95(points[^1].Years);
                });
                Console.WriteLine(
                    $"{law}, from the first {known}: {inside} of {usable.Length} inside, {(double)inside / usable.Length:0%}"
                );
            }
        }
    }
}
