using AssetMonitor.Engineering.Planning;
using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Platform.Jobs;
using AssetMonitor.Server.Platform.Live;

namespace AssetMonitor.Server.Features.Planning;

/// <summary>What is null stays as it is.</summary>
internal sealed record PlanEdit(string? Name = null, PlanTerms? Terms = null, IReadOnlyList<PlanRule>? Rules = null)
    : Edit;

/// <summary>One decision on one action, for several elements.</summary>
/// <param name="Kind">Null gives the choice back to the planner.</param>
/// <param name="Year">A fixed work needs one. A bar with none holds for every year.</param>
internal sealed record RuleEdit(
    IReadOnlyList<int> ElementIds,
    PlanAction Action,
    RuleKind? Kind = null,
    int? Year = null
);

/// <summary>Makes, changes, cancels and deletes draft plans. Each change has the plan calculated again.</summary>
internal sealed class PlanService(AppDb db, JobStarter jobs, LiveUpdates live, TimeProvider clock)
{
    /// <returns>Its id.</returns>
    public async Task<int> CreateAsync(int siteId, PlanEdit edit, string by, CancellationToken cancel)
    {
        await using var write = await db.WriteAtSiteAsync(siteId, cancel);
        var site = await db.Sites.OneAsync(each => each.Id == siteId, cancel);
        var plan = db
            .Plans.Add(
                new()
                {
                    Site = site,
                    Name = "",
                    CreatedBy = by,
                    CreatedUtc = clock.UtcNow(),
                }
            )
            .Entity;
        await ApplyAsync(plan, edit, cancel);
        await QueueAsync(write, plan, cancel);
        return plan.Id;
    }

    public async Task ChangeAsync(int planId, PlanEdit edit, CancellationToken cancel)
    {
        await using var write = await db.WriteAtPlanAsync(planId, cancel);
        var plan = await DraftAsync(planId, cancel);
        edit.CheckIsOf(plan.Revision);
        await ApplyAsync(plan, edit, cancel);
        await QueueAsync(write, plan, cancel);
    }

    /// <summary>On the same terms, from today's forecasts and costs.</summary>
    public async Task RunAgainAsync(int planId, CancellationToken cancel)
    {
        await using var write = await db.WriteAtPlanAsync(planId, cancel);
        await QueueAsync(write, await DraftAsync(planId, cancel), cancel);
    }

    public async Task DecideAsync(int planId, RuleEdit edit, CancellationToken cancel)
    {
        await using var write = await db.WriteAtPlanAsync(planId, cancel);
        var plan = await DraftAsync(planId, cancel);
        InputGuard.Require(edit.ElementIds.Count > 0, "elementIds", $"Choose at least one element.");
        var chosen = edit.ElementIds.ToHashSet();

        // Bars on single years add up. Any other decision takes the place of those before it.
        bool Stays(PlanRule rule) =>
            !chosen.Contains(rule.ElementId)
            || rule.Action != edit.Action
            || (
                edit is { Kind: RuleKind.Bar, Year: not null }
                && rule is { Kind: RuleKind.Bar, Year: not null }
                && rule.Year != edit.Year
            );
        PlanRule[] added = edit.Kind is { } kind
            ? [.. chosen.Select(id => new PlanRule(id, edit.Action, kind, edit.Year))]
            : [];
        await CheckAsync(plan, added, cancel);
        plan.Rules = [.. plan.Rules.Where(Stays), .. added];
        await QueueAsync(write, plan, cancel);
    }

    public async Task CancelAsync(int planId, CancellationToken cancel)
    {
        await using var write = await db.WriteAtPlanAsync(planId, cancel);
        var plan = await db.Plans.OneAsync(each => each.Id == planId, cancel, PlanReader.What);
        InputGuard.Require(
            plan.State is PlanState.Waiting or PlanState.Running,
            "",
            $"This plan is not being calculated, so there is nothing to cancel."
        );
        (plan.State, plan.Revision) = (PlanState.Cancelled, plan.Revision + 1);
        await write.CommitAsync(cancel);
        live.Changed([plan.SiteId]);
    }

    public async Task DeleteAsync(int planId, CancellationToken cancel)
    {
        await using var write = await db.WriteAtPlanAsync(planId, cancel);
        var plan = db.Plans.Remove(await DraftAsync(planId, cancel)).Entity;
        await write.CommitAsync(cancel);
        live.Changed([plan.SiteId]);
    }

    private async Task<StoredPlan> DraftAsync(int planId, CancellationToken cancel)
    {
        var plan = await db
            .Plans.Include(each => each.Site)
            .OneAsync(each => each.Id == planId, cancel, PlanReader.What);
        InputGuard.Require(!plan.IsKept, "", $"An approved plan is kept as it was. Make a new scenario from it.");
        return plan;
    }

    private async Task ApplyAsync(StoredPlan plan, PlanEdit edit, CancellationToken cancel)
    {
        plan.Terms = (edit.Terms ?? plan.Terms).CheckedOn(clock.TodayAt(plan.Site));
        var calendar = PlanCalendar.Of(plan.Terms);
        if (!string.IsNullOrWhiteSpace(edit.Name))
            plan.Name = NameGuard.Checked(edit.Name);
        else if (plan.Name == "")
            plan.Name = $"{calendar.FirstYear}–{calendar.LastYear}";
        if (edit.Rules is not null)
            await CheckAsync(plan, edit.Rules, cancel);

        // A shorter or a later plan has no place for a decision on a year that it has lost.
        plan.Rules =
        [
            .. (edit.Rules ?? plan.Rules).Where(rule => rule.Year is not { } year || calendar.Has(year)).Distinct(),
        ];
    }

    private async Task CheckAsync(StoredPlan plan, IReadOnlyList<PlanRule> rules, CancellationToken cancel)
    {
        var calendar = PlanCalendar.Of(plan.Terms);
        var known = await db
            .Elements.WithArchived()
            .Where(element => element.Structure.SiteId == plan.Site.Id)
            .Select(element => element.Id)
            .ToHashSetAsync(cancel);
        foreach (var rule in rules)
        {
            InputGuard.Require(
                rule is not null && Enum.IsDefined(rule.Kind) && Enum.IsDefined(rule.Action),
                "rules",
                $"A value is needed."
            );
            InputGuard.Require(
                known.Contains(rule!.ElementId),
                "elementIds",
                $"This site has no element with the id {rule.ElementId:0}."
            );
            InputGuard.Require(
                rule.Action != PlanAction.Secure,
                "action",
                $"Making an element safe can be neither moved nor barred."
            );
            InputGuard.Require(
                rule.Year is { } year ? calendar.Has(year) : rule.Kind == RuleKind.Bar,
                "year",
                $"Give a year from {calendar.FirstYear:0} to {calendar.LastYear:0}."
            );
        }
    }

    // The old result goes at once, so that no page shows it beside terms that it was not made for.
    private async Task QueueAsync(WriteTransaction write, StoredPlan plan, CancellationToken cancel)
    {
        plan.Terms.CheckedOn(clock.TodayAt(plan.Site));
        (plan.State, plan.ProgressPct, plan.Revision) = (PlanState.Waiting, 0, plan.Revision + 1);
        (plan.Failure, plan.Costs, plan.Summary, plan.PackedDetails) = (null, null, null, null);
        await write.CommitAsync(cancel);
        live.Changed([plan.SiteId]);
        jobs.Start<PlanJob>();
    }
}
