using AssetMonitor.Engineering.Numerics;
using AssetMonitor.Engineering.Planning;
using MathNet.Numerics.Distributions;
using static AssetMonitor.Engineering.Tests.Planning.Plant;

namespace AssetMonitor.Engineering.Tests.Planning;

public sealed class StrategyTests
{
    [Fact]
    public void A_repair_comes_in_the_last_year_that_is_in_time_and_its_unused_life_is_credited()
    {
        var plan = Input(null, Repairable(1, 2030)).Plan();

        // Paid in year 3. At the end, 12 of its 50 years are used up.
        Assert.Equal(["2030 Repair E1"], plan.Works());
        Assert.Equal(
            1000 / Math.Pow(1.03, 3) + 1000 * 12 / 50.0 / Math.Pow(1.03, 15),
            plan.Summary.LifeCycleCost,
            tolerance: 1
        );
        Assert.Equal(Timing.InTime, plan.Details.Works[0].Timing);
    }

    [Fact]
    public void A_deadline_in_the_first_quarter_counts_for_the_year_before() =>
        Assert.Equal(
            ["2029 Repair E1"],
            Input(null, Element(1, Due(NextAction.Repair, 2030) with { Deadline = new(2030, 2, 1) })).Plan().Works()
        );

    [Fact]
    public void The_last_year_is_no_cliff() =>
        Assert.Equal(["2041 Repair E1"], Input(null, Repairable(1, 2041), Repairable(2, 2042)).Plan().Works());

    [Theory]
    [InlineData(0, "2030 Repair E1,2033 Repair E2")]
    [InlineData(800, "2030 Repair E1,2030 Repair E2")]
    public void Like_elements_are_planned_together_where_the_set_up_makes_that_cheaper(double setupCost, string works)
    {
        var silo = Silo with { SetupCost = setupCost };

        Assert.Equal(
            works.Split(','),
            Input(null, Repairable(1, 2030) with { Structure = silo }, Repairable(2, 2033) with { Structure = silo })
                .Plan()
                .Works()
        );
    }

    [Fact]
    public void No_work_stands_in_a_closed_year()
    {
        var work = Assert.Single(
            Input(null, Repairable(1, 2030) with { Structure = Silo with { ClosedYears = [2029, 2030] } })
                .Plan()
                .Details.Works
        );

        Assert.Equal((2028, Timing.ClosedYear), (work.Year, work.Timing));
    }

    [Fact]
    public void Scarce_money_goes_first_to_the_graver_class()
    {
        var plan = Input(
                1000,
                Repairable(1, 2020) with
                {
                    ConsequenceClass = ConsequenceClass.CC1,
                },
                Repairable(2, 2025) with
                {
                    ConsequenceClass = ConsequenceClass.CC3,
                }
            )
            .Plan();

        Assert.Equal(["2027 Repair E2", "2028 Repair E1"], plan.Works());
        Assert.Equal(Timing.LateForBudget, plan.Details.Works[1].Timing);
    }

    [Theory]
    [InlineData(2035, "2027 Patch E1,2035 Repair E1")]
    [InlineData(2026, "2027 Repair E1")]
    public void A_patch_holds_until_the_repair_or_is_made_needless_by_it(int repairYear, string works) =>
        Assert.Equal(
            works.Split(','),
            Input(null, Element(1, Due(NextAction.Repair, repairYear), Due(NextAction.Patch, 2026))).Plan().Works()
        );

    [Fact]
    public void A_patch_under_chloride_is_renewed_after_ten_years() =>
        Assert.Equal(
            ["2027 Patch E1", "2037 Patch E1"],
            Input(null, Element(1, Due(NextAction.Patch, 2026)) with { HasChloride = true }).Plan().Works()
        );

    [Theory]
    [InlineData(Cause.Carbonation, "2030 Repair E1")]
    [InlineData(Cause.Overload, "2030 Repair E1,2038 Strengthen E1")]
    public void A_timely_repair_averts_only_the_strengthening_that_has_its_cause(Cause cause, string works) =>
        Assert.Equal(
            works.Split(','),
            Input(null, Element(1, Due(NextAction.Strengthen, 2038, cause), Due(NextAction.Repair, 2030)))
                .Plan()
                .Works()
        );

    [Theory]
    [InlineData(2029, Basis.Measured, "2029 Protect E1")]
    [InlineData(2020, Basis.Measured, "2036 Repair E1")]
    [InlineData(2029, Basis.Assumed, "2027 Inspect E1,2036 Repair E1")]
    public void A_coating_replaces_the_repair_only_before_corrosion_is_known_to_start(
        int startYear,
        Basis basis,
        string works
    )
    {
        var element = Repairable(1, 2036)
            .Changed(outlook => outlook with { ProtectDeadline = Mid(startYear), ProtectBasis = basis });

        Assert.Equal(
            works.Split(','),
            (Input(null, element) with { Costs = Costs with { ProtectEach = 100 } }).Plan().Works()
        );
    }

    [Theory]
    [InlineData(Cause.Chloride, "2030 Cathodic E1")]
    [InlineData(Cause.Carbonation, "2030 Repair E1")]
    public void Cathodic_protection_is_offered_under_chloride(Cause cause, string work) =>
        Assert.Equal(
            [work],
            (
                Input(null, Element(1, Due(NextAction.Repair, 2030, cause))) with
                {
                    Costs = Costs with { CathodicEach = 300 },
                }
            )
                .Plan()
                .Works()
        );

    [Fact]
    public void An_assumed_deadline_buys_an_inspection_and_its_repair_is_only_reserved()
    {
        var element = Element(1)
            .Changed(outlook =>
                outlook with
                {
                    RepairDeadline = Mid(2038),
                    Basis = Basis.Assumed,
                    Governing = LimitStateId.Cracking,
                }
            );

        var plan = Input(null, element).Plan();

        Assert.Equal(["2033 Inspect E1"], plan.Works());
        Assert.Equal(
            (10, 1000),
            (plan.Summary.Years.Sum(year => year.Spent), plan.Summary.Years.Single(year => year.Year == 2038).Reserve)
        );
        Assert.Equal(Evidence.None, Assert.Single(plan.Details.Reserves).Evidence);
    }

    [Fact]
    public void A_late_repair_costs_more_as_its_forecast_s_damage_spreads()
    {
        var wall = Invented.Wall(coverMm: 20, concrete: "B20").Read(2020, Quantity.Carbonation, 18, 19, 17, 20);
        var forecast = wall.Run();
        var subject = new PlanSubject(1, "Wall", Silo, wall.Commissioned, forecast.Outlook)
        {
            RepairState = PlanSubject.RepairStateOf(forecast),
        };

        var work = (Input(null, subject) with { Rules = [new(1, PlanAction.Repair, RuleKind.Fix, 2040)] })
            .Plan()
            .Details.Works.Single(each => each.Action == PlanAction.Repair);

        var damaged = Normal.CDF(0, 1, -forecast.State(LimitStateId.Cracking).Curve!.At(40.5));
        Assert.InRange(damaged, 0.2, 0.9);
        Assert.Equal(1000 * (1 + (damaged - 0.0968) / (1 - 0.0968)), work.Cost!.Value, tolerance: 1);
    }

    [Theory]
    [InlineData("XC4", 30, 14)]
    [InlineData("XC3", 30, 14)]
    [InlineData("XC4", 40, 19)]
    [InlineData("XC2", 25, 12)]
    public void The_delay_that_a_coating_is_credited_with_is_no_more_than_the_what_if_gives(
        string exposure,
        double coverMm,
        double depthMm
    )
    {
        var wall = Invented
            .Wall(exposure, coverMm)
            .Read(2020, Quantity.Carbonation, depthMm - 1, depthMm, depthMm + 1, depthMm);
        var bare = wall.Run().Outlook;
        var coating = new Repair(bare.ProtectDeadline!.Value, RepairKind.Coating) { ServiceYears = 15 };

        var coated = (wall with { Repairs = [coating] }).Run().Outlook;

        Assert.InRange(
            Years.Between(bare.RepairDeadline!.Value, coated.RepairDeadline!.Value),
            (int)(15 * StrategyMaker.CoatingCredit),
            15.1
        );
    }
}
