using AssetMonitor.Engineering.Reliability;
using Lanes = System.Numerics.Vector<double>;

namespace AssetMonitor.Engineering.Tests.Forecasting;

public sealed class FailureSearchTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(63)]
    [InlineData(64)]
    [InlineData(65)]
    public void Halving_finds_the_age_that_trying_each_in_turn_does(int ageCount)
    {
        var beam = Wall()
            .With(element =>
                element with
                {
                    Kind = ElementKind.Beam,
                    Attack = AttackKind.Sulfate,
                    AttackRateMm = 2,
                    WidthMm = 300,
                    HeightMm = 500,
                    SteelClass = SteelClass.Parse("A400"),
                    BarDiameterMm = 20,
                    SteelMm2 = 1256,
                    MomentDeadKNm = 150,
                    MomentLiveKNm = 80,
                }
            );
        var sampler = new MemberSampler(Member.Of(ElementModel.Of(beam, Defaults), out _)!, Defaults);
        var margin = new MemberMargin(sampler, LimitStateId.Strength, leastCapacityShare: 1);
        double[] agesYears = [.. Enumerable.Range(1, ageCount).Select(index => 150.0 * index / ageCount)];
        var (quasiRandom, origin) = (new QuasiRandom(sampler.Axes.Count), new double[sampler.Axes.Count]);
        var points = new Lanes[sampler.Axes.Count * FailureSearch.Rows];
        quasiRandom.CopyRows(firstRow: 0, origin, points);
        var found = new Lanes[FailureSearch.Rows];

        new FailureSearch(margin, agesYears).Run(points, found);

        var (z, trial, expected) = (new Lanes[sampler.Axes.Count], default(MemberTrial), new List<double>());
        for (var row = 0; row < FailureSearch.Rows; row++)
        {
            quasiRandom.CopyRows(row, origin, z);
            margin.Draw(z, ref trial);
            for (var lane = 0; lane < Lanes.Count; lane++)
                expected.Add(agesYears.TakeWhile(age => margin.At(trial, sampler.Decay.AgeAt(age))[lane] >= 0).Count());
        }

        Assert.Equal(expected, found.SelectMany(row => Enumerable.Range(0, Lanes.Count).Select(lane => row[lane])));
        Assert.Contains(0, expected);
        Assert.Contains(ageCount, expected);
    }
}
