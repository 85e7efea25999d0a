using System.Numerics;
using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Tests.Reliability;

public sealed class LaneMathTests
{
    [Fact]
    public void Exp_agrees_with_the_runtimes_to_thirteen_digits()
    {
        for (var x = -700.0; x <= 700; x += 0.0137)
            Assert.Equal(1, LaneMath.Exp(new(x))[0] / Math.Exp(x), 1e-13);
    }

    [Fact]
    public void A_table_is_read_in_each_lane_and_is_level_beyond_its_ends()
    {
        var squares = new UniformTable(-2, 2, steps: 4, x => x * x + x);
        (double X, double Y)[] cases = [(-9, 2), (-2, 2), (-1.5, 1), (0.25, 0.5), (1, 2), (1.5, 4), (2, 6), (1e300, 6)];

        foreach (var (index, (x, y)) in cases.Index())
        {
            var lane = index % Vector<double>.Count;
            Assert.Equal(y, squares.At(Vector<double>.Zero.WithElement(lane, x))[lane]);
        }
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(double.NegativeInfinity, -700)]
    [InlineData(1e300, 700)]
    public void Exp_never_overflows(double x, double heldX) =>
        Assert.Equal(1, LaneMath.Exp(new(x))[0] / Math.Exp(heldX), 1e-13);
}
