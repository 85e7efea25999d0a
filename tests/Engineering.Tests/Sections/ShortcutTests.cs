using AssetMonitor.Engineering.Members;
using AssetMonitor.Engineering.Reliability;
using AssetMonitor.Engineering.Sections;
using CsCheck;

namespace AssetMonitor.Engineering.Tests.Sections;

/// <summary>Each quick path against the general one, which the other tests hold to outside answers.</summary>
public sealed class ShortcutTests
{
    [Fact]
    public void A_columns_reserve_changes_its_sign_at_its_capacity()
    {
        // A share may be none at all: no steel left, or a ring with no strength. The ring may also take the whole core.
        static Gen<double> NoneOr(double greatest) => Gen.OneOf(Gen.Const(0.0), Gen.Double[0, greatest]);
        var columns = Gen.Select(
            Gen.Double[200, 900],
            Gen.Double[20, 90],
            NoneOr(12_000),
            Gen.Double[1000, 14_000],
            Gen.Double[3, 70],
            NoneOr(220),
            NoneOr(1),
            (heightMm, axisMm, steelMm2, lengthMm, concreteMPa, frontMm, ratio) =>
                new ColumnSection
                {
                    WidthMm = new(400),
                    HeightMm = new(heightMm),
                    AxisMm = new(axisMm),
                    SteelMm2 = new(steelMm2),
                    LengthMm = new(lengthMm),
                    ConcreteMPa = new(concreteMPa),
                    SteelMPa = new(450),
                    ModulusMPa = new(30_000),
                    FrontMm = new(frontMm),
                    ResidualRatio = new(ratio),
                    LongTermFactor = new(2),
                }
        );

        foreach (var (column, eccentricityMm) in Gen.Select(columns, NoneOr(600)).Cases(20_000))
        {
            const double LeastKN = 0.01;
            var capacityKN = column.AxialKN(new(eccentricityMm), halvings: 40)[0];
            bool Stands(double loadKN) => column.ReserveUnder(new(loadKN), new(eccentricityMm))[0] >= 0;

            foreach (var share in (double[])[0.1, 0.5, 0.9, 0.9999])
                Assert.True(capacityKN < LeastKN || Stands(share * capacityKN), $"{share} of {capacityKN} kN");
            foreach (var share in (double[])[1.0001, 1.1, 2, 50])
                Assert.False(Stands(share * capacityKN + LeastKN), $"{share} of {capacityKN} kN");
        }
    }

    [Theory]
    [InlineData(1700)]
    [InlineData(9000)]
    public void A_plain_slab_fails_in_the_same_trials_as_one_with_a_front_too_thin_to_count(double steelMm2)
    {
        var slab = new BeamReliabilityInput
        {
            WidthMm = 1184,
            HeightMm = Uncertain.Normal(228, 2.5),
            AxisMm = Uncertain.Normal(31, 2.4),
            SteelMm2 = steelMm2,
            ConcreteMPa = Uncertain.Normal(30, 8),
            SteelMPa = Uncertain.Of(Distribution.Lognormal, 466, 45),
            SpanMm = 7100,
            DeadKNPerM = 12,
            LiveKNPerM = Uncertain.Normal(8, 2.4),
            Method = ReliabilityMethod.MonteCarlo,
            Trials = 100_001,
        };
        static double PfOf(BeamReliabilityInput input) =>
            BeamReliability.Calculate(input, cancel: TestContext.Current.CancellationToken).Pf;

        Assert.InRange(PfOf(slab), 0.001, 0.5);
        Assert.Equal(PfOf(slab with { FrontMm = 1e-9 }), PfOf(slab));
        Assert.All(
            [
                slab with
                {
                    FrontMm = Uncertain.Normal(0, 10),
                },
                slab with
                {
                    LostMm = 10,
                    FrontMm = 10,
                },
                slab with
                {
                    XiLimit = 0.08,
                },
            ],
            weaker => Assert.True(PfOf(weaker) > 1.05 * PfOf(slab))
        );
    }
}
