using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Forecasting;

namespace AssetMonitor.Engineering.Planning;

/// <summary>Why a work stands in its year, or in none.</summary>
internal enum Timing
{
    [Label("The element is unsafe, so this work cannot wait.")]
    Unsafe,

    [Label("A manager chose this year for the work.")]
    Fixed,

    [Label("This is the last year in which the work meets its deadline.")]
    InTime,

    [Label("The work is already due, and this is the first year of the plan.")]
    AtOnce,

    [Label("The earlier work wears out, and must be renewed.")]
    Renewal,

    [Label("The work shares a set-up with other work on the structure.")]
    SharesSetup,

    [Label("The work is due in a year in which no work can be done, or which a manager has barred.")]
    ClosedYear,

    [Label("The work comes early, since the year in which it is due has no money left.")]
    EarlyForBudget,

    [Label("The work comes late, since the money of earlier years is better spent on other work.")]
    LateForBudget,

    [Label("The work is done together with the element's repair.")]
    WithRepair,

    [Label("This year gives the least life-cycle cost.")]
    Cheapest,

    [Label("No year has enough money for this work.")]
    NoMoney,

    [Label("With its set-up, this work costs more than the budgets of all the years over which it may be spread.")]
    TooDear,

    [Label("The work would cost more than the price that the plan's assumptions put on leaving it overdue.")]
    NotWorthIt,

    [Label("A manager barred this work.")]
    Barred,

    [Label("The site has no unit cost for this work.")]
    NoUnitCost,

    [Label("The element has no surface area in the register, so the work cannot be costed.")]
    NoArea,

    [Label(
        "The date of this work is not based on measurements, so money is only set aside until an inspection confirms the date."
    )]
    Reserve,

    [Label("The work does not fit in one year's budget, so it is spread over several years.")]
    Phased,

    [Label("The work continues from the phases that are already done.")]
    Resumed,

    [Label("Only a calculation says that the work is overdue, so the element is inspected before money is spent.")]
    LookFirst,

    [Label("This inspection is made during a routine inspection, so only its extra cost is counted.")]
    WithRoutine,

    [Label("The damage has no measured extent, so the work cannot be costed.")]
    NoExtent,
}

/// <summary>One work on one element, with the forecast that calls for it.</summary>
internal sealed record PlanEntry
{
    public required int ElementId { get; init; }

    public required string Element { get; init; }

    public required int StructureId { get; init; }

    public required string Structure { get; init; }

    /// <summary>Null in a plan that an older version stored.</summary>
    public int? SiteId { get; init; }

    public required PlanAction Action { get; init; }

    /// <summary>Null for work that is due and left undone.</summary>
    public int? Year { get; init; }

    /// <summary>Null when it could not be costed.</summary>
    public double? Cost { get; init; }

    public required DateOnly Deadline { get; init; }

    public DateRange? Range { get; init; }

    public required Evidence Evidence { get; init; }

    public LimitStateId? State { get; init; }

    public Cause? Cause { get; init; }

    /// <summary>The deadline of the graver work that this one puts off or averts.</summary>
    public DateOnly? Averts { get; init; }

    public required Timing Timing { get; init; }

    /// <summary>Counted from 1. Null for a work that is done in one year.</summary>
    public int? Phase { get; init; }

    public int? PhaseCount { get; init; }

    /// <summary>The part of the whole work that is done in this phase.</summary>
    public double? Share { get; init; }

    /// <summary>Only a calculation calls for it, and an inspection comes first to confirm it.</summary>
    public bool IsProvisional { get; init; }

    /// <summary>It is priced by a manager's estimate, and not by the unit costs.</summary>
    public bool IsEstimate { get; init; }

    /// <summary>The depth to which a repair is priced and counted on, where it must go deeper than the cover.</summary>
    public double? RemovedMm { get; init; }
}

internal sealed record PlanSetup(int StructureId, string Structure, int Year, double Cost);

/// <summary>A deadline as it stood when a plan was made.</summary>
internal sealed record KnownDeadline(int ElementId, PlanAction Action, DateOnly Deadline);

/// <param name="Deferred">What falls due within the plan's years and is not done in them.</param>
/// <param name="Reserves">The likely repairs behind the inspections, each in the year of its assumed deadline.</param>
internal sealed record PlanDetails(
    IReadOnlyList<PlanEntry> Works,
    IReadOnlyList<PlanEntry> Deferred,
    IReadOnlyList<PlanEntry> Reserves,
    IReadOnlyList<PlanSetup> Setups,
    IReadOnlyList<KnownDeadline> Deadlines
)
{
    public IEnumerable<int> UncostedElementIds() =>
        Works
            .Concat(Deferred)
            .Concat(Reserves)
            .Where(entry => entry.Cost is null)
            .Select(entry => entry.ElementId)
            .Distinct();
}
