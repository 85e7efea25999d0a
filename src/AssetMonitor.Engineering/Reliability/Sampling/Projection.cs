using System.Runtime.CompilerServices;
using static AssetMonitor.Engineering.Numerics.LaneMath;

namespace AssetMonitor.Engineering.Reliability;

internal static class Projection
{
    // Enough sums side by side to keep the processor busy.
    private const int RowsAtOnce = 4;

    /// <summary>Gives each point's dot product with a direction, plus an offset.</summary>
    /// <param name="points">Axis after axis, each with as many rows as there are sums: a multiple of four.</param>
    [MethodImpl(Hot | MethodImplOptions.NoInlining)]
    public static void Of(ReadOnlySpan<Lanes> points, double[] direction, double offset, Span<Lanes> sums)
    {
        for (var row = 0; row < sums.Length; row += RowsAtOnce)
        {
            Lanes first = new(offset),
                second = first,
                third = first,
                fourth = first;
            var start = row;
            foreach (var coordinate in direction)
            {
                var z = points.Slice(start, RowsAtOnce);
                var factor = new Lanes(coordinate);
                first = MultiplyAdd(z[0], factor, first);
                second = MultiplyAdd(z[1], factor, second);
                third = MultiplyAdd(z[2], factor, third);
                fourth = MultiplyAdd(z[3], factor, fourth);
                start += sums.Length;
            }

            (sums[row], sums[row + 1], sums[row + 2], sums[row + 3]) = (first, second, third, fourth);
        }
    }
}
