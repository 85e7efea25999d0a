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

    [Theory]
    [InlineData(0, 0)]
    [InlineData(double.NegativeInfinity, -700)]
    [InlineData(1e300, 700)]
    public void Exp_never_overflows(double x, double heldX) =>
        Assert.Equal(1, LaneMath.Exp(new(x))[0] / Math.Exp(heldX), 1e-13);
}
