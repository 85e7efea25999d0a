using static AssetMonitor.Engineering.Tests.Judgement.Site;

namespace AssetMonitor.Engineering.Tests.Hazards;

public sealed class VerdictTests
{
    private static ForecastInput Judged(int category) =>
        SoundBeam.FoundAt("2025-03-01", null, Quantity.Condition, category);

    [Theory]
    [InlineData(1, Status.Ok, Condition.Sound)]
    [InlineData(2, Status.Ok, Condition.Worn)]
    [InlineData(3, Status.Overdue, Condition.Limited)]
    [InlineData(4, Status.Overdue, Condition.Unsafe)]
    public void A_verdict_sets_the_condition(int category, Status status, Condition condition)
    {
        var forecast = Judged(category).Run();
        Assert.Equal((status, condition), (forecast.StatusToday(), forecast.Outlook.ConditionOn(Today)));
    }

    [Fact]
    public void Limited_use_calls_for_a_repair_within_a_year() =>
        Assert.Equal(Day("2026-03-01"), Judged(3).Run().Outlook.RepairDeadline);

    [Fact]
    public void A_good_verdict_is_shown_and_silences_nothing()
    {
        var spalled = Judged(1).Found("2024-01-01", Quantity.Damage, 30).Run();
        Assert.Equal(
            (Status.Overdue, Condition.Limited, Condition.Sound),
            (spalled.StatusToday(), spalled.Outlook.ConditionOn(Today), spalled.Verdict?.Condition)
        );
        Assert.Equal(
            Status.Incomplete,
            Wall(coverMm: null).FoundAt(Now, null, Quantity.Condition, 1).Run().StatusToday()
        );
    }

    [Theory]
    [InlineData(3, RepairKind.Patch, false)]
    [InlineData(3, RepairKind.Impregnation, true)]
    [InlineData(4, RepairKind.Patch, true)]
    [InlineData(4, RepairKind.Replacement, false)]
    public void Only_a_repair_that_can_answer_it_ends_a_verdict(int category, RepairKind kind, bool stands) =>
        Assert.Equal(stands, Judged(category).Repaired(new(Day(Now), kind)).Run().Verdict is not null);

    [Fact]
    public void A_later_verdict_replaces_it_unless_it_is_of_another_part_in_the_same_survey()
    {
        Condition After(string? location)
        {
            var later = new Reading(Day("2025-03-05"), Quantity.Condition, 2, location)
            {
                Author = "Invented engineer",
                Reason = "Seen again",
            };
            return (Judged(4) with { Readings = [.. Judged(4).Readings, later] }).Run().Verdict!.Condition;
        }

        Assert.Equal((Condition.Worn, Condition.Unsafe), (After(null), After("Midspan")));
    }

    // 14 mm of 20 leaves 49% of the area, and 14.5 mm leaves 53%.
    [Theory]
    [InlineData(Quantity.BarDiameter, 14, true)]
    [InlineData(Quantity.BarDiameter, 14.5, false)]
    [InlineData(Quantity.Width, 150, true)]
    [InlineData(Quantity.Width, 160, false)]
    [InlineData(Quantity.AttackDepth, 300, true)]
    public void With_half_the_steel_or_concrete_lost_a_strengthening_must_carry_the_whole_load(
        Quantity quantity,
        double value,
        bool isAdvised
    ) =>
        Assert.Equal(
            isAdvised,
            SoundBeam
                .Found(Now, quantity, value)
                .Run()
                .Advice.Any(advice => $"{advice}".Contains("whole load", StringComparison.Ordinal))
        );

    [Fact]
    public void A_zone_a_fifth_weaker_than_the_mean_is_tested_again()
    {
        Assert.Contains(
            "at P4",
            $"{Assert.Single(SoundWall.Found(Now, Quantity.Strength, 48, 48, 48, 36).Run().Advice)}",
            StringComparison.Ordinal
        );
        Assert.Empty(SoundWall.Found(Now, Quantity.Strength, 48, 48, 48, 37).Run().Advice);
    }
}
