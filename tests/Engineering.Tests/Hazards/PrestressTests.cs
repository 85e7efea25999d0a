using AssetMonitor.Engineering.Sections;
using static AssetMonitor.Engineering.Tests.Judgement.Site;

namespace AssetMonitor.Engineering.Tests.Hazards;

public sealed class PrestressTests
{
    private static readonly BeamCapacityInput NineMetreSlab = new()
    {
        WidthMm = 425,
        HeightMm = 228,
        AxisMm = 31,
        FlangeWidthMm = 1184,
        FlangeMm = 31.6,
        SteelMm2 = 890,
        SteelMPa = 1400,
        TopSteelMm2 = 77,
        TopSteelMPa = 500,
        TopAxisMm = 14,
        ConcreteMPa = 30,
        PrestressMPa = 840,
    };

    [Fact]
    public void Sorokins_nine_metre_slab_carries_224_kNm() =>
        Assert.Equal(224, BeamCapacity.Calculate(NineMetreSlab).MomentKNm, tolerance: 0.5);

    // By hand: ξR = 0.8/(1 + (1800 − σsp)/700), and M = Rb·b·h0²·ξR·(1 − ξR/2).
    [Theory]
    [InlineData(0, 71.62)]
    [InlineData(1100, 115.2)]
    public void Prestress_raises_the_limit_of_an_over_reinforced_section(double prestressMPa, double momentKNm)
    {
        var input = new BeamCapacityInput
        {
            WidthMm = 300,
            HeightMm = 230,
            AxisMm = 30,
            SteelMm2 = 2000,
            SteelMPa = 1400,
            ConcreteMPa = 30,
            PrestressMPa = prestressMPa,
        };
        Assert.Equal(momentKNm, BeamCapacity.Calculate(input).MomentKNm, tolerance: 0.05);
    }

    [Fact]
    public void A_prestress_above_the_steels_strength_is_refused_by_name()
    {
        Action[] attempts =
        [
            () => BeamCapacity.Calculate(NineMetreSlab with { PrestressMPa = 1401 }),
            () => BarePlank.With(element => element with { PrestressMPa = 1401 }).Run(),
            () => BarePlank.Strengthened(Now, new() { PrestressMPa = 1401 }).Run(),
        ];
        Assert.All(attempts, attempt =>
            Assert.Equal("prestressMPa", Assert.Throws<InputException>(attempt).Problems[0].Field)
        );
    }

    [Fact]
    public void Tendons_have_a_capacity_and_their_usual_prestress_is_marked_as_assumed()
    {
        var forecast = BarePlank.Run();
        Assert.True(forecast.State(LimitStateId.Strength).Curve!.At(1) > 3.8);
        Assert.Contains(forecast.Inputs, input =>
            input is { Name: "prestressMPa", Value: 840, Origin: Origin.Assumed }
        );
    }

    [Fact]
    public void A_prestressed_column_is_not_given_the_capacity_of_an_ordinary_one()
    {
        var forecast = SoundColumn.With(element => element with { PrestressMPa = 300 }).Run();
        Assert.Null(forecast.State(LimitStateId.Strength).Basis);
        Assert.Equal(Status.Inspect, forecast.StatusToday());
    }

    [Fact]
    public void Tendons_bear_half_the_chloride_and_its_arrival_calls_for_a_repair()
    {
        var (bars, tendons) = (DryDeck.Run(), DryDeck.With(element => element with { PrestressMPa = 900 }).Run());
        Assert.Equal(0.3, tendons.Inputs.Single(input => input.Name == "criticalChloridePct").Value, 1e-9);
        Assert.Equal(LimitStateId.Depassivation, tendons.Outlook.Governing);
        Assert.True(tendons.Outlook.RepairDeadline < bars.Outlook.ProtectDeadline);
    }

    [Fact]
    public void A_new_cover_does_not_halve_the_limits_twice()
    {
        var forecast = DryDeck
            .With(element => element with { PrestressMPa = 900 })
            .Recovered("2026-08-01")
            .Found("2026-10-01", Quantity.Damage, 0)
            .Run();
        Assert.Equal(0.3, forecast.Inputs.Single(input => input.Name == "criticalChloridePct").Value, 1e-9);
    }
}
