using System.Diagnostics;
using AssetMonitor.Server.Features.Families;
using AssetMonitor.Server.Features.Regimes;

namespace AssetMonitor.Server.Features.Programme;

/// <summary>The words that the programme's pages, files and field app share.</summary>
internal static class ProgrammeWords
{
    public static Message Headline(ProgrammeView programme)
    {
        var (year, dueNow, overdue) = (programme.AsOf.Year, programme.DueNowVisitCount, programme.OverdueVisitCount);
        var count = programme.Years.FirstOrDefault(each => each.Year == year)?.VisitCount ?? 0;
        return (count, dueNow, overdue) switch
        {
            (0, _, _) => Message.Of($"No inspection falls due in {year:0}."),
            (_, 0, _) => Message.Of($"Inspections in {year:0}: {count:N0}. None is due yet."),
            (_, _, 0) => Message.Of($"Inspections in {year:0}: {count:N0}. Due now: {dueNow:N0}."),
            _ => Message.Of(
                $"Inspections in {year:0}: {count:N0}. Due now: {dueNow:N0}, of which overdue: {overdue:N0}."
            ),
        };
    }

    public static Message Headline(ComplianceReport report)
    {
        var due =
            report.Totals.Due == 0
                ? Message.Of($"No inspection was due from {report.From} to {report.To}.")
                : Message.Of($"Inspections due from {report.From} to {report.To}: {report.Totals.Due:N0}.");
        return report.EarlierOverdueCount == 0
            ? due
            : Message.Of($"{due} Still overdue from before: {report.EarlierOverdueCount:N0}.");
    }

    public static Message Outcomes(ComplianceTotals totals) =>
        Message.Of(
            $"Done on time: {totals.Done:N0}, late: {totals.Late:N0}, in part: {totals.Partial:N0}. Overdue: {totals.Overdue:N0}. Missed: {totals.Missed:N0}. Not yet due: {totals.Ahead:N0}."
        );

    public static Message Basis(ComplianceReport report) =>
        Message.Of(
            $"The record begins on {report.KeptSince ?? report.AsOf}, and nothing counts as missed before that day. Each element is judged by the interval that applied at the time. If the forecast advised an earlier inspection, missing that earlier date does not count against the element."
        );

    public static Message Regime(InspectionTerms? general, InspectionTerms? principal) =>
        Message.List([
            .. general is null ? [] : new[] { Message.Of($"general {Every(general)}") },
            .. principal is null ? [] : new[] { Message.Of($"principal {Every(principal)}") },
        ]);

    public static Message UsualIntervals(ForecastSettings settings) =>
        Message.Of(
            $"With no regime, an element is inspected every {settings.InspectionYears} years, or every {settings.HarshInspectionYears} in harsh surroundings."
        );

    public static Message WhatCounts(InspectionKind kind) =>
        kind switch
        {
            InspectionKind.Routine => Message.Of(
                $"Any reading counts, and a survey of some elements counts for their whole family."
            ),
            InspectionKind.General => Message.Of(
                $"Record the damaged share of each element's surface, even if that is 0, as on a walk-round."
            ),
            InspectionKind.Principal => Message.Of(
                $"Record the damaged share of each element's surface. Also test at least one element of each family for deterioration, such as carbonation or chloride."
            ),
            _ => throw new UnreachableException(),
        };

    public static Message When(VisitView visit) =>
        visit switch
        {
            { OverdueSince: { } since } => Message.Of($"Overdue since {since}"),
            { DueNowCount: > 0 } => Message.Of($"Due now"),
            _ => Message.Of($"{visit.DueOn}"),
        };

    /// <summary>What a reader must know where a visit's date is that of only some of its elements.</summary>
    public static IEnumerable<Message> Notes(VisitView visit)
    {
        if (visit.OverdueCount > 0 && visit.OverdueCount < visit.ElementCount)
            yield return Message.Of($"Overdue elements: {visit.OverdueCount:N0} of {visit.ElementCount:N0}.");
        if (visit.DueNowCount > visit.OverdueCount && visit.DueNowCount < visit.ElementCount)
            yield return Message.Of($"Elements due now: {visit.DueNowCount:N0} of {visit.ElementCount:N0}.");
        if (visit.BroughtForwardCount > 0)
            yield return Message.Of(
                $"Elements for which the forecast advises an earlier inspection: {visit.BroughtForwardCount:N0}."
            );
        if (visit.GeneralOnlyCount > 0)
            yield return Message.Of($"Elements that need only a general inspection: {visit.GeneralOnlyCount:N0}.");
    }

    /// <summary>One for each quantity, with its elements.</summary>
    public static IEnumerable<Message> Tests(IEnumerable<SuggestedTest> tests) =>
        Tests(tests.Select(test => (test.Quantity, test.Element)));

    public static IEnumerable<Message> Tests(AssignmentView assigned) =>
        Tests(assigned.Elements.SelectMany(element => element.Tests, (element, quantity) => (quantity, element.Name)));

    public static Message Progress(AssignmentView assigned) =>
        assigned switch
        {
            { State: AssignmentState.Partial, IsOpen: true } => Message.Of(
                $"Inspected: {assigned.DoneCount:N0} of {assigned.ElementCount:N0}. Missed so far: {assigned.MissedCount:N0}."
            ),
            { State: AssignmentState.Partial } => Message.Of(
                $"Inspected: {assigned.DoneCount:N0} of {assigned.ElementCount:N0}. Missed: {assigned.MissedCount:N0}."
            ),
            { DoneOn: { } day, BySampleCount: > 0 } => Message.Of(
                $"Done on {day}. Elements that count as inspected only because their family was surveyed: {assigned.BySampleCount:N0} of {assigned.ElementCount:N0}."
            ),
            { DoneOn: { } day } => Message.Of($"Done on {day}."),
            { IsStructureArchived: true } => Message.Of($"Its structure was archived."),
            { CalledOffOn: { } day } => Message.Of($"Called off on {day}."),
            { ElementCount: 0 } => Message.Of($"All of its elements were archived."),
            _ when assigned.Elements.Count(element => element.HasReadings) is > 0 and var begun => Message.Of(
                $"Elements to inspect: {assigned.ElementCount:N0}. Of those, with some readings but not yet enough: {begun:N0}."
            ),
            _ => Message.Of($"Elements to inspect: {assigned.ElementCount:N0}."),
        };

    public static Message Inspector(AssignmentView assigned) =>
        assigned.NeedsInspector
            ? Message.Of($"Needs another inspector: {assigned.Inspector} can no longer inspect here")
            : Message.Of($"{assigned.Inspector}");

    /// <returns>Null where the outcome says it all.</returns>
    public static Message? Detail(ComplianceLine line) =>
        line switch
        {
            { Outcome: InspectionOutcome.Partial, AheadCount: 0 } => Message.Of(
                $"Inspected: {line.DoneCount:N0} of {line.ElementCount:N0}. Missed: {line.ElementCount - line.DoneCount:N0}."
            ),
            { Outcome: InspectionOutcome.Partial } => Message.Of(
                $"Inspected: {line.DoneCount:N0} of {line.ElementCount:N0}. Missed so far: {line.ElementCount - line.DoneCount:N0}."
            ),
            { DaysLate: > 0 } => Message.Of($"Days late: {line.DaysLate:N0}."),
            _ => null,
        };

    private static IEnumerable<Message> Tests(IEnumerable<(Quantity Quantity, string Element)> tests) =>
        tests
            .GroupBy(test => test.Quantity, test => test.Element)
            .Select(same =>
                Message.Of($"{Labels.Of(same.Key)}: {string.Join(", ", same.Order(NaturalOrder.Comparer))}")
            );

    private static Message Every(InspectionTerms terms) =>
        Intervals.MonthsOf(terms.IntervalYears) switch
        {
            Intervals.MonthsInYear => Message.Of($"every year"),
            var months when months % Intervals.MonthsInYear == 0 => Message.Of(
                $"every {months / Intervals.MonthsInYear} years"
            ),
            var months => Message.Of($"every {months} months"),
        };
}
