using System.Numerics;
using System.Runtime.CompilerServices;
using static AssetMonitor.Engineering.Numerics.LaneMath;

namespace AssetMonitor.Engineering.Numerics;

/// <summary>
/// A function tabulated at equal steps, for hot loops. It is linear between the points and constant beyond the ends.
/// </summary>
internal sealed class UniformTable
{
    private readonly double[] values;
    private readonly double start;
    private readonly double pointsPerUnit;

    public UniformTable(double start, double end, int steps, Func<double, double> function)
    {
        this.start = start;
        pointsPerUnit = steps / (end - start);
        values = new double[steps + 2];
        for (var index = 0; index <= steps; index++)
            values[index] = function(start + index / pointsPerUnit);
        values[^1] = values[^2];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double At(double x)
    {
        var position = (x - start) * pointsPerUnit;
        if (position <= 0)
            return values[0];
        if (position >= values.Length - 2)
            return values[^1];

        var index = double.ConvertToIntegerNative<int>(position);
        return values[index] + (position - index) * (values[index + 1] - values[index]);
    }

    [MethodImpl(Hot)]
    public Lanes At(Lanes x)
    {
        var position = Clamp((x - start) * pointsPerUnit, 0, values.Length - 2);
        var whole = Vector.Floor(position);
        Lanes below = Lanes.Zero,
            above = Lanes.Zero;
        for (var lane = 0; lane < Lanes.Count; lane++)
        {
            var index = double.ConvertToIntegerNative<int>(whole[lane]);
            var isLane = Vector.Equals(Lanes.Indices, new(lane));
            below |= isLane.As<long, double>() & new Lanes(values[index]);
            above |= isLane.As<long, double>() & new Lanes(values[index + 1]);
        }

        return below + (position - whole) * (above - below);
    }
}
