using AssetMonitor.Server.Features.Assets;

namespace AssetMonitor.Server.Features.Imports;

internal sealed class RegisterImport(AppDb db, Plant plant, ReadFile file)
{
    private readonly RegisterMerge merge = new(plant, file.Problems);

    /// <summary>Works out the counts and the errors, and writes nothing.</summary>
    public async Task<ImportCounts> PlanAsync(CancellationToken cancel)
    {
        merge.Apply(file.Rows.OfType<RegisterRow>());
        foreach (
            var element in merge.Updated.Where(element =>
                !db.AccessScope.Allows(Role.Manager, element.Structure.SiteId)
            )
        )
            file.Problems.Refuse(
                merge.Rows[element],
                "element",
                Message.Of($"This row changes {element.Name}, which only a manager may do.")
            );
        foreach (var elements in merge.Updated.Chunk(500))
        {
            var firstDates = await AssetEditor.FirstRecordsAsync(
                db,
                [.. elements.Select(element => element.Id)],
                cancel
            );
            foreach (
                var element in elements.Where(element =>
                    firstDates.GetValueOrDefault(element.Id, DateOnly.MaxValue) < element.Commissioned
                )
            )
                file.Problems.Refuse(
                    merge.Rows[element],
                    "commissioned",
                    AssetEditor.TooYoung(element.Commissioned, firstDates[element.Id])
                );
        }

        return new(merge.Added.Count, merge.Updated.Count, merge.Rows.Count - merge.Added.Count - merge.Updated.Count);
    }

    /// <returns>What changed, and the elements whose forecasts are now out of date.</returns>
    public async Task<(ImportChanges Changes, IEnumerable<int> ElementIds)> StoreAsync(CancellationToken cancel)
    {
        db.Elements.AddRange(merge.Added);
        await db.SaveChangesAsync(cancel);
        var changes = new ImportChanges(
            [
                .. merge
                    .Added.Concat(merge.Before.Keys)
                    .Select(element => new Change<ElementState>(
                        element.Id,
                        merge.Before.GetValueOrDefault(element),
                        ElementState.Of(element)
                    )),
            ],
            [.. merge.MixesBefore.Select(mix => new Change<MixSpec>(mix.Key.Id, mix.Value, mix.Key.Spec))]
        );
        return (changes, await ElementsTouchedAsync(db, changes, cancel));
    }

    public static async Task<IEnumerable<int>> ElementsTouchedAsync(
        AppDb db,
        ImportChanges changes,
        CancellationToken cancel
    )
    {
        var mixIds = changes.Mixes.Select(mix => (int?)mix.Id).ToArray();
        return changes
            .Elements.Select(element => element.Id)
            .Concat(
                await db
                    .Elements.Where(element => mixIds.Contains(element.MixId))
                    .Select(element => element.Id)
                    .ToListAsync(cancel)
            );
    }
}
