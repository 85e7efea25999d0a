using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Inspections;
using AssetMonitor.Engineering.Materials;

namespace AssetMonitor.Engineering.Forecasting;

public sealed record ChlorideSettings
{
    private const double CoresLogSd = 0.97;

    /// <summary>Its exponent comes from the binder's ageing, whatever stands here.</summary>
    [Field("Penetration scale")]
    public Uncertainty Scale { get; init; } =
        new()
        {
            PriorSd = 0.4,
            Scatter = 0.20,
            Bias = 0.10,
            ExponentSd = 0.06,
        };

    [Field("Chloride at the surface")]
    public Uncertainty Surface { get; init; } =
        new()
        {
            PriorSd = 0.5,
            Scatter = 0.30,
            Bias = 0.10,
        };

    [Field("Chloride at the surface", "% of cement", 0.01, 30)]
    public IReadOnlyDictionary<ExposureClass, double> SurfacePct { get; init; } =
        new Dictionary<ExposureClass, double>
        {
            [ExposureClass.XD1] = 1.0,
            [ExposureClass.XD2] = 2.0,
            [ExposureClass.XD3] = 2.5,
            [ExposureClass.XS1] = 1.5,
            [ExposureClass.XS2] = 2.5,
            [ExposureClass.XS3] = 3.5,
        };

    [Field("Least content that a surface counts as", "% of cement", 0.001, 1)]
    public double LeastSurfacePct { get; init; } = 0.05;

    [Field("Critical content: mean", "% of cement", 0.05, 5)]
    public double CriticalMeanPct { get; init; } = 0.6;

    [Field("Critical content: standard deviation", "% of cement", 0.02, 2)]
    public double CriticalSdPct { get; init; } = 0.15;

    [Field("Critical content: least", "% of cement", 0, 5)]
    public double CriticalMinPct { get; init; } = 0.2;

    [Field("Critical content: greatest", "% of cement", 0.1, 10)]
    public double CriticalMaxPct { get; init; } = 2.0;

    /// <summary>Takes the far wider spread of 72 cores from structures, in place of the four values above.</summary>
    [Field("Critical content: as found in cores")]
    public bool CriticalIsFromCores { get; init; }

    [Field("Mean temperature", "°C", -30, 60)]
    public double TemperatureC { get; init; } = 15;

    [Field("Water/cement ratio of an unknown mix", "", 0.2, 1.5)]
    public double UnknownWaterCement { get; init; } = 0.5;

    [Field("Cement content of an unknown mix", "kg/m³", 50, 1500)]
    public double UnknownCementKgM3 { get; init; } = 300;

    [Field("Density of concrete", "kg/m³", 500, 3300)]
    public double ConcreteKgM3 { get; init; } = 2350;

    private double CoresMedianPct { get; init; } = 0.66;

    internal double TypicalCriticalPct => CriticalIsFromCores ? CoresMedianPct : CriticalMeanPct;

    internal (double LogMedian, double LogSd) CriticalAsLognormal()
    {
        var variance = Math.Log(1 + Math.Pow(CriticalSdPct / CriticalMeanPct, 2));
        return CriticalIsFromCores
            ? (Math.Log(CoresMedianPct), CoresLogSd)
            : (Math.Log(CriticalMeanPct) - variance / 2, Math.Sqrt(variance));
    }

    internal ChlorideSettings WithCriticalScaled(double factor) =>
        this with
        {
            CriticalMeanPct = factor * CriticalMeanPct,
            CriticalSdPct = factor * CriticalSdPct,
            CriticalMinPct = factor * CriticalMinPct,
            CriticalMaxPct = factor * CriticalMaxPct,
            CoresMedianPct = factor * CoresMedianPct,
        };
}
