using AssetMonitor.Engineering.Forecasting;
using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Tests.Forecasts;

[Trait("Runs", "once")]
public sealed class SmallChangeTests
{
    private static readonly DateOnly Today = new(2026, 12, 20);
    private static readonly DateOnly InTenYears = Today.AddYears(10);

    // 2% of ten years is 73 days.
    [Theory]
    [InlineData(0, 0, true)]
    [InlineData(-70, 70, true)]
    [InlineData(-80, 0, false)]
    [InlineData(0, -80, false)]
    public void A_later_strengthening_and_a_future_condition_count_as_much_as_the_first_repair(
        int strengtheningMovesDays,
        int unsafeMovesDays,
        bool isSmall
    )
    {
        var fresh = OverdueWith(InTenYears.AddDays(strengtheningMovesDays), InTenYears.AddDays(unsafeMovesDays));

        Assert.Equal(
            isSmall,
            SmallChange.IsBetween(OverdueWith(InTenYears, InTenYears), fresh with { InferredFrom = 9 }, Today, new())
        );
    }

    [Fact]
    public void A_move_of_two_days_is_not_small_when_it_makes_a_work_due()
    {
        var lastDue = Engineering.Numerics.Years.After(Today, 5);

        Assert.False(
            SmallChange.IsBetween(
                OverdueWith(lastDue.AddDays(1), InTenYears),
                OverdueWith(lastDue.AddDays(-1), InTenYears),
                Today,
                new()
            )
        );
    }

    private static Outlook OverdueWith(DateOnly strengthenBy, DateOnly unsafeFrom) =>
        new()
        {
            Completeness = Completeness.Complete,
            RepairDeadline = new(2024, 1, 1),
            MeasuredRepairDeadline = new(2024, 1, 1),
            Works =
            [
                new()
                {
                    Action = NextAction.Strengthen,
                    Deadline = strengthenBy,
                    State = LimitStateId.Strength,
                },
                new()
                {
                    Action = NextAction.Repair,
                    Deadline = new(2024, 1, 1),
                    State = LimitStateId.Cracking,
                },
            ],
            Conditions =
            [
                new()
                {
                    Condition = Condition.Unsafe,
                    From = unsafeFrom,
                    Why = new("it is too weak"),
                },
            ],
        };
}
