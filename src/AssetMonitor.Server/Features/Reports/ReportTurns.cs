namespace AssetMonitor.Server.Features.Reports;

/// <summary>Bounds how many reports have their pages in this node's memory. The others wait.</summary>
internal sealed class ReportTurns : IDisposable
{
    // The job takes one at most, which leaves one for downloads and approvals.
    private readonly SemaphoreSlim free = new(2, 2);

    public async Task<T> RunAsync<T>(Func<Task<T>> work, CancellationToken cancel)
    {
        await free.WaitAsync(cancel);
        try
        {
            return await work();
        }
        finally
        {
            free.Release();
        }
    }

    public void Dispose() => free.Dispose();
}
