using AssetMonitor.Server.Features.Assets;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>Takes back an import's changes of elements and mixes, but for those that a later file gives too.</summary>
internal sealed class RegisterUndo(AppDb db, RegisterHistory history)
{
    private readonly Dictionary<int, (List<Change<ElementState>> Elements, List<Change<MixSpec>> Mixes)> handedOver =
    [];
    private readonly HashSet<int> emptiedStructureIds = [];
    private readonly List<Element> withEarlierId = [];

    /// <returns>How many of its changes stay.</returns>
    public async Task<int> RunAsync(CancellationToken cancel)
    {
        var changes = history.Undone;
        if (changes.Elements.Count + changes.Mixes.Count + changes.StructureIds.Count == 0)
            return 0;

        var mixes = await db.Mixes.WithArchived().ToDictionaryAsync(mix => mix.Id, cancel);
        var changedMixIds = UndoMixes(mixes);
        var later = new LaterImports(
            history,
            each => each.Elements.Select(change => change.Id),
            each => each.RepeatedElements
        );
        foreach (var step in changes.Elements.Chunk(500))
            await UndoElementsAsync(step, later, mixes, cancel);
        await db.SaveChangesAsync(cancel);
        await ExternalIds.CheckAsync(db, withEarlierId, cancel);

        foreach (var mixId in changedMixIds)
            await SharedMixes.OutdateFormsAsync(db, mixId, cancel);
        foreach (var (importId, given) in handedOver)
            await history.HandOverAsync(db, importId, new(given.Elements, given.Mixes), cancel);

        var leftovers = new Leftovers(db);
        await leftovers.RemoveStructuresAsync(emptiedStructureIds, cancel);
        await leftovers.RemoveMixesAsync(history, cancel);
        await new StructureIdsUndo(db, history).RunAsync(cancel);
        return handedOver.Values.Sum(given => given.Elements.Count);
    }

    private (List<Change<ElementState>> Elements, List<Change<MixSpec>> Mixes) GivenTo(int importId) =>
        handedOver.TryGetValue(importId, out var given) ? given : handedOver[importId] = ([], []);

    private List<int> UndoMixes(Dictionary<int, Mix> mixes)
    {
        var later = new LaterImports(
            history,
            each => each.Mixes.Select(change => change.Id),
            each => each.RepeatedMixes
        );
        var changedIds = new List<int>();
        foreach (var change in history.Undone.Mixes)
        {
            var mix = mixes[change.Id];
            if (later.HeirOf(mix, mix.Spec == change.After, StatedColumns.Altered(change)) is { } heirId)
                GivenTo(heirId).Mixes.Add(change);
            else if (change.Before is not null)
            {
                (mix.Spec, mix.Revision) = (change.Before, mix.Revision + 1);
                changedIds.Add(mix.Id);
            }
        }

        return changedIds;
    }

    private async Task UndoElementsAsync(
        Change<ElementState>[] step,
        LaterImports later,
        Dictionary<int, Mix> mixes,
        CancellationToken cancel
    )
    {
        var ids = step.Select(change => change.Id).ToArray();
        var elements = await db
            .Elements.WithArchived()
            .Include(element => element.Structure)
            .Where(element => ids.Contains(element.Id))
            .ToDictionaryAsync(element => element.Id, cancel);
        var firstRecords = await AssetEditor.FirstRecordsAsync(db, ids, cancel);
        var referredTo = await db
            .Calculations.WithArchived()
            .Where(saved => ids.Contains(saved.ElementId))
            .Select(saved => saved.ElementId)
            .Concat(db.PlannedElements.Where(row => ids.Contains(row.ElementId)).Select(row => row.ElementId))
            .Concat(
                db.Regimes.Where(regime => regime.Until == null && ids.Contains(regime.ElementId!.Value))
                    .Select(regime => regime.ElementId!.Value)
            )
            .Concat(db.Gauges.WithArchived().Where(row => ids.Contains(row.ElementId)).Select(row => row.ElementId))
            .Concat(db.Pins.Where(pin => ids.Contains(pin.ElementId)).Select(pin => pin.ElementId))
            .Concat(
                db.Defects.WithArchived()
                    .Where(row => ids.Contains(row.ElementId) && row.Derived == null)
                    .Select(row => row.ElementId)
            )
            .ToHashSetAsync(cancel);
        foreach (var change in step.Where(change => elements.ContainsKey(change.Id)))
        {
            var (element, before) = (elements[change.Id], change.Before);
            var isAsLeft = StoredJson.Write(ElementState.Of(element)) == StoredJson.Write(change.After);
            if (later.HeirOf(element, isAsLeft, StatedColumns.Altered(change, mixes)) is { } heirId)
            {
                GivenTo(heirId).Elements.Add(change);
                continue;
            }

            var restsOnIt = before is null
                ? firstRecords.ContainsKey(element.Id) || referredTo.Contains(element.Id)
                : firstRecords.GetValueOrDefault(element.Id, DateOnly.MaxValue) < before.Commissioned;
            InputGuard.Require(
                !restsOnIt,
                "",
                $"{element.Name} has later records that depend on this import. Undo those first, or archive the element."
            );
            if (before is not null && before.ExternalId != element.ExternalId)
            {
                element.ExternalId = before.ExternalId;
                withEarlierId.Add(element);
            }

            if (before is null)
                emptiedStructureIds.Add(db.Remove(element).Entity.StructureId);
            else
                (element.Commissioned, element.Spec, element.MixId, element.OwnColumns, element.Revision) = (
                    before.Commissioned,
                    before.Spec,
                    before.MixId,
                    before.OwnColumns,
                    element.Revision + 1
                );
        }
    }

    /// <summary>What the later imports say of the elements, or of the mixes.</summary>
    private sealed class LaterImports(
        RegisterHistory history,
        Func<ImportChanges, IEnumerable<int>> changedIn,
        Func<ImportChanges, IEnumerable<Repetition>> repeatedIn
    )
    {
        private readonly HashSet<int> changedIds = [.. history.Later.SelectMany(each => changedIn(each.Value))];

        private readonly ILookup<int, (int ImportId, IReadOnlyList<string> Columns)> repeats = history
            .Later.SelectMany(each => repeatedIn(each.Value), (each, repeat) => (each.Key, Repeat: repeat))
            .ToLookup(each => each.Repeat.Id, each => (each.Key, each.Repeat.Columns));

        /// <returns>The import that would have made the same change; null if none speaks of it.</returns>
        /// <exception cref="InputException">When the record has moved on, or a later file gives only a part of the change.</exception>
        public int? HeirOf(NamedAsset record, bool isAsLeft, IEnumerable<string> altered)
        {
            InputGuard.Require(
                isAsLeft && !changedIds.Contains(record.Id),
                "",
                $"{record.Name} has been changed since. Undo that change first."
            );
            foreach (
                var (importId, columns) in repeats[record.Id].Where(each => altered.Any(each.Columns.Contains)).Take(1)
            )
            {
                InputGuard.Require(
                    altered.All(columns.Contains),
                    "",
                    $"A later import ({history.FileNameOf(importId)}) names {record.Name}, and relies on what this import said about it. Undo the later import first."
                );
                return importId;
            }

            return null;
        }
    }
}
