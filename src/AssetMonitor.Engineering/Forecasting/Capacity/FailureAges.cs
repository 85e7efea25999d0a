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
        var perCentre = Math.Min(4096, steeredTrials / Math.Max(1, centres.Count) / 64 * 64);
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

    /// <summary>Each axis's share in the failures up to an age. Empty when there are none.</summary>
    public double[] Shares(double ageYears)
    {
        var influences = margin.Sampler.Axes.Select((_, axis) => Influence(axis, IndexOf(ageYears))).ToArray();
        var sum = influences.Sum();
        return sum > 0 ? [.. influences.Select(each => each / sum)] : [];
    }

    /// <summary>
    /// The agent without which most of the failures up to an age would not happen. An assumed one wins a tie.
    /// </summary>
    [MethodImpl(Hot)]
    public CorrosionAgent? Culprit(double ageYears)
    {
        var (agents, last) = (margin.Sampler.Decay.Agents, IndexOf(ageYears));
        var spared = new double[agents.Count];
        Span<Lanes> z = stackalloc Lanes[margin.Sampler.Axes.Count];
        var row = 0;
        foreach (var (centre, count) in agents.Count > 1 ? mixture.Parts : [])
        {
            // A third of the samples is enough to rank so few.
            for (var end = row + count / Lanes.Count; row < end; row++)
            {
                var weight = IfNegative(
                    last - new Lanes(firstFailed, row * Lanes.Count),
                    Lanes.Zero,
                    new(weights, row * Lanes.Count)
                );
                if (end - row > count / Lanes.Count / 3 || weight == Lanes.Zero)
                    continue;
                Draw(row, centre, z);
                for (var agent = 0; agent < spared.Length; agent++)
                    spared[agent] += Vector.Sum(
                        IfNegative(margin.At(new(Curve.AgesYears[last]), withoutAgent: agent), Lanes.Zero, weight)
                    );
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

    // A lane whose search is over may point past the end.
    [MethodImpl(Inline)]
    private static Lanes AgesAt(double[] agesYears, Lanes indices)
    {
        var whole = Min(indices, agesYears.Length - 1);
        var ages = Lanes.Zero;
        for (var lane = 0; lane < Lanes.Count; lane++)
            ages = Vector.ConditionalSelect(
                Vector.Equals(Lanes.Indices, new(lane)),
                new(agesYears[double.ConvertToIntegerNative<int>(whole[lane])]),
                ages
            );
        return ages;
    }

    private int IndexOf(double ageYears) =>
        Math.Min(Curve.AgesYears.Count - 1, Curve.AgesYears.Count(age => age < ageYears));

    [MethodImpl(Hot)]
    private void Draw(int row, double[] centre, Span<Lanes> z)
    {
        points.CopyRow(row, centre, z);
        margin.Draw(z);
    }

    [MethodImpl(Hot)]
    private void Simulate(double[] agesYears)
    {
        Span<Lanes> z = stackalloc Lanes[margin.Sampler.Axes.Count];
        var row = 0;
        foreach (var (centre, count) in mixture.Parts)
        {
            for (var end = row + count / Lanes.Count; row < end; row++)
            {
                Draw(row, centre, z);
                FirstFailed(agesYears).CopyTo(firstFailed, row * Lanes.Count);
                mixture.Weight(z, 1).CopyTo(weights, row * Lanes.Count);
            }
        }
    }

    [MethodImpl(Hot)]
    private Lanes FirstFailed(double[] agesYears)
    {
        var atEnd = margin.At(new(agesYears[^1]));
        if (Vector.AsVectorInt64(Vector.IsNaN(atEnd)) != Vector<long>.Zero)
            throw new ArithmeticException("A capacity is not a number.");

        // Each lane halves its own span of indices, from one that has not failed to one that has.
        var (sound, failed) = (
            IfNegative(atEnd, -Lanes.One, new(agesYears.Length - 1)),
            IfNegative(atEnd, new(agesYears.Length - 1), new(agesYears.Length))
        );
        while (Vector.GreaterThanAny(failed - sound, Lanes.One))
        {
            var middle = Vector.Ceiling(0.5 * (sound + failed));
            var value = IfNegative(middle - failed, margin.At(AgesAt(agesYears, middle)), -Lanes.One);
            (sound, failed) = (IfNegative(value, sound, middle), IfNegative(value, middle, failed));
        }

        return failed;
    }

    [MethodImpl(Hot)]
    private double Influence(int axis, int lastAge)
    {
        var onAxis = QuasiRandom.Axis(axis);
        var row = 0;
        var weightRows = MemoryMarshal.Cast<double, Lanes>(weights.AsSpan());
        var failedRows = MemoryMarshal.Cast<double, Lanes>(firstFailed.AsSpan());
        Lanes total = Lanes.Zero,
            first = Lanes.Zero,
            second = Lanes.Zero;
        foreach (var (centre, count) in mixture.Parts)
        {
            for (var end = row + count / Lanes.Count; row < end; row++)
            {
                var (z, weight) = (
                    onAxis[row] + centre[axis],
                    IfNegative(lastAge - failedRows[row], Lanes.Zero, weightRows[row])
                );
                (total, first, second) = (total + weight, first + weight * z, second + weight * z * z);
            }
        }

        return Vector.Sum(total) is > 0 and var sum
            ? Tally.Influence(Vector.Sum(first) / sum, Vector.Sum(second) / sum)
            : 0;
    }
}
