using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>The agents that act on an element, and the profiles that they were read from.</summary>
/// <param name="AttackIsUnknown">An attack is declared, but nothing says how fast it goes.</param>
internal sealed record ElementAgents(
    IReadOnlyList<CorrosionAgent> All,
    bool AttackIsUnknown,
    IReadOnlyList<ChlorideFinding> ChlorideProfiles,
    IReadOnlyList<Isochrone> Isochrones
)
{
    public static Noted<ElementAgents> Of(ElementFacts facts, IJointEstimates? joint, EarlierCover? earlier)
    {
        var notes = new Notes();
        var profiles = notes.Take(ChlorideProfileFits.AllOf(facts));
        var isochrones = notes.Take(Isochrone.AllOf(facts));

        var carbonation = notes.Take(CarbonationAgent.Of(facts, joint));
        var chloride = notes.Take(ChlorideAgent.Of(facts, joint, profiles, earlier));
        var (attack, attackIsUnknown) = notes.Take(AttackAgent.Of(facts, joint, isochrones));
        var frost = notes.Take(ScalingAgent.Of(facts, joint));

        CorrosionAgent?[] agents =
        [
            WithPassiveSteel(facts, notes, carbonation),
            WithPassiveSteel(facts, notes, chloride),
            attack,
            frost,
        ];
        return notes.With(
            new ElementAgents([.. agents.OfType<CorrosionAgent>()], attackIsUnknown, profiles, isochrones)
        );
    }

    private static CorrosionAgent? WithPassiveSteel(ElementFacts facts, Notes notes, CorrosionAgent? agent)
    {
        if (agent is null || SteelSurveys.LastPassiveOn(facts) is not { } passiveOn)
            return agent;

        var covers = new ReadCovers(facts);
        var lastAtSteel = agent
            .Readings.Where(front =>
                facts.Timeline.IsOfPresentCover(front.Date) && front.DepthMm >= covers.MmAt(front.Location)
            )
            .Max(front => (DateOnly?)facts.Timeline.CampaignOf(front.Date));
        if (!(lastAtSteel <= passiveOn))
            return agent;

        notes.Warn(
            $"{Labels.Of(agent.Cause)} has reached the steel, but all the corrosion rates measured on {passiveOn} showed passive steel. No patch is due, and the dates that depend on this corrosion count as assumed. Measure the corrosion rates again."
        );
        return agent with { Basis = Basis.Assumed, IsFoundPassive = true };
    }
}
