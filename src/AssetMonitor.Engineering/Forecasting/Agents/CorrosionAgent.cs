using AssetMonitor.Engineering.Inspections;
using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Something that starts corrosion when its front reaches the steel.</summary>
/// <param name="Front">Its depth in mm; for chloride, its penetration scale.</param>
/// <param name="Rates">
/// One for each of its exposure classes. They are independent, and the fastest counts. None for an attack that spares
/// the steel.
/// </param>
public sealed record CorrosionAgent(
    Cause Cause,
    Estimate Front,
    Basis Basis,
    IReadOnlyList<FrontReading> Readings,
    IReadOnlyList<CorrosionRate> Rates
)
{
    /// <summary>False in dry concrete, which carbonates but hardly corrodes.</summary>
    public bool CallsForProtection { get; init; } = true;

    /// <summary>An attack also takes the strength of the concrete behind its front.</summary>
    public bool IsAttack => Cause.Info.Agent is { EatsConcrete: true };

    internal AgentInfo Info => Cause.Info.Agent ?? throw new InvalidOperationException($"{Cause} is no agent.");

    internal Factor Factor => Info.Factor;

    internal bool CorrodesSteel => Rates.Count > 0;

    internal CriticalDepthFactor? CriticalDepth { get; init; }

    /// <summary>How its front was estimated and, for chloride, then its surface content.</summary>
    internal IReadOnlyList<LevelEstimate> Levels { get; init; } = [];

    /// <summary>Like elements, or a visual inspection, have said something of its front.</summary>
    internal bool IsInferred => Levels is [{ IsInferred: true }, ..];

    /// <summary>Its front is at the steel, but the corrosion rates were passive. So its dates count as assumed.</summary>
    internal bool IsFoundPassive { get; init; }

    /// <summary>Its rates before any visual inspection moved them. No such inspection slows a defect's clock.</summary>
    internal IReadOnlyList<CorrosionRate> RatesByTests { get; init; } = [];

    internal Evidence Evidence =>
        (Basis, IsInferred && !IsFoundPassive) switch
        {
            (Basis.Measured, _) => Evidence.Tested,
            (_, true) => Evidence.Inferred,
            _ => Evidence.None,
        };

    /// <summary>What the last new cover left at the steel.</summary>
    internal ChlorideLeft? Left { get; init; }

    /// <summary>The depth that the front has not passed at a given share of the spots.</summary>
    public double DepthMm(double ageYears, double shareOfSpots)
    {
        if (CriticalDepth is null)
            return Front.Quantile(StandardNormal.Quantile(shareOfSpots), ageYears);

        var (logScale, sd) = (Math.Log(Front.Median(ageYears)), Front.LogSd(ageYears));
        return Math.Exp(
            Search.Edge(
                logDepth => CriticalDepth.Passes(logScale - logDepth, sd) > 1 - shareOfSpots,
                -5,
                8,
                halvings: 13
            )
        );
    }

    internal static CorrosionAgent Of(
        Cause cause,
        LevelEstimate front,
        FrontReading[] readings,
        CorrosionRate[] rates
    ) => new(cause, front.Estimate, front.Basis, readings, rates) { Levels = [front] };
}
