using AssetMonitor.Server.Features.Assets;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>Takes back the external ids that a register gave to structures, but for those that a later one gives too.</summary>
internal sealed class StructureIdsUndo(AppDb db, RegisterHistory history)
{
    public async Task RunAsync(CancellationToken cancel)
    {
        var changes = history.Undone.StructureIds.Where(change => change.Before != change.After).ToArray();
        var ids = Array.ConvertAll(changes, change => change.Id);
        var structures = await db
            .Structures.WithArchived()
            .Where(structure => ids.Contains(structure.Id))
            .ToDictionaryAsync(structure => structure.Id, cancel);
        var later = history
            .Later.SelectMany(each => each.Value.StructureIds, (each, change) => (ImportId: each.Key, Change: change))
            .ToLookup(each => each.Change.Id);

        var standing = changes.Where(change => structures.ContainsKey(change.Id)).ToArray();
        foreach (var change in standing)
        {
            var structure = structures[change.Id];
            InputGuard.Require(
                structure.ExternalId == change.After,
                "",
                $"{structure.Name} has been changed since. Undo that change first."
            );
            if (!later.Contains(change.Id))
                (structure.ExternalId, structure.Revision) = (change.Before, structure.Revision + 1);
        }

        await ExternalIds.CheckAsync(db, structures.Values, cancel);
        await db.SaveChangesAsync(cancel);

        var inherited = standing.Where(change => later.Contains(change.Id));
        foreach (var given in inherited.GroupBy(change => later[change.Id].First().ImportId))
            await history.HandOverAsync(db, given.Key, new([], []) { StructureIds = [.. given] }, cancel);
    }
}
