using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>What a date rests on, the firmest first.</summary>
public enum Evidence
{
    /// <summary>What governs was read on this element, or damage was seen on it.</summary>
    [Label("measured")]
    Tested,

    /// <summary>It comes from like elements, or from a visual inspection that found no damage.</summary>
    [Label("inferred")]
    Inferred,

    /// <summary>Typical values only.</summary>
    [Label("assumed")]
    None,
}

/// <summary>
/// The 5% and 95% points of the day on which a state will really be reached. An end past the horizon is null.
/// </summary>
public sealed record DateRange
{
    public DateOnly? Earliest { get; init; }

    public DateOnly? Latest { get; init; }

    /// <summary>
    /// The same, widened to hold one day and cut off at another by which the state is known to be reached.
    /// </summary>
    internal DateRange Around(DateOnly? deadline, DateOnly? reachedBy)
    {
        var latest = deadline is null || Latest is null ? null : new[] { Latest, deadline }.Max();
        return new() { Earliest = new[] { Earliest, deadline }.Min(), Latest = new[] { latest, reachedBy }.Min() };
    }
}
