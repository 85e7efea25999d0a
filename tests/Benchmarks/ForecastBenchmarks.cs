using BenchmarkDotNet.Attributes;

namespace AssetMonitor.Benchmarks;

/// <summary>Whole forecasts of invented elements, advice included.</summary>
[MemoryDiagnoser]
public class ForecastBenchmarks
{
    private static readonly ForecastInput Wall = new()
    {
        Commissioned = new(1990, 6, 1),
        Element = new() { Exposure = Exposure.Parse("XC4"), CoverMm = 35 },
        Mix = new() { ConcreteClass = ConcreteClass.Parse("B25") },
        Readings =
        [
            .. Spots(2006, Quantity.Carbonation, 10),
            .. Spots(2016, Quantity.Carbonation, 14),
            .. Spots(2025, Quantity.Carbonation, 17),
            .. Spots(2025, Quantity.Cover, 33),
        ],
    };

    private static readonly ForecastInput Attacked = Wall with
    {
        Element = Wall.Element with
        {
            Exposure = Exposure.Parse("XC4 XD3 XS1"),
            Attack = AttackKind.Sulfate,
            AttackRateMm = 1,
        },
        Readings =
        [
            .. Wall.Readings,
            .. Spots(2025, Quantity.Strength, 30),
            .. Spots(2025, Quantity.Rebound, 36),
            .. Profile(2016, Quantity.Chloride, depth => 1.5 * Math.Exp(-depth / 9)),
            .. Profile(2025, Quantity.Chloride, depth => 1.6 * Math.Exp(-depth / 11)),
            .. Profile(2025, Quantity.Microhardness, depth => Math.Min(500, 100 + 60 * depth)),
        ],
    };

    private static readonly ForecastInput Slab = Wall with
    {
        Element = Wall.Element with
        {
            Kind = ElementKind.Slab,
            Attack = AttackKind.Sulfate,
            AttackRateMm = 3,
            WidthMm = 1000,
            HeightMm = 220,
            SteelClass = SteelClass.Parse("A400"),
            BarDiameterMm = 16,
            SteelMm2 = 1340,
            MomentDeadKNm = 28,
            MomentLiveKNm = 22,
        },
    };

    private static readonly ForecastInput Column = Wall with
    {
        Element = Slab.Element with
        {
            Kind = ElementKind.Column,
            Attack = null,
            AttackRateMm = null,
            WidthMm = 400,
            HeightMm = 400,
            LengthMm = 3300,
            SteelMm2 = 3927,
            AxialDeadKN = 1500,
            AxialLiveKN = 600,
        },
    };

    private static readonly ForecastInput Everything = Attacked with
    {
        Element = Column.Element with
        {
            Exposure = Attacked.Element.Exposure,
            Attack = AttackKind.Sulfate,
            AttackRateMm = 1,
            ShearDeadKN = 60,
            ShearLiveKN = 40,
            StirrupKN = 90,
        },
    };

    private static readonly ForecastInput Plank = Wall with
    {
        Element = Slab.Element with
        {
            Attack = null,
            AttackRateMm = null,
            WidthMm = 425,
            FlangeWidthMm = 1184,
            FlangeMm = 32,
            SteelClass = SteelClass.Parse("Bp1400"),
            BarDiameterMm = 5,
            SteelMm2 = 890,
            MomentDeadKNm = 54,
        },
        Readings = [.. Wall.Readings, .. Spots(2025, Quantity.Scaling, 2)],
    };

    private readonly ForecastSettings settings = new();

    [Benchmark]
    public Forecast Carbonation() => Forecaster.Run(Wall, settings);

    [Benchmark]
    public Forecast AllAgents() => Forecaster.Run(Attacked, settings);

    [Benchmark]
    public Forecast AttackedSlab() => Forecaster.Run(Slab, settings);

    [Benchmark]
    public Forecast CarbonatingColumn() => Forecaster.Run(Column, settings);

    [Benchmark]
    public Forecast ColumnWithAllAgentsAndShear() => Forecaster.Run(Everything, settings);

    [Benchmark]
    public Forecast PrestressedSlabWithScaling() => Forecaster.Run(Plank, settings);

    private static IEnumerable<Reading> Spots(int year, Quantity quantity, double typical) =>
        Enumerable
            .Range(0, 10)
            .Select(spot => new Reading(new(year, 6, 1), quantity, typical * (0.8 + 0.04 * spot), $"P{spot}"));

    private static IEnumerable<Reading> Profile(int year, Quantity quantity, Func<double, double> valueAtMm) =>
        Enumerable
            .Range(1, 12)
            .Select(step => new Reading(
                new(year, 6, 1),
                quantity,
                valueAtMm(2 * step),
                "Core",
                2 * step,
                ChlorideBase.Cement
            ));
}
