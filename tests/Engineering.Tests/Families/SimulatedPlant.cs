using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace AssetMonitor.Simulation;

/// <param name="TrueAgeYears">When the cover has cracked at one spot in ten, and at most the horizon.</param>
internal sealed record SimulatedElement(
    ForecastInput Registered,
    Reading[] Tests,
    Reading VisualInspection,
    double TrueAgeYears
);

/// <summary>How a forecast's dates of cracking stand to the true ones.</summary>
/// <param name="ErrorYears">The median, over the elements that crack from 10 years ago to 40 years on.</param>
/// <param name="NeedlessShare">Of those that are sound for 20 years, the share that is called due within 5.</param>
/// <param name="MissedShare">Of those that are due within 5 years, the share that is not called so.</param>
internal sealed record Score(double ErrorYears, double NeedlessShare, double MissedShare, double InRangeShare);

/// <summary>
/// An invented plant of carbonating walls whose true dates are known. It is rougher than the forecast assumes: spots
/// are Weibull and not lognormal, its elements differ more, one in twenty is a rogue, and the eye is off by half.
/// </summary>
internal sealed class SimulatedPlant
{
    public static readonly DateOnly Today = new(2026, 12, 20);

    private const int SpotCount = 1000;
    private const double HorizonYears = 200;

    private static readonly DateOnly Surveyed = new(2026, 6, 1);

    private readonly Random random;
    private readonly bool testsAll;

    public SimulatedPlant(int seed, int familyCount, int familySize, bool testsAll = false)
    {
        (random, this.testsAll) = (new(seed), testsAll);
        Families = [.. Enumerable.Range(0, familyCount).Select(_ => NewFamily(familySize))];
    }

    public IReadOnlyList<SimulatedElement[]> Families { get; }

    public static ForecastInput[] InputsOf(SimulatedElement[] family, bool hasTests, bool hasLooks) =>
        Array.ConvertAll(family, element =>
            element.Registered with
            {
                Readings = [.. hasTests ? element.Tests : [], .. hasLooks ? new[] { element.VisualInspection } : []],
            }
        );

    public Score ScoreOf(bool hasTests, bool hasLooks)
    {
        var settings = new ForecastSettings();
        var results = Families
            .AsParallel()
            .SelectMany(family =>
                Family
                    .Learn(InputsOf(family, hasTests, hasLooks), settings)
                    .Inputs.Zip(family, (input, element) =>
                    {
                        var cracking = Forecaster
                            .Run(input, settings)
                            .LimitStates.Single(state => state.Id == LimitStateId.Cracking);
                        double YearsOn(DateOnly? day) =>
                            (day is { } known ? input.AgeYearsOn(known) : HorizonYears) - input.AgeYearsOn(Today);
                        var truth = element.TrueAgeYears - input.AgeYearsOn(Today);
                        return (
                            Truth: truth,
                            Told: YearsOn(cracking.Deadline),
                            IsInRange: YearsOn(cracking.Range!.Earliest) <= truth
                                && truth <= YearsOn(cracking.Range.Latest)
                        );
                    })
            )
            .ToArray();

        return new(
            results
                .Where(each => each.Truth is > -10 and < 40)
                .Select(each => Math.Abs(each.Told - each.Truth))
                .Median(),
            results.Where(each => each.Truth > 20).Average(each => each.Told <= 5 ? 1 : 0),
            results.Where(each => each.Truth <= 5).Average(each => each.Told > 5 ? 1 : 0),
            results.Average(each => each.IsInRange ? 1 : 0)
        );
    }

    private SimulatedElement[] NewFamily(int size)
    {
        var (cubeMPa, nominalMm) = (20 + 5 * random.Next(4), 20 + 5 * random.Next(4));
        var registered = new ForecastInput
        {
            Commissioned = new(1960 + random.Next(40), 7, 1),
            Element = new() { Exposure = Exposure.Parse("XC4"), CoverMm = nominalMm },
            Mix = new() { ConcreteClass = ConcreteClass.Parse($"B{cubeMPa}") },
        };

        // Häkkinen's rate in rain, and the JCSS median rate of XC4.
        var (frontMm, coverMm, rateMm) = (
            1260 * Math.Pow(cubeMPa / 0.78, -1.7) * Factor(0.5),
            nominalMm * Factor(0.12),
            0.0037 * Factor(0.45)
        );
        var exponent = 0.5 + Normal.Sample(random, 0, 0.1);
        return
        [
            .. Enumerable
                .Range(0, size)
                .Select(index =>
                {
                    var rogue = random.NextDouble() < 0.05 ? 2 : 1;
                    var isTested = testsAll || index < Math.Max(3, size / 10);
                    return NewElement(
                        registered,
                        frontMm * Factor(0.27) * rogue,
                        exponent,
                        coverMm * Factor(0.13),
                        rateMm * Factor(0.35),
                        isTested
                    );
                }),
        ];
    }

    // The front's rate is in mm per √year at the age of 10.
    private SimulatedElement NewElement(
        ForecastInput registered,
        double frontMm,
        double exponent,
        double coverMm,
        double rateMm,
        bool isTested
    )
    {
        double Spot(double median, double shape) =>
            median * Weibull.Sample(random, shape, Math.Pow(Math.Log(2), -1 / shape));
        var spots = Enumerable
            .Range(0, SpotCount)
            .Select(_ => (At10YearsMm: Spot(frontMm * Math.Sqrt(10), 4.5), CoverMm: Spot(coverMm, 6)))
            .ToArray();
        var crackAges = Array.ConvertAll(spots, spot =>
            10 * Math.Pow(spot.CoverMm / spot.At10YearsMm, 1 / exponent) + 0.05 / (rateMm * Factor(0.55))
        );

        var (ageYears, bias) = (registered.AgeYearsOn(Surveyed), Factor(0.1));
        Reading[] tests =
        [
            .. spots
                .Take(isTested ? 5 : 0)
                .Select(
                    (spot, index) =>
                        new Reading(
                            Surveyed,
                            Quantity.Carbonation,
                            Math.Round(bias * spot.At10YearsMm * Math.Pow(ageYears / 10, exponent)),
                            $"P{index}"
                        )
                ),
            .. spots
                .Take(isTested ? 8 : 0)
                .Select((spot, index) => new Reading(Surveyed, Quantity.Cover, Math.Round(spot.CoverMm), $"P{index}")),
        ];
        var seenPct = Math.Min(
            100,
            Math.Round(100.0 * crackAges.Count(age => age < ageYears) / SpotCount * Factor(0.4))
        );
        return new(
            registered,
            tests,
            new(Surveyed, Quantity.Damage, seenPct),
            Math.Min(HorizonYears, crackAges.Quantile(0.0968))
        );
    }

    private double Factor(double logSd) => LogNormal.Sample(random, 0, logSd);
}
