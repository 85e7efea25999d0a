using AssetMonitor.Engineering.Deterioration;
using static AssetMonitor.Engineering.Tests.Judgement.Site;

namespace AssetMonitor.Engineering.Tests.Hazards;

public sealed class FrostAndAttackTests
{
    private static ForecastInput Scaled(ForecastInput input, double mmPerYear) =>
        input
            .FoundAt("2006-06-01", "K", Quantity.Scaling, mmPerYear * input.AgeYearsOn(Day("2006-06-01")))
            .FoundAt(Now, "K", Quantity.Scaling, mmPerYear * input.AgeYearsOn(Day(Now)));

    // 0.25 mm a year takes half of 40 mm in 80 years at the median spot, so the worst tenth comes well before 2065.
    [Fact]
    public void Scaling_is_due_before_the_median_spot_has_lost_half_its_cover()
    {
        var state = Scaled(SoundWall, 0.25).Run().State(LimitStateId.Scaling);
        Assert.InRange(state.Deadline!.Value.Year, 2027, 2045);
        Assert.InRange(state.Deadline.Value, state.Range!.Earliest!.Value, state.Range.Latest!.Value);
    }

    [Theory]
    [InlineData(LimitStateId.Depassivation)]
    [InlineData(LimitStateId.Cracking)]
    [InlineData(LimitStateId.Strength)]
    public void Scaling_brings_the_other_states_forward(LimitStateId id)
    {
        var ageYears = SoundBeam.AgeYearsOn(Today) + 40;
        Assert.True(
            Scaled(SoundBeam, 0.25).Run().State(id).Curve!.At(ageYears)
                < SoundBeam.Run().State(id).Curve!.At(ageYears) - 0.2
        );
    }

    [Fact]
    public void Scaling_on_some_elements_is_inferred_for_their_family()
    {
        var members = Family.Learn([Scaled(SoundWall, 0.3), Scaled(SoundWall, 0.35), SoundWall], Defaults).Inputs;
        var state = members[2].Run().State(LimitStateId.Scaling);
        Assert.Equal(Evidence.Inferred, state.Evidence);
        Assert.InRange(state.Deadline!.Value.Year, 2010, 2035);
    }

    [Theory]
    [InlineData("XF3", "F200", null, false, Status.Ok)]
    [InlineData("XF3", "F150", null, false, Status.Inspect)]
    [InlineData("XF3", null, 0.50, true, Status.Ok)]
    [InlineData("XF4", null, 0.50, true, Status.Inspect)]
    [InlineData("XF4", null, 0.45, false, Status.Inspect)]
    [InlineData("XF2", null, null, false, Status.Ok)]
    public void A_harsh_frost_needs_a_mix_that_meets_its_class(
        string frost,
        string? grade,
        double? waterCement,
        bool hasAir,
        Status status
    )
    {
        var mix = SoundWall.Mix with
        {
            FrostGrade = grade is null ? null : FrostGrade.Parse(grade),
            WaterCement = waterCement,
            AirEntrained = hasAir,
        };
        Assert.Equal(status, (SoundWall.Exposed($"XC4 {frost}") with { Mix = mix }).Run().StatusToday());
    }

    [Theory]
    [InlineData("1995-06-01", Status.Inspect)]
    [InlineData("2003-06-01", Status.Inspect)]
    [InlineData("2015-06-01", Status.Ok)]
    public void A_visual_inspection_for_frost_goes_out_of_date_though_other_surveys_go_on(string day, Status status) =>
        Assert.Equal(status, SoundWall.Exposed("XC4 XF3").Found(day, Quantity.Scaling, 0, 0).Run().StatusToday());

    [Theory]
    [InlineData("XA1", 20)]
    [InlineData("XA2", 40)]
    [InlineData("XA1 XA3", 60)]
    public void An_XA_class_assumes_its_depth_in_fifty_years(string classes, double depthMm)
    {
        var attack = ElementModel.Of(Wall(classes), Defaults).Agents.Single();
        Assert.Equal(depthMm, attack.Front.Median(50), tolerance: 0.5);
        Assert.Equal(Basis.Assumed, attack.Basis);
    }

    [Fact]
    public void A_family_that_never_measured_its_attack_does_not_infer_it()
    {
        var wall = BareWall.Exposed("XC4 XA2");
        var forecast = Family.Learn([wall.Surveyed(), wall], Defaults).Inputs[1].Run();
        Assert.Equal(Origin.Assumed, forecast.Inputs.Single(input => input.Name == "attackAt10YearsMm").Origin);
        Assert.Equal(
            wall.Run().Outlook.RepairDeadline!.Value.Year,
            forecast.Outlook.RepairDeadline!.Value.Year,
            tolerance: 1.0
        );
    }

    [Fact]
    public void Sewer_acid_advances_in_a_straight_line()
    {
        var sewer = Wall("").With(element => element with { Attack = AttackKind.Sewer });
        Assert.Equal(45, ElementModel.Of(sewer, Defaults).Agents.Single().Front.Median(30), tolerance: 0.01);
        Assert.Equal(
            20,
            ElementModel.Of(sewer.Read(2010, Quantity.AttackDepth, 5, 5, 5), Defaults).Agents.Single().Front.Median(40),
            tolerance: 0.3
        );
    }

    [Fact]
    public void Another_liquor_is_unknown_until_it_is_measured()
    {
        var bund = Wall("XC4", coverMm: 60).With(element => element with { Attack = AttackKind.Other });
        Assert.Equal(Completeness.AttackUnknown, bund.Run().Outlook.Completeness);
        Assert.Equal(
            (Cause.Chemical, Basis.Measured),
            bund.Read(2025, Quantity.AttackDepth, 20, 22, 21).Run().Outlook is var outlook
                ? (outlook.Cause, outlook.Basis)
                : default
        );
    }

    [Theory]
    [InlineData(199, 6.6, null, false)]
    [InlineData(200, 7, ExposureClass.XA1, false)]
    [InlineData(600, 5.5, ExposureClass.XA1, false)]
    [InlineData(601, 7, ExposureClass.XA2, false)]
    [InlineData(100, 4.5, ExposureClass.XA2, false)]
    [InlineData(3000, 4.4, ExposureClass.XA3, false)]
    [InlineData(6001, 7, ExposureClass.XA3, true)]
    [InlineData(0, 3.9, ExposureClass.XA3, true)]
    public void The_worst_row_of_EN_206_gives_a_waters_class(
        double sulfateMgL,
        double ph,
        ExposureClass? expected,
        bool isBeyond
    )
    {
        var result = WaterExposure.Calculate(new() { SulfateMgL = sulfateMgL, Ph = ph });
        Assert.Equal((expected, isBeyond), (result.ExposureClass, result.BeyondTable));
    }

    [Fact]
    public void Carbon_dioxide_and_magnesium_have_no_upper_end_and_no_analysis_is_refused()
    {
        Assert.Equal(
            (ExposureClass.XA3, false),
            WaterExposure.Calculate(new() { Co2MgL = 900, MagnesiumMgL = 9000 }) is var result
                ? (result.ExposureClass, result.BeyondTable)
                : default
        );
        Assert.Throws<InputException>(() => WaterExposure.Calculate(new()));
    }
}
