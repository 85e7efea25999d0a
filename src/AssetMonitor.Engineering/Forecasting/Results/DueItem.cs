using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Why something falls due. Of two inspections that are due, the earlier kind here is told first.</summary>
internal enum DueKind
{
    /// <summary>Readings show that the element may collapse.</summary>
    Unsafe,

    /// <summary>Readings, or an inference whose whole range is due, call for a patch, a repair or a strengthening.</summary>
    Work,

    /// <summary>Readings show when corrosion starts, and until then a coating prevents it.</summary>
    Protection,

    /// <summary>The forecast failed, or the register says too little for one.</summary>
    NoForecast,

    /// <summary>The loads are too great for the section as it is registered.</summary>
    Overload,

    /// <summary>An inspector wrote something that no rule can judge.</summary>
    Remark,

    /// <summary>An accepted defect reaches its review date, or a movement nears its limit.</summary>
    Review,

    /// <summary>Nobody has measured how fast a chemical attack goes.</summary>
    UnknownAttack,

    UnassessedHazard,

    /// <summary>A repair deadline is assumed or inferred, and a survey must confirm it.</summary>
    UnconfirmedDeadline,

    /// <summary>The evidence is too old to call the element OK.</summary>
    OldEvidence,

    /// <summary>The start of corrosion is assumed or inferred, and a survey must confirm it.</summary>
    UnconfirmedProtection,

    /// <summary>An impregnation or a cathodic protection reaches the end of its service life.</summary>
    RemedyEnds,

    RoutineInspection,
}

/// <summary>A kind of work that settles a due item, or puts it off.</summary>
/// <param name="NotBefore">When the like remedy that is in place wears out.</param>
/// <param name="NotAfter">The last day on which it still helps; null when it always does.</param>
internal sealed record Settlement(PlanAction Action, DateOnly? NotBefore = null, DateOnly? NotAfter = null);

/// <summary>One thing to do about an element, by a day.</summary>
internal sealed record DueItem
{
    public required DueKind Kind { get; init; }
    public required NextAction Action { get; init; }

    /// <summary>The day by which to do it. It is past for what is overdue.</summary>
    public required DateOnly Date { get; init; }

    /// <summary>It is near enough to act on now.</summary>
    public required bool IsDue { get; init; }

    /// <summary>What its date rests on; null where no forecast date lies behind it.</summary>
    public Evidence? Evidence { get; init; }

    public LimitStateId? State { get; init; }
    public Cause? Cause { get; init; }

    /// <inheritdoc cref="DueWork.Why"/>
    public Message? Why { get; init; }

    /// <summary>When its state is reached. An inspection that is to confirm this date comes well before it.</summary>
    public DateOnly? ReachedOn { get; init; }

    /// <summary>How sure <see cref="ReachedOn"/> is.</summary>
    public DateRange? Range { get; init; }

    /// <summary>Other work than its own that would settle it.</summary>
    public IReadOnlyList<Settlement> Alternatives { get; init; } = [];

    /// <summary>The action of another item that falls due in time and settles this one, which then needs no money of its own.</summary>
    public NextAction? IncludedIn { get; init; }

    /// <summary>For an inspection: whoever comes for a repair that is due will see to this too.</summary>
    public bool GoesWithRepair { get; init; }

    /// <summary>It comes round whatever state the element is in, so it changes no status.</summary>
    public bool IsRoutine => Kind is DueKind.RemedyEnds or DueKind.RoutineInspection;

    /// <summary>Everything that would settle it, its own work first.</summary>
    public IEnumerable<Settlement> Settlements => Alternatives.Prepend(new(Action.Planned));

    public bool IsSettledBy(PlanAction action, DateOnly day) =>
        Settlements.Any(settlement => settlement.Action == action && !(settlement.NotAfter < day));
}
