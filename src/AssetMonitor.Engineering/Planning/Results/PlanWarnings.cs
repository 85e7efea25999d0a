using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Forecasting;

namespace AssetMonitor.Engineering.Planning;

/// <summary>What a reader must know before trusting a plan, the gravest first.</summary>
internal sealed class PlanWarnings(PlanModel model, PlanFigures figures, PlanDetails details)
{
    private readonly PlanInput input = model.Input;
    private readonly PlanNames names = new(model.Input);

    public IEnumerable<Message> All(bool missesAim)
    {
        Message[] aim = missesAim
            ?
            [
                Message.Of(
                    $"No plan was found that meets the aim with this budget. The plan with the least life-cycle cost is shown instead."
                ),
            ]
            : [];
        return
        [
            .. Overruns(),
            .. UnsafeWaits(),
            .. aim,
            .. MissingForecasts(),
            .. new CostWarnings(model, figures, details, names).All(),
            .. ShortLivedRepairs(),
            .. AwaitedReadings(),
            .. BrokenRules(),
            .. UnusedEstimates(),
        ];
    }

    private IEnumerable<Message> Overruns()
    {
        foreach (var index in input.Calendar.Indexes)
        {
            if (figures.AvailableIn(index) is not { } budget || figures.Spent[index] - budget < 0.005 + 1e-12 * budget)
                continue;
            var (year, excess) = (input.Calendar.FirstYear + index, figures.Spent[index] - budget);
            var urgent = details.Works.Where(work => work.Year == year && work.Timing == Timing.Unsafe).ToArray();
            if (urgent.Length > 0)
                yield return Message.Of(
                    $"{year:0} is over its budget by {excess:N0}, since work on unsafe elements cannot wait: {names.Of(urgent)}."
                );
            else if (model.Routine[index] > budget)
                yield return Message.Of(
                    $"{year:0} is over its budget by {excess:N0}. Its routine inspections alone cost {model.Routine[index]:N0}."
                );
            else
                yield return Message.Of(
                    $"{year:0} is over its budget by {excess:N0}, because of work that a manager has fixed in a year, or the renewal of such work."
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
                $"A manager has put off work on unsafe elements. They must stay propped or closed until the work is done: {names.Of(waiting)}."
            );
        var closed = details
            .Works.Where(work => work.Timing == Timing.Unsafe && work.Action != PlanAction.Secure)
            .Where(work => names.SubjectOf(work).Structure.ClosedYears.Contains(input.Calendar.FirstYear))
            .ToArray();
        if (closed.Length > 0)
            yield return Message.Of(
                $"Work on unsafe elements is planned in a year that is closed to work: {names.Of(closed)}."
            );
    }

    private IEnumerable<Message> MissingForecasts()
    {
        var without = input
            .Subjects.Where(subject => subject.Outlook is null or { Completeness: Completeness.Failed })
            .ToArray();
        if (without.Length > 0)
            yield return Message.Of(
                $"These elements had no forecast, or a failed one, and are not planned: {names.Of(without)}."
            );
        var stale = input.Subjects.Where(subject => subject is { IsStale: true, Outlook: not null }).ToArray();
        if (stale.Length > 0)
            yield return Message.Of(
                $"These elements were waiting for a new forecast, so the plan uses their previous one: {names.Of(stale)}."
            );
    }

    private IEnumerable<Message> ShortLivedRepairs()
    {
        var shortLived = figures
            .Chosen.Where(each => each.Strategy.Steps.Any(step => step.Need.IsShortLived))
            .Select(each => each.Decision.WorkItem.Subject)
            .ToArray();
        if (shortLived.Length > 0)
            yield return Message.Of(
                $"A new cover like the old one would last under {ServiceLives.UsualRepairYears} years on these elements, and the plan assumes no longer life: {names.Of(shortLived)}. Try a thicker cover or a denser mix under \"What if it were repaired?\" on the element's page."
            );
    }

    private IEnumerable<Message> AwaitedReadings()
    {
        var waiting = model
            .Decisions.Select(decision => decision.WorkItem)
            .Where(workItem => workItem.IsAwaited || workItem.FirstProvisional is not null)
            .Select(workItem => workItem.Subject)
            .Where(subject => input.ReadingsDueFor(subject) > input.Today)
            .ToArray();
        if (waiting.Length > 0)
            yield return Message.Of(
                $"These elements have been inspected, and no second inspection is planned while the readings are awaited: {names.Of(waiting)}."
            );
        var again = details
            .Works.Concat(details.Deferred)
            .Where(entry => entry.Action == PlanAction.Inspect && entry.Deadline <= input.Today)
            .Where(entry => input.ReadingsDueFor(names.SubjectOf(entry)) <= input.Today)
            .ToArray();
        if (again.Length > 0)
            yield return Message.Of(
                $"The inspection of these elements was closed, but its readings were never entered, so it is due again: {names.Of(again)}."
            );
    }

    private IEnumerable<Message> UnusedEstimates()
    {
        var elementIds = input.Estimates.Select(estimate => estimate.ElementId).ToHashSet();
        var weighed = model
            .Decisions.Select(decision => decision.WorkItem)
            .Where(workItem => elementIds.Contains(workItem.Subject.Id))
            .SelectMany(
                workItem =>
                    workItem.Reserve is { } reserve ? workItem.Actions.Append(reserve.Action) : workItem.Actions,
                (workItem, action) => (workItem.Subject.Id, action)
            );
        var unused = input.Estimates.ExceptBy(weighed, estimate => (estimate.ElementId, estimate.Action));
        if (names.SubjectsOf(unused.Select(estimate => estimate.ElementId)) is [_, ..] subjects)
            yield return Message.Of(
                $"A manager's estimate was not used, since its work is not needed: {names.Of(subjects)}."
            );
    }

    private IEnumerable<Message> BrokenRules()
    {
        var ruledIds = input.Rules.Select(rule => rule.ElementId).ToHashSet();
        var works = details
            .Works.Where(work => ruledIds.Contains(work.ElementId))
            .ToLookup(work => (work.ElementId, work.Action), work => work.Year);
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
                $"A manager's decision could not be followed for: {names.Of(broken)}. Either the year is closed to work or too late, or the work has no cost or is no longer needed."
            );
    }
}
