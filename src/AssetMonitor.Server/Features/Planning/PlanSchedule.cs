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

    /// <summary>The elements on which this is one phase of a work of several years.</summary>
    public int PhasedCount { get; init; }

    /// <summary>The elements whose repair waits for an inspection to confirm it.</summary>
    public int ProvisionalCount { get; init; }

    public string? Site { get; init; }

    public string? StructureExternalId { get; init; }

    public static ScheduleLine[] Of(IEnumerable<PlanEntry> entries, PlanPlaces places) =>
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
                        Site = places.SiteOf(key.StructureId),
                        StructureExternalId = places.ExternalIdOfStructure(key.StructureId),
                        PhasedCount = same.Count(entry => entry.Phase is not null),
                        ProvisionalCount = same.Count(entry => entry.IsProvisional),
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
    public static PlanSchedule Of(PlanDetails details, PlanPlaces places) =>
        new(
            ScheduleLine.Of(details.Works, places),
            details.Setups,
            ScheduleLine.Of(details.Deferred, places),
            ScheduleLine.Of(details.Reserves, places)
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
    /// <summary>From 1. Null for a work that is done in one year.</summary>
    public int? Phase { get; init; }

    public int? PhaseCount { get; init; }

    public bool IsProvisional { get; init; }

    public bool IsEstimate { get; init; }

    /// <inheritdoc cref="PlanEntry.RemovedMm"/>
    public double? RemovedMm { get; init; }

    public string? Site { get; init; }

    public string? StructureExternalId { get; init; }

    public string? ExternalId { get; init; }

    public static EntryView Of(PlanEntry entry, PlanPlaces places) =>
        Of(entry) with
        {
            Site = places.SiteOf(entry.StructureId),
            StructureExternalId = places.ExternalIdOfStructure(entry.StructureId),
            ExternalId = places.ElementExternalIds.GetValueOrDefault(entry.ElementId),
        };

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
        )
        {
            Phase = entry.Phase,
            PhaseCount = entry.PhaseCount,
            IsProvisional = entry.IsProvisional,
            IsEstimate = entry.IsEstimate,
            RemovedMm = entry.RemovedMm,
        };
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
