using System.Collections.Concurrent;
using AssetMonitor.Server.Platform.Jobs;

namespace AssetMonitor.Server.Features.Alerts;

/// <summary>
/// Runs this node's senders, one to a queue. They outlive the job that starts them, so a slow receiver holds no worker,
/// and a sender that fails leaves the others at work.
/// </summary>
internal sealed partial class QueueSenders(
    IServiceScopeFactory scopes,
    IHostApplicationLifetime lifetime,
    ILogger<QueueSenders> log
) : IHostedService
{
    private readonly SoleRuns<DeliveryQueue> runs = new();
    private readonly ConcurrentDictionary<Task, DeliveryQueue> underWay = new();

    public void Start(DeliveryQueue queue)
    {
        if (!runs.TryBegin(queue))
            return;

        // SQLite's calls block, and would otherwise run the whole queue on the caller's thread.
        var run = Task.Run(() => RunAsync(queue, lifetime.ApplicationStopping));
        underWay[run] = queue;
        _ = run.ContinueWith(ended => underWay.TryRemove(ended, out _), TaskScheduler.Default);
    }

    /// <summary>Ends when the senders that are now at work have.</summary>
    public Task WhenDoneAsync() => Task.WhenAll(underWay.Keys);

    public Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StopAsync(CancellationToken cancellationToken) => WhenDoneAsync().WaitAsync(cancellationToken);

    private async Task RunAsync(DeliveryQueue queue, CancellationToken stopping)
    {
        do
        {
            try
            {
                await using var scope = scopes.CreateAsyncScope();
                await scope.ServiceProvider.GetRequiredService<QueueSender>().SendAllAsync(queue, stopping);
            }
            catch (Exception failure)
            {
                if (stopping.IsCancellationRequested)
                    return;
                LogFailure(queue, failure);
            }
        } while (runs.End(queue) && runs.TryBegin(queue));
    }

    [LoggerMessage(LogLevel.Error, "Sending stopped in {Queue}. The next sweep will start it again.")]
    private partial void LogFailure(DeliveryQueue queue, Exception failure);
}
