using AssetMonitor.Engineering.Forecasting;
using AssetMonitor.Engineering.Planning;
using AssetMonitor.Server.Features.Planning;

namespace AssetMonitor.Server.Tests.Planning;

[Trait("Runs", "once")]
public sealed class PlanWorksTests
{
    private static readonly PlanEntry Repair = new()
    {
        ElementId = 1,
        Element = "Deck",
        StructureId = 1,
        Structure = "Car park",
        Action = PlanAction.Repair,
        Year = 2027,
        Deadline = new(2020, 1, 1),
        Evidence = Evidence.Tested,
        Timing = Timing.AtOnce,
    };

    [Fact]
    public void A_look_is_ordered_for_the_start_of_the_year_and_its_repair_for_the_end()
    {
        var look = Repair with { Action = PlanAction.Inspect, Timing = Timing.LookFirst };

        Assert.Equal((new DateOnly(2027, 3, 2), new DateOnly(2027, 12, 31)), (WorkOf(look).Date, WorkOf(Repair).Date));
    }

    [Fact]
    public void The_order_states_the_depth_that_the_plan_counted_on()
    {
        Assert.Null(WorkOf(Repair).Specification);
        Assert.Contains("to a depth of 85 mm", WorkOf(Repair with { RemovedMm = 85 }).Specification);
    }

    private static PlannedWork WorkOf(PlanEntry entry) =>
        PlanWorks.WorkOf(
            new()
            {
                Name = "Invented",
                CreatedBy = "",
                ApprovedBy = "",
            },
            null!,
            [entry],
            new(2026, 12, 20)
        );
}
