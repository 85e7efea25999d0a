using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Forecasting;

namespace AssetMonitor.Engineering.Planning;

/// <summary>The money that is missing from a plan's sums.</summary>
internal sealed class CostWarnings(PlanModel model, PlanFigures figures, PlanDetails details, PlanNames names)
{
    private readonly PlanInput input = model.Input;

    private IEnumerable<PlanEntry> Entries => details.Works.Concat(details.Deferred).Concat(details.Reserves);

    public IEnumerable<Message> All() =>
        [.. Uncosted(), .. Unweighed(), .. CheapPatches(), .. CheapRepairs(), .. MissingSetups(), .. UncostedVisits()];

    private IEnumerable<Message> Uncosted()
    {
        var uncosted = Entries.Where(entry => entry.Cost is null).ToLookup(LackOf);
        foreach (var same in uncosted[CostLack.UnitCost].GroupBy(entry => entry.Action).OrderBy(same => same.Key))
            yield return Message.Of(
                $"The site has no unit cost for \"{Labels.Of(same.Key)}\", so the totals leave out that work on: {names.Of(same)}."
            );
        if (uncosted[CostLack.Area].Any())
            yield return Message.Of(
                $"These elements have no area, so the totals leave out their work: {names.Of(uncosted[CostLack.Area])}."
            );
        if (uncosted[CostLack.Extent].Any())
            yield return Message.Of(
                $"The damage on these elements has no measured extent, so the totals leave out their patches: {names.Of(uncosted[CostLack.Extent])}."
            );
    }

    private IEnumerable<Message> Unweighed()
    {
        var unweighed =
            from decision in model.Decisions
            from prevention in decision.WorkItem.Preventions
            where input.Calendar.DueIndexOf(prevention.Need.Deadline) < input.Calendar.YearCount
            where !decision.WorkItem.Prices.IsCosted(prevention.Need.Action)
            group decision.WorkItem.Subject by prevention.Need.Action;
        return unweighed.Select(same =>
            Message.Of(
                $"\"{Labels.Of(same.Key)}\" has no cost entered, so the plan did not compare it with a repair on: {names.Of(same)}."
            )
        );
    }

    private IEnumerable<Message> CheapPatches()
    {
        var patches = RatedEntriesOf(PlanAction.Patch);
        var unmeasured = Array.FindAll(patches, entry => LackOf(entry) == CostLack.Extent);
        if (unmeasured.Length > 0)
            yield return Message.Of(
                $"Some or all of the damage on these elements has no measured extent, so their patches may cost more: {names.Of(unmeasured)}."
            );
        var unrated = Array.FindAll(patches, entry => LackOf(entry) == CostLack.UnitCost);
        if (unrated.Length > 0)
            yield return Message.Of(
                $"The site has no unit cost for the measured extent of these patches, so they may cost more: {names.Of(unrated)}."
            );
    }

    private IEnumerable<Message> CheapRepairs()
    {
        var deep = Array.FindAll(RatedEntriesOf(PlanAction.Repair), entry =>
            entry.RemovedMm is not null && CostsOf(entry).DeepRepairPerM3 is null
        );
        if (deep.Length > 0)
            yield return Message.Of(
                $"Because of chloride, these repairs last only if they go deeper than the cover. The site has no unit cost for the extra depth, so they may cost more: {names.Of(deep)}. Enter 0 for that cost if the site's cost of a repair already includes it."
            );
    }

    private IEnumerable<Message> MissingSetups()
    {
        PlanStructure[] lacking =
        [
            .. figures.Setups().Select(setup => setup.Structure).Where(each => each.SetupCost is null),
        ];
        if (lacking.Length > 0)
            yield return Message.Of(
                $"These structures have no set-up cost, so the totals include none: {names.Of(lacking)}. Enter 0 where there is none."
            );
    }

    private IEnumerable<Message> UncostedVisits()
    {
        PlanStructure[] lacking =
        [
            .. input.RoutineInspections.Where(visit => visit.LacksCost).Select(visit => visit.Structure),
        ];
        if (lacking.Length > 0 && !input.Terms.SeparateRoutineBudget)
            yield return Message.Of(
                $"The regime gives no cost for some routine inspections of these structures, so the totals leave them out: {names.Of(lacking)}."
            );
    }

    private PlanEntry[] RatedEntriesOf(PlanAction action) =>
        [.. Entries.Where(entry => entry.Action == action && entry is { Cost: not null, IsEstimate: false })];

    private CostLack? LackOf(PlanEntry entry) => CostsOf(entry).LackOf(entry.Action, names.SubjectOf(entry).Quantities);

    private UnitCosts CostsOf(PlanEntry entry) => input.CostsOf(names.SubjectOf(entry).Structure);
}
