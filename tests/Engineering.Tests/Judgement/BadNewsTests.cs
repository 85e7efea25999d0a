using static AssetMonitor.Engineering.Forecasting.Quantity;
using static AssetMonitor.Engineering.Tests.Judgement.Site;
using Condition = AssetMonitor.Engineering.Forecasting.Condition;

namespace AssetMonitor.Engineering.Tests.Judgement;

/// <summary>Ways in which a joint model would take bad news for good. The invariants meet each too seldom to guard it.</summary>
public sealed class BadNewsTests
{
    private const string Later = "2026-10-01";

    private static ForecastInput ThinPlank => BarePlank.With(element => element with { ShearDeadKN = 11 });

    [Theory]
    [InlineData(Strength, 12, 8)]
    [InlineData(Height, 200, 150)]
    public void With_no_section_a_loss_stays_due_from_the_first_survey_that_found_it(
        Quantity quantity,
        double first,
        double second
    )
    {
        var wall = BareWall
            .With(element => element with { HeightMm = 300 })
            .Found("2016-05-09", quantity, first, first)
            .FoundAt(Later, "New", quantity, second);

        Assert.Equal(Day("2016-05-09"), StateOf(wall, LimitStateId.CapacityLoss).Deadline);
    }

    [Theory]
    [InlineData(Cover, "New", 4)]
    [InlineData(Cover, "Soffit", 4)]
    [InlineData(Carbonation, "P1", 14)]
    public void Worse_news_does_not_restart_the_clock_of_a_thin_spot(Quantity quantity, string location, double mm)
    {
        var wall = BareWall.FoundAt("2016-05-04", "Soffit", Cover, 7).Found("2016-05-04", Carbonation, 9);
        var due = StateOf(wall, LimitStateId.LocalDamage).Deadline;
        Assert.True(due < Day(Later));

        Assert.True(StateOf(wall.FoundAt(Later, location, quantity, mm), LimitStateId.LocalDamage).Deadline <= due);
    }

    [Fact]
    public void Frost_does_not_take_the_blame_for_active_steel()
    {
        var wall = BareWall.Exposed("XC3").Found("2016-05-04", Potential, -456, -572, -462, -462, -534);

        var scaled = wall.FoundAt(Later, "New", Scaling, 24);

        Assert.True(StateOf(scaled, LimitStateId.Cracking).Deadline <= StateOf(wall, LimitStateId.Cracking).Deadline);
    }

    [Fact]
    public void A_second_class_of_salt_does_not_explain_a_shallow_sample_away()
    {
        var deck = BarePlank
            .Exposed("XD3")
            .Cored("2006-05-04", "Core", (10, 0.587))
            .Cored("2006-05-07", "Core", (10, 0.142), (20, 0.0159));

        var splashed = deck.Exposed("XD3 XS3");

        Assert.True(
            StateOf(splashed, LimitStateId.Depassivation).Deadline <= StateOf(deck, LimitStateId.Depassivation).Deadline
        );
    }

    [Fact]
    public void An_assumed_attack_does_not_hide_that_measured_chloride_has_started_corrosion()
    {
        var wall = BareWall.Cored("2025-05-04", "C", (10, 0.718), (20, 0.439), (30, 0.237), (40, 0.112), (50, 0.0458));
        Assert.Equal(Condition.Worn, wall.Run().Outlook.ConditionOn(Today));

        Assert.Equal(Condition.Worn, wall.Exposed("XC4 XA2").Run().Outlook.ConditionOn(Today));
    }

    [Fact]
    public void A_clean_surface_gives_back_no_concrete_that_an_attack_was_measured_to_take()
    {
        static double FrontMm(ForecastInput input) =>
            ElementModel.Of(input, Defaults).Agents.Single(agent => agent.IsAttack).Front.Median(20);
        var plank = ThinPlank.Attacked(rateMm: null).Found("2016-05-01", AttackDepth, 30, 32, 28);

        Assert.True(FrontMm(plank.Found(Now, Damage, 0, 0)) >= FrontMm(plank) - 1e-9);
    }

    [Fact]
    public void Active_steel_is_not_blamed_on_an_attack_that_was_measured_far_from_it()
    {
        var column = (SoundColumn with { Readings = [] })
            .Attacked(rateMm: 1.5)
            .Found("2025-05-01", AttackDepth, 1, 1.2, 0.9)
            .Found("2025-05-01", Potential, -520, -520, -527, -521);

        var attack = ElementModel.Of(column.Exposed("X0"), Defaults).Agents.Single(agent => agent.IsAttack);

        Assert.InRange(attack.Front.Median(column.AgeYearsOn(Day("2025-05-01"))), 1, 3);
    }

    [Fact]
    public void Being_unlike_its_family_in_carbonation_does_not_make_an_untested_strength_doubtful()
    {
        static double StrengthSd(ForecastInput input) => ElementModel.Of(input, Defaults).Strength.Cube!.LogSd();
        ForecastInput[] members =
        [
            ThinPlank.Found(Now, Carbonation, 60, 62),
            .. Enumerable.Range(4, 5).Select(depthMm => ThinPlank.Found(Now, Carbonation, depthMm, depthMm)),
        ];

        var outlier = Family.Learn(members, Defaults).Inputs[0];

        Assert.True(outlier.Family!.Stray > 2);
        Assert.Equal(StrengthSd(ThinPlank), StrengthSd(outlier), tolerance: 1e-3);
    }

    [Fact]
    public void A_protection_that_a_survey_found_failed_ends_before_that_survey_began()
    {
        var wall = BareWall
            .Repaired(new(Day("2019-11-01"), RepairKind.CathodicProtection))
            .Found("2025-05-02", Cover, 40, 41)
            .Found("2025-05-09", Quantity.CorrosionRate, 30, 32);

        Assert.Equal(Day("2025-05-01"), wall.Run().Remedies.Single().Until);
    }

    private static LimitState StateOf(ForecastInput input, LimitStateId id) =>
        input.Run().LimitStates.Single(state => state.Id == id);
}
