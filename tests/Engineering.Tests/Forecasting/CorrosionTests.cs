using MathNet.Numerics.Distributions;

namespace AssetMonitor.Engineering.Tests.Forecasting;

public sealed class CorrosionTests
{
    [Theory]
    [InlineData(10)]
    [InlineData(25)]
    [InlineData(120)]
    public void Depassivation_of_an_unmeasured_wall_has_a_closed_form(double ageYears)
    {
        var logAge = Math.Log(ageYears / 10);
        var medianMm = 0.7 * 1800 * Math.Pow(50 / 0.7786, -1.7) * Math.Sqrt(ageYears);
        var variance = 0.25 + 0.0144 * logAge * logAge + 0.0625 + 0.01 + (0.0225 + 0.04 + 0.0009);

        var curve = Wall(coverMm: 60, concrete: "B50").Run().State(LimitStateId.Depassivation).Curve!;

        Assert.Equal(Math.Log(60 / medianMm) / Math.Sqrt(variance), curve.At(ageYears), tolerance: 0.01);
    }

    [Fact]
    public void Cracking_under_two_classes_agrees_with_plain_simulation()
    {
        var random = new Random(1);
        var medianAt10YearsMm = 1800 * Math.Pow(30 / 0.7786, -1.7) * Math.Sqrt(10);
        double CrackingAge()
        {
            var cover = 30 * LogNormal.Sample(random, 0, Math.Sqrt(0.0634));
            var depth = medianAt10YearsMm * LogNormal.Sample(random, 0, Math.Sqrt(0.3225));
            var rate = Math.Max(
                LogNormal.WithMeanVariance(0.002, Math.Pow(0.002 * 0.65, 2), random).Sample(),
                LogNormal.WithMeanVariance(0.005, Math.Pow(0.005 * 0.9, 2), random).Sample()
            );
            return 10 * Math.Pow(cover / depth, 1 / Math.Max(0.1, Normal.Sample(random, 0.5, 0.12))) + 0.05 / rate;
        }

        var ages = Enumerable.Range(0, 400_000).Select(_ => CrackingAge()).ToArray();

        var curve = Wall("XC3 XC4").Run().State(LimitStateId.Cracking).Curve!;
        Assert.All([6.0, 12, 30, 100], age =>
            Assert.Equal(
                -Normal.InvCDF(0, 1, ages.Count(each => each <= age) / (double)ages.Length),
                curve.At(age),
                tolerance: 0.04
            )
        );
    }

    [Fact]
    public void An_unmeasured_element_at_risk_is_to_be_inspected_and_a_measured_one_repaired()
    {
        var wall = Wall(coverMm: 12, concrete: "B20");

        Assert.Equal((Status.Inspect, Basis.Assumed), (wall.Run().StatusToday(), wall.Run().Outlook.Basis));
        Assert.Equal(Status.Inspect, wall.Read(2020, Quantity.Cover, 12, 13).Run().StatusToday());
        Assert.Equal(Status.Overdue, wall.Read(2020, Quantity.Carbonation, 15, 16).Run().StatusToday());
    }

    [Fact]
    public void A_front_is_held_against_the_cover_at_its_own_location()
    {
        var wall = Wall(coverMm: 40).Read(2020, Quantity.Carbonation, 8, 8, 14, 8, 8, 8, 8, 8);
        var thinAtP3 = wall.Read(2021, Quantity.Cover, [45, 45, 14, .. Enumerable.Repeat(45.0, 30)])
            .Run()
            .State(LimitStateId.Depassivation);

        Assert.True(wall.Run().Outlook.ProtectDeadline > Today);
        Assert.Equal(new(2020, 1, 1), thinAtP3.Deadline);
        Assert.Contains("at P3", $"{thinAtP3.Seen}");
    }

    [Fact]
    public void Damage_makes_an_element_overdue_even_with_nothing_else_known()
    {
        var unknown = Wall("", coverMm: null);

        Assert.Equal(Status.Incomplete, unknown.Read(2020, Quantity.Damage, 0).Run().StatusToday());
        Assert.Equal(2, unknown.Run().State(LimitStateId.Cracking).Lacks.Count);
        Assert.Equal(Status.Overdue, unknown.Read(2020, Quantity.Damage, 2).Run().StatusToday());
    }

    [Fact]
    public void Dry_concrete_raises_no_protection_deadline() =>
        Assert.Null(Wall("XC1", 10).Run().Outlook.ProtectDeadline);

    [Fact]
    public void Carbonation_readings_imply_XC3()
    {
        var implied = Wall("").Read(2020, Quantity.Carbonation, 20).Run();

        Assert.Equal(Wall("XC3").Read(2020, Quantity.Carbonation, 20).Run().Outlook, implied.Outlook);
        Assert.Contains("XC3 is assumed", implied.AllWarnings());
    }

    [Fact]
    public void Good_news_from_the_first_year_leaves_the_forecast_assumed()
    {
        var forecast = Wall().Read(2000, Quantity.Carbonation, 1).Run();

        Assert.Equal(
            (Wall().Run().Outlook.RepairDeadline, Basis.Assumed),
            (forecast.Outlook.RepairDeadline, forecast.Outlook.Basis)
        );
        Assert.Contains("first year", forecast.AllWarnings());
    }

    [Fact]
    public void A_mild_frost_with_no_visual_inspection_is_warned_of() =>
        Assert.Contains("Frost damage (XF2)", Wall("XC4 XF2").Run().AllWarnings(), StringComparison.Ordinal);
}
