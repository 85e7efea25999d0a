using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace AssetMonitor.Engineering.Tests.Scoring;

/// <summary>
/// An invented plant that was surveyed in 2016 and 2026. Three of each family's eight elements were tested each time,
/// and one of them both times. Its spots follow gamma distributions, where the forecast assumes lognormal ones.
/// </summary>
/// <param name="pace">2 makes it age twice as fast as its register implies.</param>
internal sealed class InventedArchive(int seed, double pace = 1)
{
    private const int FamilySize = 8;
    private const double MigrationM2S = 7e-12;
    private const double Ageing = 0.35;

    private static readonly (DateOnly Day, int[] Tested)[] Surveys =
    [
        (new(2016, 6, 1), [0, 1, 2]),
        (new(2026, 6, 1), [0, 3, 4]),
    ];

    private readonly Random random = new(seed);

    /// <summary>Häkkinen's rate for sheltered B30 is 1800·(30/0.7786)^−1.7 mm per √year.</summary>
    public ForecastInput[] CarbonatingFamily() =>
        NewFamily("XC3", 1800 * Math.Pow(30 / 0.7786, -1.7) * Math.Sqrt(10), exponent: 0.5, (day, depthMm, spot) =>
            [new(day, Quantity.Carbonation, Math.Round(depthMm), spot)]
        );

    /// <summary>In sea air, with 1.5% of chloride at the surface. Its scale is 2·√(D·(28 days/t)^ageing·t), by fib Bulletin 34.</summary>
    public ForecastInput[] SaltedFamily()
    {
        double[] depthsMm = [10, 25, 40, 60];
        var familyPct = 1.5 * Factor(0.4);
        var at10YearsMm = 2000 * Math.Sqrt(MigrationM2S * Math.Pow(0.0767 / 10, Ageing) * 10 * 365.25 * 86400);
        return NewFamily("XS1", at10YearsMm, exponent: (1 - Ageing) / 2, (day, scaleMm, spot) =>
        {
            var surfacePct = familyPct * Factor(0.35);
            return depthsMm.Select(depthMm => new Reading(
                day,
                Quantity.Chloride,
                surfacePct * SpecialFunctions.Erfc(depthMm / scaleMm) * Factor(0.05),
                spot,
                depthMm,
                ChlorideBase.Cement
            ));
        });
    }

    private ForecastInput[] NewFamily(
        string exposure,
        double at10YearsMm,
        double exponent,
        Func<DateOnly, double, string, IEnumerable<Reading>> read
    )
    {
        var registered = Invented.Wall(exposure, coverMm: 50) with { Commissioned = new(1965 + random.Next(35), 7, 1) };
        registered = registered.With(element => element with { TemperatureC = 20 }) with
        {
            Mix = registered.Mix with { MigrationM2S = MigrationM2S, Ageing = Ageing },
        };
        var (familyMm, familyExponent) = (at10YearsMm * Factor(0.45), exponent * Factor(0.15));
        ForecastInput Member(int index)
        {
            var ownMm = familyMm * Factor(0.2);
            var readings =
                from survey in Surveys
                where survey.Tested.Contains(index)
                let day = survey.Day.AddDays(index)
                let medianMm = ownMm * Math.Pow(pace * registered.AgeYearsOn(day) / 10, familyExponent) * Factor(0.1)
                from spot in Enumerable.Range(1, 4)
                from reading in read(day, medianMm * Gamma.Sample(random, 16, 15.67), $"P{spot}")
                select reading;
            return registered with { Readings = [.. readings] };
        }

        return [.. Enumerable.Range(0, FamilySize).Select(Member)];
    }

    private double Factor(double logSd) => LogNormal.Sample(random, 0, logSd);
}
