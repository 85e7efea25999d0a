using System.Collections.Concurrent;

namespace AssetMonitor.Server.Platform.Storage;

internal interface IStructureTally
{
    int StructureId { get; }
}

/// <summary>Keeps each structure's tallies on this node, and counts again only those whose stamp has changed.</summary>
internal sealed class KeptCounts<T>(ReadCache cache) : IDisposable
    where T : IStructureTally
{
    private const int StructuresPerQuery = 200;

    private readonly ConcurrentDictionary<int, (long Stamp, T[] Tallies)> kept = new();
    private readonly SemaphoreSlim counting = new(1, 1);

    /// <summary>The tallies of the structures that the database shows. Call it outside any transaction.</summary>
    /// <param name="count">
    /// Counts some structures, whoever may see them, from the columns that <see cref="StructureStamps"/> lists.
    /// </param>
    public async Task<IEnumerable<T>> GetAsync(AppDb db, Func<int[], Task<IReadOnlyList<T>>> count)
    {
        // The stamps are read first, so a commit in between causes one count too many, and never one too few.
        var stamps = await cache.GetAsync(
            db,
            nameof(StructureStamps),
            () => StructureStamps.ReadAsync(db, CancellationToken.None),
            CancellationToken.None
        );
        foreach (var some in stamps.Where(IsOutdated).Chunk(StructuresPerQuery))
            await RenewAsync(some, count);
        return stamps.SelectMany(structure => kept[structure.StructureId].Tallies);
    }

    public void Dispose() => counting.Dispose();

    private bool IsOutdated(StructureStamp structure) =>
        !kept.TryGetValue(structure.StructureId, out var known) || known.Stamp != structure.Stamp;

    private async Task RenewAsync(StructureStamp[] structures, Func<int[], Task<IReadOnlyList<T>>> count)
    {
        await counting.WaitAsync();
        try
        {
            // Another request may have counted them meanwhile.
            var outdated = Array.FindAll(structures, IsOutdated);
            if (outdated.Length == 0)
                return;
            var tallies = await count(Array.ConvertAll(outdated, structure => structure.StructureId));
            var byStructure = tallies.ToLookup(tally => tally.StructureId);
            foreach (var (id, stamp) in outdated)
                kept[id] = (stamp, [.. byStructure[id]]);
        }
        finally
        {
            counting.Release();
        }
    }
}
