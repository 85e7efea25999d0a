using AssetMonitor.Engineering.Budgeting;
using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Forecasting;

namespace AssetMonitor.Engineering.Planning;

/// <summary>What a reader must know before trusting a plan, the gravest first.</summary>
internal sealed class PlanWarnings(PlanModel model, PlanFigures figures, PlanDetails details)
{
    private const int MaxNamed = 5;

    private readonly PlanInput input = model.Input;

    public IEnumerable<Message> All(bool missesAim)
    {
        Message[] aim = missesAim
            ?
            [
                Message.Of(
                    $"No plan was found that meets the aim with this budget. This is the one of least life-cycle cost."
                ),
            ]
            : [];
        return
        [
            .. Overruns(),
            .. UnsafeWaits(),
            .. aim,
            .. MissingForecasts(),
            .. MissingCosts(),
            .. MissingSetups(),
            .. BrokenRules(),
        ];
    }

    private static Message Named(IEnumerable<string> names)
    {
        string[] all = [.. names.Distinct()];
        var first = string.Join("; ", all.Take(MaxNamed));
        return all.Length > MaxNamed
            ? Message.Of($"{first} and {all.Length - MaxNamed:N0} more")
            : Message.Of($"{first}");
    }

    private static Message Named(IEnumerable<PlanSubject> subjects) =>
        Named(subjects.Select(subject => $"{subject.Structure.Name}, {subject.Name}"));

    private static Message Named(IEnumerable<PlanEntry> entries) =>
        Named(entries.Select(entry => $"{entry.Structure}, {entry.Element}"));

    private IEnumerable<Message> Overruns()
    {
        foreach (var index in input.Calendar.Indexes)
        {
            if (input.Terms.BudgetIn(index) is not { } budget || ChoiceProblem.IsWithin(figures.Spent[index], budget))
                continue;
            var (year, excess) = (input.Calendar.FirstYear + index, figures.Spent[index] - budget);
            var urgent = details.Works.Where(work => work.Year == year && work.Timing == Timing.Unsafe).ToArray();
            yield return urgent.Length > 0
                ? Message.Of(
                    $"{year:0} is over its budget by {excess:N0}, since work on unsafe elements cannot wait: {Named(urgent)}."
                )
                : Message.Of(
                    $"{year:0} is over its budget by {excess:N0}, for work that a manager has fixed, or its renewal."
                );
        }
    }

    private IEnumerable<Message> UnsafeWaits()
    {
        var waiting = figures
            .Chosen.Where(each => each.Decision.WorkItem.IsUrgent && each.Strategy.Outcomes[0].SettledYear != 0)
            .Select(each => each.Decision.WorkItem.Subject)
            .ToArray();
        if (waiting.Length > 0)
            yield return Message.Of(
                $"A manager has put off work on unsafe elements. They must stay propped or closed until it is done: {Named(waiting)}."
            );
        var closed = details
            .Works.Where(work => work.Timing == Timing.Unsafe && work.Action != PlanAction.Secure)
            .Where(work =>
                model
                    .Structures.First(structure => structure.Id == work.StructureId)
                    .ClosedYears.Contains(input.Calendar.FirstYear)
            )
            .ToArray();
        if (closed.Length > 0)
            yield return Message.Of($"Work on unsafe elements stands in a closed year: {Named(closed)}.");
    }

    private IEnumerable<Message> MissingForecasts()
    {
        var without = input
            .Subjects.Where(subject => subject.Outlook is null or { Completeness: Completeness.Failed })
            .ToArray();
        if (without.Length > 0)
            yield return Message.Of(
                $"These elements had no forecast, or a failed one, and are not planned: {Named(without)}."
            );
        var stale = input.Subjects.Where(subject => subject is { IsStale: true, Outlook: not null }).ToArray();
        if (stale.Length > 0)
            yield return Message.Of(
                $"These elements were waiting for a new forecast, and are planned by their last: {Named(stale)}."
            );
    }

    private IEnumerable<Message> MissingCosts()
    {
        var uncosted = details
            .Works.Concat(details.Deferred)
            .Concat(details.Reserves)
            .Where(entry => entry.Cost is null)
            .ToLookup(entry => input.Costs.Prices(entry.Action));
        foreach (var same in uncosted[false].GroupBy(entry => entry.Action).OrderBy(same => same.Key))
            yield return Message.Of(
                $"The site has no unit cost for \"{Labels.Of(same.Key)}\", so no sum includes it: {Named(same)}."
            );
        if (uncosted[true].Any())
            yield return Message.Of(
                $"These elements have no area, so no sum includes their work: {Named(uncosted[true])}."
            );

        var unweighed = model
            .Decisions.Select(decision => decision.WorkItem)
            .SelectMany(
                workItem =>
                    workItem.Preventions.Where(each =>
                        input.Calendar.DueIndexOf(each.Need.Deadline) < input.Calendar.YearCount
                        && input.Costs.Of(each.Need.Action, workItem.Subject.AreaM2) is null
                    ),
                (workItem, each) => (each.Need.Action, workItem.Subject)
            );
        foreach (var same in unweighed.GroupBy(each => each.Action, each => each.Subject))
            yield return Message.Of(
                $"\"{Labels.Of(same.Key)}\" is not costed, so it was not weighed against a repair: {Named(same)}."
            );
    }

    private IEnumerable<Message> MissingSetups()
    {
        string[] names =
        [
            .. figures.Setups().Where(setup => setup.Structure.SetupCost is null).Select(setup => setup.Structure.Name),
        ];
        if (names.Length > 0)
            yield return Message.Of(
                $"These structures have no set-up cost, so no sum includes one: {Named(names)}. Enter 0 where there is none."
            );
    }

    private IEnumerable<Message> BrokenRules()
    {
        var works = details.Works.ToLookup(work => (work.ElementId, work.Action), work => work.Year);
        var brokenIds = input
            .Rules.Where(rule =>
                works[(rule.ElementId, rule.Action)].Any(year => (rule.Year ?? year) == year)
                != (rule.Kind == RuleKind.Fix)
            )
            .Select(rule => rule.ElementId)
            .ToHashSet();
        var broken = input.Subjects.Where(subject => brokenIds.Contains(subject.Id)).ToArray();
        if (broken.Length > 0)
            yield return Message.Of(
                $"A manager's decision could not be kept, since the year is closed or too late, or the work is not costed or no longer called for: {Named(broken)}."
            );
    }
}
