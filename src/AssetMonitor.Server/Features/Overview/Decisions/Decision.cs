namespace AssetMonitor.Server.Features.Overview;

/// <summary>The gravest thing that one element needs. It is small, since one is kept for each such element.</summary>
/// <param name="RecordId">The work, the assigned inspection or the alert behind it, as its kind implies; 0 for none.</param>
/// <param name="KindBits">One bit for each kind that applies to the element.</param>
internal readonly record struct ElementNeed(int ElementId, DecisionKind Kind, long RecordId, int KindBits)
{
    /// <summary>The element's rank and deadline as one number. The lowest comes first.</summary>
    public long Place { get; init; }

    public IEnumerable<DecisionKind> OtherKinds
    {
        get
        {
            var others = KindBits & ~BitOf(Kind);
            return Enum.GetValues<DecisionKind>().Where(kind => (others & BitOf(kind)) != 0);
        }
    }

    public static int BitOf(DecisionKind kind) => 1 << (int)kind;
}

/// <summary>One line of the list: the elements of one structure that need the same thing, the gravest first.</summary>
internal sealed record Decision(int StructureId, ElementNeed[] Needs)
{
    public ElementNeed Gravest => Needs[0];
    public DecisionKind Kind => Gravest.Kind;

    public static Decision[] Among(int structureId, IEnumerable<ElementNeed> needs) =>
        [
            .. needs
                .OrderBy(need => (need.Place, need.ElementId))
                .GroupBy(
                    need =>
                        (
                            need.Kind,
                            need.Kind.StandsAlone ? need.ElementId
                            : need.Kind.IsOfOrder ? need.RecordId
                            : 0
                        ),
                    (_, same) => new Decision(structureId, [.. same])
                ),
        ];

    public IEnumerable<Decision> ByElement() =>
        Kind.IsOfOrder ? [this] : Needs.Select(need => new Decision(StructureId, [need]));
}
