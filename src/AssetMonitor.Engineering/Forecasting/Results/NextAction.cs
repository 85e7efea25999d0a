using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>What to do about an element, the gravest first.</summary>
public enum NextAction
{
    /// <summary>Prop it, unload it or keep people away.</summary>
    [Label("Make safe")]
    Secure,

    [Label("Strengthen")]
    Strengthen,

    [Label("Repair")]
    Repair,

    [Label("Patch")]
    Patch,

    [Label("Protect")]
    Protect,

    [Label("Inspect")]
    Inspect,

    [Label("None")]
    None,
}

/// <summary>The first day on which readings call for one kind of work.</summary>
public sealed record DueWork
{
    public required NextAction Action { get; init; }

    public required DateOnly Deadline { get; init; }

    public required LimitStateId State { get; init; }

    public Cause? Cause { get; init; }

    /// <summary>Null for a state with no curve, and for a day that was seen.</summary>
    public DateRange? Range { get; init; }

    /// <summary>It rests on like elements, and is due when its whole range is.</summary>
    public bool IsInferred { get; init; }

    /// <summary>The day on which its damage was seen. Null when it is only calculated.</summary>
    public DateOnly? SeenOn { get; init; }

    /// <summary>The last day on which a reading could have shown that damage, if there was one.</summary>
    public DateOnly? LastCheckedOn { get; init; }

    /// <summary>There was no such day. False in a forecast of an older engine, which does not tell.</summary>
    public bool IsUnchecked { get; init; }

    /// <summary>For the work of a recorded defect, a clause that names it, such as "a severe leak at the north end".</summary>
    public Message? Why { get; init; }

    /// <summary>Its defect was seen, but the grade that sets its date was only assumed.</summary>
    public bool IsGradeAssumed { get; init; }
}
