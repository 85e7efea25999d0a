using AssetMonitor.Engineering.Planning;
using static AssetMonitor.Engineering.Tests.Planning.Plant;

namespace AssetMonitor.Engineering.Tests.Planning;

public sealed class PlannerTests
{
    [Fact]
    public void More_budget_never_makes_a_plan_worse_beyond_its_stated_gap()
    {
        var random = new Random(3);
        PlanStructure[] structures = [Silo with { SetupCost = 700 }, new(2, "Tank", 1500, [2030])];
        PlanSubject[] plant =
        [
            .. Enumerable
                .Range(1, 14)
                .Select(id => Repairable(id, random.Next(2020, 2045)) with { Structure = structures[id % 2] }),
        ];

        var plans = Array.ConvertAll<double, PlanSummary>([0, 1700, 2500, 4000, 9000], budget =>
            Input(budget, plant).Plan().Summary
        );

        Assert.All(plans.Zip(plans.Skip(1)), pair =>
            Assert.True(pair.Second.LifeCycleCost * (1 - pair.Second.Gap) <= pair.First.LifeCycleCost + 1e-6)
        );
        Assert.All(plans, plan => Assert.All(plan.Years, year => Assert.True(year.Spent <= year.Budget)));
        Assert.True(plans[^1].LifeCycleCost < 0.5 * plans[0].LifeCycleCost);
        var curve = plans[0].Curve.Select(point => point.LifeCycleCost).ToArray();
        Assert.Equal(curve.OrderDescending(), curve);
    }

    [Fact]
    public void The_least_budgets_are_those_found_by_hand_and_keep_their_promise()
    {
        // Three are overdue now. To be in time, all need the first year; to be clear by the end, one a year will do.
        var phased = Input(null, Repairable(1, 2020), Repairable(2, 2021), Repairable(3, 2022));
        var input = phased.With(terms => terms with { Assumptions = new() { MostPhases = 1 } });
        var summary = input.Plan().Summary;
        PlanResult At(double budget) =>
            (input with { Terms = input.Terms with { Budget = budget, Aim = PlanAim.NothingOverdue } }).Plan();

        Assert.Equal((3000, 1000), (summary.LeastBudgetNeverOverdue, summary.LeastBudgetToClear));

        // In five phases each, they fill the fifteen years.
        Assert.InRange(phased.Plan().Summary.LeastBudgetToClear, 200, 210);
        Assert.All(At(3000).Summary.Years, year => Assert.Equal(0, year.Backlog.ElementCount));
        Assert.Contains("No plan was found that meets the aim", At(2999).Warnings());
    }

    [Fact]
    public void A_budget_of_0_plans_nothing_and_shows_what_that_leaves()
    {
        var plan = Input(0, Repairable(1, 2020), Repairable(2, 2030)).Plan();

        Assert.Empty(plan.Works());
        Assert.Equal([new(1, 1000), new(2, 2000)], plan.Summary.Years.Select(year => year.Backlog).Distinct());
        Assert.Equal(plan.Summary.LifeCycleCostDoingNothing, plan.Summary.LifeCycleCost, 1e-6);
        Assert.All(plan.Details.Deferred, entry => Assert.Equal(Timing.TooDear, entry.Timing));
    }

    [Fact]
    public void An_unsafe_element_stands_in_the_first_year_though_it_breaks_the_budget()
    {
        var plan = Input(1000, Unsafe(1), Repairable(2, 2020)).Plan();

        Assert.Equal(["2027 Secure E1", "2027 Strengthen E1", "2028 Repair E2"], plan.Works());
        Assert.Equal(
            "2027 is over its budget by 4,200, since work on unsafe elements cannot wait: Silo, E1.",
            plan.Warnings()
        );
    }

    [Fact]
    public void A_manager_who_puts_off_unsafe_work_is_warned_and_the_prop_stays()
    {
        var plan = (Input(null, Unsafe(1)) with { Rules = [new(1, PlanAction.Strengthen, RuleKind.Fix, 2029)] }).Plan();

        Assert.Equal(["2027 Secure E1", "2029 Strengthen E1"], plan.Works());
        Assert.Contains("must stay propped", plan.Warnings());
    }

    [Fact]
    public void The_rest_is_planned_around_what_is_fixed_and_barred()
    {
        PlanRule[] rules =
        [
            new(1, PlanAction.Repair, RuleKind.Fix, 2030),
            new(3, PlanAction.Repair, RuleKind.Bar, null),
            new(2, PlanAction.Repair, RuleKind.Bar, 2029),
        ];

        var plan = (
            Input(1000, Repairable(1, 2040), Repairable(2, 2030), Repairable(3, 2031)) with
            {
                Rules = rules,
            }
        ).Plan();

        Assert.Equal(["2028 Repair E2", "2030 Repair E1"], plan.Works());
        Assert.Equal(Timing.Barred, Assert.Single(plan.Details.Deferred).Timing);
        Assert.True(plan.Summary.SomeStayOverdue);
    }

    [Fact]
    public void A_decision_that_cannot_be_kept_is_named()
    {
        var closed = Repairable(1, 2030) with { Structure = Silo with { ClosedYears = [2028] } };

        Assert.Contains(
            "could not be followed",
            (Input(null, closed) with { Rules = [new(1, PlanAction.Repair, RuleKind.Fix, 2028)] }).Plan().Warnings()
        );
    }

    [Fact]
    public void What_lacks_a_cost_or_a_forecast_is_named_and_never_done_for_free()
    {
        var input = Input(
            null,
            Repairable(1, 2020),
            Repairable(2, 2020) with
            {
                AreaM2 = 10,
                Structure = new(2, "Tank", null, []),
            },
            Element(3, Due(NextAction.Patch, 2020)),
            Repairable(4, 2020) with
            {
                Outlook = null,
            }
        );

        var plan = (input with { Costs = new() { RepairPerM2 = 100 } }).Plan();

        Assert.Equal(["2027 Repair E2"], plan.Works());
        Assert.Equal((2, 2), (plan.Summary.UncostedCount, plan.Summary.Years[^1].Backlog.ElementCount));
        Assert.Equal(
            [
                "These elements had no forecast, or a failed one, and are not planned: Silo, E4.",
                "The site has no unit cost for \"Patch\", so the totals leave out that work on: Silo, E3.",
                "These elements have no area, so the totals leave out their work: Silo, E1.",
                "These structures have no set-up cost, so the totals include none: Tank. Enter 0 where there is none.",
            ],
            plan.Warnings().Split('\n')
        );
    }

    [Fact]
    public void Early_dates_bring_work_forward_and_draw_in_what_lay_beyond_the_plan()
    {
        PlanSubject Ranged(int id, int year, int earliest) =>
            Element(id, Due(NextAction.Repair, year) with { Range = new() { Earliest = Mid(earliest) } });

        var years = Input(null, Ranged(1, 2035, 2031), Ranged(2, 2050, 2040)).Plan().Summary.Years;

        Assert.Equal([2031, 2040], years.Where(year => year.SpentIfEarly == 1000).Select(year => year.Year));
        Assert.Equal(
            [2031, 2032, 2033, 2034, 2040, 2041],
            years.Where(year => year.BacklogIfEarly.ElementCount == 1).Select(year => year.Year)
        );
    }
}
