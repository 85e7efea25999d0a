using AssetMonitor.Engineering.Deterioration;
using AssetMonitor.Engineering.Inspections;

namespace AssetMonitor.Engineering.Tests.Inspections;

/// <summary>The outputs and corners that the reference cases leave out, against hand calculations.</summary>
public sealed class CalculatorTests
{
    [Fact]
    public void A_median_of_a_half_rounds_up() =>
        Assert.Equal(39, ReboundArea.Calculate(new() { Readings = [38, 38, 38, 38, 38, 39, 39, 39, 39, 39] }).Rebound);

    [Fact]
    public void Exactly_a_fifth_of_wild_blows_is_allowed() =>
        Assert.True(ReboundArea.Calculate(new() { Readings = [40, 40, 40, 40, 40, 40, 40, 40, 20, 60] }).Valid);

    [Theory]
    [InlineData(20, 24)]
    [InlineData(16, 19)]
    [InlineData(12, 14)]
    [InlineData(11, 12)]
    public void One_low_core_caps_the_characteristic_strength(double lowest, double expected) =>
        Assert.Equal(
            expected,
            InsituStrength
                .Calculate(new() { StrengthsMPa = [lowest, .. Enumerable.Repeat(40.0, 30)] })
                .CharacteristicMPa
        );

    [Fact]
    public void A_profile_that_still_rises_gives_a_lower_bound()
    {
        var zones = MicrohardnessProfile.Calculate(
            new()
            {
                Points =
                [
                    .. Enumerable
                        .Range(1, 6)
                        .Select(depth => new HardnessPoint { DepthMm = depth, Hardness = 100 * depth }),
                ],
            }
        );

        Assert.Equal((4.5, 4.5), (zones.FrontMm, zones.DestroyedMm));
        Assert.Contains("at least this deep", $"{Assert.Single(zones.Warnings)}");
    }

    [Fact]
    public void A_members_life_solves_its_equation()
    {
        var fit = ChemicalResistance.Calculate(
            new()
            {
                Points =
                [
                    new() { Days = 1, Ratio = 1.02 },
                    new() { Days = 100, Ratio = 0.9 },
                    new() { Days = 400, Ratio = 0.8 },
                ],
                HeightMm = 50,
                FrontMmPerDay = 0.125,
            }
        );

        // K = 1 − 0.01·√t, and 0.125·0.01·400^1.5/50 = 0.2.
        Assert.Equal(400, fit.MemberLifeDays!.Value, 6);
        Assert.Equal(Math.Log(0.8 / 0.9) / Math.Log(4), fit.PowerBeta!.Value, 9);
        Assert.Single(fit.Warnings);
    }

    [Fact]
    public void Leaching_gives_the_sources_linear_front() =>
        Assert.Equal(
            0.6,
            Leaching
                .Calculate(
                    new()
                    {
                        ThicknessMm = 200,
                        CementKgM3 = 300,
                        HeadM = 10,
                        Years = 1,
                        FiltrationCmS = 2e-9,
                        DefectFactor = 3e7,
                    }
                )
                .LinearFrontMm!.Value,
            9
        );

    [Fact]
    public void Batches_with_different_means_are_not_one_population()
    {
        var result = BatchStatistics.Calculate(
            new()
            {
                Batches =
                [
                    [1, 2, 3],
                    [11, 12, 13],
                ],
            }
        );

        // F(0.05; 1, 4) is 7.709 in the tables.
        Assert.Equal(
            (false, 150, 7.709),
            (result.OnePopulation, Math.Round(result.AnovaF!.Value, 6), Math.Round(result.AnovaCritical!.Value, 3))
        );
        Assert.Equal(-10 / Math.Sqrt(2.0 / 3), Assert.Single(result.Pairs).Z!.Value, 9);
        Assert.Contains("their means differ", $"{result.Verdict}");
    }

    [Fact]
    public void Pearsons_test_tells_normal_values_from_flat_ones()
    {
        var shares = Enumerable.Range(0, 400).Select(index => (index + 0.5) / 400).ToArray();

        Assert.Contains(
            "values fit a normal",
            $"{BatchStatistics.Calculate(new() { Batches = [ [.. shares.Select(share => MathNet.Numerics.Distributions.Normal.InvCDF(30, 3, share))] ] }).Verdict}"
        );
        Assert.Contains("do not fit a normal", $"{BatchStatistics.Calculate(new() { Batches = [shares] }).Verdict}");
    }
}
