using AssetMonitor.Engineering.Monitoring;
using MathNet.Numerics.Distributions;

namespace AssetMonitor.Engineering.Tests.Monitoring;

/// <summary>An invented crack of 0.3 mm that breathes with lagged weather, logged four times a day until the end of 2026.</summary>
internal sealed record InventedGauge(int Seed)
{
    public static readonly DateTime End = new(2027, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    public double Years { get; init; } = 3;
    public bool HasThermometer { get; init; } = true;

    /// <summary>What it has really opened by, at some years before the end.</summary>
    public Func<double, double> OpeningMm { get; init; } = _ => 0;

    public TrendInput Logged()
    {
        var random = new Random(Seed);
        var (times, values, temperaturesC) = (new List<DateTime>(), new List<double>(), new List<double>());
        var (weatherC, concreteC, wanderMm) = (0.0, double.NaN, 0.0);
        for (var time = End.AddDays(-Math.Round(Years * 365.25)); time < End; time = time.AddHours(6))
        {
            var daysAgo = (End - time).TotalDays;
            weatherC = 0.94 * weatherC + Normal.Sample(random, 0, 1);
            wanderMm = 0.995 * wanderMm + Normal.Sample(random, 0, 0.0003);
            var airC = 10 - 10 * Math.Cos(Math.Tau * daysAgo / 365.25) - 3 * Math.Cos(Math.Tau * daysAgo) + weatherC;
            concreteC = double.IsNaN(concreteC) ? airC : concreteC + 0.08 * (airC - concreteC);
            var spikeMm = random.NextDouble() < 0.003 ? 2 : 0;
            times.Add(time);
            temperaturesC.Add(airC);
            values.Add(
                0.3
                    + OpeningMm(daysAgo / 365.25)
                    - 0.005 * (concreteC - 10)
                    + wanderMm
                    + Normal.Sample(random, 0, 0.002)
                    + spikeMm
            );
        }

        return new()
        {
            Times = times,
            Values = values,
            TemperaturesC = HasThermometer ? temperaturesC : null,
        };
    }
}
