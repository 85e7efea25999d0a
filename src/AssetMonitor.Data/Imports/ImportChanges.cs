using AssetMonitor.Engineering.Forecasting;

namespace AssetMonitor.Data;

/// <summary>All that a register can set on an element.</summary>
internal sealed record ElementState(
    DateOnly Commissioned,
    ElementSpec Spec,
    int? MixId,
    IReadOnlyDictionary<string, string> OwnColumns
)
{
    public string? ExternalId { get; init; }

    public static ElementState Of(Element element) =>
        new(element.Commissioned, element.Spec, element.MixId, element.OwnColumns) { ExternalId = element.ExternalId };
}

/// <param name="Before">Null for what the import added.</param>
internal sealed record Change<T>(int Id, T? Before, T After);

/// <summary>What a file did to the register and the repairs, so that it and earlier files can be undone.</summary>
internal sealed record ImportChanges(IReadOnlyList<Change<ElementState>> Elements, IReadOnlyList<Change<MixSpec>> Mixes)
{
    public IReadOnlyList<Repetition> RepeatedElements { get; init; } = [];

    public IReadOnlyList<Repetition> RepeatedMixes { get; init; } = [];

    /// <summary>The external ids that it gave to structures, those that it only repeated too.</summary>
    public IReadOnlyList<Change<string>> StructureIds { get; init; } = [];

    public IReadOnlyList<int> RepeatedRepairIds { get; init; } = [];

    /// <summary>The stored defects that it gave their references.</summary>
    public IReadOnlyList<int> NamedDefectIds { get; init; } = [];

    /// <summary>The entries that it gave in an engineer's name. Another file may give the same ones without that.</summary>
    public IReadOnlyList<int> SignedEntryIds { get; init; } = [];
}

/// <summary>The columns in which a file gave a record just as it was stored.</summary>
internal sealed record Repetition(int Id, IReadOnlyList<string> Columns);
