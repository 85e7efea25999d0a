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

    /// <summary>
    /// How far an axis stands from its usual spread among the failures. On a plane this is proportional to FORM's α²;
    /// the second moment also catches a variable that is dangerous both ways, whose mean stays 0.
    /// </summary>
    public static double Influence(double mean, double meanSquare) => Math.Max(mean * mean, meanSquare - 1);

    /// <summary>Adds those trials of a block's row whose margin is negative.</summary>
    [MethodImpl(Hot)]
    public void AddFailures(Block block, int row, Lanes margins, Lanes trialWeights)
    {
        var weight = IfNegative(margins, trialWeights, Lanes.Zero);
        failures += IfNegative(margins, Lanes.One, Lanes.Zero);
        weights += weight;
        squaredWeights += weight * weight;
        var points = block.PointsFrom(row);
        for (var axis = 0; axis < first.Length; axis++)
        {
            var z = points[axis * Block.Rows];
            first[axis] += weight * z;
            second[axis] += weight * z * z;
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

    private void Clear()
    {
        Trials = 0;
        failures = weights = squaredWeights = Lanes.Zero;
        Array.Clear(first);
        Array.Clear(second);
    }
}
