using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Leads from a limit state or a cause to its descriptor in <see cref="Mechanisms"/>.</summary>
internal static class Descriptors
{
    private static readonly Dictionary<LimitStateId, LimitStateInfo> States = Of<LimitStateId, LimitStateInfo>(
        Mechanisms.Describe
    );
    private static readonly Dictionary<Cause, CauseInfo> Causes = Of<Cause, CauseInfo>(Mechanisms.Describe);

    /// <summary>Each agent once, in the order of its first cause.</summary>
    public static IReadOnlyList<AgentInfo> Agents { get; } =
    [.. Enum.GetValues<Cause>().Select(cause => Causes[cause].Agent).OfType<AgentInfo>().Distinct()];

    extension(LimitStateId state)
    {
        public LimitStateInfo Info => States[state];

        /// <summary>The clause that ends a headline.</summary>
        public Message Why(Cause? cause) => cause?.Info.Why ?? States[state].Why(cause);
    }

    extension(Cause cause)
    {
        public CauseInfo Info => Causes[cause];
    }

    private static Dictionary<TMember, TInfo> Of<TMember, TInfo>(Func<TMember, TInfo> describe)
        where TMember : struct, Enum => Enum.GetValues<TMember>().ToDictionary(member => member, describe);
}
