using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using AssetMonitor.Engineering.Numerics;
using AssetMonitor.Engineering.Reliability;
using static AssetMonitor.Engineering.Numerics.LaneMath;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>
/// Between repairs a capacity only falls, so each sample has one age at failure, and one simulation of that age gives
/// the whole curve. The points are fixed, so sampling noise never moves a deadline.
/// </summary>
internal sealed class FailureAges : IDisposable
{
    private readonly MemberMargin margin;
    private readonly Mixture mixture;
    private readonly int trials;
    private readonly QuasiRandom points;
    private readonly double[] weights;

    // For each sample, the index of the first age at which it has failed; the number of ages if it never does.
    private readonly double[] firstFailed;

    /// <param name="plainTrials">Those about the origin, which resolve the likelier failures.</param>
    /// <param name="steeredTrials">Those shared among the likeliest failures, which resolve the tail.</param>
    public FailureAges(MemberMargin margin, double[] agesYears, int plainTrials, int steeredTrials)
    {
        (this.margin, points) = (margin, new(margin.Sampler.Axes.Count));
        var centres = FailureCentres.Of(margin, agesYears);
        var perCentre = Math.Min(
            4096,
            steeredTrials / Math.Max(1, centres.Count) / FailureSearch.BatchSize * FailureSearch.BatchSize
        );
        mixture = new([
            (new double[margin.Sampler.Axes.Count], plainTrials),
            .. centres.Select(centre => (centre, perCentre)),
        ]);
        trials = mixture.Parts.Sum(part => part.Trials);
        (weights, firstFailed) = (ArrayPool<double>.Shared.Rent(trials), ArrayPool<double>.Shared.Rent(trials));
        Simulate(agesYears);

        var failedAt = new double[agesYears.Length + 1];
        for (var trial = 0; trial < trials; trial++)
            failedAt[(int)firstFailed[trial]] += weights[trial] / trials;

        // The weights sum to 1 only on average, so they are scaled to.
        var (total, failed) = (failedAt.Sum(), 0.0);
        Curve = BetaCurve.FromProbabilities(
            margin.Sampler.Member.Model.Timeline.CapacityFromYears,
            agesYears,
            failedAt[..^1].Select(share => (failed += share) / total)
        );
    }

    public BetaCurve Curve { get; }

    private Span<Lanes> WeightRows => MemoryMarshal.Cast<double, Lanes>(weights.AsSpan());

    private Span<Lanes> FailedRows => MemoryMarshal.Cast<double, Lanes>(firstFailed.AsSpan());

    /// <summary>Each axis's share in the failures up to an age. Empty when there are none.</summary>
    public double[] Shares(double ageYears)
    {
        var influences = Influences(IndexOf(ageYears));
        var sum = influences.Sum();
        return sum > 0 ? [.. influences.Select(each => each / sum)] : [];
    }

    /// <summary>
    /// The agent without which most of the failures up to an age would not happen. An assumed one wins a tie.
    /// </summary>
    [MethodImpl(Hot)]
    public CorrosionAgent? GoverningAgent(double ageYears)
    {
        var decay = margin.Sampler.Decay;
        var (agents, last) = (decay.Agents, IndexOf(ageYears));
        var age = decay.AgeAt(Curve.AgesYears[last]);
        var trial = default(MemberTrial);
        var spared = new double[agents.Count];
        Span<Lanes> z = stackalloc Lanes[margin.Sampler.Axes.Count];
        var row = 0;
        foreach (var (centre, count) in agents.Count > 1 ? mixture.Parts : [])
        {
            // A third of the samples is enough to rank so few.
            for (var end = row + count / Lanes.Count; row < end; row++)
            {
                var weight = IfNegative(last - FailedRows[row], Lanes.Zero, WeightRows[row]);
                if (end - row > count / Lanes.Count / 3 || weight == Lanes.Zero)
                    continue;
                points.CopyRows(row, centre, z);
                margin.Draw(z, ref trial);
                for (var agent = 0; agent < spared.Length; agent++)
                {
                    var wear = decay.At(trial.Sample.Decay, age, withoutAgent: agent);
                    spared[agent] += Vector.Sum(IfNegative(margin.Reserve(trial, wear), Lanes.Zero, weight));
                }
            }
        }

        return agents
            .Zip(spared)
            .OrderByDescending(each => each.Second)
            .ThenByDescending(each => each.First.Basis)
            .FirstOrDefault()
            .First;
    }

    public void Dispose()
    {
        ArrayPool<double>.Shared.Return(weights);
        ArrayPool<double>.Shared.Return(firstFailed);
    }

    private int IndexOf(double ageYears) =>
        Math.Min(Curve.AgesYears.Count - 1, Curve.AgesYears.Count(age => age < ageYears));

    [MethodImpl(Hot)]
    private void Simulate(double[] agesYears)
    {
        var search = new FailureSearch(margin, agesYears);
        var rows = FailureSearch.Rows;
        using var batch = new Aligned<Lanes>(margin.Sampler.Axes.Count * rows);
        foreach (var (row, centre) in Batches())
        {
            points.CopyRows(row, centre, batch.Span);
            search.Run(batch.Span, FailedRows.Slice(row, rows));
            mixture.Weigh(batch.Span, WeightRows.Slice(row, rows));
        }
    }

    [MethodImpl(Hot)]
    private double[] Influences(int lastAge)
    {
        var dimensions = margin.Sampler.Axes.Count;
        var tally = new Tally(dimensions);
        var rows = FailureSearch.Rows;
        using var batch = new Aligned<Lanes>(dimensions * rows);
        Span<Lanes> margins = stackalloc Lanes[rows];
        Span<Lanes> batchWeights = stackalloc Lanes[rows];
        foreach (var (row, centre) in Batches())
        {
            var anyHasFailed = false;
            for (var index = 0; index < rows; index++)
            {
                // Negative for those that have failed by the last age.
                margins[index] = FailedRows[row + index] - (lastAge + 0.5);
                anyHasFailed |= Vector.LessThanAny(margins[index], Lanes.Zero);
            }

            if (!anyHasFailed)
                continue;
            WeightRows.Slice(row, rows).CopyTo(batchWeights);
            points.CopyRows(row, centre, batch.Span);
            tally.AddFailures(batch.Span, margins, batchWeights);
        }

        return tally.Influences();
    }

    // The first row of each batch, and the centre that it lies about.
    private IEnumerable<(int Row, double[] Centre)> Batches() =>
        mixture
            .Parts.SelectMany(part => Enumerable.Repeat(part.Centre, part.Trials / FailureSearch.BatchSize))
            .Select((centre, index) => (index * FailureSearch.Rows, centre));
}
