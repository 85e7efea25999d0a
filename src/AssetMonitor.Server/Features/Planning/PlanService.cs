using AssetMonitor.Engineering.Planning;
using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Platform.Jobs;
using AssetMonitor.Server.Platform.Live;

namespace AssetMonitor.Server.Features.Planning;

/// <summary>What is null stays as it is.</summary>
internal sealed record PlanEdit(string? Name = null, PlanTerms? Terms = null, IReadOnlyList<PlanRule>? Rules = null)
    : Edit
{
    /// <summary>The sites that share its budget. A new plan also has the site that it is made at.</summary>
    public IReadOnlyList<int>? SiteIds { get; init; }

    public IReadOnlyList<WorkEstimate>? Estimates { get; init; }

    /// <summary>For a new plan: another one, whose sites, terms and decisions it takes where none are given.</summary>
    public int? FromPlanId { get; init; }
}

/// <summary>Makes, changes, cancels and deletes draft plans. Each change has the plan calculated again.</summary>
internal sealed class PlanService(
    AppDb db,
    PlanCoverage coverage,
    PlanDecisions decisions,
    DecisionLapses lapses,
    JobStarter jobs,
    LiveUpdates live,
    TimeProvider clock
)
{
    /// <returns>Its id.</returns>
    public async Task<int> CreateAsync(int siteId, PlanEdit edit, string by, CancellationToken cancel)
    {
        var source = edit.FromPlanId is { } id ? await db.Plans.AsNoTracking().ToChangeAsync(id, cancel) : null;
        int[] siteIds = [.. (edit.SiteIds ?? source?.SiteIds ?? []).Prepend(siteId).Distinct()];
        await using var write = await WriteAtAsync(siteIds, cancel);
        var plan = new StoredPlan
        {
            Site = await db.Sites.OneAsync(each => each.Id == siteId, cancel),
            Name = "",
            Terms = source?.Terms ?? new(),
            Rules = source?.Rules ?? [],
            Estimates = source?.Estimates ?? [],
            CreatedBy = by,
            CreatedUtc = clock.UtcNow(),
        };
        await ApplyAsync(plan, edit with { SiteIds = siteIds }, cancel);
        db.Plans.Add(plan);
        await QueueAsync(write, plan, cancel);
        return plan.Id;
    }

    public async Task ChangeAsync(int planId, PlanEdit edit, CancellationToken cancel)
    {
        var before = await db.Plans.AsNoTracking().ToChangeAsync(planId, cancel);
        await using var write = await WriteAtAsync([.. before.SiteIds, .. edit.SiteIds ?? []], cancel);
        var plan = await DraftAsync(planId, cancel);
        edit.CheckIsOf(plan.Revision);
        await ApplyAsync(plan, edit, cancel);
        await QueueAsync(write, plan, cancel);
    }

    /// <summary>On the same terms, from today's forecasts and costs.</summary>
    public Task RunAgainAsync(int planId, CancellationToken cancel) =>
        ReviseAsync(planId, _ => Task.CompletedTask, cancel);

    public Task DecideAsync(int planId, RuleEdit edit, CancellationToken cancel) =>
        ReviseAsync(planId, plan => decisions.DecideAsync(plan, edit, cancel), cancel);

    public Task EstimateAsync(int planId, EstimateEdit edit, CancellationToken cancel) =>
        ReviseAsync(planId, plan => decisions.EstimateAsync(plan, edit, cancel), cancel);

    public Task DropDecisionsAsync(int planId, DroppedDecisions dropped, CancellationToken cancel) =>
        ReviseAsync(
            planId,
            plan =>
            {
                PlanDecisions.Drop(plan, dropped);
                return Task.CompletedTask;
            },
            cancel
        );

    public async Task CancelAsync(int planId, CancellationToken cancel)
    {
        await using var write = await db.WriteAtPlanAsync(planId, cancel);
        var plan = await db.Plans.ToChangeAsync(planId, cancel);
        InputGuard.Require(
            plan.State is PlanState.Waiting or PlanState.Running,
            "",
            $"This plan is not being calculated, so there is nothing to cancel."
        );
        (plan.State, plan.Revision) = (PlanState.Cancelled, plan.Revision + 1);
        await write.CommitAsync(cancel);
        live.Changed(plan.SiteIds);
    }

    public async Task DeleteAsync(int planId, CancellationToken cancel)
    {
        await using var write = await db.WriteAtPlanAsync(planId, cancel);
        var plan = await DraftAsync(planId, cancel);
        var siteIds = plan.SiteIds;
        db.Plans.Remove(plan);
        await write.CommitAsync(cancel);
        live.Changed(siteIds);
    }

    private Task<WriteTransaction> WriteAtAsync(int[] siteIds, CancellationToken cancel) =>
        WriteTransaction.AtSitesAsync(
            db,
            db.Sites.WithArchived().Select(site => site.Id).Where(id => siteIds.Contains(id)),
            cancel
        );

    // Old decisions lapse first, so that a new one on a repaired element stands.
    private async Task ReviseAsync(int planId, Func<StoredPlan, Task> revise, CancellationToken cancel)
    {
        await using var write = await db.WriteAtPlanAsync(planId, cancel);
        var plan = await DraftAsync(planId, cancel);
        await coverage.RenewAsync(plan, cancel);
        await lapses.DropAsync(plan, cancel);
        await revise(plan);
        await QueueAsync(write, plan, cancel);
    }

    private async Task<StoredPlan> DraftAsync(int planId, CancellationToken cancel)
    {
        var plan = await db.Plans.ToChangeAsync(planId, cancel);
        InputGuard.Require(!plan.IsKept, "", $"An approved plan cannot be changed. Make a new scenario from it.");
        return plan;
    }

    private async Task ApplyAsync(StoredPlan plan, PlanEdit edit, CancellationToken cancel)
    {
        if (edit.SiteIds is null)
            await coverage.RenewAsync(plan, cancel);
        else
            await coverage.SetAsync(plan, edit.SiteIds, cancel);
        plan.Terms = (edit.Terms ?? plan.Terms).CheckedOn(clock.TodayAt(plan.Site));
        if (!string.IsNullOrWhiteSpace(edit.Name))
            plan.Name = NameGuard.Checked(edit.Name);
        else if (plan.Name == "")
            plan.Name = await UnusedNameAsync(plan, cancel);
        await decisions.ReplaceAsync(plan, edit.Rules, edit.Estimates, cancel);
        await lapses.DropAsync(plan, cancel);
    }

    private async Task<string> UnusedNameAsync(StoredPlan plan, CancellationToken cancel)
    {
        var taken = await db.Plans.AtAnyOf(plan.SiteIds).Select(each => each.Name).ToHashSetAsync(cancel);
        var calendar = PlanCalendar.Of(plan.Terms);
        var years = $"{calendar.FirstYear}–{calendar.LastYear}";
        return Enumerable
            .Range(1, taken.Count + 1)
            .Select(number => number == 1 ? years : $"{years} ({number})")
            .First(name => !taken.Contains(name));
    }

    // The old result goes at once, so that no page shows it beside terms that it was not made for.
    private async Task QueueAsync(WriteTransaction write, StoredPlan plan, CancellationToken cancel)
    {
        plan.Terms.CheckedOn(clock.TodayAt(plan.Site));
        (plan.State, plan.ProgressPct, plan.Revision) = (PlanState.Waiting, 0, plan.Revision + 1);
        (plan.Failure, plan.Costs, plan.Basis, plan.Summary, plan.PackedDetails) = (null, null, null, null, null);
        await write.CommitAsync(cancel);
        live.Changed(plan.SiteIds);
        PlanJob.StartAll(jobs);
    }
}
