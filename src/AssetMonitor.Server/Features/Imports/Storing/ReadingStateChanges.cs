namespace AssetMonitor.Server.Features.Imports;

/// <summary>Gathers the changes of readings' states, and writes like ones together.</summary>
internal sealed class ReadingStateChanges(AppDb db)
{
    private const int ChunkSize = 500;

    private readonly List<(long Id, int? ImportId, bool HasYielded)> replaced = [];
    private readonly List<(long Id, int? ImportId)> handedOver = [];

    /// <param name="importId">Null makes it count again.</param>
    /// <param name="hasYielded">It is that import's own reading, and the stored value was kept.</param>
    public void Replace(long id, int? importId, bool hasYielded) => replaced.Add((id, importId, hasYielded));

    public void HandOver(long id, int? importId) => handedOver.Add((id, importId));

    public async Task SaveAsync(CancellationToken cancel)
    {
        foreach (var same in replaced.GroupBy(each => (each.ImportId, each.HasYielded), each => each.Id))
        {
            var (importId, hasYielded) = same.Key;
            var fileName = await db
                .Imports.IgnoreQueryFilters()
                .Where(import => import.Id == importId)
                .Select(import => import.FileName)
                .SingleOrDefaultAsync(cancel);
            var reason =
                importId is null ? null
                : hasYielded ? $"The stored value was kept when {fileName} came"
                : $"Replaced by {fileName}";
            foreach (var rows in Chunks(same))
                await rows.ExecuteUpdateAsync(
                    set =>
                        set.SetProperty(row => row.ExcludedReason, reason)
                            .SetProperty(row => row.ReplacedByImportId, importId),
                    cancel
                );
        }

        foreach (var same in handedOver.GroupBy(each => each.ImportId, each => each.Id))
        {
            foreach (var rows in Chunks(same))
                await rows.ExecuteUpdateAsync(set => set.SetProperty(row => row.ImportId, same.Key), cancel);
        }
    }

    private IEnumerable<IQueryable<StoredReading>> Chunks(IEnumerable<long> ids) =>
        ids.Chunk(ChunkSize).Select(some => db.Readings.WithArchived().Where(row => some.Contains(row.Id)));
}
