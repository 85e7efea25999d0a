using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>The four categories of GOST 31937-2011, the best first. A forecast only suggests one.</summary>
public enum Condition
{
    [Label("Sound")]
    Sound,

    [Label("Worn")]
    Worn,

    [Label("Limited")]
    Limited,

    [Label("Unsafe")]
    Unsafe,
}

/// <summary>From a day on, an element's readings put it in a condition, or a worse one.</summary>
public sealed record ConditionStep
{
    public required Condition Condition { get; init; }

    public required DateOnly From { get; init; }

    /// <summary>A clause, such as "half of its capacity is gone".</summary>
    public required Message Why { get; init; }
}
