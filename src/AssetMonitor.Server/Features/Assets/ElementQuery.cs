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
    private const int MostWords = 12;

    public IQueryable<Element> Apply(AppDb db)
    {
        var elements = db.Elements.AsNoTracking();
        if (SiteId is not null)
            elements = elements.Where(element => element.Structure.SiteId == SiteId);
        if (StructureId is not null)
            elements = elements.Where(element => element.StructureId == StructureId);
        if (MixId is not null)
            elements = elements.Where(element => element.MixId == MixId);
        if (!string.IsNullOrEmpty(Status) && FieldText.ParseChoice(typeof(Status), Status) is Status status)
            elements = elements.Where(element => element.Status == status);
        if (
            !string.IsNullOrEmpty(Condition)
            && FieldText.ParseChoice(typeof(Condition), Condition) is Condition condition
        )
            elements = elements.Where(element => element.Condition == condition);
        if (!string.IsNullOrWhiteSpace(Search) && IdsMatching(Search, db) is var ids)
            elements = elements.Where(element => ids.Contains(element.Id));

        Expression<Func<Element, DateOnly>> deadline = element => element.RepairDeadline ?? DateOnly.MaxValue;
        var order = string.IsNullOrEmpty(Sort)
            ? ElementOrder.Urgency
            : (ElementOrder)FieldText.ParseChoice(typeof(ElementOrder), Sort);
        var ordered = order switch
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

    // A query of its own, which an index answers whole.
    private static IQueryable<int> IdsMatching(string search, AppDb db) =>
        WordsOf(search)
            .Take(MostWords)
            .Aggregate(db.Elements.AsQueryable(), (elements, each) =>
                elements.Where(element =>
                    element.NameKey.Contains(each.Word)
                    || db.Elements.Where(other => other.ExternalKey != null && other.ExternalKey.Contains(each.Word))
                        .Select(other => other.Id)
                        .Contains(element.Id)
                    || db.Structures.Where(structure =>
                            structure.NameKey.Contains(each.Word)
                            || structure.ExternalKey!.Contains(each.Word)
                            || structure.Site.NameKey == each.Phrase
                        )
                        .Select(structure => structure.Id)
                        .Contains(element.StructureId)
                )
            )
            .Select(element => element.Id);

    // Pages and mail write "Site, Structure, Element", so a whole phrase may be a site's name.
    private static IEnumerable<(string Word, string Phrase)> WordsOf(string search) =>
        from phrase in search.Split([',', '›'])
        from word in phrase.Split(' ', StringSplitOptions.RemoveEmptyEntries)
        select (Lookalikes.Fold(word), Lookalikes.Fold(phrase));
}
