using AssetMonitor.Engineering.Reliability;

namespace AssetMonitor.Engineering.Tests.Reliability;

public sealed class WideStreamTests
{
    [Fact]
    public void Wide_vectors_give_the_same_normal_numbers_as_narrow_ones()
    {
        var (narrow, wide) = (new NormalStream(7), new NormalStream(7));
        var (expected, found) = (new float[Block.Size], new float[Block.Size]);
        for (var block = 0; block < 500; block++)
        {
            narrow.Fill(expected);
            wide.FillWide(found);

            Assert.Equal(expected, found);
        }
    }
}
