namespace AssetMonitor.Engineering.Forecasting;

/// <summary>A front that moves into the concrete. No member has a default, so a new agent must answer each.</summary>
internal sealed class AgentInfo
{
    /// <summary>Its own: a factor names the agent's random axes, so two that shared one would move together.</summary>
    public required Factor Factor { get; init; }

    /// <summary>The name under which its front is estimated.</summary>
    public required string LevelName { get; init; }

    /// <summary>What is unassessed when it reaches no limit state.</summary>
    public required Hazard Hazard { get; init; }

    /// <summary>What to measure to learn its pace.</summary>
    public required Quantity Quantity { get; init; }

    /// <summary>It calls for the shorter interval between inspections.</summary>
    public required bool IsHarsh { get; init; }

    /// <summary>The concrete behind its front carries nothing.</summary>
    public required bool EatsConcrete { get; init; }
}
