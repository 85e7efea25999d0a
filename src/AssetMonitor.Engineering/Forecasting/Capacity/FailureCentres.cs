using System.Numerics.Tensors;
using AssetMonitor.Engineering.Reliability;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>
/// Finds where to sample: the most likely failures of each mode, at ages across the horizon. They only steer the
/// samples, which are weighted back, so a search that stops at a kink costs precision and cannot bias the result.
/// </summary>
internal static class FailureCentres
{
    private const int MaxCentres = 14;
    private const int Radii = 16;
    private const double RadiusStep = 0.5;
    private const double NothingLeftMargin = -0.99;

    public static IReadOnlyList<double[]> Of(MemberMargin margin, double[] agesYears)
    {
        var (sampler, age, trial) = (margin.Sampler, default(DecayAge), default(MemberTrial));
        using var block = new Block(
            new([.. sampler.Axes.Select((_, axis) => new Variable($"{axis}", Uncertain.Normal(0, 1)))], z =>
            {
                margin.Draw(z, ref trial);
                return margin.At(trial, age);
            })
        );
        var (search, found) = (new DesignPoints(block), new List<(double[] Point, double Lag)>());
        double[][] directions =
        [
            .. sampler.Decay.Directions(block.Dimensions),
            Sound(sampler, block.Dimensions),
            .. DeepBars(sampler, block.Dimensions),
        ];
        foreach (
            var share in (ReadOnlySpan<double>)(agesYears.Length == 1 ? [0] : [1, 0.8, 0.62, 0.48, 0.36, 0.25, 0.14, 0])
        )
        {
            age = sampler.Decay.AgeAt(agesYears[(int)(share * (agesYears.Length - 1))]);
            var points = directions
                .Select(direction => Edge(block, direction))
                .OfType<double[]>()
                .Select(start => search.Search(start, maxSteps: 12))
                .ToArray();
            found.AddRange(
                points
                    .Where(point => point.Beta is > 0.8 and < 7)
                    .SelectMany(point => CentresFor(point, points.Min(each => each.Beta)))
            );
        }

        // The modes that lead at their age come first.
        var centres = new List<double[]>();
        foreach (
            var point in found
                .Where(each => each.Lag < 1.5)
                .OrderBy(each => Math.Floor(each.Lag * 2))
                .SelectMany(each => WithMirror(each.Point, sampler))
        )
        {
            if (
                centres.Count < MaxCentres
                && !centres.Exists(known => TensorPrimitives.Distance<double>(known, point) < 1.3)
            )
                centres.Add(point);
        }

        return centres;
    }

    // Each mode is also covered in the tail, where a fast-falling β may have passed between two ages.
    private static IEnumerable<(double[], double)> CentresFor(DesignPoint point, double leastBeta)
    {
        double[] At(double radius) => [.. point.Point.Select(z => z * radius / point.Beta)];
        yield return (At(Math.Min(point.Beta, 4.6)), point.Beta - leastBeta);
        if (point.Beta < 2.5)
            yield return (At(3.6), point.Beta - leastBeta + 1);
    }

    // Unless a moment decides its sign, a column's eccentricity is as bad one way as the other.
    private static IEnumerable<double[]> WithMirror(double[] point, MemberSampler sampler)
    {
        yield return point;
        var member = sampler.Member;
        if (
            member.IsColumn
            && (member.Axial.Total == 0 || 1000 * member.Moment.Total / member.Axial.Total < 0.05 * member.HeightMm)
        )
            yield return [.. point.Select((z, axis) => axis == sampler.EccentricityAxis ? -z : z)];
    }

    private static double[] Sound(MemberSampler sampler, int dimensions)
    {
        var direction = new double[dimensions];
        ((ReadOnlySpan<double>)[-0.4, -0.3, 0.6, 0.45, 0.3, sampler.Member.IsColumn ? 0.3 : 0]).CopyTo(
            direction.AsSpan(sampler.SteelAxis)
        );
        return direction;
    }

    // In a thin slab, bars that lie too deep are a way of failing of its own.
    private static IEnumerable<double[]> DeepBars(MemberSampler sampler, int dimensions)
    {
        const double LeastCoverShare = 0.12;
        var member = sampler.Member;
        if (
            !member.IsColumn
            && (member.Model.DeepCover ?? member.Model.Cover!).Median() > LeastCoverShare * member.HeightMm
        )
            yield return [.. Enumerable.Range(0, dimensions).Select(axis => axis == SampleAxes.Cover ? 1.0 : 0)];
    }

    // The first failure along a direction: a search from the origin would find the margin level where no corrosion has
    // begun. It is level too where no steel is left, so such a start is brought back to where the member only just holds.
    private static double[]? Edge(Block block, double[] direction)
    {
        static double RadiusOf(int trial) => RadiusStep * trial * (1 + trial / 30.0);

        var first = FirstFailed(block, direction, RadiusOf);
        if (first <= 0 || block.Margins[first] > NothingLeftMargin)
            return first < 0 ? null : block.PointOf(first);

        var nearer = FirstFailed(block, direction, trial =>
            double.Lerp(RadiusOf(first - 1), RadiusOf(first), trial / (Radii - 1.0))
        );
        return block.PointOf(Math.Max(0, nearer - 1));
    }

    private static int FirstFailed(Block block, double[] direction, Func<int, double> radiusOf)
    {
        for (var axis = 0; axis < direction.Length; axis++)
        {
            for (var trial = 0; trial < Radii; trial++)
                block.Axis(axis)[trial] = direction[axis] * radiusOf(trial);
        }

        block.Evaluate(Radii);
        return Array.FindIndex(block.Margins[..Radii].ToArray(), value => value < 0);
    }
}
