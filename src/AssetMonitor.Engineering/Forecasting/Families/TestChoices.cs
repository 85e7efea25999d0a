using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>The tests that are open in one family, and what each would be worth after those already chosen.</summary>
internal sealed class TestChoices
{
    // Any member informs the family about as well, so only those with the most to gain themselves are weighed.
    private const int MostCandidates = 20;
    private const double LeastNarrowingYears = 0.05;

    // A test that takes less than this off all of a family's ranges together is not worth the visit.
    private const double LeastWorthYears = 1;

    private readonly int familyIndex;
    private readonly Gaussian shared;
    private readonly UnsureElement[] unsure;
    private readonly HashSet<(int Member, Quantity Quantity)> taken = [];
    private Choice? best;

    public TestChoices(int familyIndex, Family family, (DateOnly From, DateOnly To) period, ForecastSettings settings)
    {
        (this.familyIndex, shared) = (familyIndex, family.Fit.Shared.Copy());
        unsure =
        [
            .. family
                .Groups.Index()
                .GroupBy(member => member.Item, member => member.Index)
                .Select(same => UnsureElement.Of(family, [.. same], period, settings))
                .OfType<UnsureElement>()
                .OrderByDescending(element => element.Weight * element.WidthYears),
        ];
        best = Best();
    }

    /// <summary>In years of narrowing, weighted by consequence class; 0 when no test is left that helps.</summary>
    public double BestWorth => best?.Worth ?? 0;

    public PlannedTest TakeBest()
    {
        var chosen = best!;
        taken.Add((chosen.Test.MemberIndex, chosen.Test.Quantity));
        foreach (var reading in chosen.Readings)
            shared.Observe(new(reading.OnFamily, 0, reading.Variance));
        best = Best();
        return chosen.Test;
    }

    private Choice? Best()
    {
        var variances = Array.ConvertAll(unsure, element => element.VarianceUnder(shared));
        var choices =
            from element in unsure.Where(each => each.Members.Any(member => IsOpen(each, member))).Take(MostCandidates)
            from test in element.Tests
            let member = element
                .Members.Where(index => !taken.Contains((index, test.Key)))
                .OrderBy(index => taken.Count(each => each.Member == index))
                .FirstOrDefault(-1)
            where member >= 0
            select Weighed(element, member, test.Key, [.. test], variances);
        return choices.Where(choice => choice.Test.NarrowsYears >= LeastWorthYears).MaxBy(choice => choice.Worth);
    }

    private bool IsOpen(UnsureElement element, int member) =>
        element.Tests.Any(test => !taken.Contains((member, test.Key)));

    private Choice Weighed(
        UnsureElement tested,
        int member,
        Quantity quantity,
        FutureReading[] readings,
        double[] variances
    )
    {
        var links = Array.ConvertAll(readings, reading =>
            (
                reading,
                Along: shared.CovarianceWith(reading.OnFamily),
                Total: shared.VarianceOf(reading.OnFamily) + reading.Variance
            )
        );
        var (years, worth, count) = (0.0, 0.0, 0);
        foreach (var (index, element) in unsure.Index())
        {
            double Narrowing(bool isTested)
            {
                var removed = links.Sum(link =>
                    Math.Pow(
                        Gaussian.Dot(element.OnFamily, link.Along) + (isTested ? link.reading.OwnCovariance : 0),
                        2
                    ) / link.Total
                );
                var left = Math.Max(0, variances[index] - removed);
                return element.WidthYears * (Math.Sqrt(variances[index]) - Math.Sqrt(left)) / element.FirstSd;
            }

            var (others, ofEach) = (element.Members.Length - (element == tested ? 1 : 0), Narrowing(isTested: false));
            var narrowing = others * ofEach + (element == tested ? Narrowing(isTested: true) : 0);
            (years, worth) = (years + narrowing, worth + element.Weight * narrowing);
            count += (ofEach >= LeastNarrowingYears ? others : 0) + (element == tested ? 1 : 0);
        }

        var test = new PlannedTest
        {
            FamilyIndex = familyIndex,
            MemberIndex = member,
            Quantity = quantity,
            NarrowsYears = Math.Round(years, 2),
            ElementCount = count,
        };
        return new(test, worth, readings);
    }

    private sealed record Choice(PlannedTest Test, double Worth, FutureReading[] Readings);
}
