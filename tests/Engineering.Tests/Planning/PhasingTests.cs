using AssetMonitor.Engineering.Planning;
using static AssetMonitor.Engineering.Tests.Planning.Plant;

namespace AssetMonitor.Engineering.Tests.Planning;

public sealed class PhasingTests
{
    [Theory]
    [InlineData(5, 0, true)]
    [InlineData(5, 20_000, true)]
    [InlineData(5, 20_000, false)]
    [InlineData(6, 50_000, false)]
    [InlineData(15, 0, true)]
    [InlineData(15, 20_000, false)]
    public void Three_decks_of_700_000_are_repaired_under_500_000_a_year_as_soon_as_the_money_allows(
        int years,
        double setupCost,
        bool shareStructure
    )
    {
        var input = Decks(3, setupCost, shareStructure).With(terms => terms with { Years = years });

        var plan = input.Plan();

        // The money for one deck is there in the second year, for two in the third, and for three in the fifth.
        var decks = plan.Details.Works.GroupBy(work => work.ElementId).ToArray();
        int[] soonest = setupCost == 50_000 ? [2028, 2030, 2031] : [2028, 2029, 2031];
        Assert.Equal(soonest, decks.Select(deck => deck.Max(work => work.Year!.Value)).Order());
        Assert.All(decks, deck => Assert.Equal(700_000, deck.Sum(work => work.Cost!.Value), tolerance: 0.001));
        Assert.All(plan.Summary.Years, year => Assert.InRange(year.Spent, 0, 500_000));
        Assert.Equal((0, ""), (plan.Summary.LeftUndone, plan.Warnings()));
        Assert.InRange(plan.Summary.LeastBudgetToClear, 2_100_000 / years, 500_000);
    }

    [Fact]
    public void Each_phase_pays_its_set_up_and_the_element_is_overdue_until_the_last()
    {
        var plan = Decks(1, setupCost: 160_000).Plan();

        // A year has 340,000 for the work itself, so two are not enough.
        Assert.Equal([(2027, 1, 3), (2028, 2, 3), (2029, 3, 3)], Phases(plan));
        Assert.Equal(700_000 + 3 * 160_000, plan.Summary.Years.Sum(year => year.Spent), tolerance: 0.001);
        Assert.Equal([1, 1, 0], plan.Summary.Years.Take(3).Select(year => year.Backlog.ElementCount));
        Assert.Equal(700_000 - plan.Details.Works[0].Cost!.Value, plan.Summary.Years[0].Backlog.Cost, tolerance: 0.01);
    }

    [Fact]
    public void An_element_is_not_patched_while_its_repair_is_under_way()
    {
        var deck = Element(1, Due(NextAction.Repair, 2020), Due(NextAction.Patch, 2020));

        var plan = (
            Decks(1) with
            {
                Subjects = [deck],
                Costs = new() { RepairEach = 2_000_000, PatchEach = 50 },
            }
        ).Plan();

        Assert.Equal(["2027 Repair E1", "2028 Repair E1", "2029 Repair E1", "2030 Repair E1"], plan.Works());
    }

    [Fact]
    public void Phases_end_by_the_deadline_and_never_span_a_closed_year()
    {
        var deck = Repairable(1, 2035) with { Structure = Silo with { ClosedYears = [2034] } };

        Assert.Equal([(2032, 1, 2), (2033, 2, 2)], Phases((Decks(1) with { Subjects = [deck] }).Plan()));
    }

    [Fact]
    public void A_work_that_fits_is_not_phased_and_one_that_needs_more_years_than_are_allowed_is_left()
    {
        var fitting = Decks(2).With(terms => terms with { Budget = 1_100_000 }).Plan();
        var tooDear = Decks(1).With(terms => terms with { Budget = 139_000 });

        Assert.Equal([(2027, null, null), (2028, null, null)], Phases(fitting));
        Assert.Equal(Timing.TooDear, Assert.Single(tooDear.Plan().Details.Deferred).Timing);
        Assert.Equal(
            6,
            tooDear.With(terms => terms with { Assumptions = new() { MostPhases = 6 } }).Plan().Works().Length
        );
    }

    [Fact]
    public void A_large_work_that_a_manager_fixes_is_phased_and_breaks_no_budget()
    {
        var plan = (Decks(1) with { Rules = [new(1, PlanAction.Repair, RuleKind.Fix, 2027)] }).Plan();

        Assert.Equal([(2027, 1, 2), (2028, 2, 2)], Phases(plan));
        Assert.Equal("", plan.Warnings());
    }

    [Fact]
    public void A_new_plan_goes_on_from_the_phases_that_are_done_in_the_year_after_them()
    {
        var begun = Repairable(1, 2035) with
        {
            Begun = [new(PlanAction.Repair, PhaseCount: 1, Share: 0.6, LastYear: 2027)],
        };

        var rest = Assert.Single((Decks(1) with { Subjects = [begun] }).Plan().Details.Works);

        Assert.Equal(
            (2028, 2, 2, 280_000, Timing.Resumed),
            (rest.Year, rest.Phase, rest.PhaseCount, rest.Cost, rest.Timing)
        );
        Assert.Equal(0.4, rest.Share!.Value, tolerance: 1e-9);
    }

    [Fact]
    public void Money_that_is_carried_forward_saves_up_for_a_work_and_so_saves_a_set_up()
    {
        var plan = Decks(1, setupCost: 20_000).With(terms => terms with { CarryForward = true }).Plan();

        Assert.Equal([(2028, null, null)], Phases(plan));
        Assert.Equal([0, 500_000, 280_000, 780_000], plan.Summary.Years.Take(4).Select(year => year.CarriedIn));
        Assert.Equal("", plan.Warnings());

        // 720,000 over 15 years.
        Assert.InRange(plan.Summary.LeastBudgetToClear, 48_000, 1.05 * 48_000);
    }

    private static PlanInput Decks(int count, double setupCost = 0, bool shareStructure = true) =>
        Input(
            500_000,
            from id in Enumerable.Range(1, count)
            select Repairable(id, 2020) with
            {
                Structure = new(shareStructure ? 1 : id, "Bridge", setupCost, []),
            }
        ) with
        {
            Costs = new() { RepairEach = 700_000 },
        };

    private static (int?, int?, int?)[] Phases(PlanResult plan) =>
        [.. plan.Details.Works.Select(work => (work.Year, work.Phase, work.PhaseCount))];
}
