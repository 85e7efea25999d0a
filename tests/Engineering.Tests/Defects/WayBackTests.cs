using static AssetMonitor.Engineering.Forecasting.DefectSeverity;
using static AssetMonitor.Engineering.Tests.Defects.InventedDefects;

namespace AssetMonitor.Engineering.Tests.Defects;

/// <summary>Unsafe, made safe, repaired and cleared.</summary>
public sealed class WayBackTests
{
    private static readonly DefectEntry Split = Seen(2024, DefectKind.Impact, Critical);

    private static SafetyMeasure Propped(int year) =>
        new()
        {
            Date = new(year, 4, 1),
            Kind = SafetyMeasureKind.Propped,
            Restriction = "No load",
            ReviewOn = new(2027, 4, 1),
        };

    [Theory]
    [InlineData(DefectKind.Impact, Gone)]
    [InlineData(DefectKind.Impact, Minor)]
    [InlineData(DefectKind.Joint, Critical)]
    public void Only_an_engineer_lifts_a_critical_defect(DefectKind kind, DefectSeverity severity)
    {
        var later = Seen(2026, kind, severity);

        Assert.Equal(Condition.Unsafe, SoundWall().Having(Split, later).Run().ConditionToday());
        Assert.NotEqual(
            Condition.Unsafe,
            SoundWall().Having(Split, later with { IsSigned = true }).Run().ConditionToday()
        );
    }

    [Fact]
    public void A_recorded_crack_that_is_grave_for_its_width_needs_an_engineer_too_and_stays_cleared_until_it_widens()
    {
        var wide = Seen(2023, DefectKind.Crack, Moderate) with { WidthMm = 6 };
        var regraded = Seen(2024, DefectKind.Crack, Moderate) with { Act = DefectAct.Regrade, IsSigned = true };
        Condition? After(params DefectEntry[] later) =>
            SoundWall(ElementKind.Beam).Having([wide, .. later]).Run().ConditionToday();

        Assert.Equal(Condition.Unsafe, After(Seen(2026, DefectKind.Crack, Gone)));
        Assert.Equal(Condition.Unsafe, After(wide with { Date = new(2026, 3, 1), IsSigned = true }));
        Assert.Equal(Condition.Limited, After(regraded, wide with { Date = new(2026, 3, 1) }));
        Assert.Equal(Condition.Unsafe, After(regraded, wide with { Date = new(2026, 3, 1), WidthMm = 7 }));
    }

    [Fact]
    public void A_verdict_that_no_engineer_signed_is_kept_as_a_proposal()
    {
        var proposed = SoundWall().Judged(2024, 4).Judged(2026, 1, isSigned: false).Run();

        Assert.Equal(
            (Condition.Unsafe, Condition.Sound),
            (proposed.ConditionToday(), proposed.ProposedVerdict?.Condition)
        );
        Assert.Equal(Status.Ok, SoundWall().Judged(2024, 4).Judged(2026, 1).Run().StatusToday());
        Assert.Equal(Status.Ok, SoundWall().Judged(2024, 3).Judged(2026, 1, isSigned: false).Run().StatusToday());
    }

    [Fact]
    public void The_repair_of_what_was_unsafe_waits_for_a_check()
    {
        var cracked = SoundWall(ElementKind.Beam) with
        {
            Readings = [.. SoundWall().Readings, new(new(2024, 3, 1), Quantity.CrackWidth, 6, "K1")],
        };
        ForecastInput[] repaired =
        [
            SoundWall().Having(Split).Repaired(2025, RepairKind.Patch, "D1"),
            SoundWall().Judged(2024, 4).Repaired(2025, RepairKind.CoverReplacement, null),
            cracked.Repaired(2025, RepairKind.Injection, "K1"),
        ];

        Assert.All(repaired, input =>
        {
            Assert.Equal(
                (Status.Inspect, Hazard.UncheckedRepair),
                (input.Run().StatusToday(), input.Run().Outlook.Unassessed.Single())
            );
            Assert.Equal(Status.Ok, input.Judged(2026, 1).Run().StatusToday());
        });
        Assert.Equal(
            Status.Ok,
            SoundWall()
                .Having(Split, Seen(2026, DefectKind.Impact, Gone))
                .Repaired(2025, RepairKind.Patch, "D1")
                .Run()
                .StatusToday()
        );
    }

    [Fact]
    public void A_measure_answers_what_was_found_by_its_day_and_nothing_later()
    {
        var propped = SoundWall().Having(Split) with { SafetyMeasure = Propped(2024) };

        Assert.Equal(
            (Condition.Unsafe, Propped(2024)),
            (propped.Run().ConditionToday(), propped.Run().Outlook.MadeSafe)
        );
        Assert.NotNull(
            (SoundWall().Judged(2023, 4).Judged(2025, 4) with { SafetyMeasure = Propped(2024) }).Run().Outlook.MadeSafe
        );
        Assert.Null(propped.Having(Seen(2025, DefectKind.Bearing, Critical)).Run().Outlook.MadeSafe);
        Assert.Null((propped with { SafetyMeasure = Propped(2020) }).Run().Outlook.MadeSafe);
    }
}
