using AssetMonitor.Engineering.Planning;

namespace AssetMonitor.Server.Features.Planning;

/// <summary>Drops the fixed years and the estimates whose work has been done since they were decided.</summary>
internal sealed class DecisionLapses(AppDb db, TimeProvider clock)
{
    /// <summary>What a plan knew of finished work when its decisions were last checked.</summary>
    private sealed record Known(
        IReadOnlyList<PlanRule> Rules,
        IReadOnlyList<WorkEstimate> Estimates,
        DateTime AtUtc,
        int? RepairId
    );

    private sealed record Done(int ElementId, PlanAction Action, DateTime SettledUtc, bool IsWhole);

    private sealed record Repaired(int ElementId, int Id, RepairKind Kind, DateOnly Date);

    /// <summary>A decision that is copied into a new scenario is as old as the oldest plan that holds it.</summary>
    public async Task DropAsync(StoredPlan plan, CancellationToken cancel)
    {
        int[] elementIds =
        [
            .. plan.Rules.Select(rule => rule.ElementId).Union(plan.Estimates.Select(estimate => estimate.ElementId)),
        ];
        if (elementIds.Length > 0)
        {
            var knowns = await KnownsAsync(plan, cancel);
            var works = (await DoneAsync(elementIds, cancel)).ToLookup(work => work.ElementId);
            var repairs = (await RepairsAsync(elementIds, cancel)).ToLookup(repair => repair.ElementId);
            bool IsDoneSince(Known? known, int elementId, PlanAction action, bool takesWhole) =>
                known is not null
                && (
                    works[elementId]
                        .Any(work =>
                            work.Action == action && work.SettledUtc >= known.AtUtc && (work.IsWhole || !takesWhole)
                        ) || repairs[elementId].Any(repair => Fulfils(repair.Kind, action) && IsNewTo(known, repair))
                );

            var rulesKnown = OldestHolders(knowns, known => known.Rules);
            var estimatesKnown = OldestHolders(knowns, known => known.Estimates);
            var lapsed = plan
                .Rules.Where(rule =>
                    rule.Kind == RuleKind.Fix
                    && IsDoneSince(rulesKnown.GetValueOrDefault(rule), rule.ElementId, rule.Action, takesWhole: false)
                )
                .ToArray();
            (plan.Rules, plan.LapsedRules) = ([.. plan.Rules.Except(lapsed)], [.. plan.LapsedRules.Union(lapsed)]);
            plan.Estimates =
            [
                .. plan.Estimates.Where(each =>
                    !IsDoneSince(estimatesKnown.GetValueOrDefault(each), each.ElementId, each.Action, takesWhole: true)
                ),
            ];
        }

        plan.DecisionsCheckedUtc = clock.UtcNow();
        plan.KnownRepairId = await db.Repairs.IgnoreQueryFilters().MaxAsync(repair => (int?)repair.Id, cancel) ?? 0;
    }

    private static Dictionary<T, Known> OldestHolders<T>(List<Known> knowns, Func<Known, IEnumerable<T>> decisionsOf)
        where T : notnull =>
        knowns
            .SelectMany(decisionsOf, (known, decision) => (decision, known))
            .DistinctBy(each => each.decision)
            .ToDictionary();

    // A patch may close a work of repair, but by itself it is no such repair.
    private static bool Fulfils(RepairKind kind, PlanAction action) =>
        action == PlanAction.Repair
            ? kind is RepairKind.CoverReplacement or RepairKind.Replacement
            : WorkKinds.RepairsFor(action).Contains(kind);

    private static bool IsNewTo(Known known, Repaired repair) =>
        known.RepairId is { } id ? repair.Id > id : repair.Date >= DateOnly.FromDateTime(known.AtUtc);

    /// <returns>The plan itself as it is stored, and then the other plans of its sites from the oldest.</returns>
    private Task<List<Known>> KnownsAsync(StoredPlan plan, CancellationToken cancel) =>
        db
            .Plans.AtAnyOf(plan.SiteIds)
            .OrderBy(each => each.Id != plan.Id)
            .ThenBy(each => each.Id)
            .Select(each => new Known(
                each.Rules,
                each.Estimates,
                each.DecisionsCheckedUtc ?? each.CreatedUtc,
                each.KnownRepairId
            ))
            .ToListAsync(cancel);

    // A work that an earlier release closed has no time, and is taken to have been closed at the end of its day.
    private async Task<IEnumerable<Done>> DoneAsync(int[] elementIds, CancellationToken cancel)
    {
        var rows = await db
            .PlannedElements.Where(row => row.Work.State == WorkState.Done && elementIds.Contains(row.ElementId))
            .Select(row => new
            {
                row.ElementId,
                row.Work.Action,
                row.Work.SettledUtc,
                row.Work.Date,
                IsWhole = row.Phase == row.PhaseCount,
            })
            .ToListAsync(cancel);
        return rows.Select(row => new Done(
            row.ElementId,
            row.Action,
            row.SettledUtc ?? row.Date.ToDateTime(TimeOnly.MaxValue),
            row.IsWhole
        ));
    }

    private Task<List<Repaired>> RepairsAsync(int[] elementIds, CancellationToken cancel) =>
        db
            .Repairs.Where(repair => elementIds.Contains(repair.ElementId))
            .Select(repair => new Repaired(repair.ElementId, repair.Id, repair.Kind, repair.Date))
            .ToListAsync(cancel);
}
