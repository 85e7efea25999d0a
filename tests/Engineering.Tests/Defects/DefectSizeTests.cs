using static AssetMonitor.Engineering.Forecasting.DefectSeverity;
using static AssetMonitor.Engineering.Tests.Defects.InventedDefects;

namespace AssetMonitor.Engineering.Tests.Defects;

public sealed class DefectSizeTests
{
    private static ForecastInput Spalled(params double[] areasM2) =>
        areasM2.Aggregate(SoundWall(), (input, areaM2) =>
            input.Having(
                Seen(2026, DefectKind.Spall, Minor).Over(areaM2) with
                {
                    Location = $"spot {input.Defects.Count}",
                }
            )
        );

    [Fact]
    public void Corrosion_defects_add_up_to_the_damage_that_one_reading_of_their_sum_would_be()
    {
        var asReading = SoundWall() with
        {
            Readings = [.. SoundWall().Readings, new(new(2026, 3, 1), Quantity.Damage, 24)],
        };
        var (expected, found) = (asReading.Run(), Spalled(8, 8, 8).Run());

        Assert.Equal((Status.Overdue, Condition.Limited), (found.StatusToday(), found.ConditionToday()));
        Assert.Equal(expected.State(LimitStateId.Cracking).Deadline, found.State(LimitStateId.Cracking).Deadline);
    }

    [Fact]
    public void A_small_stain_is_left_to_its_grade_and_a_knock_teaches_nothing_of_corrosion()
    {
        var sound = SoundWall().Run().State(LimitStateId.Cracking).Deadline;

        foreach (
            var forecast in new[]
            {
                Spalled(0.3).Run(),
                SoundWall().Having(Seen(2026, DefectKind.Impact, Minor).Over(30)).Run(),
            }
        )
            Assert.Equal((Status.Ok, sound), (forecast.StatusToday(), forecast.State(LimitStateId.Cracking).Deadline));
    }

    [Fact]
    public void The_damage_is_open_until_each_of_its_defects_is_patched()
    {
        bool IsOpen(string patched) =>
            Spalled(2, 2)
                .Repaired(2026, RepairKind.Patch, patched)
                .Run()
                .Defects.Any(defect => defect.Quantity == Quantity.Damage);

        Assert.True(IsOpen("D1"));
        Assert.False(IsOpen("D1; spot 1"));
    }

    [Fact]
    public void Spalls_on_like_elements_put_an_unseen_one_in_doubt()
    {
        var family = Family.Learn([SoundWall(), Spalled(20), Spalled(25), Spalled(30)], Defaults);

        Assert.Contains(Hazard.DamagedFamily, family.Inputs[0].Run().Outlook.Unassessed);
    }

    [Fact]
    public void A_crack_past_its_limit_of_width_is_overdue_whatever_its_grade_and_is_listed_once()
    {
        var forecast = SoundWall().Having(Seen(2026, DefectKind.Crack, Minor) with { WidthMm = 0.5 }).Run();

        Assert.Equal(
            (Status.Overdue, new DateOnly(2026, 3, 1)),
            (forecast.StatusToday(), forecast.State(LimitStateId.CrackWidth).Deadline)
        );
        Assert.Empty(forecast.Defects);
    }

    [Fact]
    public void Two_cracks_at_one_location_are_not_one_that_has_doubled()
    {
        var input = SoundWall(ElementKind.Beam)
            .Having(Seen(2025, DefectKind.Crack, Minor) with { WidthMm = 0.2 })
            .Having(Seen(2026, DefectKind.Crack, Minor) with { WidthMm = 1.2 });

        Assert.NotEqual(Condition.Unsafe, input.Run().ConditionToday());
    }
}
