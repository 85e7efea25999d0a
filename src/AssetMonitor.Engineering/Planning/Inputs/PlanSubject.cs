using AssetMonitor.Engineering.Forecasting;

namespace AssetMonitor.Engineering.Planning;

/// <summary>A work whose first phases are done, and whose last is not.</summary>
/// <param name="Share">Of the whole work, over all those phases.</param>
/// <param name="LastYear">The calendar year of the latest of them.</param>
internal sealed record BegunWork(PlanAction Action, int PhaseCount, double Share, int LastYear)
{
    public static double ShareLeft(IReadOnlyList<BegunWork> begun, PlanAction action) =>
        begun.Count == 0 ? 1 : Math.Max(0, 1 - begun.Where(work => work.Action == action).Sum(work => work.Share));
}

/// <summary>An element, with as much of its forecast as a plan needs.</summary>
/// <param name="Outlook">Null while it awaits its first forecast.</param>
internal sealed record PlanSubject(
    int Id,
    string Name,
    PlanStructure Structure,
    DateOnly Commissioned,
    Outlook? Outlook
)
{
    public double? AreaM2 { get; init; }

    /// <inheritdoc cref="WorkQuantities.Patch"/>
    public PatchExtent? PatchExtent { get; init; }

    /// <inheritdoc cref="WorkQuantities.Removal"/>
    public Removal? Removal { get; init; }

    public ConsequenceClass? ConsequenceClass { get; init; }

    /// <summary>A patch wears out sooner under chloride.</summary>
    public bool HasChloride { get; init; }

    /// <summary>The state that calls for its repair, whose curve tells how the damage spreads.</summary>
    public LimitState? RepairState { get; init; }

    /// <summary>Its inputs have changed, and its new forecast is not there yet.</summary>
    public bool IsStale { get; init; }

    public IReadOnlyList<BegunWork> Begun { get; init; } = [];

    /// <summary>The day of a work of inspection that is closed, and whose readings have not come in.</summary>
    public DateOnly? AwaitsReadingsSince { get; init; }

    public WorkQuantities Quantities => new(AreaM2) { Patch = PatchExtent, Removal = Removal };

    public static LimitState? RepairStateOf(Forecast forecast) =>
        forecast.Outlook.Works.FirstOrDefault(work => work.Action == NextAction.Repair) is { } repair
            ? forecast.LimitStates.FirstOrDefault(state => state.Id == repair.State)
            : null;

    public BegunWork? BegunOf(PlanAction action) =>
        Begun.Count == 0 ? null : Begun.FirstOrDefault(work => work.Action == action);
}
