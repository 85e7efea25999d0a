using AssetMonitor.Engineering.Planning;
using static AssetMonitor.Engineering.Tests.Planning.Plant;

namespace AssetMonitor.Engineering.Tests.Planning;

public sealed class PlannedInspectionTests
{
    private static readonly DueWork Calculated = Due(NextAction.Repair, 2020) with { LastCheckedOn = Mid(2015) };

    private static readonly PlanSubject Doubted = Element(1)
        .Changed(outlook =>
            outlook with
            {
                RepairDeadline = Mid(2029),
                Basis = Basis.Assumed,
                Governing = LimitStateId.Cracking,
            }
        );

    [Fact]
    public void A_repair_that_is_overdue_by_calculation_alone_gets_a_look_first_which_needs_no_set_up()
    {
        var element = Element(1, Calculated) with { Structure = Silo with { SetupCost = 500, ClosedYears = [2027] } };

        var plan = Input(null, element).Plan();

        Assert.Equal(["2027 Inspect E1", "2028 Repair E1"], plan.Works());
        Assert.Equal((Timing.LookFirst, true), (plan.Details.Works[0].Timing, plan.Details.Works[1].IsProvisional));
        Assert.Equal([10, 1500], plan.Summary.Years.Take(2).Select(year => year.Spent));
    }

    [Fact]
    public void No_look_is_bought_for_what_was_seen_or_looked_at_since_or_is_unsafe_or_not_yet_overdue()
    {
        var collapsing = Unsafe(4).Changed(outlook => outlook with { Works = [Calculated] });

        var plan = Input(
                null,
                Element(1, Calculated with { SeenOn = Mid(2021) }),
                Element(2, Calculated with { LastCheckedOn = Mid(2024) }),
                Element(3, Calculated with { Deadline = Mid(2030) }),
                collapsing
            )
            .Plan();

        Assert.Equal(4, plan.Details.Works.Count(work => work.Action == PlanAction.Repair));
        Assert.DoesNotContain(plan.Details.Works, work => work.Action == PlanAction.Inspect || work.IsProvisional);
    }

    [Fact]
    public void A_first_year_with_no_money_puts_off_the_look_and_does_not_block_the_repair() =>
        Assert.Equal(
            ["2028 Repair E1", "2028 Inspect E1"],
            Input(null, Element(1, Calculated)).With(terms => terms with { FirstBudgets = [0] }).Plan().Works()
        );

    [Theory]
    [InlineData(
        9,
        "2027 Repair E2",
        "no second inspection is planned while the readings are awaited: Silo, E1; Silo, E2."
    )]
    [InlineData(
        5,
        "2027 Repair E2,2027 Inspect E1,2027 Inspect E2",
        "were never entered, so it is due again: Silo, E1; Silo, E2."
    )]
    public void A_closed_inspection_is_not_planned_again_until_its_readings_are_six_months_late(
        int month,
        string works,
        string warning
    )
    {
        PlanSubject[] subjects = [Doubted, Element(2, Calculated)];

        var plan = Input(null, subjects.Select(each => each with { AwaitsReadingsSince = new(2026, month, 1) })).Plan();

        Assert.Equal(works.Split(','), plan.Works());
        Assert.EndsWith(warning, plan.Warnings());
        Assert.True(plan.Details.Works[0].IsProvisional);
        Assert.Equal(1000, Assert.Single(plan.Details.Reserves).Cost);
    }

    [Theory]
    [InlineData(false, "2028 Repair E1", 100, 0)]
    [InlineData(true, "2027 Repair E1", 0, 100)]
    public void Routine_inspections_are_paid_first_unless_they_have_a_budget_of_their_own(
        bool isSeparate,
        string work,
        double paid,
        double apart
    )
    {
        var input = Input(1000, Repairable(1, 2020)) with
        {
            RoutineInspections = [new(Silo, 2027, 100, new HashSet<int> { 1 })],
        };

        var plan = input
            .With(terms =>
                terms with
                {
                    SeparateRoutineBudget = isSeparate,
                    Assumptions = new() { MostPhases = 1 },
                }
            )
            .Plan();

        var first = plan.Summary.Years[0];
        Assert.Equal([work], plan.Works());
        Assert.Equal(
            (paid, apart, isSeparate ? 1000 : 100),
            (first.RoutineCost, first.SeparateRoutineCost, first.Spent)
        );
    }

    [Fact]
    public void An_inspection_in_the_year_of_a_routine_one_costs_only_what_that_does_not_pay_for()
    {
        var input = Input(null, Doubted) with { RoutineInspections = [new(Silo, 2027, 8, new HashSet<int> { 1, 2 })] };

        var plan = input.Plan();

        Assert.Equal((10 - 4, Timing.WithRoutine), (plan.Details.Works.Single().Cost, plan.Details.Works[0].Timing));
        Assert.Equal(8 + 6, plan.Summary.Years[0].Spent);
        Assert.Equal(
            "2027 is over its budget by 3. Its routine inspections alone cost 8.",
            input.With(terms => terms with { Budget = 5 }).Plan().Warnings()
        );
    }
}
