using AssetMonitor.Engineering.Inspections;
using AssetMonitor.Engineering.Numerics;
using MathNet.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>One agent's part in <see cref="CorrodedShare"/>.</summary>
internal sealed class AgentShare
{
    private static readonly (double Z, double Weight)[] ContentNodes =
    [
        .. StandardNormal.Nodes(0.6).Where(node => Math.Abs(node.Z) < 4),
    ];

    private readonly Estimate front;
    private readonly double logCover,
        spotSd,
        leastExponent,
        logCriticalPct,
        contentSd,
        delayYears;
    private readonly int level,
        exponent,
        cover,
        rate,
        surface,
        critical;
    private readonly Estimate? surfacePrior;
    private readonly CriticalDepthFactor? criticalDepth;
    private readonly (double LogYears, double LevelSd, double SpotSd)[] cracking;

    public AgentShare(CorrosionAgent agent, OwnEvidence own, Func<string, Estimate> priorOf, ForecastSettings settings)
    {
        var (name, coverPrior) = (agent.Info.LevelName, priorOf(LevelNames.Cover));
        (front, logCover, leastExponent) = (priorOf(name), coverPrior.Level, settings.LeastFrontExponent);
        spotSd = Math.Sqrt(front.SpotVariance + coverPrior.SpotVariance);
        (level, exponent) = (own.IndexOf(name), own.IndexOf(Level.ExponentOf(name)));
        (cover, rate) = (own.IndexOf(LevelNames.Cover), own.IndexOf(Level.RateOf(agent)));

        criticalDepth = agent.CriticalDepth;
        surface = criticalDepth is null ? -1 : own.IndexOf(LevelNames.SurfaceChloride);
        critical = criticalDepth is null ? -1 : own.IndexOf(LevelNames.CriticalChloride);
        surfacePrior = criticalDepth is null ? null : priorOf(LevelNames.SurfaceChloride);
        (logCriticalPct, var criticalSd) = settings.Chloride.CriticalAsLognormal();
        contentSd = Math.Sqrt(
            (surfacePrior?.SpotVariance ?? 0) + (1 - OwnEvidence.CriticalLevelShare) * criticalSd * criticalSd
        );

        var spotShare = settings.Evidence.RateSpotShare;
        cracking =
        [
            .. agent.Rates.Select(each =>
                (
                    Math.Log(settings.CrackingLossMm / each.MedianMmPerYear),
                    each.LogSd * Math.Sqrt(1 - spotShare),
                    each.LogSd * Math.Sqrt(spotShare)
                )
            ),
        ];
        delayYears = settings.CrackingDelayYears;
        CallsForProtection = agent.CallsForProtection;
        Clock = own.Facts.Timeline.ClockOf(name);
        Indices = [.. new[] { level, exponent, cover, rate, surface, critical }.Where(index => index >= 0)];
        PaceIndices = [.. new[] { level, rate, surface }.Where(index => index >= 0)];
    }

    public bool CallsForProtection { get; }

    public bool IsChloride => criticalDepth is not null;

    public SlowedClock Clock { get; }

    /// <summary>The levels that its share depends on.</summary>
    public int[] Indices { get; }

    /// <summary>Those that speed it up.</summary>
    public int[] PaceIndices { get; }

    public double Share(double[] levels, Lags lags)
    {
        Span<(double LogFactor, double Weight)> factors = stackalloc (double, double)[ContentNodes.Length];
        factors = factors[..FillFactors(levels, factors)];

        var power = Math.Max(leastExponent, front.Exponent + (exponent < 0 ? 0 : levels[exponent]));
        var fromTheStart = criticalDepth?.FromTheStart ?? 0;

        var (share, crackedBefore) = (0.0, 0.0);
        for (var span = 0; span < lags.LogAges.Length; span++)
        {
            var cracked = lags.LogEndYears.Length == 0 ? 1 : CracksWithin(lags.LogEndYears[span], levels[rate]);
            var lead = front.Level + levels[level] - ThinnedCover.LogLeft(logCover + levels[cover], lags.LostMm[span]);
            var passed = 0.0;
            foreach (var (logFactor, weight) in factors)
                passed += weight * StandardNormal.FastCdf.At((lead + logFactor + power * lags.LogAges[span]) / spotSd);
            share += (cracked - crackedBefore) * (fromTheStart + (1 - fromTheStart) * passed);
            crackedBefore = cracked;
        }

        return share;
    }

    // The chance that the fastest of its classes' rates cracks the cover within a time.
    private double CracksWithin(double logYears, double rateLevel)
    {
        if (delayYears > 0)
            logYears = Math.Log(Math.Max(1e-12, Math.Exp(logYears) - delayYears));

        var cracked = 0.0;
        foreach (var (logMedianYears, levelSd, rateSpotSd) in cracking)
            cracked +=
                (1 - cracked)
                * StandardNormal.FastCdf.At((logYears - logMedianYears + levelSd * rateLevel) / rateSpotSd);
        return cracked;
    }

    // The depth that corrodes over the front's own: 1, or for chloride erfc⁻¹((Ccrit − C0)/(Cs − C0)) from spot to
    // spot.
    private int FillFactors(double[] levels, Span<(double LogFactor, double Weight)> factors)
    {
        if (criticalDepth is null)
        {
            factors[0] = (0, 1);
            return 1;
        }

        var count = 0;
        var criticalPct = Math.Exp(logCriticalPct + levels[critical]);
        var neededPct = Math.Max(0.1 * criticalPct, criticalPct - criticalDepth.InitialPct);
        foreach (var (z, weight) in ContentNodes)
        {
            var excessPct = Math.Exp(surfacePrior!.Level + levels[surface] + contentSd * z) - criticalDepth.InitialPct;
            if (excessPct > neededPct)
                factors[count++] = (Math.Log(SpecialFunctions.ErfcInv(neededPct / excessPct)), weight);
        }

        return count;
    }
}
