using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>How a headline speaks of a cause, and the agent behind it.</summary>
internal sealed class CauseInfo
{
    private CauseInfo() { }

    /// <summary>The only cause of a state whose own clause names it.</summary>
    public static CauseInfo NamedByItsState { get; } = new();

    public AgentInfo? Agent { get; private init; }

    /// <summary>The words that end a state's clause, such as "from chloride".</summary>
    public Message? From { get; private init; }

    /// <summary>A clause that is said in place of the state's.</summary>
    public Message? Why { get; private init; }

    public static CauseInfo OfAgent(AgentInfo agent, FormattableString from) =>
        new() { Agent = agent, From = Message.Of(from) };

    public static CauseInfo OfObservation(FormattableString from) => new() { From = Message.Of(from) };

    public static CauseInfo WithOwnWhy(FormattableString why) => new() { Why = Message.Of(why) };
}
