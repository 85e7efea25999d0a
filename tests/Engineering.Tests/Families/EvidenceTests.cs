using AssetMonitor.Engineering.Tests.Judgement;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace AssetMonitor.Engineering.Tests.Families;

/// <summary>Ranges, damage as a measurement and the priors from field data, for an element that stands alone.</summary>
public sealed class EvidenceTests
{
    [Fact]
    public void The_range_of_an_unmeasured_wall_agrees_with_plain_simulation()
    {
        var random = new Random(5);
        var at10YearsMm = 0.7 * 1800 * Math.Pow(20 / 0.7786, -1.7) * Math.Sqrt(10);
        var ages = Enumerable
            .Range(0, 20_000)
            .Select(_ =>
            {
                var ratio = 20 * LogNormal.Sample(random, 0, 0.15) / (at10YearsMm * LogNormal.Sample(random, 0, 0.5));
                var worstTenth = Math.Exp(-1.3 * Math.Sqrt(0.0725 + 0.0409));
                return 10 * Math.Pow(ratio * worstTenth, 1 / Math.Max(0.1, Normal.Sample(random, 0.5, 0.12)));
            })
            .ToArray();
        var wall = Wall(coverMm: 20, concrete: "B20");

        var range = wall.Run().State(LimitStateId.Depassivation).Range!;

        Assert.Equal(1, wall.AgeYearsOn(range.Earliest!.Value) / ages.Quantile(0.05), tolerance: 0.1);
        Assert.Equal(1, wall.AgeYearsOn(range.Latest!.Value) / ages.Quantile(0.95), tolerance: 0.1);
    }

    [Theory]
    [InlineData("XC4", 2)]
    [InlineData("XC4", 8)]
    [InlineData("XS1", 5)]
    public void The_share_that_has_cracked_follows_a_damage_reading(string exposure, double pct)
    {
        var wall = Site.Element(1980, exposure, "B30", exposure == "XS1" ? 70 : 30, ElementKind.Wall);

        var cracking = wall.FoundAt(Site.Now, null, Quantity.Damage, pct).Run().State(LimitStateId.Cracking);

        Assert.Equal(
            -Normal.InvCDF(0, 1, pct / 100),
            cracking.Curve!.At(wall.AgeYearsOn(Site.Day(Site.Now))),
            tolerance: 0.25
        );
        Assert.Equal(Evidence.Tested, cracking.Evidence);
    }

    [Fact]
    public void A_clean_visual_inspection_makes_an_assumed_date_an_inferred_one_after_its_day()
    {
        var wall = Site.Element(1960, "XC4", "B15", 15, ElementKind.Wall);

        var outlook = wall.FoundAt(Site.Now, null, Quantity.Damage, 0).Run().Outlook;

        Assert.True(wall.Run().Outlook.RepairDeadline < new DateOnly(1990, 1, 1));
        Assert.True(outlook.Range!.Earliest > Site.Day(Site.Now));
        Assert.Equal((Evidence.Inferred, Basis.Assumed), (outlook.Evidence, outlook.Basis));
    }

    [Fact]
    public void Each_state_with_a_curve_has_a_range_that_holds_its_deadline() =>
        Assert.All(Elements.Any.Cases(60).SelectMany(input => input.Run().LimitStates), state =>
        {
            Assert.Equal(state.Curve is null, state.Range is null);
            if (state is { Range: { } range, Deadline: { } deadline })
                Assert.InRange(deadline, range.Earliest!.Value, range.Latest ?? DateOnly.MaxValue);
        });

    [Theory]
    [InlineData(Binder.FlyAsh, null, 0.25)]
    [InlineData(Binder.Slag, null, 0.5)]
    [InlineData(Binder.Slag, 75.0, 0.2)]
    public void Additions_speed_up_carbonation(Binder binder, double? additionKgM3, double share)
    {
        var blended = Wall() with
        {
            Mix = Wall().Mix with { Binder = binder, CementKgM3 = 300, AdditionKgM3 = additionKgM3 },
        };

        Assert.Equal(
            Math.Exp(share),
            Used(blended, "carbonationPriorRateMm") / Used(Wall(), "carbonationPriorRateMm"),
            tolerance: 1e-9
        );
    }

    [Fact]
    public void Migration_goes_on_falling_under_the_tables_end() =>
        Assert.Equal(
            8.9e-12 * Math.Pow(0.3 / 0.4, 2.35),
            Used(Wall("XS3") with { Mix = new() { WaterCement = 0.3 } }, "migrationM2S"),
            tolerance: 1e-15
        );

    [Fact]
    public void A_young_surface_content_is_carried_forward_to_ten_years()
    {
        double SurfacePct(int year, double factor) =>
            Used(
                Wall("XS3", 60).Cored($"{year}-01-01", "C", (5, 2 * factor), (15, 0.8 * factor), (25, 0.2 * factor)),
                "surfaceChloridePct"
            );

        Assert.Equal(SurfacePct(2012, Math.Pow(10 / 4.0, 0.24)), SurfacePct(2004, 1), tolerance: 0.005);
    }

    [Fact]
    public void The_critical_content_of_cores_is_a_setting_that_widens_the_risk()
    {
        var settings = Defaults with { Chloride = new() { CriticalIsFromCores = true } };

        var ofCores = Forecaster.Run(Site.DryDeck, settings).Outlook.ProtectDeadline;

        Assert.True(ofCores < (Site.DryDeck.Run().Outlook.ProtectDeadline ?? DateOnly.MaxValue));
    }

    private static double Used(ForecastInput input, string name) =>
        input.Run().Inputs.Single(used => used.Name == name).Value;
}
