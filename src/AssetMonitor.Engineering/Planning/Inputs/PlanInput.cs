using AssetMonitor.Engineering.Forecasting;

namespace AssetMonitor.Engineering.Planning;

/// <summary>One of a plan's sites, with its own unit costs.</summary>
internal sealed record PricedSite(int Id, string Name, UnitCosts Costs);

/// <param name="SetupCost">Null when neither it nor its site has one.</param>
/// <param name="ClosedYears">Calendar years in which no work can be done on it.</param>
internal sealed record PlanStructure(int Id, string Name, double? SetupCost, IReadOnlyList<int> ClosedYears)
{
    /// <summary>Null in a plan that names no sites.</summary>
    public PricedSite? Site { get; init; }

    public double? OutageCostPerDay { get; init; }
}

/// <summary>One visit of the inspection programme.</summary>
/// <param name="Year">A calendar year.</param>
/// <param name="Cost">Of the part that is costed.</param>
/// <param name="ElementIds">Those that the cost is for.</param>
internal sealed record RoutineInspection(PlanStructure Structure, int Year, double Cost, IReadOnlySet<int> ElementIds)
{
    /// <summary>A regime requires it, and gives no cost for some or all of it.</summary>
    public bool LacksCost { get; init; }
}

/// <summary>All that a plan is made from.</summary>
/// <param name="Terms">With their first year stated.</param>
/// <param name="Costs">Those of the first site, which give the currency. They price a structure that has no site.</param>
internal sealed record PlanInput(DateOnly Today, PlanTerms Terms, UnitCosts Costs, IReadOnlyList<PlanSubject> Subjects)
{
    public IReadOnlyList<PricedSite> Sites { get; init; } = [];

    public IReadOnlyList<PlanRule> Rules { get; init; } = [];

    public IReadOnlyList<WorkEstimate> Estimates { get; init; } = [];

    public IReadOnlyList<RoutineInspection> RoutineInspections { get; init; } = [];

    public ForecastSettings Settings { get; init; } = new();

    public PlanCalendar Calendar => PlanCalendar.Of(Terms);

    public UnitCosts CostsOf(PlanStructure structure) => structure.Site?.Costs ?? Costs;

    /// <summary>The day until which the readings of an element's closed inspection are waited for.</summary>
    public DateOnly? ReadingsDueFor(PlanSubject subject) =>
        subject.AwaitsReadingsSince?.AddMonths((int)Terms.Assumptions.ReadingsWaitMonths);
}
