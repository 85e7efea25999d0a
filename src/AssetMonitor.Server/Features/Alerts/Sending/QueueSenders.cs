using System.Collections.Concurrent;
using AssetMonitor.Server.Platform.Jobs;

namespace AssetMonitor.Server.Features.Alerts;

/// <summary>
/// Runs this node's senders, one to a lane. They outlive the job that starts them, so a slow receiver holds no worker,
/// and a sender that fails leaves the others at work.
/// </summary>
internal sealed partial class QueueSenders(
    IServiceScopeFactory scopes,
    IHostApplicationLifetime lifetime,
    ILogger<QueueSenders> log
) : IHostedService
{
    private readonly SoleRuns<Lane> runs = new();
    private readonly ConcurrentDictionary<Task, Lane> underWay = new();

    public void Start(Lane lane)
    {
        if (!runs.TryBegin(lane))
            return;

        // SQLite's calls block, and would otherwise run the whole lane on the caller's thread.
        var run = Task.Run(() => RunAsync(lane, lifetime.ApplicationStopping));
        underWay[run] = lane;
        _ = run.ContinueWith(ended => underWay.TryRemove(ended, out _), TaskScheduler.Default);
    }

    /// <summary>Ends when the senders that are now at work have.</summary>
    public Task WhenDoneAsync() => Task.WhenAll(underWay.Keys);

    public Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StopAsync(CancellationToken cancellationToken) => WhenDoneAsync().WaitAsync(cancellationToken);

    private async Task RunAsync(Lane lane, CancellationToken stopping)
    {
        do
        {
            try
            {
                await using var scope = scopes.CreateAsyncScope();
                await scope.ServiceProvider.GetRequiredService<QueueSender>().SendAllAsync(lane, stopping);
            }
            catch (Exception failure)
            {
                if (stopping.IsCancellationRequested)
                    return;
                LogFailure(lane, failure);
            }
        } while (runs.End(lane) && runs.TryBegin(lane));
    }

    [LoggerMessage(LogLevel.Error, "Sending stopped in {Lane}. The next sweep will start it again.")]
    private partial void LogFailure(Lane lane, Exception failure);
}
