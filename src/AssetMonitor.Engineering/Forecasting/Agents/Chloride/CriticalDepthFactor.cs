using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Inspections;
using AssetMonitor.Engineering.Numerics;
using MathNet.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>
/// The factor k = erfc⁻¹((Ccrit − C0)/(Cs − C0)) that turns the penetration scale into the depth of the critical
/// content. Its distribution is held in classes of ln k; what they leave over is the chance that the surface never
/// reaches that content.
/// </summary>
internal sealed class CriticalDepthFactor
{
    public const double LeastLogFactor = -4;
    public const double GreatestLogFactor = 1.3;

    private const int ClassCount = 106;
    private const double ClassWidth = (GreatestLogFactor - LeastLogFactor) / ClassCount;

    private readonly double initialPct;
    private readonly double leftShare;
    private readonly ChlorideSettings settings;
    private readonly double[] weights = new double[ClassCount];

    /// <param name="leftShare">
    /// The share of the spots at which chloride that a repair left behind corrodes the steel.
    /// </param>
    public CriticalDepthFactor(Estimate surface, double initialPct, double leftShare, ChlorideSettings settings)
    {
        (Surface, this.initialPct, this.leftShare, this.settings) = (surface, initialPct, leftShare, settings);
        var criticals = CriticalContents(settings);
        FromTheStart = Math.Min(1, leftShare + (1 - leftShare) * ChanceOfCritical(initialPct, settings));

        var (logSd, exceeded) = (surface.LogSd(), 0.0);
        for (var index = ClassCount - 1; index >= 0; index--)
        {
            var share = SpecialFunctions.Erfc(Math.Exp(LeastLogFactor + index * ClassWidth));
            var probability = 0.0;
            foreach (var (pct, weight) in criticals)
                probability +=
                    pct <= initialPct
                        ? 0
                        : weight
                            * StandardNormal.FastCdf.At(
                                (surface.Level - Math.Log(initialPct + (pct - initialPct) / share)) / logSd
                            );
            (weights[index], exceeded) = ((1 - leftShare) * (probability - exceeded), probability);
        }
    }

    /// <summary>The chloride at the surface, in % of cement.</summary>
    public Estimate Surface { get; }

    /// <summary>The chance that the steel lay in the critical content already when the cover was new.</summary>
    public double FromTheStart { get; }

    /// <summary>The mix's own chloride, in % of cement.</summary>
    public double InitialPct => initialPct;

    public static double ChanceOfCritical(double contentPct, ChlorideSettings settings) =>
        CriticalContents(settings).Where(critical => critical.Pct <= contentPct).Sum(critical => critical.Weight);

    public CriticalDepthFactor With(Estimate surface) => new(surface, initialPct, leftShare, settings);

    public CriticalDepthFactor WithCriticalScaled(double factor) =>
        new(Surface, initialPct, leftShare, settings.WithCriticalScaled(factor));

    /// <summary>P(ln k + lead + sd·Z &gt; 0), for a standard normal Z.</summary>
    public double Passes(double lead, double sd)
    {
        var probability = FromTheStart;
        for (var index = 0; index < ClassCount; index++)
            probability +=
                weights[index] * StandardNormal.FastCdf.At((lead + LeastLogFactor + (index + 0.5) * ClassWidth) / sd);
        return probability;
    }

    /// <summary>
    /// ln k as a rising function of a standard normal variable, for sampling. It is far below any cover where the
    /// content is never reached.
    /// </summary>
    public UniformTable LogFactorByZ()
    {
        const double Beyond = 30;
        var (zs, logFactors, exceeded) = (new double[ClassCount], new double[ClassCount], FromTheStart);
        for (var index = ClassCount - 1; index >= 0; index--)
            (zs[index], logFactors[index]) = (
                -StandardNormal.Quantile(Math.Clamp(exceeded += weights[index], 1e-16, 1 - 1e-16)),
                LeastLogFactor + index * ClassWidth
            );
        return new(-8, 8, 1600, z => z < zs[0] ? -Beyond
            : z > zs[^1] && FromTheStart > 0 ? Beyond
            : Table.At(zs, logFactors, z));
    }

    // Midpoints of the beta distribution of Ccrit (fib Bulletin 34).
    private static (double Pct, double Weight)[] CriticalContents(ChlorideSettings settings)
    {
        if (settings.CriticalIsFromCores && settings.CriticalAsLognormal() is var (logMedian, logSd))
            return [.. StandardNormal.Nodes(0.25).Select(node => (Math.Exp(logMedian + logSd * node.Z), node.Weight))];

        const int Count = 40;
        var span = settings.CriticalMaxPct - settings.CriticalMinPct;
        var mean = (settings.CriticalMeanPct - settings.CriticalMinPct) / span;
        var size = mean * (1 - mean) / Math.Pow(settings.CriticalSdPct / span, 2) - 1;
        InputGuard.Require(
            span > 0 && size > 0,
            "chloride",
            $"The critical chloride content's mean and standard deviation do not fit between its limits."
        );
        var nodes = Enumerable
            .Range(0, Count)
            .Select(index => (index + 0.5) / Count)
            .Select(x =>
                (
                    Pct: settings.CriticalMinPct + x * span,
                    Density: MathNet.Numerics.Distributions.Beta.PDF(mean * size, (1 - mean) * size, x)
                )
            )
            .ToArray();
        var total = nodes.Sum(node => node.Density);
        return [.. nodes.Select(node => (node.Pct, node.Density / total))];
    }
}
