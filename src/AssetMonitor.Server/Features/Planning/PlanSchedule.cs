using AssetMonitor.Engineering.Planning;

namespace AssetMonitor.Server.Features.Planning;

/// <summary>One of a plan's lists of elements.</summary>
internal enum PlanPart
{
    [Label("Works")]
    Works,

    [Label("Left undone")]
    Deferred,

    [Label("Reserve")]
    Reserves,
}

/// <summary>One action on one structure in one year.</summary>
/// <param name="Cost">Of the elements that are costed; null when none is.</param>
/// <param name="Evidence">The least firm among its elements.</param>
internal sealed record ScheduleLine(
    int? Year,
    int StructureId,
    string Structure,
    PlanAction Action,
    int ElementCount,
    double? Cost,
    int UncostedCount,
    Evidence Evidence
)
{
    /// <summary>Up to three of its elements' names.</summary>
    public IReadOnlyList<string> FirstElements { get; init; } = [];

    public static ScheduleLine[] Of(IEnumerable<PlanEntry> entries) =>
        [
            .. entries.GroupBy(
                entry => (entry.Year, entry.StructureId, entry.Structure, entry.Action),
                (key, same) =>
                {
                    var (count, uncosted) = (same.Count(), same.Count(entry => entry.Cost is null));
                    return new ScheduleLine(
                        key.Year,
                        key.StructureId,
                        key.Structure,
                        key.Action,
                        count,
                        uncosted == count ? null : same.Sum(entry => entry.Cost),
                        uncosted,
                        same.Max(entry => entry.Evidence)
                    )
                    {
                        FirstElements = [.. same.Take(3).Select(entry => entry.Element)],
                    };
                }
            ),
        ];
}

internal sealed record PlanSchedule(
    IReadOnlyList<ScheduleLine> Works,
    IReadOnlyList<PlanSetup> Setups,
    IReadOnlyList<ScheduleLine> Deferred,
    IReadOnlyList<ScheduleLine> Reserves
)
{
    public static PlanSchedule Of(PlanDetails details) =>
        new(
            ScheduleLine.Of(details.Works),
            details.Setups,
            ScheduleLine.Of(details.Deferred),
            ScheduleLine.Of(details.Reserves)
        );
}

internal sealed record EntryView(
    int ElementId,
    string Element,
    int StructureId,
    string Structure,
    PlanAction Action,
    int? Year,
    double? Cost,
    DateOnly Deadline,
    DateRange? Range,
    Evidence Evidence,
    Message WhyAction,
    Message WhyYear
)
{
    public static EntryView Of(PlanEntry entry) =>
        new(
            entry.ElementId,
            entry.Element,
            entry.StructureId,
            entry.Structure,
            entry.Action,
            entry.Year,
            entry.Cost,
            entry.Deadline,
            entry.Range,
            entry.Evidence,
            PlanWords.WhyAction(entry),
            Labels.Of(entry.Timing)
        );
}

/// <summary>Picks entries out of a plan. What is null picks all.</summary>
internal sealed record EntryQuery(PlanPart Part, int? Year = null, int? StructureId = null, PlanAction? Action = null)
{
    public PlanEntry[] Apply(PlanDetails details) =>
        [
            .. (
                Part == PlanPart.Deferred ? details.Deferred
                : Part == PlanPart.Reserves ? details.Reserves
                : details.Works
            ).Where(entry =>
                (Year ?? entry.Year) == entry.Year
                && (StructureId ?? entry.StructureId) == entry.StructureId
                && (Action ?? entry.Action) == entry.Action
            ),
        ];
}
