using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>
/// All that the product knows of a limit state. No member has a default, so a new one must answer each.
/// </summary>
internal sealed record LimitStateInfo
{
    public required Remedy Remedy { get; init; }

    /// <summary>The condition of an element whose readings show that it has reached the state.</summary>
    public required Condition Leaves { get; init; }

    /// <summary>It tells only of what was seen, so a clean result says nothing of the element's decay.</summary>
    public required bool IsOnlySeen { get; init; }

    /// <summary>The state in plain words.</summary>
    public required Message Meaning { get; init; }

    /// <summary>The clause that ends a headline such as "Repair by May 2030: …", given the state's cause.</summary>
    public required Func<Cause?, Message> Why { get; init; }
}
