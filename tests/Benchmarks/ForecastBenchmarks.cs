using AssetMonitor.Engineering.Forecasting;
using AssetMonitor.Engineering.Materials;
using BenchmarkDotNet.Attributes;

namespace AssetMonitor.Benchmarks;

/// <summary>Whole forecasts of invented elements.</summary>
[MemoryDiagnoser]
public class ForecastBenchmarks
{
    private readonly ForecastSettings settings = new();

    private readonly ForecastInput wall = new()
    {
        Commissioned = new(1990, 6, 1),
        Element = new() { Exposure = Exposure.Parse("XC4"), CoverMm = 35 },
        Mix = new() { ConcreteClass = ConcreteClass.Parse("B25") },
        Readings = [.. Spots(2006, Quantity.Carbonation, 10), .. Spots(2016, Quantity.Carbonation, 14), .. Spots(2025, Quantity.Carbonation, 17), .. Spots(2025, Quantity.Cover, 33)],
    };

    [Benchmark]
    public Forecast Carbonation() => Forecaster.Run(wall, settings);

    private static IEnumerable<Reading> Spots(int year, Quantity quantity, double typical) =>
        Enumerable.Range(0, 10).Select(spot => new Reading(new(year, 6, 1), quantity, typical * (0.8 + 0.04 * spot), $"P{spot}"));
}
