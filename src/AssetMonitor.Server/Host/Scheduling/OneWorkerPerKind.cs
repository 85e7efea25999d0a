using AssetMonitor.Server.Platform.Jobs;
using Hangfire;
using Hangfire.Common;
using Hangfire.Server;
using Hangfire.States;

namespace AssetMonitor.Server.Host.Scheduling;

/// <summary>
/// Lets each kind of job hold one of a node's workers, so that a slow kind cannot starve another. A start that finds
/// its kind running is made up for when that run ends, since the run may have just seen that nothing was left.
/// </summary>
internal sealed class OneWorkerPerKind(IBackgroundJobClient jobs) : IServerFilter, IJobFilterProvider
{
    private readonly Dictionary<Type, bool> isWantedAgain = [];
    private readonly Lock changing = new();

    public IEnumerable<JobFilter> GetFilters(Job job) =>
        JobFilterProviders.Providers.GetFilters(job).Append(new(this, JobFilterScope.Global, order: null));

    public void OnPerforming(PerformingContext context)
    {
        var kind = context.BackgroundJob.Job.Type;
        if (!kind.IsAssignableTo(typeof(IJob)))
            return;

        lock (changing)
            context.Canceled = isWantedAgain[kind] = isWantedAgain.ContainsKey(kind);
    }

    public void OnPerformed(PerformedContext context)
    {
        bool startsAgain;
        lock (changing)
            isWantedAgain.Remove(context.BackgroundJob.Job.Type, out startsAgain);
        if (startsAgain)
            jobs.Create(context.BackgroundJob.Job, new EnqueuedState());
    }
}
