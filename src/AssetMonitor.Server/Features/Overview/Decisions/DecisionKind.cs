namespace AssetMonitor.Server.Features.Overview;

/// <summary>Why an element needs someone today, the gravest first.</summary>
internal enum DecisionKind
{
    /// <summary>Nobody has made it safe.</summary>
    [Label("Unsafe")]
    Unsafe,

    [Label("Action level")]
    GaugeAction,

    /// <summary>The review of its safety measure is due.</summary>
    [Label("Safety review")]
    MeasureReview,

    [Label("Note of alarm")]
    AlarmNote,

    /// <summary>It is unsafe and was made safe, but no repair is planned.</summary>
    [Label("Still unsafe")]
    UnsafeUnplanned,

    /// <summary>A gauge is past its warning level, or has jumped.</summary>
    [Label("Gauge alarm")]
    GaugeAlarm,

    /// <summary>An open work is past its date.</summary>
    [Label("Late work")]
    LateWork,

    /// <summary>Its repair is overdue, and no work is planned for that.</summary>
    [Label("Overdue")]
    Overdue,

    /// <summary>Its repair is overdue, its work is far off, and nobody has accepted that.</summary>
    [Label("Planned late")]
    PlannedLate,

    /// <summary>Its repair falls due soon, and no work is planned for that.</summary>
    [Label("Due soon")]
    DueSoon,

    [Label("Failed")]
    Failed,

    /// <summary>A remark or a proposal awaits review.</summary>
    [Label("To review")]
    Review,

    [Label("Dead gauge")]
    DeadGauge,

    /// <summary>An assigned inspection is past its date.</summary>
    [Label("Late inspection")]
    LateInspection,

    /// <summary>An inspection is late or is called for now, and nobody has been given it.</summary>
    [Label("Inspection due")]
    Inspection,

    [Label("Incomplete")]
    Incomplete,

    /// <summary>It is still unsafe, but was made safe and has its repair planned.</summary>
    [Label("Made safe")]
    MadeSafe,

    /// <summary>A gauge's alert is open, and was acknowledged or snoozed.</summary>
    [Label("Gauge watched")]
    GaugeWatched,

    /// <summary>Its repair is overdue, and is planned soon or for a later date that someone accepted.</summary>
    [Label("Overdue, planned")]
    OverduePlanned,
}

internal static class DecisionKinds
{
    extension(DecisionKind kind)
    {
        /// <summary>The decision was taken, and its cause is still there.</summary>
        public bool IsInHand => kind >= DecisionKind.MadeSafe;

        /// <summary>Too grave to share a line with other elements.</summary>
        public bool StandsAlone => kind is <= DecisionKind.UnsafeUnplanned or DecisionKind.MadeSafe;

        /// <summary>It is about one work or one assigned inspection, whatever its elements are.</summary>
        public bool IsOfOrder => kind is DecisionKind.LateWork or DecisionKind.LateInspection;
    }
}
