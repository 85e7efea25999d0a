using AssetMonitor.Engineering.Planning;

namespace AssetMonitor.Server.Features.Planning;

/// <summary>A plan in sentences, for its page, its files and its command.</summary>
internal static class PlanWords
{
    public static Message Money(double sum, string currency) =>
        currency == "" ? Message.Of($"{sum:N0}") : Message.Of($"{sum:N0}\u00a0{currency}");

    public static Message HeadlineOf(PlanTerms terms, PlanSummary summary)
    {
        var (first, last) = (summary.Years[0], summary.Years[^1]);
        if (summary.ElementCount == 0)
            return Message.Of($"This site has no elements, so there is nothing to plan.");
        if (summary.Years.All(year => year.Spent == 0 && year.BacklogDoingNothing.ElementCount == 0))
            return Message.Of(
                $"Nothing is spent from {first.Year:0} to {last.Year:0}, and no reading calls for a repair in those years.{Doubts(summary)}"
            );
        var outcome = summary.LeftUndone is { } undone
            ? Message.Of($"{LeftUndone(undone, summary)} {Outcome(summary)}")
            : Outcome(summary);
        return Message.Of($"{Spending(terms, summary)} {outcome}{Doubts(summary)}");
    }

    public static Message IfEarly(PlanSummary summary)
    {
        var (extra, dearest) = (
            summary.Years.Sum(year => year.SpentIfEarly - year.Spent),
            summary.Years.MaxBy(year => year.SpentIfEarly)!
        );
        var worst = summary.Years.MaxBy(year => year.BacklogIfEarly.ElementCount)!;
        if (
            summary.Years.All(year =>
                Math.Abs(year.SpentIfEarly - year.Spent) < 1 && year.BacklogIfEarly == year.Backlog
            )
        )
            return Message.Of($"The plan would not change if every date came at the early end of its range.");
        return Message.Of(
            $"If every date comes at the early end of its range, doing the work in time costs {Money(Math.Max(0, extra), summary.Currency)} more in all. The most expensive year then needs {Money(dearest.SpentIfEarly, summary.Currency)}, in {dearest.Year:0}. With the plan unchanged, the number of overdue elements would peak at {worst.BacklogIfEarly.ElementCount:N0}, in {worst.Year:0}."
        );
    }

    public static Message LeastBudgets(PlanSummary summary)
    {
        var (never, clear) = (
            Money(summary.LeastBudgetNeverOverdue, summary.Currency),
            Money(summary.LeastBudgetToClear, summary.Currency)
        );
        var apart = summary.SomeStayOverdue
            ? Message.Of(
                $" Some work stays overdue at any budget, because it has no cost, is barred, or falls in a year that is closed to work."
            )
            : new("");
        return Message.Of(
            $"The smallest budget found that leaves nothing overdue in any year is {never} a year. To have nothing overdue by {summary.Years[^1].Year:0}, it is {clear} a year. Work on unsafe elements, and work that a manager has fixed, may exceed either budget.{apart}"
        );
    }

    public static Message Basis(PlanTerms terms, PlanSummary summary)
    {
        var made = Message.Of(
            $"Made from the forecasts of {summary.AsOf}, in that day's prices, discounted at {terms.DiscountPct}%."
        );
        return summary.LatenessIndex is { } index
            ? Message.Of(
                $"{made} Its lateness index is {index:0}, where doing nothing is 100. The index only serves to rank work, and is not a sum of money."
            )
            : Message.Of($"{made} It leaves out routine inspections.");
    }

    public static Message Standing(PlanView plan) =>
        plan.ApprovedUtc is { } approvedUtc
            ? plan.State == PlanState.Superseded
                ? Message.Of(
                    $"Approved by {plan.ApprovedBy} on {DateOnly.FromDateTime(approvedUtc)}, and superseded since."
                )
                : Message.Of($"Approved by {plan.ApprovedBy} on {DateOnly.FromDateTime(approvedUtc)}.")
            : Message.Of($"A draft by {plan.CreatedBy}.");

    public static Message Quality(PlanSummary summary) =>
        summary.Gap < 1e-9
            ? Message.Of(
                $"When both spending and lateness are counted, no other combination of the options considered gives a better plan."
            )
            : Message.Of(
                $"When both spending and lateness are counted, no other combination of the options considered is better by more than {Math.Ceiling(1000 * summary.Gap) / 10:0.0}%."
            );

    /// <summary>What sets an entry apart from a whole work at the site's rates.</summary>
    public static IEnumerable<Message> RemarksOn(EntryView entry)
    {
        if (entry.Phase is { } phase)
            yield return Message.Of($"Phase {phase} of {entry.PhaseCount}");
        if (entry.IsProvisional)
            yield return Message.Of($"Provisional");
        if (entry.RemovedMm is { } removedMm)
            yield return Message.Of($"To a depth of {removedMm:0} mm");
        if (entry.IsEstimate)
            yield return Message.Of($"Manager's estimate");
    }

    /// <summary>What a year's sum holds besides its lines, and what it may spend beyond its budget.</summary>
    public static IEnumerable<Message> RemarksOn(PlanYear year, string currency)
    {
        if (year.SetupCost > 0)
            yield return Message.Of($"The year's total includes set-ups of {Money(year.SetupCost, currency)}.");
        if (year.RoutineCost > 0)
            yield return Message.Of(
                $"The year's total includes routine inspections of {Money(year.RoutineCost, currency)}. Any other inspection of the same element is charged only for what the routine one does not cover."
            );
        if (year.SeparateRoutineCost > 0)
            yield return Message.Of(
                $"Routine inspections, from their own budget: {Money(year.SeparateRoutineCost, currency)}."
            );
        if (year.CarriedIn >= 0.5)
            yield return Message.Of($"Carried forward from earlier years: {Money(year.CarriedIn, currency)}.");
    }

    public static Message WhyAction(PlanEntry entry)
    {
        var state = entry.State is { } known ? Labels.Of(known) : Labels.Of(entry.Action);
        var reason =
            entry.Cause is { } cause && Labels.Of(cause).Template != state.Template
                ? Message.Of($"{state} ({Labels.Of(cause)})")
                : state;
        return entry switch
        {
            { Action: PlanAction.Secure } => Message.Of($"Readings show that the element may collapse."),
            { Timing: Timing.LookFirst, Averts: { } overdue } => Message.Of(
                $"{reason}: due by {overdue} by calculation, and nobody has inspected the element since."
            ),
            { Action: PlanAction.Inspect, Averts: { } likely } => Message.Of(
                $"{reason}: due by {likely}, but that date is not based on measurements. An inspection will show whether the work is needed."
            ),
            { Action: PlanAction.Inspect } => Message.Of($"Too little is known about this element to call it sound."),
            { Action: PlanAction.Protect } => Message.Of(
                $"Corrosion starts by {entry.Deadline}. A coating before then puts off the repair that is due by {entry.Averts}."
            ),
            { Action: PlanAction.Cathodic } => Message.Of(
                $"{reason}: due by {entry.Deadline}. Cathodic protection stops the corrosion, in place of that repair."
            ),
            { Averts: { } graver } => Message.Of(
                $"{reason}: due by {entry.Deadline}. This work avoids the strengthening that is due by {graver}."
            ),
            _ => Message.Of($"{reason}: due by {entry.Deadline}."),
        };
    }

    private static Message Spending(PlanTerms terms, PlanSummary summary)
    {
        var (from, to, total) = (summary.Years[0].Year, summary.Years[^1].Year, summary.Years.Sum(year => year.Spent));
        var spent = Money(total, summary.Currency);
        if (terms is { Budget: 0, FirstBudgets.Count: 0 } && total == 0)
            return Message.Of($"With a budget of 0, no work is paid for from {from:0} to {to:0}.");
        if (terms.FirstBudgets.Count > 0)
            return Message.Of($"With the budgets given, this plan spends {spent} from {from:0} to {to:0}.");
        return terms.Budget is { } budget
            ? Message.Of(
                $"With {Money(budget, summary.Currency)} a year, this plan spends {spent} from {from:0} to {to:0}."
            )
            : Message.Of($"With no limit on the budget, this plan spends {spent} from {from:0} to {to:0}.");
    }

    private static Message LeftUndone(double cost, PlanSummary summary) =>
        cost >= 0.5
            ? Message.Of($"It leaves work worth {Money(cost, summary.Currency)} undone.")
            : Message.Of($"It leaves no costed work undone.");

    private static Message Outcome(PlanSummary summary)
    {
        var last = summary.Years[^1];
        var (overdue, otherwise) = (last.Backlog.ElementCount, last.BacklogDoingNothing.ElementCount);
        if (overdue > 0)
            return Message.Of(
                $"At the end of the plan, the number of overdue elements is {overdue:N0}, against {otherwise:N0} with nothing done."
            );
        return summary.Years.LastOrDefault(year => year.Backlog.ElementCount > 0) is { } lastLate
            ? Message.Of(
                $"Nothing is overdue from the end of {lastLate.Year + 1:0} on. With nothing done, the number of overdue elements would reach {otherwise:N0}."
            )
            : Message.Of(
                $"Nothing is overdue at the end of any year. With nothing done, the number of overdue elements would reach {otherwise:N0}."
            );
    }

    // A plan must not read as complete while money is missing from it.
    private static Message Doubts(PlanSummary summary)
    {
        var reserve = summary.Years.Sum(year => year.Reserve);
        var reserved =
            reserve > 0
                ? Message.Of($" Repairs whose dates are not measured may need {Money(reserve, summary.Currency)} more.")
                : new("");
        var uncosted =
            summary.UncostedCount > 0
                ? Message.Of($" Elements whose work is not costed: {summary.UncostedCount:N0}.")
                : new("");
        return Message.Of($"{reserved}{uncosted}");
    }
}
