using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>A day from which an element is not OK until an engineer has looked at something.</summary>
public sealed record Review
{
    public required DateOnly Date { get; init; }

    /// <summary>A clause, such as "a tilt nears its limit".</summary>
    public required Message Why { get; init; }
}

/// <summary>The remarks on an element that await review.</summary>
public sealed record OpenRemarks
{
    public required int Count { get; init; }

    /// <summary>Those of them that are notes with words of alarm.</summary>
    public required int AlarmCount { get; init; }

    /// <summary>The latest such note, or else the latest remark. A long text is cut short.</summary>
    public required Remark Leading { get; init; }
}
