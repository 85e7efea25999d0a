using AssetMonitor.Server.Platform.Jobs;
using Hangfire;

namespace AssetMonitor.Server.Features.Planning;

/// <summary>
/// Calculates the plans that wait, of any size. Its queue has one worker on each node, so no forecast waits for it,
/// and no two large plans share a node's memory.
/// </summary>
[Queue(Queue)] // On the class: a job is enqueued by its interface's method, where Hangfire would not see it.
internal sealed class PlanJob(PlanQueue queue, PlanCalculation calculation, JobStarter jobs) : IJob
{
    public const string Queue = "plans";

    /// <summary>Starts both jobs. Whichever has a free worker takes the plan.</summary>
    public static void StartAll(JobStarter jobs)
    {
        jobs.Start<PlanJob>();
        jobs.Start<SmallPlanJob>();
    }

    [AutomaticRetry(Attempts = 0, OnAttemptsExceeded = AttemptsExceededAction.Delete)]
    public async Task RunAsync(CancellationToken cancel)
    {
        while (await queue.WaitingAsync(cancel) is [var next, .. var others])
        {
            if (await queue.ClaimAsync(next.Id, mustBeSmall: false, cancel) is not { } plan)
                continue;
            if (others.Exists(other => other.IsSmall))
                jobs.Start<SmallPlanJob>();
            await calculation.RunAsync(plan, cancel);
        }
    }
}
