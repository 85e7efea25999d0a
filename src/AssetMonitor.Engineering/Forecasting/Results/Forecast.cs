using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Where a value came from. An assumed value must never pass for a measured one.</summary>
public enum Origin
{
    [Label("measured")]
    Measured,

    [Label("entered")]
    Entered,

    [Label("assumed")]
    Assumed,

    /// <summary>From like elements, or from the damage that was or was not seen.</summary>
    [Label("inferred")]
    Inferred,
}

/// <summary>A value that a forecast used.</summary>
/// <param name="Note">How it was arrived at.</param>
public sealed record UsedInput(string Name, Message Label, double Value, string Unit, Origin Origin, Message? Note)
{
    /// <summary>Where the model has moved a value: what was entered or measured.</summary>
    public double? StatedValue { get; init; }

    /// <summary>Which of the two that was.</summary>
    public Origin? StatedOrigin { get; init; }
}

/// <summary>The forecast of one element. It holds for any day: today's date only reads it.</summary>
public sealed record Forecast(
    DateOnly Commissioned,
    Outlook Outlook,
    IReadOnlyList<LimitState> LimitStates,
    IReadOnlyList<UsedInput> Inputs,
    IReadOnlyList<Message> Warnings
)
{
    /// <summary>What to measure next, the most telling first.</summary>
    public IReadOnlyList<MeasurementAdvice> MeasureNext { get; init; } = [];

    /// <summary>The open defects that readings show, oldest first. Recorded ones are not among them.</summary>
    public IReadOnlyList<Defect> Defects { get; init; } = [];

    /// <summary>Why each of <see cref="Outlook.Unassessed"/> is so.</summary>
    public IReadOnlyList<Gap> Gaps { get; init; } = [];

    /// <summary>How deep a cover replacement must go, where chloride lies deeper than the cover.</summary>
    public double? DepthToRemoveMm { get; init; }

    /// <summary>The engineer's verdict that stands, if any. A better one than the forecast's changes nothing.</summary>
    public EngineersVerdict? Verdict { get; init; }

    /// <summary>A later, better verdict that no engineer has signed, so that it cannot lift a verdict of unsafe.</summary>
    public EngineersVerdict? ProposedVerdict { get; init; }

    /// <summary>The remedies that are in place or have worn out, the first to end first.</summary>
    public IReadOnlyList<RemedyInPlace> Remedies { get; init; } = [];

    /// <summary>Advice that moves no date.</summary>
    public IReadOnlyList<Message> Advice { get; init; } = [];

    /// <summary>Where the readings and the model disagree: what was read, what was expected, and which test would settle it.</summary>
    public IReadOnlyList<Message> Disagreements { get; init; } = [];

    /// <summary>Stands in for a forecast whose calculation failed.</summary>
    public static Forecast Failed(DateOnly commissioned, Message cause) =>
        new(commissioned, new() { Completeness = Completeness.Failed }, [], [], [cause]);
}
