namespace AssetMonitor.Server.Imports;

internal sealed class RegisterImport(AppDb db, Plant plant, ReadFile file) : IImportStep
{
    private readonly RegisterMerge merge = new(plant, file.Problems);

    public async Task PlanAsync(Import import, CancellationToken cancel)
    {
        merge.Apply(file.Rows.Cast<RegisterRow>());
        foreach (var elements in merge.Updated.Chunk(500))
            await RefuseIfYoungerThanReadingsAsync(elements, cancel);
        (import.Added, import.Updated, import.Skipped) = (merge.Added.Count, merge.Updated.Count, file.Rows.Count - merge.Added.Count - merge.Updated.Count);
    }

    public async Task<IEnumerable<int>> StoreAsync(Import import, CancellationToken cancel)
    {
        db.Elements.AddRange(merge.Added);
        await db.SaveChangesAsync(cancel);
        var mixIds = merge.ChangedMixes.Select(mix => (int?)mix.Id).ToArray();
        var sharingMixes = await db.Elements.Where(element => mixIds.Contains(element.MixId)).Select(element => element.Id).ToListAsync(cancel);
        return merge.Added.Concat(merge.Updated).Select(element => element.Id).Concat(sharingMixes);
    }

    private async Task RefuseIfYoungerThanReadingsAsync(Element[] elements, CancellationToken cancel)
    {
        var ids = elements.Select(element => element.Id).ToArray();
        var firstDates = await db.Inspections.Where(inspection => ids.Contains(inspection.ElementId)).GroupBy(inspection => inspection.ElementId)
            .Select(visits => new { visits.Key, Date = visits.Min(inspection => inspection.Date) }).ToDictionaryAsync(first => first.Key, first => first.Date, cancel);
        foreach (var element in elements)
        {
            if (firstDates.TryGetValue(element.Id, out var first) && first < element.Commissioned)
                file.Problems.Refuse(merge.Rows[element].Number, "commissioned", $"{element.Commissioned} is after the element's first stored inspection, on {first}.");
        }
    }
}
