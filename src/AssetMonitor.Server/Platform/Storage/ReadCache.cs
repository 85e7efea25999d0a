using Microsoft.Extensions.Caching.Memory;

namespace AssetMonitor.Server.Platform.Storage;

/// <summary>Shares a costly read among those who see the same sites, until the next counted commit on any node.</summary>
internal sealed class ReadCache : IDisposable
{
    private static readonly MemoryCacheEntryOptions Lifetime = new()
    {
        Size = 1,
        SlidingExpiration = TimeSpan.FromSeconds(20),
    };

    private readonly MemoryCache reads = new(new MemoryCacheOptions { SizeLimit = 500 });
    private readonly Lock adding = new();

    /// <param name="key">All that the read depends on, besides the database.</param>
    /// <param name="read">It takes no cancellation, as others may be waiting for it.</param>
    public async Task<T> GetAsync<T>(AppDb db, object key, Func<Task<T>> read, CancellationToken cancel)
    {
        var fullKey = (key, typeof(T), db.SeesAllSites ? null : string.Join(',', db.SeenSiteIds));
        var changeCount = await db.ChangeCounts.Select(row => row.Count).SingleOrDefaultAsync(cancel);
        Entry<T>? shared;

        // It takes the outdated read's place, or a stream of commits would fill the memory with those.
        lock (adding)
            if (!reads.TryGetValue(fullKey, out shared) || shared!.ChangeCount != changeCount)
                shared = reads.Set(fullKey, new Entry<T>(changeCount, new(() => Task.Run(read))), Lifetime);
        try
        {
            return await shared.Read.Value;
        }
        catch
        {
            reads.Remove(fullKey);
            throw;
        }
    }

    public void Dispose() => reads.Dispose();

    private sealed record Entry<T>(long ChangeCount, Lazy<Task<T>> Read);
}
