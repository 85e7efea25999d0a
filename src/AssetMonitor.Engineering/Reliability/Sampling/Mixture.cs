using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using static AssetMonitor.Engineering.Numerics.LaneMath;

namespace AssetMonitor.Engineering.Reliability;

/// <summary>
/// A sampling density: unit normal distributions about several centres, each with its share of the trials.
/// </summary>
internal sealed class Mixture
{
    // Over the standard density, each part's is e to the power of its offset plus the point's dot product with its centre.
    private readonly (double[] Centre, double Offset)[] moved;
    private readonly double shareAtOrigin;

    public Mixture(IReadOnlyList<(double[] Centre, int Trials)> parts)
    {
        Parts = parts;
        double total = parts.Sum(part => part.Trials);
        var others = new List<(double[], double)>(parts.Count);
        foreach (var (centre, trials) in parts)
        {
            var squaredDistance = TensorPrimitives.SumOfSquares<double>(centre);
            if (squaredDistance == 0)
                shareAtOrigin += trials / total;
            else
                others.Add((centre, Math.Log(trials / total) - squaredDistance / 2));
        }

        moved = [.. others];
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

    /// <summary>Gives each row's standard normal density over this one.</summary>
    /// <param name="points">Axis after axis, each with as many rows as there are weights: a multiple of four.</param>
    [MethodImpl(Hot)]
    public void Weigh(ReadOnlySpan<Lanes> points, Span<Lanes> weights)
    {
        Span<Lanes> exponents = stackalloc Lanes[weights.Length];
        var densities = weights;
        densities.Fill(new(shareAtOrigin));
        foreach (var (centre, offset) in moved)
        {
            Projection.Of(points, centre, offset, exponents);
            for (var row = 0; row < densities.Length; row++)
                densities[row] += Exp(exponents[row]);
        }

        for (var row = 0; row < weights.Length; row++)
            weights[row] = 1 / densities[row];
    }
}
