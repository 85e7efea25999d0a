using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>
/// The integral takes the front, the cover and the rate as independent, but damage ties them together. So it is given
/// estimates whose variances are scaled to add up to the true one for cracking.
/// </summary>
internal sealed class JointCorrosion
{
    public JointCorrosion(ElementFacts facts, ElementModel model)
    {
        var posterior = model.Posterior ?? new Posterior(new(facts, model), family: null, facts.Settings);
        Starting = new(facts, posterior, posterior.Own.Share!.StartedAt);
        Cracking = new(facts, posterior, posterior.Own.Share.CrackedAt) { TargetBeta = CrackingTarget(facts) };
        if (model.Posterior is null)
        {
            Model = model;
            return;
        }

        var (joint, separate) = Cracking.Variances();
        var factor = separate > 0 ? joint / separate : 1;
        Model = model with
        {
            Cover = model.Cover!.Scaled(factor),
            Agents = [.. model.Agents.Select(agent => Scaled(agent, posterior, factor))],
        };

        // β is the mean probit over √(1 + its variance), so depassivation gets its own variance back.
        (joint, separate) = Starting.Variances();
        StartingBetaFactor = Math.Sqrt((1 + factor * separate) / (1 + joint));
    }

    public ElementModel Model { get; }

    public CorrosionRanges Starting { get; }

    public CorrosionRanges Cracking { get; }

    public double StartingBetaFactor { get; } = 1;

    // The patched share has cracked already, so the state is reached when as much again as usual has cracked beside it.
    private static double CrackingTarget(ElementFacts facts)
    {
        const double GreatestShare = 0.9;
        var (usual, mendedShare) = (facts.Settings.DurabilityBeta, facts.Patches.MendedPctBy(DateOnly.MaxValue) / 100);
        return mendedShare == 0
            ? usual
            : Math.Round(
                -StandardNormal.Quantile(Math.Min(GreatestShare, StandardNormal.Cdf(-usual) + mendedShare)),
                2
            );
    }

    private static CorrosionAgent Scaled(CorrosionAgent agent, Posterior posterior, double factor) =>
        agent with
        {
            Front = agent.Front.Scaled(factor),
            Rates = posterior.RatesOf(agent, factor),
            CriticalDepth = agent.CriticalDepth?.With(agent.CriticalDepth.Surface.Scaled(factor)),
        };
}
