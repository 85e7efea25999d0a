using System.Numerics;
using System.Numerics.Tensors;
using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Reliability;

/// <summary>Where a search for the most likely failure ended.</summary>
internal sealed record DesignPoint(double[] Point, bool Converged)
{
    public double Beta { get; } = Point.Length == 0 ? 0 : TensorPrimitives.Norm<double>(Point);

    public double DistanceTo(double[] other) => TensorPrimitives.Distance<double>(Point, other);

    /// <summary>FORM's α² of an axis.</summary>
    public double SquaredCosine(int axis) => Math.Pow(Point[axis] / Math.Max(Beta, 1e-12), 2);
}

/// <summary>
/// FORM: the improved Hasofer–Lind–Rackwitz–Fiessler search of Zhang and Der Kiureghian 1995, from several starts.
/// </summary>
internal sealed class DesignPoints(Block block)
{
    /// <summary>Beyond this, squared sampling weights would underflow.</summary>
    private const double GreatestBeta = 25;

    private const int MaxStarts = 8;
    private const int StepSizes = 8;
    private const double Nudge = 1e-3;

    // A failure this share of the way to a design point's tangent plane is explained by it.
    private const double ExplainedShare = 0.8;

    // Starts whose directions have a greater cosine than this would end alike.
    private const double SameDirectionCosine = 0.9;

    // Distances in the standard space, in standard deviations.
    private const double SamePointWithin = 0.3;
    private const double SameUnconvergedPointWithin = 1;
    private const double OnSurfaceWithin = 1e-3;
    private const double SettledStep = 5e-3;
    private const double LongestStep = 6;

    /// <summary>
    /// The distinct design points, nearest first. One that did not converge is kept only where none nearby did.
    /// </summary>
    public IReadOnlyList<DesignPoint> FindAll(ulong key)
    {
        var found = new List<DesignPoint> { Search(new double[block.Dimensions]) };
        var starts = new List<double[]>();
        foreach (var failure in Scout(key, found[0]))
        {
            bool Explains(DesignPoint known) =>
                TensorPrimitives.Dot<double>(failure, known.Point) > ExplainedBeyond(known);
            bool IsAlike(double[] start) =>
                TensorPrimitives.CosineSimilarity<double>(start, failure) > SameDirectionCosine;
            if (found.Exists(Explains) || starts.Exists(IsAlike))
                continue;
            starts.Add(failure);
            found.Add(Search(failure));
            if (starts.Count == MaxStarts)
                break;
        }

        // The origin is only where a search begins: if it got nowhere from there and others converged, nothing was
        // lost.
        if (!found[0].Converged && found.Exists(each => each.Converged))
            found.RemoveAt(0);
        var distinct = new List<DesignPoint>();
        foreach (var point in found.OrderBy(each => !each.Converged).ThenBy(each => each.Beta))
        {
            var sameWithin = point.Converged ? SamePointWithin : SameUnconvergedPointWithin;
            if (!distinct.Exists(known => known.DistanceTo(point.Point) < sameWithin))
                distinct.Add(point);
        }

        return [.. distinct.OrderBy(each => each.Beta)];
    }

    public DesignPoint Search(double[] start, int maxSteps = 60)
    {
        var point = (double[])start.Clone();
        var gradient = new double[start.Length];
        var direction = new double[start.Length];
        for (var step = 0; step < maxSteps && start.Length > 0; step++)
        {
            var margin = Linearise(point, gradient);
            var slope = TensorPrimitives.Norm<double>(gradient);
            if (!(slope > 0) || !double.IsFinite(slope))
                break;

            // The step to the point of the tangent plane that is nearest the origin.
            var reach = (TensorPrimitives.Dot<double>(gradient, point) - margin) / (slope * slope);
            for (var axis = 0; axis < point.Length; axis++)
                direction[axis] = reach * gradient[axis] - point[axis];
            var radius = TensorPrimitives.Norm<double>(point);
            var length = TensorPrimitives.Norm<double>(direction);
            var hasSettled = length < SettledStep * Math.Max(1, radius) && Math.Abs(margin) / slope < OnSurfaceWithin;
            if (hasSettled)
                return new(point, radius <= GreatestBeta && reach <= OnSurfaceWithin / slope);

            var penalty = (2 * radius + 10) / slope;
            var merit = radius * radius / 2 + penalty * Math.Abs(margin);
            var hasAdvanced = Advance(point, direction, Math.Min(1, LongestStep / length), penalty, merit);
            if (!hasAdvanced || radius > 2 * GreatestBeta)
                break;
        }

        return new(point, false);
    }

    // A design point explains the failures whose dot product with it is over this.
    private static double ExplainedBeyond(DesignPoint known) =>
        known.Converged ? ExplainedShare * known.Beta * known.Beta : double.PositiveInfinity;

    // Failed points of ever wider samples that a known design point does not explain, nearest first.
    private IEnumerable<double[]> Scout(ulong key, DesignPoint known)
    {
        var unexplained = new List<double[]>();
        var hasAnyFailed = false;
        Span<Lanes> beyond = stackalloc Lanes[Block.Rows];
        block.Seed(key);
        foreach (var spread in (ReadOnlySpan<double>)[1.5, 2, 2.5, 2.5, 3, 3, 4, 4, 6, 9])
        {
            if (spread > 4 && hasAnyFailed)
                break;
            block.Draw(spread);
            hasAnyFailed |= block.Evaluate();
            Projection.Of(block.AllRows, known.Point, -ExplainedBeyond(known), beyond);
            for (var row = 0; row < beyond.Length; row++)
            {
                var margins = LaneMath.IfNegative(-beyond[row], Lanes.Zero, block.MarginRows[row]);
                if (!Vector.LessThanAny(margins, Lanes.Zero))
                    continue;
                for (var lane = 0; lane < Lanes.Count; lane++)
                {
                    if (margins[lane] < 0)
                        unexplained.Add(block.PointOf(row * Lanes.Count + lane));
                }
            }
        }

        return block.Dimensions == 0 ? [] : unexplained.OrderBy(each => TensorPrimitives.SumOfSquares<double>(each));
    }

    // The margin and its gradient by forward differences, with the nudged points side by side in the lanes.
    private double Linearise(double[] point, double[] gradient)
    {
        var margin = 0.0;
        for (var from = 0; from < point.Length; from += Block.Size - 1)
        {
            var count = Math.Min(Block.Size - 1, point.Length - from);
            for (var axis = 0; axis < point.Length; axis++)
                block.Axis(axis)[..(count + 1)].Fill(point[axis]);
            for (var index = 0; index < count; index++)
                block.Axis(from + index)[index + 1] += Nudge;
            block.Evaluate(count + 1);
            margin = block.Margins[0];
            for (var index = 0; index < count; index++)
                gradient[from + index] = (block.Margins[index + 1] - margin) / Nudge;
        }

        return margin;
    }

    // Tries halving steps at once, and takes the one that most lowers ½|u|² + penalty·|margin|.
    private bool Advance(double[] point, double[] direction, double longest, double penalty, double merit)
    {
        Span<double> squares = stackalloc double[StepSizes];
        squares.Clear();
        for (var axis = 0; axis < point.Length; axis++)
        {
            for (var trial = 0; trial < StepSizes; trial++)
            {
                var z = block.Axis(axis)[trial] = point[axis] + direction[axis] * longest / (1 << trial);
                squares[trial] += z * z;
            }
        }

        block.Evaluate(StepSizes);
        var best = -1;
        for (var trial = 0; trial < StepSizes; trial++)
        {
            var tried = squares[trial] / 2 + penalty * Math.Abs(block.Margins[trial]);
            if (tried < merit)
            {
                best = trial;
                merit = tried;
            }
        }

        for (var axis = 0; axis < point.Length && best >= 0; axis++)
            point[axis] = block.Axis(axis)[best];
        return best >= 0;
    }
}
