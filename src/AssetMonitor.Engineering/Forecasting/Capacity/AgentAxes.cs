using System.Runtime.CompilerServices;
using AssetMonitor.Engineering.Numerics;
using static AssetMonitor.Engineering.Numerics.LaneMath;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>The standard normal axes that one agent draws on.</summary>
internal sealed class AgentAxes(CorrosionAgent agent, SampleAxes axes, SlowedClock clock)
{
    public CorrosionAgent Agent => agent;

    public bool IsAttack { get; } = agent.IsAttack;

    public (double ExponentSd, double LevelPerZ, double RestSd) Split { get; } = agent.Front.Split();

    public UniformTable? CriticalDepth { get; } = agent.CriticalDepth?.LogFactorByZ();

    public int Depth { get; } = axes.Of(agent.Factor);

    public int Exponent { get; } = axes.Of(agent.Factor, 1);

    /// <summary>That of the depth, for an agent other than chloride.</summary>
    public int CriticalDepthAxis { get; } = axes.Of(agent.Factor, agent.CriticalDepth is null ? 0 : 2);

    /// <summary>
    /// The fastest counts. A class's rate by tests alone is among them, on the same axis: a surface that has stayed whole
    /// says when the steel starts to go, and must not slow its loss from then on.
    /// </summary>
    public (int Axis, double LogMedian, double LogSd)[] Rates { get; } =
    [
        .. agent
            .Rates.Index()
            .Union(agent.RatesByTests.Index())
            .Select(rate =>
                (
                    axes.Of(Factor.CorrosionRate, 100 * (int)agent.Factor + rate.Index),
                    Math.Log(rate.Item.MedianMmPerYear),
                    rate.Item.LogSd
                )
            ),
    ];

    public SlowedClock Clock => clock;

    /// <summary>ln of the depth that matters at the reference age, and the power of age by which it grows.</summary>
    [MethodImpl(Inline)]
    public (Lanes LogDepth, Lanes Exponent) FrontAt(ReadOnlySpan<Lanes> z, double leastExponent)
    {
        var exponent = Max(agent.Front.Exponent + Split.ExponentSd * z[Exponent], leastExponent);
        var logDepth = agent.Front.Level + Split.RestSd * z[Depth] + Split.LevelPerZ * z[Exponent];
        return (CriticalDepth is null ? logDepth : logDepth + CriticalDepth.At(z[CriticalDepthAxis]), exponent);
    }
}
