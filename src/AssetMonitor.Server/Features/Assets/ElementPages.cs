namespace AssetMonitor.Server.Features.Assets;

/// <summary>Pages the Overview's list of elements. The kept counts spare it counting and sorting them all.</summary>
internal sealed class ElementPages(AppDb db, ElementTallies tallies)
{
    public async Task<Paged<Element>> OfAsync(ElementQuery query, int? page, int pageSize, CancellationToken cancel)
    {
        var elements = await query.SearchAsync(db, cancel);
        if (query.IsSearch || query.MixId is not null)
            return await elements.PageAsync(page, pageSize, cancel);

        ElementTally[] ranked = [];
        await db.WithinSiteAsync(query.SiteId, async () => ranked = await tallies.RankedAsync(cancel));
        ElementTally[] wanted = [.. query.Among(ranked)];

        // The first n elements are among those of the first n tallies.
        var reached = (int)Math.Clamp((long)(page ?? 1) * pageSize, 1, int.MaxValue);
        if (query.Order != ElementOrder.Name && reached < wanted.Length)
        {
            var first = query.Order == ElementOrder.Urgency ? wanted.Take(reached) : EarliestOf(wanted, reached);
            int[] structureIds = [.. first.Select(tally => tally.StructureId).Distinct()];
            elements = elements.Where(element => EF.Parameter(structureIds).Contains(element.StructureId));
        }

        var total = wanted.Sum(tally => tally.Count);
        return await elements.PageAsync(page, pageSize, cancel, _ => Task.FromResult(total));
    }

    // With all that tie with the last of them, since a tally does not know the id that breaks the tie.
    private static IEnumerable<ElementTally> EarliestOf(ElementTally[] tallies, int count)
    {
        static DateOnly DeadlineOf(ElementTally tally) => tally.FirstDeadline ?? DateOnly.MaxValue;
        var last = tallies.Select(DeadlineOf).Order().ElementAt(count - 1);
        return tallies.Where(tally => DeadlineOf(tally) <= last);
    }
}
