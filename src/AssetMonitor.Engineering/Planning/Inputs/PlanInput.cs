using AssetMonitor.Engineering.Forecasting;

namespace AssetMonitor.Engineering.Planning;

/// <param name="SetupCost">Null when neither it nor its site has one.</param>
/// <param name="ClosedYears">Calendar years in which no work can be done on it.</param>
internal sealed record PlanStructure(int Id, string Name, double? SetupCost, IReadOnlyList<int> ClosedYears);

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

    public ConsequenceClass? ConsequenceClass { get; init; }

    /// <summary>A patch wears out sooner under chloride.</summary>
    public bool HasChloride { get; init; }

    /// <summary>The state that calls for its repair, whose curve tells how the damage spreads.</summary>
    public LimitState? RepairState { get; init; }

    /// <summary>Its inputs have changed, and its new forecast is not there yet.</summary>
    public bool IsStale { get; init; }

    public static LimitState? RepairStateOf(Forecast forecast) =>
        forecast.Outlook.Works.FirstOrDefault(work => work.Action == NextAction.Repair) is { } repair
            ? forecast.LimitStates.FirstOrDefault(state => state.Id == repair.State)
            : null;
}

/// <summary>All that a plan is made from.</summary>
/// <param name="Terms">With their first year stated.</param>
internal sealed record PlanInput(DateOnly Today, PlanTerms Terms, UnitCosts Costs, IReadOnlyList<PlanSubject> Subjects)
{
    public IReadOnlyList<PlanRule> Rules { get; init; } = [];

    public ForecastSettings Settings { get; init; } = new();

    public PlanCalendar Calendar => PlanCalendar.Of(Terms);
}
