using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Reliability;

/// <summary>
/// A fixed low-discrepancy set of standard normal points: Halton's sequence with its digits scrambled (Owen 2017).
/// Any run of consecutive points fills the space evenly, and the first axes do so best.
/// </summary>
internal sealed class QuasiRandom(int dimensions)
{
    public const int Count = 32_768;

    // Each axis starts a few cache lines later than the last. Else one row of all the axes would share a cache set.
    private const int ShiftPerAxis = 24;

    private static readonly Lazy<double[]>[] Axes =
    [
        .. Enumerable
            .Range(2, 1200)
            .Where(number => Enumerable.Range(2, number - 2).All(divisor => number % divisor != 0))
            .Select((prime, axis) => new Lazy<double[]>(() => [.. new double[ShiftPerAxis * axis], .. AxisOf(prime)])),
    ];

    private readonly double[][] axes = [.. Axes.Take(dimensions).Select(axis => axis.Value)];

    /// <summary>Consecutive rows of points, axis after axis, moved to lie about a centre.</summary>
    [MethodImpl(LaneMath.Hot)]
    public void CopyRows(int firstRow, ReadOnlySpan<double> centre, Span<Lanes> points)
    {
        var rows = points.Length / centre.Length;
        for (var axis = 0; axis < centre.Length; axis++)
        {
            var from = MemoryMarshal.Cast<double, Lanes>(axes[axis].AsSpan(ShiftPerAxis * axis)).Slice(firstRow, rows);
            var to = points.Slice(axis * rows, rows);
            var offset = new Lanes(centre[axis]);
            for (var row = 0; row < to.Length; row++)
                to[row] = from[row] + offset;
        }
    }

    private static double[] AxisOf(int prime)
    {
        var permutations = Enumerable
            .Range(0, (int)Math.Ceiling(Math.Log(Count, prime)) + 1)
            .Select(place =>
                Enumerable
                    .Range(0, prime)
                    .OrderBy(digit => NormalStream.Mix(NormalStream.Mix((ulong)prime, (ulong)place), (ulong)digit))
                    .ToArray()
            )
            .ToArray();
        var points = new double[Count];
        for (var index = 0; index < Count; index++)
        {
            // The index's digits, permuted and mirrored about the point.
            var share = 0.0;
            var unit = 1.0;
            var rest = index;
            foreach (var permutation in permutations)
            {
                share += permutation[rest % prime] * unit / prime;
                unit /= prime;
                rest /= prime;
            }

            points[index] = StandardNormal.Quantile(share + unit / 2);
        }

        return points;
    }
}
