using static AssetMonitor.Engineering.Tests.Judgement.Site;

namespace AssetMonitor.Engineering.Tests.Hazards;

public sealed class RemedyTests
{
    private static ForecastInput Spalled(double pct) => SoundWall.FoundAt("2023-05-01", "Bay 4", Quantity.Damage, pct);

    private static Repair Made(RepairKind kind, string day = "2024-05-01") => new(Day(day), kind);

    private static DateOnly DeadlineOf(ForecastInput input, LimitStateId id) =>
        input.Run().State(id).Deadline ?? DateOnly.MaxValue;

    [Theory]
    [InlineData(null, null, true)]
    [InlineData(3.0, null, true)]
    [InlineData(2.0, null, false)]
    [InlineData(null, "Bay 1; bay 4", true)]
    [InlineData(null, "Bay 1", false)]
    public void A_patch_closes_the_damage_within_its_extent_and_location(
        double? extentPct,
        string? location,
        bool closes
    ) =>
        Assert.Equal(
            closes,
            Spalled(3)
                .Repaired(Made(RepairKind.Patch) with { ExtentPct = extentPct, Location = location })
                .Run()
                .Defects.Count == 0
        );

    [Fact]
    public void A_patch_closes_no_later_damage_and_no_front_that_it_does_not_name()
    {
        Assert.Single(Spalled(3).Repaired(Made(RepairKind.Patch, "2023-04-01")).Run().Defects);
        var atSteel = SoundWall.FoundAt("2023-05-01", "Bay 4", Quantity.Carbonation, 45);
        Assert.Single(atSteel.Repaired(Made(RepairKind.Patch)).Run().Defects);
        Assert.Empty(atSteel.Repaired(Made(RepairKind.Patch) with { Location = "Bay 4" }).Run().Defects);
    }

    [Fact]
    public void Patching_wide_damage_buys_some_years_and_a_clean_visual_inspection_does_not_make_it_new()
    {
        var patched = BareWall
            .Found("2023-05-01", Quantity.Carbonation, 38, 42, 40)
            .FoundAt("2023-05-01", null, Quantity.Damage, 30)
            .Repaired(Made(RepairKind.Patch));
        Assert.InRange(DeadlineOf(patched, LimitStateId.Cracking).Year, 2024, 2032);
        Assert.InRange(
            DeadlineOf(patched.FoundAt("2024-06-01", null, Quantity.Damage, 0), LimitStateId.Cracking).Year,
            2025,
            2040
        );
    }

    [Theory]
    [InlineData("XC4", 2044)]
    [InlineData("XC4 XD1", 2034)]
    public void A_patch_is_due_again_when_it_wears_out(string exposure, int year)
    {
        var state = Spalled(1).Exposed(exposure).Repaired(Made(RepairKind.Patch)).Run().State(LimitStateId.LocalDamage);
        Assert.Equal((year, Cause.WornRepair), (state.Deadline!.Value.Year, state.Cause));
    }

    [Fact]
    public void A_worn_patch_is_overdue_until_it_is_renewed_or_seen_whole()
    {
        var worn = SoundWall.Repaired(Made(RepairKind.Patch, "2002-05-01"));
        Assert.Equal(Status.Overdue, worn.Run().StatusToday());
        Assert.Equal(Basis.Assumed, worn.Run().Outlook.BasisOfDate());
        Assert.Equal(Status.Overdue, worn.Repaired(Made(RepairKind.Patch, "2008-05-01")).Run().StatusToday());
        Assert.Equal(Status.Ok, worn.Repaired(Made(RepairKind.Patch)).Run().StatusToday());
        Assert.Equal(Status.Ok, worn.FoundAt(Now, null, Quantity.Damage, 0).Run().StatusToday());
    }

    [Fact]
    public void An_injection_closes_only_its_own_crack_and_only_for_its_service_life()
    {
        var cracked = SoundWall.Found("2023-05-01", Quantity.CrackWidth, 0.6, 0.5);
        Assert.Equal(
            "P2",
            Assert.Single(cracked.Repaired(Made(RepairKind.Injection) with { Location = "P1" }).Run().Defects).Location
        );
        Assert.Equal(2044, DeadlineOf(cracked.Repaired(Made(RepairKind.Injection)), LimitStateId.CrackWidth).Year);
    }

    // Ten years at half the pace put the day off by five.
    [Fact]
    public void An_impregnation_slows_chloride_and_not_carbonation()
    {
        var sealing = Made(RepairKind.Impregnation, "2026-08-01");
        var gainedDays =
            DeadlineOf(DryDeck.Repaired(sealing), LimitStateId.Depassivation).DayNumber
            - DeadlineOf(DryDeck, LimitStateId.Depassivation).DayNumber;
        Assert.Equal(5, gainedDays / 365.25, tolerance: 0.3);
        Assert.Equal(
            DeadlineOf(SoundBeam, LimitStateId.Depassivation).DayNumber,
            DeadlineOf(SoundBeam.Repaired(sealing), LimitStateId.Depassivation).DayNumber,
            tolerance: 60.0
        );
    }

    [Fact]
    public void Cathodic_protection_stops_the_clock_to_cracking_and_the_loss_of_steel()
    {
        var active = SoundBeam.Found(Now, Quantity.CorrosionRate, 25, 25, 25);
        var held = active.Repaired(Made(RepairKind.CathodicProtection, "2026-12-10"));
        Assert.Equal(
            25,
            (DeadlineOf(held, LimitStateId.Cracking).DayNumber - DeadlineOf(active, LimitStateId.Cracking).DayNumber)
                / 365.25,
            tolerance: 0.05
        );
        var (curve, ageYears) = (held.Run().State(LimitStateId.Strength).Curve!, held.AgeYearsOn(Today));
        Assert.Equal(curve.At(ageYears), curve.At(ageYears + 24), tolerance: 0.02);
        Assert.True(curve.At(ageYears + 60) < curve.At(ageYears) - 0.5);
    }

    [Fact]
    public void Cathodic_protection_closes_no_damage_and_warns_of_tendons()
    {
        Assert.Equal(Status.Overdue, Spalled(30).Repaired(Made(RepairKind.CathodicProtection)).Run().StatusToday());
        Assert.Contains(
            "hydrogen",
            BarePlank.Repaired(Made(RepairKind.CathodicProtection)).Run().AllWarnings(),
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData(RepairKind.Coating)]
    [InlineData(RepairKind.Impregnation)]
    [InlineData(RepairKind.CathodicProtection)]
    [InlineData(RepairKind.CoverReplacement)]
    public void Treating_half_of_the_surface_leaves_the_other_half_to_decide(RepairKind kind)
    {
        var half = DryDeck.Repaired(Made(kind, "2026-08-01") with { ExtentPct = 50, ServiceYears = 15 });
        Assert.Equal(DeadlineOf(DryDeck, LimitStateId.Cracking), DeadlineOf(half, LimitStateId.Cracking));
        Assert.Contains("50%", half.Run().AllWarnings(), StringComparison.Ordinal);
    }

    [Fact]
    public void Remedies_that_overlap_slow_a_clock_by_the_slowest()
    {
        var clock = new SlowedClock([new(10, 20, 0.5), new(15, 30, 0)]);
        Assert.Equal(10 + 2.5 + 10, clock.YearsBetween(0, 40), 1e-9);
        Assert.Equal([5, 14, 40], new[] { 5, 12, 22.5 }.Select(years => Math.Round(clock.AgeAfter(0, years), 6)));
    }

    [Theory]
    [InlineData(1, true)]
    [InlineData(2, false)]
    public void A_patch_closes_a_grids_active_spots_if_it_is_as_large(double extentPct, bool staysOpen)
    {
        var surveyed = DryDeck.Found("2024-03-01", Quantity.Potential, [.. Enumerable.Repeat(-150.0, 98), -520, -540]);
        Assert.Equal(
            staysOpen,
            surveyed.Repaired(Made(RepairKind.Patch) with { ExtentPct = extentPct }).Run().Defects.Count > 0
        );
    }
}
