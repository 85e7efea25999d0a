using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Forecasting;

namespace AssetMonitor.Engineering.Planning;

/// <summary>Why a work stands in its year, or in none.</summary>
internal enum Timing
{
    [Label("The element is unsafe, so this cannot wait.")]
    Unsafe,

    [Label("A manager fixed this year.")]
    Fixed,

    [Label("This is the last year in which it is in time.")]
    InTime,

    [Label("It is due already, and this is the first year.")]
    AtOnce,

    [Label("The earlier work wears out.")]
    Renewal,

    [Label("It shares a set-up with other work on the structure.")]
    SharesSetup,

    [Label("The year in which it is due is closed or barred.")]
    ClosedYear,

    [Label("It comes early, since the year in which it is due has no money left.")]
    EarlyForBudget,

    [Label("It comes late, since the money of the years before does more good elsewhere.")]
    LateForBudget,

    [Label("It is done together with the element's repair.")]
    WithRepair,

    [Label("This year gives the least life-cycle cost.")]
    Cheapest,

    [Label("No year has the money for it.")]
    NoMoney,

    [Label("With its set-up, it costs more than the budgets of the years that it may run over.")]
    TooDear,

    [Label("Doing it would cost more than the price set on its being late.")]
    NotWorthIt,

    [Label("A manager barred it.")]
    Barred,

    [Label("The site has no unit cost for it.")]
    NoUnitCost,

    [Label("The element has no area to cost it by.")]
    NoArea,

    [Label("Its date is not measured, so only money is set aside until an inspection confirms it.")]
    Reserve,

    [Label("It does not fit in one year's budget, so it runs over several.")]
    Phased,

    [Label("It goes on from the phases that are done.")]
    Resumed,

    [Label("Only a calculation says that the work is overdue, so someone looks before money is spent on it.")]
    LookFirst,

    [Label("It is made during a routine inspection, and only what it costs beyond that is counted.")]
    WithRoutine,

    [Label("Its damage has no measured extent to cost it by.")]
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
