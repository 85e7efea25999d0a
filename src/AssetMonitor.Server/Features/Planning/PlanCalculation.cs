using AssetMonitor.Engineering.Planning;
using AssetMonitor.Server.Platform.Live;
using Microsoft.EntityFrameworkCore.Query;

namespace AssetMonitor.Server.Features.Planning;

/// <summary>Calculates a plan that has been claimed, reports its progress, and stores its result or its failure.</summary>
internal sealed partial class PlanCalculation(
    AppDb db,
    IServiceScopeFactory scopes,
    LiveUpdates live,
    TimeProvider clock,
    ILogger<PlanCalculation> log
)
{
    private const int LeastElementsToCollect = 30_000;

    private static readonly TimeSpan ReportInterval = TimeSpan.FromSeconds(1);

    public async Task RunAsync(StoredPlan plan, CancellationToken cancel)
    {
        try
        {
            await CalculateAsync(plan, cancel);
        }
        catch (OperationCanceledException) when (cancel.IsCancellationRequested)
        {
            await UpdateAsync(
                plan,
                set => set.SetProperty(each => each.State, PlanState.Waiting),
                CancellationToken.None
            );
            throw;
        }
        catch (Exception failure) when (Failures.OfStorage(failure) is null)
        {
            LogFailed(plan.Id, failure);
            var cause = Message.Of($"The calculation failed. The server's log has the cause.");
            await UpdateAsync(
                plan,
                set => set.SetProperty(each => each.State, PlanState.Failed).SetProperty(each => each.Failure, cause),
                cancel
            );
        }
    }

    // It stops all threads, so it is done only where a large plan has just left most garbage: after loading and solving.
    private static void ReleaseFreeMemory() =>
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);

    private async Task CalculateAsync(StoredPlan plan, CancellationToken cancel)
    {
        using var unwanted = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        var donePct = 0;
        var calculation = PlanAsync(plan, share => Volatile.Write(ref donePct, (int)(100 * share)), unwanted.Token);
        try
        {
            while (await Task.WhenAny(calculation, Task.Delay(ReportInterval, cancel)) != calculation)
            {
                var (pct, nowUtc) = (Volatile.Read(ref donePct), clock.UtcNow());
                if (
                    !await UpdateAsync(
                        plan,
                        set =>
                            set.SetProperty(each => each.ProgressPct, pct).SetProperty(each => each.HeardUtc, nowUtc),
                        cancel
                    )
                )
                    return;
            }
        }
        finally
        {
            await unwanted.CancelAsync();
            await ((Task)calculation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        var (basis, costs, result) = await calculation;
        if (result.Summary.ElementCount >= LeastElementsToCollect)
        {
            // Off the stack of the task that has just ended, which still refers to the plan's inputs.
            await Task.Yield();
            ReleaseFreeMemory();
        }

        var packed = StoredJson.PackLarge(result.Details);
        await UpdateAsync(
            plan,
            set =>
                set.SetProperty(each => each.State, PlanState.Ready)
                    .SetProperty(each => each.ProgressPct, 100)
                    .SetProperty(each => each.Basis, basis)
                    .SetProperty(each => each.Costs, costs)
                    .SetProperty(each => each.Summary, result.Summary)
                    .SetProperty(each => each.PackedDetails, packed),
            cancel
        );
    }

    private async Task<(PlanBasis Basis, UnitCosts Costs, PlanResult Result)> PlanAsync(
        StoredPlan plan,
        Action<double> report,
        CancellationToken cancel
    )
    {
        await using var scope = scopes.CreateAsyncScope();
        var basis = await scope.ServiceProvider.GetRequiredService<PlanBases>().ReadAsync(plan.SiteIds, cancel);
        var inputs = scope.ServiceProvider.GetRequiredService<PlanInputs>();
        var input = await Task.Run(() => inputs.LoadAsync(plan, cancel), cancel);

        // Left alone, the collector lets a third as much garbage gather as a large plan has data.
        void ReportAndCollect(double share)
        {
            report(share);
            if (input.Subjects.Count < LeastElementsToCollect)
                return;
            if (share == 0)
                ReleaseFreeMemory();
            else
                GC.Collect(GC.MaxGeneration, GCCollectionMode.Forced, blocking: false);
        }

        // On a thread of its own, which leaves the pool's to the forecasts and the pages.
        var result = await Task.Factory.StartNew(
            () => Planner.Plan(input, ReportAndCollect, cancel),
            cancel,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        return (basis, input.Costs, result);
    }

    /// <returns>False when the plan has been cancelled, changed or deleted since it was claimed.</returns>
    private async Task<bool> UpdateAsync(
        StoredPlan plan,
        Action<UpdateSettersBuilder<StoredPlan>> change,
        CancellationToken cancel
    )
    {
        await using var write = await db.WriteAtSiteAsync(plan.SiteId, cancel);
        var count = await db
            .Plans.Where(each =>
                each.Id == plan.Id && each.Revision == plan.Revision && each.State == PlanState.Running
            )
            .ExecuteUpdateAsync(change, cancel);

        // What is cached of a plan goes by its revision, and is read only once it has a result.
        write.OutdatesCachedReads = false;
        await write.CommitAsync(cancel);
        live.Changed(plan.SiteIds);
        return count > 0;
    }

    [LoggerMessage(LogLevel.Error, "Plan {PlanId} could not be calculated.")]
    private partial void LogFailed(int planId, Exception failure);
}
