using AssetMonitor.Engineering.Planning;
using static AssetMonitor.Engineering.Tests.Planning.Plant;

namespace AssetMonitor.Engineering.Tests.Planning;

public sealed class PriceTests
{
    private static readonly UnitCosts Rates = Costs with { PatchPerM2 = 100, PatchPerM = 10 };

    [Fact]
    public void A_patch_is_priced_on_the_extent_of_the_defects_that_call_for_it_with_the_allowance()
    {
        var plan = Patching(
            Rates,
            new(DefectKind.Spall, NextAction.Patch, 2, ExtentUnit.M2),
            new(DefectKind.Delamination, NextAction.Patch, 5, ExtentUnit.Pct),
            new(DefectKind.Joint, NextAction.Patch, 12, ExtentUnit.M),
            new(DefectKind.Spall, Work: null, 9, ExtentUnit.M2)
        );

        Assert.Equal(50 + 1.5 * ((2 + 0.05 * 80) * 100 + 12 * 10), Assert.Single(plan.Details.Works).Cost);
        Assert.Equal("", plan.Warnings());
    }

    [Fact]
    public void A_patch_says_when_it_lacks_an_extent_or_a_rate()
    {
        OpenDefect unmeasured = new(DefectKind.Spall, NextAction.Patch, null, null);
        var (low, uncosted) = (Patching(Rates, unmeasured), Patching(Rates with { PatchEach = null }, unmeasured));
        var unrated = Patching(Costs, unmeasured with { Extent = 40, Unit = ExtentUnit.M2 });

        Assert.Contains("no measured extent, so their patches may cost more: Silo, E1.", low.Warnings());
        Assert.Contains("no measured extent, so the totals leave out their patches", uncosted.Warnings());
        Assert.Equal(Timing.NoExtent, Assert.Single(uncosted.Details.Deferred).Timing);
        Assert.Contains("no unit cost for the measured extent", unrated.Warnings());
    }

    [Fact]
    public void An_estimate_overrides_the_rates_or_stands_in_for_them_and_one_that_is_not_needed_is_named()
    {
        var input = Input(null, Repairable(1, 2030), Element(2, Due(NextAction.Patch, 2031)), Repairable(3, 2032)) with
        {
            Costs = new() { RepairEach = 1000 },
            Estimates =
            [
                new(1, PlanAction.Repair, 0),
                new(2, PlanAction.Patch, 70),
                new(3, PlanAction.Strengthen, 9000),
            ],
        };

        var plan = input.Plan();

        Assert.Equal(
            [(1, 0, true), (2, 70, true), (3, 1000, false)],
            plan.Details.Works.Select(work => (work.ElementId, work.Cost!.Value, work.IsEstimate)).Order()
        );
        Assert.Equal("A manager's estimate was not used, since its work is not needed: Silo, E3.", plan.Warnings());
    }

    [Fact]
    public void Sites_share_one_budget_at_their_own_rates_and_cash_stands_apart_from_lateness()
    {
        PricedSite[] sites = [new(1, "North", Costs), new(2, "South", Costs with { RepairEach = 3000 })];
        var subjects = sites.Select(site =>
            Repairable(site.Id, 2020) with
            {
                Structure = new(site.Id, "Silo", 0, []) { Site = site },
            }
        );
        var input = Input(1000, subjects).With(terms => terms with { Years = 1 }) with { Sites = sites };

        var summary = input.Plan().Summary;

        Assert.Equal(
            [("North", 1000, 0, 0), ("South", 0, 3000, 1)],
            summary.Sites.Select(site => (site.Site, site.SpentByYear.Single(), site.LeftUndone, site.OverdueAtEnd))
        );
        Assert.Equal(3000, summary.LeftUndone);
        Assert.Equal(75, summary.LatenessIndex!.Value, tolerance: 1e-6);
        Assert.Equal(
            (0, 4000, 100),
            (summary.Curve[0].Spent, summary.Curve[0].LeftUndone, summary.Curve[0].LatenessIndex)
        );
    }

    [Theory]
    [InlineData(1, "2027 Repair E1,2028 Repair E2")]
    [InlineData(2, "2027 Repair E2,2028 Repair E1")]
    public void Scarce_money_goes_first_to_the_structure_whose_outage_has_a_cost(int costlyId, string works)
    {
        var subjects = Enumerable
            .Range(1, 2)
            .Select(id =>
                Repairable(id, 2020) with
                {
                    Structure = new(id, "Quay", 0, []) { OutageCostPerDay = id == costlyId ? 100 : null },
                }
            );

        var plan = Input(1000, subjects).Plan();

        Assert.Equal(works.Split(','), plan.Works());
        Assert.Equal(2000, plan.Summary.Years.Sum(year => year.Spent));
    }

    private static PlanResult Patching(UnitCosts costs, params OpenDefect[] defects)
    {
        var element = Element(1, Due(NextAction.Patch, 2028)) with
        {
            PatchExtent = PatchExtent.Of(defects, elementAreaM2: 80),
        };
        return (Input(null, element) with { Costs = costs }).Plan();
    }
}
