using AssetMonitor.Engineering.Numerics;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>How fast a crack grows, apart from its breathing with the seasons. Readings come oldest first.</summary>
internal static class CrackTrends
{
    private const double Significance = 0.05;

    // Readings whose days of the year agree this well, as the length of their mean direction, share a season.
    private const double SameSeasonAgreement = 0.97;

    // How far the seasons may move a crack, and the least error of a reading.
    public const double SeasonSdMm = 0.05;
    private const double ReadingSdMm = 0.005;

    /// <param name="openingMm">The least opening that cannot be a misreading.</param>
    /// <returns>In mm a year; null when it does not grow.</returns>
    public static double? OfWidths(Reading[] widths, double openingMm)
    {
        if (widths is not [.. var earlier, var latest] || earlier.Length == 0)
            return null;

        // Its last interval counts only where that takes it clearly beyond every earlier reading.
        var isRecord = latest.Value - earlier.Max(reading => reading.Value) > openingMm + 1e-9;
        double? lately = isRecord
            ? (latest.Value - earlier[^1].Value) / Years.Between(earlier[^1].Date, latest.Date)
            : null;
        var overall = AreOfOneSeason(widths) ? OfOneSeason(widths, openingMm) : OfSeveralSeasons(widths, openingMm);
        return new[] { overall, lately }.Max() is > 1e-9 and var rate ? rate : null;
    }

    /// <summary>The least-squares slope, if a one-sided t test finds it above 0.</summary>
    public static double? Significant(IReadOnlyList<Reading> readings)
    {
        if (readings.Count < 3)
            return null;
        double[] years = [.. readings.Select(reading => Years.Between(readings[0].Date, reading.Date))],
            values = [.. readings.Select(reading => reading.Value)];
        var (intercept, slope) = Fit.Line(years, values);
        var (meanYears, freedom) = (years.Average(), readings.Count - 2);
        var error = Math.Sqrt(
            years.Zip(values, (year, value) => Math.Pow(value - intercept - slope * year, 2)).Sum()
                / freedom
                / years.Sum(year => Math.Pow(year - meanYears, 2))
        );
        return slope > 1e-9 && slope > StudentT.InvCDF(0, 1, freedom, 1 - Significance) * error ? slope : null;
    }

    // Once it has opened by more than can be misread, no test of significance excuses it.
    private static double? OfOneSeason(Reading[] widths, double openingMm) =>
        widths[^1].Value - widths.Min(reading => reading.Value) > openingMm + 1e-9
            ? Fit.Line(YearsOf(widths), [.. widths.Select(reading => reading.Value)]).B
            : Significant(widths);

    // A line plus a yearly wave. The wave has a prior, so a few readings, or those of a part of a year, still give a
    // slope, with an error that allows for what the seasons could have done.
    private static double? OfSeveralSeasons(Reading[] widths, double openingMm)
    {
        const int Slope = 1;
        var years = YearsOf(widths);
        var design = Matrix<double>.Build.DenseOfRowArrays(
            years.Select(year => new[] { 1, year, Math.Sin(Math.Tau * year), Math.Cos(Math.Tau * year) })
        );
        var values = Vector<double>.Build.DenseOfEnumerable(widths.Select(reading => reading.Value));

        (Vector<double> Terms, double SlopeSd) FitWith(double errorMm)
        {
            var prior = Math.Pow(errorMm / SeasonSdMm, 2);
            var inverse = (
                design.TransposeThisAndMultiply(design)
                + Matrix<double>.Build.DenseOfDiagonalArray([0, 0, prior, prior])
            ).Inverse();
            return (inverse * design.TransposeThisAndMultiply(values), errorMm * Math.Sqrt(inverse[Slope, Slope]));
        }

        var freedom = Math.Max(1, widths.Length - design.ColumnCount);
        var scatterMm = (values - design * FitWith(ReadingSdMm).Terms).L2Norm() / Math.Sqrt(freedom);
        var (terms, slopeSd) = FitWith(Math.Max(ReadingSdMm, scatterMm));

        var hasOpened = years[^1] >= 1 && terms[Slope] * years[^1] > openingMm + 1e-9;
        return hasOpened || terms[Slope] > StandardNormal.Quantile95 * slopeSd ? terms[Slope] : null;
    }

    private static bool AreOfOneSeason(Reading[] readings)
    {
        var angles = Array.ConvertAll(YearsOf(readings), year => Math.Tau * year);
        return double.Hypot(angles.Average(Math.Sin), angles.Average(Math.Cos)) >= SameSeasonAgreement;
    }

    private static double[] YearsOf(Reading[] readings) =>
        [.. readings.Select(reading => Years.Between(readings[0].Date, reading.Date))];
}
