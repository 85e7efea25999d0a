using System.Numerics;
using MathNet.Numerics.Statistics;

namespace AssetMonitor.Engineering.Reliability;

/// <summary>
/// Subset simulation (Au and Beck 2001), with the adaptive conditional sampling of Papaioannou et al. 2015.
/// Its error comes from independent repeats, since the usual formula leaves out the correlation between levels.
/// </summary>
internal sealed class SubsetSimulation(Block block, CancellationToken cancel)
{
    private const int ChainLength = 8;
    private const int Chains = 2 * Block.Size;
    private const int Population = Chains * ChainLength;
    private const int MaxLevels = 20;

    // The step of the chains adapts towards the share of accepted moves that Papaioannou et al. recommend.
    private const double FirstSpread = 0.6;
    private const double TargetAcceptance = 0.44;
    private const double AdaptationRate = 0.7;

    private readonly double[] margins = new double[Population];
    private readonly double[] reordered = new double[Population];
    private readonly double[][] points = [.. block.Random.Select(_ => new double[Population])];

    /// <summary>The failures of all the repeats, weighted so that each repeat adds its estimate.</summary>
    public Tally Failures { get; } = new(block.Dimensions);

    /// <returns>One estimate; where no trial failed, 0 and the probability of the last level reached.</returns>
    public (double Pf, double LastLevel) RunOnce(ulong key)
    {
        block.Seed(key);
        for (var start = 0; start < Population; start += Block.Size)
        {
            block.Draw();
            block.Evaluate();
            block.Margins.CopyTo(margins.AsSpan(start));
            for (var axis = 0; axis < points.Length; axis++)
                block.Axis(axis).CopyTo(points[axis].AsSpan(start));
        }

        var probability = 1.0;
        var spread = FirstSpread;
        var shuffle = new Random((int)(key >> 33));
        for (var level = 0; level < MaxLevels; level++)
        {
            cancel.ThrowIfCancellationRequested();
            margins.CopyTo(reordered, 0);
            var threshold = ArrayStatistics.OrderStatisticInplace(reordered, order: Chains + 1);

            // Strictly below, so that a plateau of equal margins is passed whole.
            var seeds = Enumerable.Range(0, Population).Where(trial => margins[trial] < threshold).ToArray();
            if (threshold <= 0 || seeds.Length == 0)
                break;
            probability *= (double)seeds.Length / Population;
            shuffle.Shuffle(seeds);
            spread = Spread(seeds, threshold, spread);
        }

        return (Count(probability / Population), probability);
    }

    // Grows a chain from each seed, all staying under the threshold. Returns the adapted step.
    private double Spread(int[] seeds, double threshold, double spread)
    {
        foreach (var column in points.Append(margins))
            Enumerable
                .Range(0, Chains)
                .Select(chain => column[seeds[chain % seeds.Length]])
                .ToArray()
                .CopyTo(column, 0);

        for (var start = Chains; start < Population; start += Block.Size)
        {
            block.Draw();
            var kept = Math.Sqrt(1 - spread * spread);
            for (var axis = 0; axis < points.Length; axis++)
            {
                var proposed = block.Axis(axis);
                for (var trial = 0; trial < Block.Size; trial++)
                    proposed[trial] = kept * points[axis][start - Chains + trial] + spread * proposed[trial];
            }

            block.Evaluate();
            var accepted = 0;
            for (var trial = 0; trial < Block.Size; trial++)
            {
                var moves = block.Margins[trial] < threshold;
                accepted += moves ? 1 : 0;
                margins[start + trial] = moves ? block.Margins[trial] : margins[start - Chains + trial];
                for (var axis = 0; axis < points.Length; axis++)
                    points[axis][start + trial] = moves
                        ? block.Axis(axis)[trial]
                        : points[axis][start - Chains + trial];
            }

            spread = Math.Min(
                1,
                spread * Math.Exp(AdaptationRate * ((double)accepted / Block.Size - TargetAcceptance))
            );
        }

        return spread;
    }

    private double Count(double weight)
    {
        var failures = 0;
        for (var trial = 0; trial < Population; trial++)
        {
            if (margins[trial] >= 0)
                continue;
            for (var axis = 0; axis < points.Length; axis++)
                block.Axis(axis)[0] = points[axis][trial];
            Failures.AddFailures(block.AllRows, [Lanes.One.WithElement(0, margins[trial])], [new(weight)]);
            failures++;
        }

        return failures * weight;
    }
}
