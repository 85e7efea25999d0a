using System.Diagnostics;
using System.Linq.Expressions;

namespace AssetMonitor.Server.Features.Assets;

internal enum ElementOrder
{
    Urgency,
    Deadline,
    Name,
}

/// <summary>A search of the elements, as it stands in a URL.</summary>
internal sealed record ElementQuery(
    string? Search = null,
    string? Status = null,
    int? SiteId = null,
    int? StructureId = null,
    string? Sort = null,
    int? MixId = null,
    string? Condition = null
)
{
    internal bool IsSearch => !string.IsNullOrWhiteSpace(Search);

    internal ElementOrder Order => ChoiceOf<ElementOrder>(Sort) ?? ElementOrder.Urgency;

    /// <summary>Where it may have words to search for, <see cref="SearchAsync"/> is quicker.</summary>
    public IQueryable<Element> Apply(AppDb db) =>
        Sorted(IsSearch ? new ElementSearch(db, Search!).Scan(Filtered(db)) : Filtered(db));

    /// <summary>The same elements, found through the text index.</summary>
    public async Task<IQueryable<Element>> SearchAsync(AppDb db, CancellationToken cancel) =>
        Sorted(IsSearch ? await new ElementSearch(db, Search!).NarrowAsync(Filtered(db), cancel) : Filtered(db));

    /// <summary>The tallies of its structure, status and condition.</summary>
    public IEnumerable<ElementTally> Among(IEnumerable<ElementTally> tallies)
    {
        var (status, condition) = (ChoiceOf<Status>(Status), ChoiceOf<Condition>(Condition));
        return tallies.Where(tally =>
            (StructureId ?? tally.StructureId) == tally.StructureId
            && (status ?? tally.Status) == tally.Status
            && (condition ?? tally.Condition) == tally.Condition
        );
    }

    private static T? ChoiceOf<T>(string? text)
        where T : struct, Enum => string.IsNullOrEmpty(text) ? null : (T)FieldText.ParseChoice(typeof(T), text);

    private IQueryable<Element> Filtered(AppDb db)
    {
        var elements = db.Elements.AsNoTracking();
        if (SiteId is not null)
            elements = elements.Where(element => element.Structure.SiteId == SiteId);
        if (StructureId is not null)
            elements = elements.Where(element => element.StructureId == StructureId);
        if (MixId is not null)
            elements = elements.Where(element => element.MixId == MixId);
        if (ChoiceOf<Status>(Status) is { } status)
            elements = elements.Where(element => element.Status == status);
        if (ChoiceOf<Condition>(Condition) is { } condition)
            elements = elements.Where(element => element.Condition == condition);
        return elements;
    }

    private IQueryable<Element> Sorted(IQueryable<Element> elements)
    {
        Expression<Func<Element, DateOnly>> deadline = element => element.RepairDeadline ?? DateOnly.MaxValue;
        var ordered = Order switch
        {
            ElementOrder.Name => elements
                .OrderBy(element => element.Structure.SortKey)
                .ThenBy(element => element.StructureId)
                .ThenBy(element => element.SortKey),
            ElementOrder.Deadline => elements.OrderBy(deadline),

            ElementOrder.Urgency => elements.OrderBy(element => element.Rank).ThenBy(deadline),
            _ => throw new UnreachableException(),
        };
        return ordered.ThenBy(element => element.Id).Include(element => element.Structure.Site);
    }
}
