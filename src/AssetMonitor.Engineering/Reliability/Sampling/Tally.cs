using System.Numerics;
using System.Runtime.CompilerServices;
using static AssetMonitor.Engineering.Numerics.LaneMath;

namespace AssetMonitor.Engineering.Reliability;

/// <summary>Weighted sums over failed trials.</summary>
internal sealed class Tally(int dimensions)
{
    // Each lane keeps sums of its own, which are added only when they are read.
    private readonly Lanes[] first = new Lanes[dimensions];
    private readonly Lanes[] second = new Lanes[dimensions];
    private Lanes failures,
        weights,
        squaredWeights;

    public long Trials { get; set; }

    public long Failures => (long)Vector.Sum(failures);

    public double Weight => Vector.Sum(weights);

    public double SquaredWeight => Vector.Sum(squaredWeights);

    public double Mean => Weight / Trials;

    public double Cov =>
        Failures == 0
            ? double.PositiveInfinity
            : Math.Sqrt(Math.Max(0, SquaredWeight / (Weight * Weight) - 1.0 / Trials));

    /// <summary>Adds those trials whose margin is negative.</summary>
    /// <param name="points">Axis after axis. Each may have more rows than there are weights.</param>
    /// <param name="trialWeights">Those of the other trials are set to 0.</param>
    [MethodImpl(Hot | MethodImplOptions.NoInlining)]
    public void AddFailures(ReadOnlySpan<Lanes> points, ReadOnlySpan<Lanes> margins, Span<Lanes> trialWeights)
    {
        var (count, sum, sumOfSquares) = (failures, weights, squaredWeights);
        for (var row = 0; row < trialWeights.Length; row++)
        {
            var weight = IfNegative(margins[row], trialWeights[row], Lanes.Zero);
            trialWeights[row] = weight;
            count += IfNegative(margins[row], Lanes.One, Lanes.Zero);
            sum += weight;
            sumOfSquares += weight * weight;
        }

        (failures, weights, squaredWeights) = (count, sum, sumOfSquares);
        for (var axis = 0; axis < first.Length; axis++)
        {
            var onAxis = points.Slice(points.Length / first.Length * axis, trialWeights.Length);
            var (firstMoment, secondMoment) = (Lanes.Zero, Lanes.Zero);
            for (var row = 0; row < trialWeights.Length; row++)
            {
                var weighted = trialWeights[row] * onAxis[row];
                firstMoment += weighted;
                secondMoment += weighted * onAxis[row];
            }

            first[axis] += firstMoment;
            second[axis] += secondMoment;
        }
    }

    /// <summary>Moves another tally into this one, leaving it empty.</summary>
    public void Absorb(Tally other)
    {
        Trials += other.Trials;
        failures += other.failures;
        weights += other.weights;
        squaredWeights += other.squaredWeights;
        for (var axis = 0; axis < first.Length; axis++)
        {
            first[axis] += other.first[axis];
            second[axis] += other.second[axis];
        }

        other.Clear();
    }

    public double[] Influences() =>
        Failures == 0
            ? []
            :
            [
                .. first.Zip(second, (sum, squares) =>
                    Influence(Vector.Sum(sum) / Weight, Vector.Sum(squares) / Weight)
                ),
            ];

    /// <summary>
    /// How far an axis stands from its usual spread among the failures. On a plane this is proportional to FORM's α²;
    /// the second moment also catches a variable that is dangerous both ways, whose mean stays 0.
    /// </summary>
    private static double Influence(double mean, double meanSquare) => Math.Max(mean * mean, meanSquare - 1);

    private void Clear()
    {
        Trials = 0;
        failures = weights = squaredWeights = Lanes.Zero;
        Array.Clear(first);
        Array.Clear(second);
    }
}
