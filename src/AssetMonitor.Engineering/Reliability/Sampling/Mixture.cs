using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using static AssetMonitor.Engineering.Numerics.LaneMath;

namespace AssetMonitor.Engineering.Reliability;

/// <summary>
/// A sampling density: unit normal distributions about several centres, each with its share of the trials.
/// </summary>
internal sealed class Mixture
{
    private readonly double[][] centres;
    private readonly double[] offsets;

    public Mixture(IReadOnlyList<(double[] Centre, int Trials)> parts)
    {
        Parts = parts;
        centres = [.. parts.Select(part => part.Centre)];
        double total = parts.Sum(part => part.Trials);
        offsets =
        [
            .. parts.Select(part =>
                Math.Log(part.Trials / total) - TensorPrimitives.SumOfSquares<double>(part.Centre) / 2
            ),
        ];
    }

    public IReadOnlyList<(double[] Centre, int Trials)> Parts { get; }

    /// <summary>
    /// One block's trials, shared among design points given nearest first. A few stay at the origin, which bounds every
    /// weight.
    /// </summary>
    public static Mixture About(DesignPoint[] points, int dimensions)
    {
        const int LeastTrials = 8;
        var nearest = points[0].Beta;
        var shares = Array.ConvertAll(points, point => Math.Exp((nearest * nearest - point.Beta * point.Beta) / 4));
        var spare = Block.Size - LeastTrials * (points.Length + 1);
        var parts = points
            .Zip(shares, (point, share) => (point.Point, Trials: LeastTrials + (int)(spare * share / shares.Sum())))
            .ToArray();
        return new([.. parts, (new double[dimensions], Block.Size - parts.Sum(part => part.Trials))]);
    }

    /// <summary>The standard normal density over this one.</summary>
    /// <param name="point">Its axes lie <paramref name="stride"/> apart.</param>
    [MethodImpl(Hot)]
    public Lanes Weight(ReadOnlySpan<Lanes> point, int stride)
    {
        var density = Lanes.Zero;
        for (var part = 0; part < offsets.Length; part++)
        {
            var (centre, exponent) = (centres[part], new Lanes(offsets[part]));
            for (var axis = 0; axis < centre.Length; axis++)
                exponent = MultiplyAdd(point[axis * stride], new(centre[axis]), exponent);
            density += Exp(exponent);
        }

        return 1 / density;
    }
}
