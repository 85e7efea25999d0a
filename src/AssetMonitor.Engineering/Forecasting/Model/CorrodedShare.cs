using AssetMonitor.Engineering.Inspections;
using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>
/// The share of an element's spots that have reached a state, when its levels are known. It is a coarse and smooth twin
/// of <see cref="CorrosionIntegral"/>, quick enough to be differentiated and inverted.
/// </summary>
internal sealed class CorrodedShare
{
    /// <summary>Beyond this the probit is held, and has no slope.</summary>
    public const double GreatestProbit = 5.5;

    private readonly Timeline timeline;
    private readonly ThinnedCover thinned;
    private readonly ThinnedCover whole;
    private readonly AgentShare[] agents;
    private readonly AgentShare[] evenAgents;

    public CorrodedShare(ElementFacts facts, ElementModel model, OwnEvidence own)
    {
        timeline = facts.Timeline;
        thinned = new(timeline, model.Scaling?.Front, facts.Settings.LeastFrontExponent);
        whole = new(timeline, null, facts.Settings.LeastFrontExponent);
        AgentShare[] AgentsBy(Func<string, Estimate> priorOf) =>
            [
                .. model
                    .Agents.Where(agent => agent.CorrodesSteel)
                    .Select(agent => new AgentShare(agent, own, priorOf, facts.Settings)),
            ];

        (agents, evenAgents) = (AgentsBy(own.PriorOf), AgentsBy(own.EvenPriorOf));
    }

    public ShareAtAge CrackedAt(double ageYears) => At(agents, thinned, ageYears, isCracking: true);

    /// <summary>Dry carbonation counts only where nothing else does.</summary>
    public ShareAtAge StartedAt(double ageYears)
    {
        var protecting = Array.FindAll(agents, agent => agent.CallsForProtection);
        return At(protecting.Length > 0 ? protecting : agents, thinned, ageYears, isCracking: false);
    }

    /// <summary>The share that an observation of some kind sees; null when no agent bears on it.</summary>
    /// <param name="isClean">
    /// Leaves out frost and unusual scatter, or the worse those were, the slower a clean surface would make the agents seem.
    /// </param>
    public ShareAtAge? SeenAt(SpotState state, double ageYears, bool isClean)
    {
        var (all, cover) = isClean ? (evenAgents, whole) : (agents, thinned);
        var seen = state == SpotState.ActiveByChloride ? Array.FindAll(all, agent => agent.IsChloride) : all;
        return seen.Length == 0 ? null : At(seen, cover, ageYears, isCracking: state == SpotState.Cracked);
    }

    private ShareAtAge At(AgentShare[] some, ThinnedCover cover, double ageYears, bool isCracking)
    {
        var lags = some.Select(agent => agent.Clock)
            .Distinct()
            .ToDictionary(clock => clock, clock => new Lags(timeline, clock, cover, ageYears, isCracking));
        return new(some, Array.ConvertAll(some, agent => lags[agent.Clock]));
    }
}

/// <summary>That share at one age, as a function of the levels.</summary>
internal sealed class ShareAtAge(AgentShare[] agents, Lags[] lags)
{
    private const double SlopeStep = 0.03;
    private const double WalkStep = 0.25;
    private const int LongestWalk = 16;

    /// <summary>Φ⁻¹ of the share. The agents are taken as independent.</summary>
    public double Probit(double[] levels)
    {
        var share = 0.0;
        for (var index = 0; index < agents.Length; index++)
            share += (1 - share) * agents[index].Share(levels, lags[index]);
        return Math.Clamp(
            StandardNormal.Quantile(Math.Clamp(share, 1e-9, 1 - 1e-9)),
            -CorrodedShare.GreatestProbit,
            CorrodedShare.GreatestProbit
        );
    }

    public (double Probit, double[] Slopes) Tangent(double[] levels)
    {
        var (probit, slopes, moved) = (Probit(levels), new double[levels.Length], levels.ToArray());
        foreach (var index in agents.SelectMany(agent => agent.Indices).Distinct())
        {
            moved[index] = levels[index] + SlopeStep;
            slopes[index] = (Probit(moved) - probit) / SlopeStep;
            moved[index] = levels[index];
        }

        return (probit, slopes);
    }

    /// <summary>How the probit depends on each level, here or at the nearest levels where it does.</summary>
    public double[] SlopesNear(double[] levels) => Tangent(NearestSlope(levels) ?? levels).Slopes;

    /// <summary>These levels, or the nearest with faster or slower decay at which the probit has a slope.</summary>
    public double[]? NearestSlope(double[] levels)
    {
        levels = [.. levels];
        for (var step = 0; step < LongestWalk; step++)
        {
            var probit = Probit(levels);
            if (Math.Abs(probit) < CorrodedShare.GreatestProbit - 1)
                return levels;
            foreach (var index in agents.SelectMany(agent => agent.PaceIndices))
                levels[index] -= Math.Sign(probit) * WalkStep;
        }

        return null;
    }
}
