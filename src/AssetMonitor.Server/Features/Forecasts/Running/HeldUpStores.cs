namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>
/// Results that wait for their site, as they do while a large file is stored there. The node goes on with other sites.
/// </summary>
internal sealed class HeldUpStores : IAsyncDisposable
{
    // Each holds one of the node's writers, and its results.
    private const int MostHeldUp = 3;
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(500);

    private readonly List<(int SiteId, Task Storing)> stores = [];

    public IReadOnlySet<int> SiteIds => stores.Select(store => store.SiteId).ToHashSet();

    /// <summary>Waits for a store briefly, and then keeps it.</summary>
    public async Task AwaitOrKeepAsync(int siteId, Task storing)
    {
        stores.Add((siteId, storing));
        await Task.WhenAny(storing, Task.Delay(Patience));
        do await AwaitFinishedAsync(waits: stores.Count > MostHeldUp);
        while (stores.Count > MostHeldUp);
    }

    /// <summary>Lets go of those that have ended, and throws what they threw.</summary>
    /// <param name="waits">Whether to wait briefly for one to end.</param>
    public async Task AwaitFinishedAsync(bool waits)
    {
        if (waits)
            await Task.WhenAny([.. stores.Select(store => store.Storing), Task.Delay(Patience)]);
        foreach (var store in stores.FindAll(store => store.Storing.IsCompleted))
        {
            stores.Remove(store);
            await store.Storing;
        }
    }

    // Any are left only when the job is ending with another failure.
    public async ValueTask DisposeAsync() =>
        await Task.WhenAll(stores.Select(store => store.Storing))
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
}
