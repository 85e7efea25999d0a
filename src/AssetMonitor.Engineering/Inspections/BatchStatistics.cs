using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace AssetMonitor.Engineering.Inspections;

/// <summary>Whether batches of readings form one population, at the 5% level (Sorokin 2014, chapter 4).</summary>
public static class BatchStatistics
{
    private const double Level = 0.05;
    private const int MaxPairedBatches = 30;
    private const double LeastExpectedInClass = 5;

    // χ² loses a degree of freedom each to the total, the mean and the standard deviation.
    private const int FittedParameters = 3;

    public static BatchStatisticsResult Calculate(BatchStatisticsInput input)
    {
        InputGuard.Check(input);
        foreach (var (index, batch) in input.Batches.Index())
            InputGuard.Require(batch.Count >= 2, $"batches[{index}]", $"A batch needs 2 values or more.");

        var pooled = input.Batches.SelectMany(batch => batch).Order().ToArray();
        var batches = input.Batches.Select((values, index) => Summary(index + 1, values)).ToArray();
        var (mean, sd) = pooled.MeanStandardDeviation();
        var histogram = Inspections.Histogram.Of(pooled);
        var (chiSquared, chiCritical) = Normality(histogram, pooled.Length, mean, sd);
        var result = new BatchStatisticsResult
        {
            Verdict = Message.Of($"There is one batch, so there is nothing to compare it with."),
            Mean = mean,
            Sd = sd,
            Skewness = Figures.IfFinite(pooled.Skewness()),
            ExcessKurtosis = Figures.IfFinite(pooled.Kurtosis()),
            ChiSquared = chiSquared,
            ChiSquaredCritical = chiCritical,
            Batches = batches,
            Histogram = histogram,
        };
        if (batches.Length > 1)
            result = Compared(result, batches, pooled.Length);

        var shape = ShapeVerdict(chiSquared, chiCritical);
        return result with { Verdict = Message.Of($"{result.Verdict} {shape}") };
    }

    private static Message ShapeVerdict(double? chiSquared, double? critical)
    {
        if (chiSquared is null)
            return Message.Of($"Normality cannot be tested on these values.");
        return chiSquared <= critical
            ? Message.Of($"Together the values fit a normal distribution.")
            : Message.Of($"Together the values do not fit a normal distribution.");
    }

    private static BatchSummary Summary(int number, IReadOnlyList<double> values)
    {
        var (mean, sd) = values.Order().MeanStandardDeviation();
        return new(number, values.Count, mean, sd, Figures.IfFinite(sd / Math.Abs(mean)));
    }

    private static BatchStatisticsResult Compared(BatchStatisticsResult pooled, BatchSummary[] batches, int total)
    {
        var k = batches.Length;
        var variances = batches.Select(batch => batch.Sd * batch.Sd).ToArray();
        var cochran = Figures.IfFinite(variances.Max() / variances.Sum());
        var cochranCritical = CochranCritical(k, freedom: batches.Min(batch => batch.Count) - 1);
        var anova = AnovaF(batches, pooled.Mean, total);
        var anovaCritical = AnovaCritical(k, total);

        var scattersDiffer = cochran > cochranCritical;
        var meansDiffer = anova is null ? batches.Any(batch => batch.Mean != batches[0].Mean) : anova > anovaCritical;
        return pooled with
        {
            CochranG = cochran,
            CochranCritical = cochranCritical,
            FisherF = Figures.IfFinite(variances.Max() / variances.Min()),
            AnovaF = anova,
            AnovaCritical = anovaCritical,
            OnePopulation = !scattersDiffer && !meansDiffer,
            Pairs = k > MaxPairedBatches ? [] : [.. batches.SelectMany(first => batches.Skip(first.Batch), Pair)],
            Warnings =
                k > MaxPairedBatches ? [Message.Of($"Pairs are compared for up to {MaxPairedBatches} batches.")] : [],
            Verdict = Message.Of(PopulationVerdict(meansDiffer, scattersDiffer)),
        };
    }

    private static FormattableString PopulationVerdict(bool meansDiffer, bool scattersDiffer) =>
        (meansDiffer, scattersDiffer) switch
        {
            (false, false) =>
                $"The batches can be treated as one population: neither their means nor their scatters differ by more than chance.",
            (true, false) =>
                $"The batches are not one population: their means differ by more than chance. Assess them separately.",
            (false, true) =>
                $"The batches are not one population: one scatters more than the others. Assess them separately.",
            (true, true) => (FormattableString)
                $"The batches are not one population: both their means and their scatters differ. Assess them separately.",
        };

    // The variance between the batches over that within them.
    private static double? AnovaF(BatchSummary[] batches, double pooledMean, int total)
    {
        var k = batches.Length;
        var between = batches.Sum(batch => batch.Count * Math.Pow(batch.Mean - pooledMean, 2)) / (k - 1);
        var within = batches.Sum(batch => (batch.Count - 1) * batch.Sd * batch.Sd) / (total - k);
        return Figures.IfFinite(between / within);
    }

    // F(k − 1, total − k), from the beta distribution.
    private static double AnovaCritical(int k, int total)
    {
        var share = BetaQuantile(k - 1, total - k, 1 - Level);
        return share / (1 - share) * (total - k) / (k - 1);
    }

    // 1/(1 + (k − 1)/F) is a quantile of the beta distribution, which stays bounded where F's does not.
    private static double CochranCritical(int k, int freedom) =>
        BetaQuantile(freedom, freedom * (k - 1), 1 - Level / k);

    private static double BetaQuantile(double freedom, double otherFreedom, double probability) =>
        Search.Edge(x => Beta.CDF(freedom / 2, otherFreedom / 2, x) < probability, 0, 1);

    private static BatchPair Pair(BatchSummary first, BatchSummary second)
    {
        var standardError = Math.Sqrt(first.Sd * first.Sd / first.Count + second.Sd * second.Sd / second.Count);
        var z = Figures.IfFinite((first.Mean - second.Mean) / standardError);
        var differ = z is { } known
            ? Math.Abs(known) > StandardNormal.Quantile(1 - Level / 2)
            : first.Mean != second.Mean;
        return new(first.Batch, second.Batch, z, differ);
    }

    // Pearson's χ². The end classes run out to infinity, and neighbours are merged until each expects 5 values.
    private static (double? Statistic, double? Critical) Normality(
        IReadOnlyList<HistogramBin> bins,
        int total,
        double mean,
        double sd
    )
    {
        var classes = new List<(double Count, double Expected)>();
        var count = 0.0;
        var taken = 0.0;
        foreach (var (index, bin) in bins.Index())
        {
            var isLast = index == bins.Count - 1;
            var upTo = isLast ? total : total * Normal.CDF(mean, sd, bin.To);
            count += bin.Count;
            var bothSidesSuffice = upTo - taken >= LeastExpectedInClass && total - upTo >= LeastExpectedInClass;
            if (isLast || bothSidesSuffice)
            {
                classes.Add((count, upTo - taken));
                count = 0;
                taken = upTo;
            }
        }

        var freedom = classes.Count - FittedParameters;
        if (freedom < 1)
            return (null, null);
        var statistic = classes.Sum(each => Math.Pow(each.Count - each.Expected, 2) / each.Expected);
        return (statistic, ChiSquared.InvCDF(freedom, 1 - Level));
    }
}
