using AssetMonitor.Engineering.Inspections;
using static AssetMonitor.Engineering.Forecasting.Quantity;
using static AssetMonitor.Engineering.Tests.Judgement.Site;
using Condition = AssetMonitor.Engineering.Forecasting.Condition;

namespace AssetMonitor.Engineering.Tests.Judgement;

/// <summary>Each rule on both sides of its threshold, worked out by hand.</summary>
public sealed class ReadingsCheckTests
{
    [Theory]
    [InlineData("XC4", new double[] { 40, 41, 39, 38 }, true)]
    [InlineData("XC4", new double[] { 40, 39, 39, 38 }, false)]
    [InlineData("XC4", new double[] { 80, 30, 31, 32, 33, 30, 31 }, true)]
    [InlineData("XC1", new double[] { 50, 55, 60 }, false)]
    public void A_front_is_held_against_a_cover_of_40_mm(string exposure, double[] frontsMm, bool applies) =>
        Assert.Equal(
            applies,
            Breaks(BareWall.Exposed(exposure).Found(Now, Carbonation, frontsMm), Hazard.FrontAtSteel)
        );

    // The bars lie at 50 mm, half way between the two samples.
    [Theory]
    [InlineData(BarType.Carbon, 0.8, 0.4, true)]
    [InlineData(BarType.Carbon, 0.8, 0.38, false)]
    [InlineData(BarType.Galvanized, 1.6, 0.8, true)]
    [InlineData(BarType.Galvanized, 1.6, 0.78, false)]
    [InlineData(BarType.Stainless, 4, 2, true)]
    [InlineData(BarType.Stainless, 4, 1.98, false)]
    public void Chloride_is_interpolated_to_the_bars(BarType bars, double outerPct, double innerPct, bool applies) =>
        Assert.Equal(
            applies,
            Breaks(BareDeck.WithBars(bars).Cored(Now, "C", (40, outerPct), (60, innerPct)), Hazard.ChlorideAtSteel)
        );

    [Theory]
    [InlineData(24, true)]
    [InlineData(25, false)]
    public void A_cover_in_salt_is_thin_under_half_of_its_50_mm(double coverMm, bool applies) =>
        Assert.Equal(applies, Breaks(BareDeck.Found(Now, Cover, coverMm, coverMm, coverMm), Hazard.ThinCover));

    [Theory]
    [InlineData(Carbonation, 20, true, true)]
    [InlineData(Carbonation, 2, false, false)]
    [InlineData(Cover, 10, false, true)]
    [InlineData(Cover, 60, true, false)]
    public void A_bound_matters_where_the_truth_lies_on_the_unsafe_side(
        Quantity quantity,
        double limit,
        bool isLower,
        bool applies
    )
    {
        var reading = new Reading(Day(Now), quantity, limit, "A")
        {
            AtLeast = isLower ? limit : null,
            AtMost = isLower ? null : limit,
        };

        Assert.Equal(applies, Breaks(BareWall.Adding([reading]), Hazard.OpenEndedReading));
    }

    [Fact]
    public void A_later_exact_reading_settles_a_bound_only_at_its_own_location()
    {
        var bounded = BareWall.Adding([new(Day("2024-05-01"), Carbonation, 20, "A") { AtLeast = 20 }]);

        Assert.False(Breaks(bounded.FoundAt(Now, "A", Carbonation, 22), Hazard.OpenEndedReading));
        Assert.True(Breaks(bounded.FoundAt(Now, "B", Carbonation, 22), Hazard.OpenEndedReading));
    }

    [Fact]
    public void Potentials_below_a_negative_limit_are_active_whatever_stands_in_for_them()
    {
        var input = SoundWall.Adding(
            Enumerable.Range(1, 4).Select(spot => new Reading(Day(Now), Potential, -175, $"P{spot}") { AtMost = -350 })
        );

        Assert.True(Breaks(input, Hazard.ActiveSteel));
        Assert.Contains(input.Run().Defects, defect => defect.Since == Day(Now));
    }

    // Beyond its own mean, a standard normal variable has a mean of √(2/π) and loses 2/π of its variance.
    [Fact]
    public void A_bound_at_the_expected_value_moves_the_estimate_as_a_half_normal_does()
    {
        const double PriorVariance = 0.09,
            ScatterVariance = 0.16;
        var survey = new Survey(30, [20], null) { Bounds = [new Bound(20, IsLower: true)] };

        var (mean, variance) = CensoredSurvey
            .Observation(survey, (Math.Log(20), PriorVariance), ScatterVariance)!
            .Value;

        var posteriorVariance = 1 / (1 / PriorVariance + 1 / variance);
        Assert.Equal(0.09 * (1 - 2 / Math.PI * 0.36), posteriorVariance, 9);
        Assert.Equal(0.18 * Math.Sqrt(2 / Math.PI), posteriorVariance * (mean - Math.Log(20)) / variance, 9);
    }

    [Theory]
    [InlineData(3, 12, true)]
    [InlineData(3, 13, false)]
    [InlineData(2, 0, false)]
    public void An_unseen_element_is_in_doubt_when_three_and_a_fifth_are_damaged(
        int damagedCount,
        int cleanCount,
        bool applies
    )
    {
        ForecastInput[] members =
        [
            BareWall,
            .. Enumerable.Repeat(BareWall.Found(Now, Damage, 15), damagedCount),
            .. Enumerable.Repeat(BareWall.Found(Now, Damage, 0), cleanCount),
        ];

        var taught = Family.Learn(members, Defaults).Inputs;

        Assert.Equal(applies, Breaks(taught[0], Hazard.DamagedFamily));
        Assert.False(Breaks(taught[^1], Hazard.DamagedFamily));
    }

    [Theory]
    [InlineData(ElementKind.Beam, 4.9, 4.9, false)]
    [InlineData(ElementKind.Beam, 5, 5, true)]
    [InlineData(ElementKind.Wall, 9, 9, false)]
    [InlineData(ElementKind.Wall, 10, 10, true)]
    [InlineData(ElementKind.Column, 0.5, 1, true)]
    [InlineData(ElementKind.Column, 0.4, 0.9, false)]
    [InlineData(ElementKind.Wall, 0.5, 1, false)]
    public void A_crack_is_grave_by_its_width_or_by_doubling(
        ElementKind kind,
        double earlierMm,
        double laterMm,
        bool isUnsafe
    )
    {
        var input = Element(1985, "XC3", "B30", 40, kind)
            .FoundAt("2025-06-10", "K", CrackWidth, earlierMm)
            .FoundAt(Now, "K", CrackWidth, laterMm);

        Assert.Equal(isUnsafe, input.Run().Outlook.ConditionOn(Today) == Condition.Unsafe);
    }

    // EN 1992-1-1, table 7.1N, and EN 1992-3, 7.3.1, for a wall of 300 mm.
    [Theory]
    [InlineData("XC1", null, 0.4)]
    [InlineData("XC3", null, 0.3)]
    [InlineData("XC2", 1.5, 0.2)]
    [InlineData("XC2", 6.0, 0.125)]
    [InlineData("XC2", 12.0, 0.05)]
    public void A_cracks_limit_follows_its_exposure(string exposure, double? headM, double limitMm)
    {
        var element = BareWall.Exposed(exposure).Element with { ThicknessMm = 300, WaterHeadM = headM };

        Assert.Equal(limitMm, CrackLimits.MmFor(element, Defaults), 9);
    }

    [Fact]
    public void Cylinders_give_the_forecast_of_cubes_that_are_stronger_by_the_length_factor()
    {
        double[] cylindersMPa = [24.6, 28.7, 26.24];
        var cylinders = BareBeam
            .Adding(cylindersMPa.Select(mPa => new Reading(Day(Now), Strength, mPa) { Specimen = Specimen.Cylinder }))
            .Run();
        var cubes = BareBeam.FoundAt(Now, null, Strength, 30, 35, 32).Run();
        static double StrengthMPa(Forecast forecast) =>
            forecast.Inputs.Single(input => input.Name == "characteristicStrengthMPa").Value;

        Assert.Equal(StrengthMPa(cubes), StrengthMPa(cylinders), 6);
        Assert.Contains(cylinders.Warnings, warning =>
            $"{warning}".Contains("twice as long", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_clean_surface_over_salted_bars_leaves_the_cover_near_its_nominal_depth()
    {
        var forecast = Element(1990, "XS3", "C35/45", 50, ElementKind.Beam)
            .Cored(Now, "C", (10, 2.6), (30, 1.6), (50, 0.8))
            .Found(Now, Damage, 0)
            .Run();

        Assert.NotEqual(Status.Ok, forecast.Outlook.StatusOn(Today, Defaults));
        Assert.InRange(forecast.Inputs.Single(input => input.Name == "coverMm").Value, 40, 60);
        Assert.InRange(forecast.Outlook.RepairDeadline!.Value, Day("1990-07-01"), Day("2036-06-11"));
    }

    [Fact]
    public void Damage_earns_the_bars_no_longer_lever_arm()
    {
        var slab = SoundSlab.With(element => element with { CoverMm = 40 });
        static double BetaOf(ForecastInput input) =>
            input
                .Run()
                .LimitStates.Single(state => state.Id == LimitStateId.Strength)
                .Curve!.At(input.AgeYearsOn(Today));

        Assert.InRange(BetaOf(slab.Found(Now, Damage, 30)), -6, BetaOf(slab) + Comparisons.BetaError);
    }

    private static bool Breaks(ForecastInput input, Hazard hazard) =>
        ReadingsCheck.Of(new ElementFacts(input, Defaults)).Gaps.Any(gap => gap.Hazard == hazard);
}
