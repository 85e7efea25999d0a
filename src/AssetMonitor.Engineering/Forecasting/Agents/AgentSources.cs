namespace AssetMonitor.Engineering.Forecasting;

/// <summary>What the agents of one element are built from.</summary>
internal sealed record AgentSources(
    ForecastContext Context,
    IReadOnlyList<ChlorideFinding> ChlorideProfiles,
    IReadOnlyList<Isochrone> Isochrones
)
{
    /// <summary>Set by the attack when it is declared, but nothing says how fast it goes.</summary>
    public bool AttackIsUnknown { get; set; }

    public static AgentSources Of(ForecastContext context) =>
        new(context, ChlorideFindings.AllOf(context), Isochrone.AllOf(context));

    /// <summary>The agents that act on the element.</summary>
    public CorrosionAgent[] BuildAll() =>
        [.. Descriptors.Agents.Select(agent => agent.Build(this)).OfType<CorrosionAgent>().Select(WithBelief)];

    private CorrosionAgent WithBelief(CorrosionAgent agent) =>
        Context.Belief is not { } belief
            ? agent
            : agent with
            {
                Rates = agent.CorrodesSteel ? belief.RatesOf(agent) : [],
                IsInferred = Context.OriginOf(agent.Info.LevelName, isMeasured: false) == Origin.Inferred,
            };
}
