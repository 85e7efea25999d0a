namespace AssetMonitor.Server.Features.Overview;

/// <summary>One thing that needs a decision, on one or more elements of a structure.</summary>
/// <param name="ElementId">The gravest of its elements, which the reason is about.</param>
internal sealed record DecisionView(
    DecisionKind Kind,
    int SiteId,
    string Site,
    int StructureId,
    string Structure,
    int ElementId,
    string Element,
    int ElementCount,
    Message Reason
)
{
    /// <summary>What else holds of that element. It is listed only under the gravest.</summary>
    public IReadOnlyList<DecisionKind> OtherKinds { get; init; } = [];
    public long? AlertId { get; init; }
    public int? WorkId { get; init; }
    public int? AssignmentId { get; init; }
}

/// <param name="IsCurrent">False while some structures are being counted, so that the list may lack something.</param>
internal sealed record DecisionList(Paged<DecisionView> Decisions, bool IsCurrent);

/// <summary>Which decisions to list, as it stands in a URL.</summary>
/// <param name="Kind">With none, all that are not in hand. What is in hand has a line for each element.</param>
/// <param name="StructureId">Gives each element of that structure a line of its own.</param>
/// <param name="After">Leaves out this many of the gravest, before the other filters apply.</param>
internal sealed record DecisionQuery(
    int? SiteId = null,
    string? Kind = null,
    int? StructureId = null,
    int? After = null
)
{
    internal DecisionKind? ChosenKind => FieldText.ParseOptionalChoice<DecisionKind>(Kind);

    public Decision[] Among(IEnumerable<Decision> decisions)
    {
        InputGuard.Require(After is null or >= 0, "after", $"Give a count of 0 or more.");
        var kind = ChosenKind;
        var chosen = decisions.Skip(After ?? 0).Where(each => kind is null ? !each.Kind.IsInHand : each.Kind == kind);
        chosen = chosen.Where(each => (StructureId ?? each.StructureId) == each.StructureId);
        var isByElement = StructureId is not null || kind?.IsInHand == true;
        return [.. isByElement ? chosen.SelectMany(each => each.ByElement()) : chosen];
    }
}
