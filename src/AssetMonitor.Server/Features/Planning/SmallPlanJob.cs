using System.Collections.Concurrent;
using AssetMonitor.Server.Platform.Jobs;
using Hangfire;

namespace AssetMonitor.Server.Features.Planning;

/// <summary>Calculates small plans beside a large one. A site holds at most one of its workers on a node.</summary>
[Queue(Queue)]
internal sealed class SmallPlanJob(
    PlanQueue queue,
    PlanCalculation calculation,
    SmallPlanJob.BusySites busy,
    JobStarter jobs
) : IJob
{
    public const string Queue = "small-plans";
    public const int WorkerCount = 3;

    [AutomaticRetry(Attempts = 0, OnAttemptsExceeded = AttemptsExceededAction.Delete)]
    public async Task RunAsync(CancellationToken cancel)
    {
        while ((await queue.WaitingAsync(cancel)).FindAll(CanStart) is [var next, .. var others])
        {
            if (!busy.TryAdd(next.SiteId))
                continue;
            try
            {
                if (await queue.ClaimAsync(next.Id, mustBeSmall: true, cancel) is not { } plan)
                    continue;
                if (others.Exists(CanStart))
                    jobs.Start<SmallPlanJob>();
                await calculation.RunAsync(plan, cancel);
            }
            finally
            {
                busy.Remove(next.SiteId);
            }
        }
    }

    private bool CanStart(WaitingPlan plan) => plan.IsSmall && !busy.Contains(plan.SiteId);

    /// <summary>Those that hold a worker on this node. That worker goes on to the site's next plan.</summary>
    internal sealed class BusySites
    {
        private readonly ConcurrentDictionary<int, bool> siteIds = new();

        public bool Contains(int siteId) => siteIds.ContainsKey(siteId);

        public bool TryAdd(int siteId) => siteIds.TryAdd(siteId, true);

        public void Remove(int siteId) => siteIds.TryRemove(siteId, out _);
    }
}
