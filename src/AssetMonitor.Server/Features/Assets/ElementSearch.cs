using AssetMonitor.Server.Platform.Storage;

namespace AssetMonitor.Server.Features.Assets;

/// <summary>Finds the elements that have each word in their own or their structure's name or external id.</summary>
internal sealed class ElementSearch(AppDb db, string search)
{
    /// <summary>A word that more elements have is too common to narrow a search.</summary>
    public const int MostCandidates = 2000;

    private const int MostWords = 12;

    // Pages and mail write "Site, Structure, Element", so a whole phrase may be a site's name.
    private readonly (string Word, string Phrase)[] words =
    [
        .. (
            from phrase in search.Split([',', '›'])
            from word in phrase.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            select (Lookalikes.Fold(word), Lookalikes.Fold(phrase))
        ).Take(MostWords),
    ];

    /// <summary>The same as <see cref="Scan"/>, but it reads only the elements that have the first rare word.</summary>
    public async Task<IQueryable<Element>> NarrowAsync(IQueryable<Element> elements, CancellationToken cancel)
    {
        var indexed = words.Where(each => each.Word != "" && !each.Word.Any(char.IsControl));
        foreach (var (word, phrase) in indexed.OrderByDescending(each => each.Word.Length))
        {
            if (await CandidatesAsync(word, phrase, cancel) is { } ids)
                return words.Aggregate(elements.Where(element => EF.Parameter(ids).Contains(element.Id)), Having);
        }

        return Scan(elements);
    }

    /// <summary>Goes through every name, in a query of its own that an index answers whole.</summary>
    public IQueryable<Element> Scan(IQueryable<Element> elements)
    {
        var ids = words.Aggregate(db.Elements.AsQueryable(), HavingBySubqueries).Select(element => element.Id);
        return elements.Where(element => ids.Contains(element.Id));
    }

    private static IQueryable<Element> Having(IQueryable<Element> elements, (string Word, string Phrase) each) =>
        elements.Where(element =>
            element.NameKey.Contains(each.Word)
            || element.ExternalKey!.Contains(each.Word)
            || element.Structure.NameKey.Contains(each.Word)
            || element.Structure.ExternalKey!.Contains(each.Word)
            || element.Structure.Site.NameKey == each.Phrase
        );

    private IQueryable<Element> HavingBySubqueries(IQueryable<Element> elements, (string Word, string Phrase) each)
    {
        var structureIds = StructureIdsWith(each.Word, each.Phrase);
        return elements.Where(element =>
            element.NameKey.Contains(each.Word)
            || db.Elements.Where(other => other.ExternalKey != null && other.ExternalKey.Contains(each.Word))
                .Select(other => other.Id)
                .Contains(element.Id)
            || structureIds.Contains(element.StructureId)
        );
    }

    private IQueryable<int> StructureIdsWith(string word, string phrase) =>
        db
            .Structures.Where(structure =>
                structure.NameKey.Contains(word)
                || structure.ExternalKey!.Contains(word)
                || structure.Site.NameKey == phrase
            )
            .Select(structure => structure.Id);

    /// <returns>Null for a common word.</returns>
    private async Task<int[]?> CandidatesAsync(string word, string phrase, CancellationToken cancel)
    {
        var named = await FewAsync(ElementTexts.IdsWith(db, word), cancel);
        var structureIds = named is null ? null : await FewAsync(StructureIdsWith(word, phrase), cancel);
        if (structureIds is null)
            return null;
        if (structureIds.Length == 0)
            return named;

        var members = db.Elements.Where(element => EF.Parameter(structureIds).Contains(element.StructureId));
        return await FewAsync(members.Select(element => element.Id), cancel) is { } ids ? [.. named!, .. ids] : null;
    }

    // The constant order tells EF that any rows will do. A real one would have the database find them all first.
    private static async Task<int[]?> FewAsync(IQueryable<int> ids, CancellationToken cancel) =>
        await ids.OrderBy(_ => 1).Take(MostCandidates + 1).ToArrayAsync(cancel) is { Length: <= MostCandidates } few
            ? few
            : null;
}
