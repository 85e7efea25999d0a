using AssetMonitor.Engineering.Tests.Judgement;
using AssetMonitor.Simulation;

namespace AssetMonitor.Engineering.Tests.Families;

public sealed class FamilyTests
{
    private static readonly ForecastInput Untested = Site.Element(1976, "XC4", "B25", 30, ElementKind.Wall);

    [Fact]
    public void A_survey_of_a_sample_tells_of_the_whole_plant_and_says_how_well()
    {
        var plant = new SimulatedPlant(seed: 1, familyCount: 20, familySize: 20);

        var (before, after) = (
            plant.ScoreOf(hasTests: false, hasLooks: false),
            plant.ScoreOf(hasTests: true, hasLooks: true)
        );

        Assert.InRange(after.ErrorYears, 0, before.ErrorYears / 2);
        Assert.InRange(after.NeedlessShare, 0, 0.04);
        Assert.InRange(after.MissedShare, 0, 0.07);
        Assert.InRange(after.InRangeShare, 0.75, 0.97);
    }

    [Fact]
    public void An_untested_cover_is_that_of_the_normal_model_worked_by_hand()
    {
        // One survey of four equal readings: pooled scatter 4·0.2²/7, error 0.03² and that over 4.
        var (familyVariance, ownVariance) = (0.45 * 0.0225, 0.55 * 0.0225);
        var gain = familyVariance / (familyVariance + ownVariance + 0.0009 + 0.16 / 7 / 4);
        var family = Family.Learn([Untested.Found(Site.Now, Quantity.Cover, 25, 25, 25, 25), Untested], Defaults);

        var cover = ElementModel.Of(family.Inputs[1], Defaults).Cover!;

        Assert.Equal(Math.Log(30) + gain * Math.Log(25 / 30.0), cover.Level, tolerance: 1e-4);
        Assert.Equal((1 - gain) * familyVariance + ownVariance, cover.LevelVariance, tolerance: 1e-5);
    }

    [Fact]
    public void An_element_that_nobody_else_informs_keeps_the_forecast_that_it_has_alone()
    {
        var tested = Tested(12);

        var family = Family.Learn([tested, Untested, Untested], Defaults);

        Assert.Equal(tested.Run().Outlook, family.Inputs[0].Run().Outlook);
        Assert.Equal(
            (Evidence.Inferred, Basis.Assumed),
            (family.Inputs[1].Run().Outlook.Evidence, family.Inputs[1].Run().Outlook.Basis)
        );
    }

    [Fact]
    public void One_rogue_is_named_keeps_its_own_verdict_and_does_not_condemn_the_rest()
    {
        ForecastInput[] sound = [Untested, Tested(8), Tested(9), Tested(10), Tested(9), Tested(11)];

        var (without, with) = (
            Family.Learn(sound, Defaults).Inputs,
            Family.Learn([.. sound, Tested(40)], Defaults).Inputs
        );

        Assert.Equal([false, false, false, false, false, false, true], with.Select(member => member.Family!.IsOutlier));
        Assert.Equal((Status.Ok, Status.Overdue), (with[0].Run().StatusToday(), with[^1].Run().StatusToday()));
        Assert.InRange(FrontMm(with[0]), FrontMm(without[0]), 1.15 * FrontMm(without[0]));
    }

    [Fact]
    public void An_uneven_family_has_wider_ranges()
    {
        Family Of(params double[] depthsMm) => Family.Learn([Untested, .. depthsMm.Select(Tested)], Defaults);
        double Ratio(Family family) =>
            family.Inputs[0].Run().Outlook.Range is { Earliest: { } from, Latest: var to }
                ? Untested.AgeYearsOn(to ?? DateOnly.MaxValue) / Untested.AgeYearsOn(from)
                : 0;

        var (even, uneven) = (Of(20, 21, 19, 20, 22, 20, 19, 21), Of(10, 33, 12, 30, 20, 36, 11, 22));

        Assert.True(even.Unevenness < 1 && uneven.Unevenness > 1.3);
        Assert.True(Ratio(uneven) > 1.3 * Ratio(even));
    }

    [Fact]
    public void An_inferred_repair_is_due_only_once_its_whole_range_is()
    {
        Status Under(double depthMm) =>
            Family.Learn([Untested, .. Enumerable.Repeat(Tested(depthMm), 5)], Defaults).Inputs[0].Run().StatusToday();

        Assert.Equal([Status.Ok, Status.Inspect, Status.Overdue], new double[] { 9, 25, 70 }.Select(Under));
    }

    [Fact]
    public void Weak_cores_in_like_columns_put_an_untested_one_at_risk_by_inference_and_never_make_it_unsafe()
    {
        var column = Site.SoundColumn;

        var members = Family
            .Learn([column, .. Enumerable.Repeat(column.Found(Site.Now, Quantity.Strength, 11, 12, 13), 6)], Defaults)
            .Inputs;

        var outlook = members[0].Run().Outlook;
        Assert.Equal(Condition.Unsafe, members[1].Run().Outlook.ConditionOn(Today));
        Assert.Equal((Cause.MeasuredWeakness, Evidence.Inferred), (outlook.Cause, outlook.Evidence));
        Assert.NotEqual(Status.Ok, outlook.StatusOn(Today, Defaults));
        Assert.NotEqual(Condition.Unsafe, outlook.ConditionOn(Today));
    }

    [Fact]
    public void A_new_mix_or_a_replacement_says_nothing_of_the_old_fronts()
    {
        var replaced = Untested
            .Repaired(new(new(2000, 1, 1), RepairKind.Replacement))
            .Found(Site.Now, Quantity.Carbonation, 2, 3, 2);

        Assert.Null(Family.Learn([replaced, Untested], Defaults).Inputs[1].Family);
    }

    [Fact]
    public void An_attack_with_no_rate_is_learnt_from_a_like_element()
    {
        var attacked = Untested.Attacked(null);

        var family = Family.Learn([attacked.Found(Site.Now, Quantity.AttackDepth, 4, 5, 4), attacked], Defaults);

        Assert.Equal([Hazard.Attack], attacked.Run().Outlook.Unassessed);
        Assert.Empty(family.Inputs[1].Run().Outlook.Unassessed);
    }

    [Fact]
    public void Many_equal_clean_visual_inspections_say_what_as_many_unequal_ones_do()
    {
        ForecastInput Clean(string location) => Untested.FoundAt(Site.Now, location, Quantity.Damage, 0);
        double FrontOf(IEnumerable<ForecastInput> others) =>
            FrontMm(Family.Learn([Untested, .. others], Defaults).Inputs[0]);

        var oneByOne = FrontOf(Enumerable.Range(0, 60).Select(index => Clean($"P{index}")));

        Assert.Equal(oneByOne, FrontOf(Enumerable.Repeat(Clean("P"), 60)), tolerance: 0.05 * oneByOne);
    }

    [Fact]
    public void The_order_of_the_members_changes_nothing_and_a_refused_one_stops_no_other()
    {
        var members = SimulatedPlant.InputsOf(
            new SimulatedPlant(seed: 2, familyCount: 1, familySize: 20).Families[0],
            hasTests: true,
            hasLooks: true
        );
        var refused = Untested.Found(Site.Now, Quantity.Cover, -1);

        var (forward, backward) = (
            Family.Learn(members, Defaults),
            Family.Learn([.. members.Reverse(), refused], Defaults)
        );

        Assert.Equal(
            forward.Inputs.Select(member => member.Family),
            backward.Inputs.SkipLast(1).Reverse().Select(member => member.Family)
        );
    }

    [Fact]
    public void No_family_of_mixed_readings_and_repairs_yields_a_figure_that_is_not_a_number() =>
        Assert.All(
            Elements.Any.Cases(120).GroupBy(input => Family.KeyOf(input.Element, input.Mix, "one mix")),
            members =>
            {
                foreach (var member in Family.Learn([.. members], Defaults).Inputs)
                    Assert.DoesNotMatch("NaN|Infinity", System.Text.Json.JsonSerializer.Serialize(member.Run()));
            }
        );

    [Fact]
    public void The_second_test_of_a_family_is_worth_less_and_a_graver_class_comes_first()
    {
        Family Of(ConsequenceClass consequence) =>
            Family.Learn(
                [.. Enumerable.Repeat(Untested.With(element => element with { ConsequenceClass = consequence }), 20)],
                Defaults
            );
        var settled = Family.Learn([.. Enumerable.Repeat(Tested(5), 20)], Defaults);

        var plan = SurveyPlan.For(
            [settled, Of(ConsequenceClass.CC2), Of(ConsequenceClass.CC3)],
            testCount: 6,
            Today,
            planningYears: 15,
            Defaults
        );

        Assert.Equal((2, Quantity.Carbonation, 20), (plan[0].FamilyIndex, plan[0].Quantity, plan[0].ElementCount));
        Assert.Equal([1, 2], plan.Select(test => test.FamilyIndex).Distinct().Order());
        Assert.True(plan.Where(test => test.FamilyIndex == 2).ElementAt(1).NarrowsYears < plan[0].NarrowsYears / 2);
        Assert.Distinct(plan.Select(test => (test.FamilyIndex, test.MemberIndex, test.Quantity)));
    }

    private static ForecastInput Tested(double depthMm) =>
        Untested.Found(Site.Now, Quantity.Carbonation, 0.9 * depthMm, depthMm, 1.1 * depthMm, depthMm);

    private static double FrontMm(ForecastInput input) => ElementModel.Of(input, Defaults).Agents[0].Front.Median(50);

    [Fact]
    public void An_element_is_told_when_its_family_had_to_leave_out_the_readings_of_another()
    {
        var olderThanItself = Wall().Read(1990, Quantity.Carbonation, 29, 30, 31);
        var refusedUnread = Wall(coverMm: -1);

        var told = Family.Learn([Wall(), olderThanItself, refusedUnread], Defaults).Inputs[0].Run();
        var untold = Family.Learn([Wall(), refusedUnread], Defaults).Inputs[0].Run();

        Assert.Contains("leaves out the readings of like elements whose own forecasts failed (1)", told.AllWarnings());
        Assert.DoesNotContain("leaves out", untold.AllWarnings());
    }

    [Fact]
    public void A_fault_that_is_no_refusal_stops_the_learning_and_is_not_taken_for_one()
    {
        var withoutRates = Defaults with { CorrosionRates = new Dictionary<ExposureClass, CorrosionRate>() };

        Assert.Throws<KeyNotFoundException>(() =>
            Family.Learn([Wall(), Wall().Read(2020, Quantity.Damage, 30)], withoutRates)
        );
    }
}
