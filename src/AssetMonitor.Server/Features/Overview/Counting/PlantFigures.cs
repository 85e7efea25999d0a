using AssetMonitor.Server.Platform.Storage;

namespace AssetMonitor.Server.Features.Overview;

/// <summary>The structures that the database shows, the gravest first, with their latest figures.</summary>
internal sealed class PlantFigures(ListedStructure[] structures, Dictionary<int, StructureFigures> figures)
{
    public IReadOnlyList<ListedStructure> Structures => structures;

    /// <summary>Those that have elements.</summary>
    public int[] SiteIds { get; } =
    [.. structures.Where(each => each.ElementCount > 0).Select(each => each.Site.Id).Distinct()];

    /// <summary>False while some structures are being counted, and so have earlier figures or none.</summary>
    public bool IsCurrent { get; } =
        structures.All(each => KeptFigures.IsWhole(figures.GetValueOrDefault(each.Id), each));

    /// <summary>The gravest first, and last those that are in hand.</summary>
    public Decision[] Decisions { get; } =
    [
        .. figures
            .Values.SelectMany(each => each.Decisions)
            .OrderBy(each => ((int)each.Kind, each.Gravest.Place, each.Gravest.ElementId)),
    ];

    public StructureFigures? Of(ListedStructure structure) => figures.GetValueOrDefault(structure.Id);

    public int[] ElementIdsOf(int structureId, DecisionKind kind) =>
        [
            .. Decisions
                .Where(each => each.StructureId == structureId && each.Kind == kind)
                .SelectMany(each => each.Needs, (_, need) => need.ElementId),
        ];
}

internal sealed class PlantFiguresReader(
    AppDb db,
    StructureVersions versions,
    FiguresCounter counter,
    KeptFigures kept,
    ReadCache cache,
    TimeProvider clock
)
{
    // Every time zone's midnight falls on a quarter of an hour.
    private const long TicksPerPeriod = 15 * TimeSpan.TicksPerMinute;

    /// <summary>What a cached read of the figures depends on, besides the database.</summary>
    public (long Generation, long Period) CacheKey => (kept.Generation, clock.UtcNow().Ticks / TicksPerPeriod);

    public Task<PlantFigures> ReadAsync(CancellationToken cancel) =>
        cache.GetAsync(
            db,
            CacheKey,
            async () =>
            {
                var structures = await versions.ListAsync(CancellationToken.None);
                return new PlantFigures(structures, await kept.OfAsync(structures, counter));
            },
            cancel
        );
}
