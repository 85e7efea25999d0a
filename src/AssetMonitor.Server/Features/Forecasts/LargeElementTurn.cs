namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>
/// Lets one request at a time hold the readings of an element that has very many, so that several such requests fit in
/// a node's memory. A request keeps its turn until it ends. Never take one inside a transaction.
/// </summary>
internal sealed class LargeElementTurn(AppDb db, LargeElementTurn.Gate gate) : IDisposable
{
    public const int LeastReadings = 20_000;

    private bool isHeld;

    /// <summary>Returns at once for an element with fewer readings.</summary>
    public async Task TakeAsync(int elementId, CancellationToken cancel)
    {
        if (!isHeld && await IsLargeAsync(elementId, cancel))
            await TakeAsync(cancel);
    }

    /// <summary>For an element that is known to be large.</summary>
    public async Task TakeAsync(CancellationToken cancel)
    {
        if (isHeld)
            return;
        await gate.Free.WaitAsync(cancel);
        isHeld = true;
    }

    public Task<bool> IsLargeAsync(int elementId, CancellationToken cancel) =>
        db
            .Readings.IgnoreQueryFilters()
            .Where(row => row.Inspection.ElementId == elementId)
            .OrderBy(_ => 1)
            .Skip(LeastReadings - 1)
            .AnyAsync(cancel);

    public void Release()
    {
        if (isHeld)
            gate.Free.Release();
        isHeld = false;
    }

    public void Dispose() => Release();

    /// <summary>One for each node.</summary>
    internal sealed class Gate : IDisposable
    {
        public SemaphoreSlim Free { get; } = new(1, 1);

        public void Dispose() => Free.Dispose();
    }
}
