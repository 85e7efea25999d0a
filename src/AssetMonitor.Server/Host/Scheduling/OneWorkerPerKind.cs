using AssetMonitor.Server.Platform.Jobs;
using Hangfire;
using Hangfire.Common;
using Hangfire.Server;
using Hangfire.States;

namespace AssetMonitor.Server.Host.Scheduling;

/// <summary>Lets each kind of job hold one of a node's workers, so that a slow kind cannot starve another.</summary>
internal sealed class OneWorkerPerKind(IBackgroundJobClient jobs) : IServerFilter, IJobFilterProvider
{
    private readonly SoleRuns<Type> runs = new();

    public IEnumerable<JobFilter> GetFilters(Job job) =>
        JobFilterProviders.Providers.GetFilters(job).Append(new(this, JobFilterScope.Global, order: null));

    public void OnPerforming(PerformingContext context)
    {
        var kind = context.BackgroundJob.Job.Type;
        if (kind.IsAssignableTo(typeof(IJob)))
            context.Canceled = !runs.TryBegin(kind);
    }

    public void OnPerformed(PerformedContext context)
    {
        if (runs.End(context.BackgroundJob.Job.Type))
            jobs.Create(context.BackgroundJob.Job, new EnqueuedState());
    }
}
