using AssetMonitor.Server.Features.Assets;

namespace AssetMonitor.Server.Features.Imports;

internal sealed class RegisterImport(AppDb db, Plant plant, ReadFile file, bool isCorrection)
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
        await CheckMixesAsync(cancel);
        await CheckExternalIdsAsync(cancel);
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
        var isAdded = NamedMixes().ToLookup(rows => rows.Key.Id == 0);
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
            [
                .. merge.MixesBefore.Select(mix => new Change<MixSpec>(mix.Key.Id, mix.Value, mix.Key.Spec)),
                .. isAdded[true].Select(rows => new Change<MixSpec>(rows.Key.Id, null, rows.Key.Spec)),
            ]
        )
        {
            StructureIds =
            [
                .. merge.StructureIds.Select(each => new Change<string>(
                    each.Key.Id,
                    each.Value.Before,
                    each.Key.ExternalId!
                )),
            ],
        };
        if (!isCorrection)
            changes = changes with
            {
                RepeatedElements =
                [
                    .. merge
                        .Rows.Where(each => !merge.Added.Contains(each.Key) && !merge.Before.ContainsKey(each.Key))
                        .Select(each => new Repetition(each.Key.Id, StatedColumns.OfElement(each.Value))),
                ],
                RepeatedMixes =
                [
                    .. isAdded[false]
                        .Where(rows => !merge.MixesBefore.ContainsKey(rows.Key))
                        .Select(rows => new Repetition(rows.Key.Id, StatedColumns.OfMix(rows))),
                ],
            };

        foreach (var mix in merge.MixesBefore.Keys)
            await SharedMixes.OutdateFormsAsync(db, mix.Id, cancel);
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

    private IEnumerable<IGrouping<Mix, RegisterRow>> NamedMixes() =>
        merge
            .Rows.Where(each => each.Value.MixName is not null && each.Key.Mix is { Name: not "" })
            .GroupBy(each => each.Key.Mix!, each => each.Value);

    private async Task CheckExternalIdsAsync(CancellationToken cancel)
    {
        foreach (
            var (element, why) in await ExternalIds.ClashesAsync(db, merge.Added.Concat(merge.Before.Keys), cancel)
        )
            file.Problems.Refuse(merge.Rows[(Element)element], Roles.ExternalId, why);

        var changed = merge.StructureIds.Where(each => each.Value.Before != each.Key.ExternalId).ToDictionary();
        foreach (var (structure, why) in await ExternalIds.ClashesAsync(db, changed.Keys, cancel))
            file.Problems.Refuse(changed[(Structure)structure].Row, Roles.StructureExternalId, why);

        // A row of a stored element has been refused for this already.
        foreach (var (structure, (row, _)) in changed.Where(each => each.Key.Id > 0))
        {
            if (
                !db.AccessScope.Allows(Role.Manager, structure.SiteId)
                && merge.Added.Any(added => merge.Rows[added].Number == row.Number)
            )
                file.Problems.Refuse(
                    row,
                    Roles.StructureExternalId,
                    Message.Of($"This row changes {structure.Name}, which only a manager may do.")
                );
        }
    }

    // A stored mix is shared, so a row that names it reaches beyond its own element.
    private async Task CheckMixesAsync(CancellationToken cancel)
    {
        var named = NamedMixes().Where(rows => rows.Key.Id != 0).ToArray();
        if (named.Length == 0)
            return;

        var userCounts = await db
            .Elements.Where(element => element.MixId != null)
            .GroupBy(element => element.MixId!.Value)
            .Select(sharing => new { sharing.Key, Count = sharing.Count() })
            .ToDictionaryAsync(each => each.Key, each => each.Count, cancel);
        foreach (var rows in named)
        {
            var (mix, before) = (rows.Key, merge.MixesBefore.GetValueOrDefault(rows.Key, rows.Key.Spec));
            var userCount = userCounts.GetValueOrDefault(mix.Id);
            foreach (
                var column in RegisterColumn.All.Where(column => column.IsOfMix && column.ValueIn(mix.Spec) is not null)
            )
            {
                var (was, now) = (SharedMixes.Worded(column, before), SharedMixes.Worded(column, mix.Spec));
                var row = rows.FirstOrDefault(each => each.Cells.GetValueOrDefault(column) is not null);
                if (row is null && userCount == 0)
                    file.Problems.QueryOften(
                        "unused mix",
                        $"The mix \"{mix.Name}\" already exists from earlier records, and gives {column.Name} as {now}. If that is wrong, give the right value in the file or name another mix."
                    );
                if (row is null || Equals(column.ValueIn(before), column.ValueIn(mix.Spec)))
                    continue;

                if (db.AccessScope.Allows(Role.Manager, mix.SiteId))
                    file.Problems.QueryOften(
                        "changed mix",
                        $"Row {row.Number} changes {column.Name} of the mix \"{mix.Name}\" from {was} to {now}. Stored elements that share it: {userCount:N0}."
                    );
                else
                    file.Problems.Refuse(
                        row,
                        column.Name,
                        Message.Of(
                            $"This row changes the mix \"{mix.Name}\" from {was} to {now}, which only a manager may do. Leave the cell empty, or name another mix."
                        )
                    );
            }
        }
    }
}
