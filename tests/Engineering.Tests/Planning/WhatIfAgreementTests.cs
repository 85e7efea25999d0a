using AssetMonitor.Engineering.Numerics;
using AssetMonitor.Engineering.Planning;
using MathNet.Numerics;
using static AssetMonitor.Engineering.Tests.Planning.Plant;

namespace AssetMonitor.Engineering.Tests.Planning;

/// <summary>The life that a plan counts on is the one that the what-if gives the repair which it prices.</summary>
public sealed class WhatIfAgreementTests
{
    [Theory]
    [InlineData(40, 2.5, 60, 80.0)]
    [InlineData(40, 2.5, 45, 80.0)]
    [InlineData(50, 2.0, 45, null)]
    public void A_chloride_deck_is_repaired_to_a_depth_that_lasts_and_is_priced_for_it(
        double coverMm,
        double surfacePct,
        double reachMm,
        double? removedMm
    )
    {
        var deck = Deck(coverMm, surfacePct, reachMm);

        var (work, plannedYears) = PlanRepair(deck);

        // Behind a bar of 16 mm by 20 mm, rounded up. The cover alone would leave it due again at once.
        Assert.Equal(removedMm, work.RemovedMm);
        Assert.Equal(1000 + 2000 * 10 * (removedMm - coverMm ?? 0) / 1000, work.Cost!.Value, tolerance: 0.01);
        Assert.Equal(WhatIfYears(deck, work), plannedYears, tolerance: 1);
        Assert.Equal(removedMm is not null, WhatIfYears(deck, work with { RemovedMm = null }) < 2);
    }

    [Fact]
    public void A_repair_that_lasts_six_years_is_renewed_or_else_is_overdue_again_and_the_plan_says_so()
    {
        var input = InputOf(Deck(coverMm: 40, surfacePct: 2.5, reachMm: 60));

        var (renewed, once) = (
            input.Plan(),
            input.With(terms => terms with { FirstBudgets = [5000], Budget = 0 }).Plan()
        );

        Assert.Equal(
            [2027, 2033, 2039],
            renewed.Details.Works.Where(work => work.Action == PlanAction.Repair).Select(work => work.Year)
        );
        Assert.Contains("would last under 15 years", renewed.Warnings());
        Assert.Equal(
            (2033, 1800),
            (once.Summary.Years.First(year => year.Backlog.ElementCount > 0).Year, once.Summary.LeftUndone)
        );
    }

    [Theory]
    [InlineData(10, 25)]
    [InlineData(20, 19)]
    [InlineData(30, 24)]
    public void A_carbonated_wall_needs_only_its_cover_replaced(double coverMm, double depthMm)
    {
        var wall = Invented
            .Wall(coverMm: coverMm, concrete: "B20")
            .Read(2020, Quantity.Carbonation, depthMm - 1, depthMm, depthMm + 1);

        var (work, plannedYears) = PlanRepair(wall);

        Assert.Equal((null, 1000), (work.RemovedMm, work.Cost));
        Assert.Equal(WhatIfYears(wall, work), plannedYears, tolerance: 1);
    }

    private static ForecastInput Deck(double coverMm, double surfacePct, double reachMm)
    {
        double[] depthsMm = [5, 15, 25, 35, 50, 70];
        return Invented.Wall("XD3", coverMm) with
        {
            Commissioned = new(1980, 1, 1),
            Readings =
            [
                .. from core in Enumerable.Range(1, 3)
                from depthMm in depthsMm
                let pct = surfacePct * SpecialFunctions.Erfc(depthMm / reachMm)
                select new Reading(new(2024, 6, 1), Quantity.Chloride, pct, $"C{core}", depthMm, ChlorideBase.Cement),
            ],
        };
    }

    private static PlanInput InputOf(ForecastInput element)
    {
        var forecast = element.Run();
        var subject = new PlanSubject(1, "Deck", Silo, element.Commissioned, forecast.Outlook)
        {
            AreaM2 = 10,
            RepairState = PlanSubject.RepairStateOf(forecast),
            Removal = Removal.Of(forecast.DepthToRemoveMm, element.Element.CoverMm, element.Element, Invented.Defaults),
        };
        return Input(null, subject).With(terms => terms with { Assumptions = new() { DamageSurchargePct = 0 } }) with
        {
            Costs = new()
            {
                InspectEach = 10,
                RepairEach = 1000,
                DeepRepairPerM3 = 2000,
            },
        };
    }

    /// <returns>The first repair, and the years until the plan renews it.</returns>
    private static (PlanEntry Work, int Years) PlanRepair(ForecastInput element)
    {
        var works = InputOf(element).With(terms => terms with { Years = 30 }).Plan().Details.Works;
        PlanEntry[] repairs = [.. works.Where(work => work.Action == PlanAction.Repair)];
        return (repairs[0], repairs[1].Year!.Value - repairs[0].Year!.Value);
    }

    private static double WhatIfYears(ForecastInput element, PlanEntry work)
    {
        var repair = new Repair(Mid(work.Year!.Value), RepairKind.CoverReplacement) { RemovedMm = work.RemovedMm };
        var after = (element with { Repairs = [repair] }).Run().Outlook;
        return Years.Between(repair.Date, after.RepairDeadline!.Value);
    }
}
