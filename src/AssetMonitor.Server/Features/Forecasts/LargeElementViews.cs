using System.Globalization;
using Microsoft.Extensions.Caching.Memory;

namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>Keeps what was drawn from a large element's readings, so that the next visit need not unpack them.</summary>
internal sealed class LargeElementViews : IDisposable
{
    private const int MostViews = 24;

    private readonly MemoryCache views = new(
        new MemoryCacheOptions { SizeLimit = MostViews, CompactionPercentage = 0.25 }
    );

    /// <param name="key">All that the view depends on, besides the language.</param>
    /// <param name="draw">Its result must not refer to the readings.</param>
    public async Task<T> GetAsync<T>(object key, LargeElementTurn turn, Func<Task<T>> draw, CancellationToken cancel)
        where T : class
    {
        var fullKey = (key, typeof(T), CultureInfo.CurrentUICulture.Name);
        if (views.Get<T>(fullKey) is { } kept)
            return kept;

        // Whoever had the turn may have drawn it meanwhile.
        await turn.TakeAsync(cancel);
        try
        {
            return views.Get<T>(fullKey)
                ?? views.Set(
                    fullKey,
                    await draw(),
                    new MemoryCacheEntryOptions { Size = 1, SlidingExpiration = TimeSpan.FromMinutes(10) }
                );
        }
        finally
        {
            turn.Release();
        }
    }

    public void Dispose() => views.Dispose();
}
