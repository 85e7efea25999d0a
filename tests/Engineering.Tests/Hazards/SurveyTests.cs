using AssetMonitor.Engineering.Inspections;
using MathNet.Numerics.Distributions;
using static AssetMonitor.Engineering.Tests.Judgement.Site;

namespace AssetMonitor.Engineering.Tests.Hazards;

public sealed class SurveyTests
{
    // Evenly spaced quantiles of the two populations, so that the true share is known.
    private static double[] Grid(int count, double activeShare)
    {
        IEnumerable<double> Population(int size, double meanMv) =>
            Enumerable.Range(0, size).Select(index => Normal.InvCDF(meanMv, 80, (index + 0.5) / size));
        var active = (int)Math.Round(count * activeShare);
        return [.. Population(active, -354), .. Population(count - active, -207)];
    }

    private static DateOnly CrackingOf(ForecastInput input) =>
        input.Run().State(LimitStateId.Cracking).Deadline ?? DateOnly.MaxValue;

    private static double[] Even(int count, double value) => [.. Enumerable.Repeat(value, count)];

    [Theory]
    [InlineData(0.2)]
    [InlineData(0.5)]
    [InlineData(0.8)]
    public void A_grid_gives_the_active_share_that_it_was_made_with(double share) =>
        Assert.Equal(share, ActiveShare.Of(Grid(400, share), Defaults.Surveys)!.Share, tolerance: 0.07);

    [Fact]
    public void The_low_tail_of_a_passive_grid_raises_no_alarm() =>
        Assert.Equal(Status.Ok, DryDeck.Found(Now, Quantity.Potential, Grid(2000, 0)).Run().StatusToday());

    [Fact]
    public void A_hot_spot_in_a_passive_grid_is_to_be_patched() =>
        Assert.Equal(
            NextAction.Patch,
            DryDeck
                .Found(Now, Quantity.Potential, [.. Even(300, -150), -520, -540, -505])
                .Run()
                .Outlook.ActionOn(Today, Defaults)
        );

    [Fact]
    public void A_passive_grid_postpones_chloride_but_proves_nothing_of_carbonation()
    {
        Assert.True(
            CrackingOf(BareDeck.Found(Now, Quantity.Potential, Even(50, -120))) > CrackingOf(BareDeck).AddYears(10)
        );
        var carbonated = BareWall.Found(Now, Quantity.Carbonation, 28, 30, 33);
        Assert.Equal(
            CrackingOf(carbonated).DayNumber,
            CrackingOf(carbonated.Found(Now, Quantity.Potential, Even(50, -120))).DayNumber,
            tolerance: 40.0
        );
    }

    [Fact]
    public void A_later_passive_grid_elsewhere_does_not_close_an_active_one() =>
        Assert.Equal(
            Status.Overdue,
            DryDeck
                .Found("2022-06-01", Quantity.Potential, Even(20, -480))
                .FoundAt(Now, "Other face", Quantity.Potential, Even(50, -120))
                .Run()
                .StatusToday()
        );

    [Fact]
    public void Potentials_that_cannot_be_used_are_no_proof_either_way()
    {
        var submerged = DryDeck.Exposed("XS2");
        ForecastInput[] doubtful =
        [
            SoundWall.Coated("2024-01-01", 15).Found(Now, Quantity.Potential, Even(20, -480)),
            SoundWall.Found(Now, Quantity.Potential, Even(20, 480)),
            submerged.Found("2026-11-01", Quantity.Potential, Even(20, -700)),
        ];
        Assert.All(doubtful, input => Assert.Equal([Hazard.ActiveSteel], input.Run().Outlook.Unassessed));
        var held = DryDeck.Repaired(new(Day("2024-01-01"), RepairKind.CathodicProtection));
        Assert.Equal(Status.Ok, held.Found(Now, Quantity.Potential, Even(20, -900)).Run().StatusToday());
    }

    [Theory]
    [InlineData(Quantity.Potential, -480)]
    [InlineData(Quantity.CorrosionRate, 150)]
    [InlineData(Quantity.Resistivity, 20)]
    public void A_bad_survey_informs_the_family(Quantity quantity, double value)
    {
        var wall = Element(2010, "XD1", "B35", 45, ElementKind.Wall);
        var taught = Family
            .Learn(
                [wall.Found(Now, quantity, Even(12, value)), wall.Found(Now, quantity, Even(11, value)), wall],
                Defaults
            )
            .Inputs[2];
        Assert.True(CrackingOf(taught) < CrackingOf(wall).AddYears(-2));
    }

    // 0.05 mm at 25 µm a year takes two years.
    [Fact]
    public void Active_steel_cracks_its_cover_at_the_rate_that_was_measured() =>
        Assert.Equal(
            Day("2028-06-09").DayNumber,
            CrackingOf(SoundWall.Found(Now, Quantity.CorrosionRate, 25, 25, 25)).DayNumber,
            tolerance: 2.0
        );

    [Fact]
    public void A_measured_rate_wastes_the_steel_and_a_passive_one_promises_nothing()
    {
        double BetaOf(ForecastInput input) =>
            input.Run().State(LimitStateId.Strength).Curve!.At(SoundBeam.AgeYearsOn(Today) + 20);
        Assert.True(BetaOf(SoundBeam.Found(Now, Quantity.CorrosionRate, 60, 60, 60)) < BetaOf(SoundBeam) - 1);
        Assert.Equal(CrackingOf(SoundBeam), CrackingOf(SoundBeam.Found(Now, Quantity.CorrosionRate, 0.2, 0.3)));
    }

    // DuraCrete's 882/ρ gives 44 µm a year, against the class's 5.
    [Fact]
    public void Wet_concrete_takes_nearly_the_rate_that_its_resistivity_implies()
    {
        var rate = ElementModel
            .Of(SoundWall.Found(Now, Quantity.Resistivity, 20, 20), Defaults)
            .Agents.Single()
            .Rates.Single();
        Assert.InRange(1000 * rate.MedianMmPerYear, 30, 44.1);
    }

    // By hand: 30^1.246 = 69.26 and 4^1.85 = 12.996.
    [Fact]
    public void SonReb_takes_its_factor_from_three_cores_and_warns_without_them()
    {
        var published = SonReb.Calculate(new() { Rebound = 30, VelocityMS = 4000 });
        Assert.Equal(25.74, published.StrengthMPa, tolerance: 0.02);
        Assert.NotEmpty(published.Warnings);
        SonRebCore[] cores =
        [
            .. new[] { 16.0, 20, 25 }.Select(strengthMPa => new SonRebCore
            {
                Rebound = 30,
                VelocityMS = 4000,
                StrengthMPa = strengthMPa,
            }),
        ];
        Assert.Equal(
            20,
            SonReb
                .Calculate(
                    new()
                    {
                        Rebound = 30,
                        VelocityMS = 4000,
                        Cores = cores,
                    }
                )
                .StrengthMPa,
            1e-9
        );
    }

    [Fact]
    public void Pulses_and_three_cores_calibrate_the_rebound_areas_that_have_no_core()
    {
        var input = BareWall
            .Found(Now, Quantity.Rebound, 30, 30, 30, 30)
            .Found(Now, Quantity.PulseVelocity, 4000, 4000, 4000, 3600)
            .Found(Now, Quantity.Strength, 40, 40, 40);
        Assert.Equal(
            40 * Math.Pow(0.9, 1.85),
            ElementModel.Of(input, Defaults).Strength.Trusted.Min(spot => spot.Value),
            1e-6
        );
    }

    [Fact]
    public void A_slow_pulse_calls_for_a_core_at_its_location()
    {
        var slow = SoundWall.Found(Now, Quantity.PulseVelocity, 2400);
        Assert.Equal(Status.Inspect, slow.Run().StatusToday());
        Assert.Equal(Status.Ok, slow.Found(Now, Quantity.Strength, 42).Run().StatusToday());
    }

    [Fact]
    public void A_wasted_stirrup_lowers_shear_and_spares_bending()
    {
        var beam = SoundBeam.With(element =>
            element with
            {
                StirrupKN = 150,
                StirrupDiameterMm = 8,
                ShearDeadKN = 110,
                ShearLiveKN = 60,
            }
        );
        double Fall(LimitStateId id) =>
            beam.Run().State(id).Curve!.At(52)
            - beam.Found(Now, Quantity.StirrupDiameter, 5).Run().State(id).Curve!.At(52);
        Assert.True(Fall(LimitStateId.Shear) > 1);
        Assert.Equal(0, Fall(LimitStateId.Strength), tolerance: 0.1);
    }

    [Fact]
    public void Points_that_differ_only_in_their_coordinates_are_different_spots()
    {
        Reading At(string day, double xM, double pct) =>
            new(Day(day), Quantity.Damage, pct, "Soffit") { XM = xM, YM = 0 };
        var damaged = SoundWall.Adding([At("2022-06-01", 1, 3)]);
        Assert.Single(damaged.Adding([At(Now, 2, 0)]).Run().Defects);
        Assert.Empty(damaged.Adding([At(Now, 1, 0)]).Run().Defects);
    }
}
