using System.Diagnostics;
using AssetMonitor.Server.Features.Alerts;

namespace AssetMonitor.Server.Features.Overview;

/// <summary>Tells from one element's due list and open records what it needs of people today.</summary>
/// <param name="due">Null until its first forecast.</param>
internal sealed class DecisionRules(Element element, DueList? due, OpenRecords records, DateOnly today)
{
    private readonly IEnumerable<OpenAlert> alerts = records.Alerts[element.Id];
    private readonly IEnumerable<OpenOrder> works = records.Works[element.Id];

    /// <summary>Null where it needs nothing.</summary>
    public ElementNeed? Gravest()
    {
        Found[] all = [.. OfSafety(), .. OfGauges(), .. OfReviews(), .. OfWorks(), .. OfForecast(), .. OfInspections()];
        if (all.Length == 0)
            return null;

        var (kind, recordId) = all.MinBy(found => found.Kind);
        var bits = all.Aggregate(0, (sum, found) => sum | ElementNeed.BitOf(found.Kind));
        var day = element.RepairDeadline?.DayNumber ?? Places.NoDay;
        return new(element.Id, kind, recordId, bits) { Place = element.Rank * Places.PerRank + day * Places.PerDay };
    }

    private IEnumerable<Found> OfSafety()
    {
        // A failed forecast lifts nothing that an earlier one found.
        if (due?.Status == Status.Failed && AlertOf(AlertKind.Unsafe) is { IsMadeSafe: false } standing)
            yield return new(DecisionKind.Unsafe, standing.Id);
        if (due?.Action != NextAction.Secure)
            yield break;

        if (due.MadeSafe is not { } measure)
            yield return new(DecisionKind.Unsafe);
        else if (measure.ReviewOn <= today)
            yield return new(DecisionKind.MeasureReview);
        else
            yield return new(IsRepairPlanned(due) ? DecisionKind.MadeSafe : DecisionKind.UnsafeUnplanned);
    }

    private bool IsRepairPlanned(DueList list) =>
        works.Any(work => work.Date >= today && work.IsRepair) && !AnswersToOverdue(list).Contains(null);

    /// <summary>For each repair that is overdue, the first coming work that settles it, or null.</summary>
    private OpenWork?[] AnswersToOverdue(DueList list) => AnswersToWorkDueBy(list, today);

    private OpenWork?[] AnswersToWorkDueBy(DueList list, DateOnly day) =>
        [
            .. list
                .Works.Where(item => item.Date <= day)
                .Select(item =>
                    records
                        .AnsweringWorks[element.Id]
                        .Where(work => work.Date >= today && item.IsSettledBy(work.Action, work.Date))
                        .MinBy(work => work.Date)
                ),
        ];

    private IEnumerable<Found> OfGauges() =>
        from alert in alerts
        where alert.Kind.IsOfGauge
        let kind = alert switch
        {
            _ when alert.IsHeededOn(today) => DecisionKind.GaugeWatched,
            { Kind: AlertKind.GaugeAction } => DecisionKind.GaugeAction,
            { Kind: AlertKind.GaugeDead } => DecisionKind.DeadGauge,
            _ => DecisionKind.GaugeAlarm,
        }
        select new Found(kind, alert.Id);

    private IEnumerable<Found> OfReviews()
    {
        if (records.AlarmNoteElementIds.Contains(element.Id))
            yield return new(DecisionKind.AlarmNote);
        else if (records.ReviewElementIds.Contains(element.Id))
            yield return new(DecisionKind.Review);
    }

    private IEnumerable<Found> OfWorks()
    {
        if (works.Where(work => work.Date < today).MinBy(work => (work.Date, work.Id)) is { } late)
            yield return new(DecisionKind.LateWork, late.Id);

        var soon = today.AddMonths(ApprovedWorkCheck.SoonMonths);
        if (due?.Status == Status.Due && AnswersToWorkDueBy(due, soon).Contains(null))
            yield return new(DecisionKind.DueSoon, AlertOf(AlertKind.Due)?.Id ?? 0);
        if (due is not { Status: Status.Overdue, Action: not NextAction.Secure })
            yield break;

        yield return OfOverdue(AnswersToOverdue(due));
    }

    // Acknowledging an overdue repair plans nothing. It only accepts a work that is far off.
    private Found OfOverdue(OpenWork?[] answers)
    {
        var alert = AlertOf(AlertKind.Overdue);
        if (answers.Contains(null))
            return new(DecisionKind.Overdue, alert?.Id ?? 0);

        var last = answers.MaxBy(work => work!.Date)!;
        var order = works.FirstOrDefault(work => work.Action == last.Action && work.Date == last.Date);
        var isSoon = last.Date <= today.AddMonths(ApprovedWorkCheck.SoonMonths);

        // Whoever approved a plan while the repair was overdue already has accepted its date.
        var isAccepted = alert is not null && (alert.IsHeededOn(today) || order?.PlanApprovedUtc >= alert.RaisedUtc);
        return isSoon || isAccepted || order is null
            ? new(DecisionKind.OverduePlanned)
            : new(DecisionKind.PlannedLate, order.Id);
    }

    private IEnumerable<Found> OfForecast()
    {
        if (due?.Status == Status.Failed)
            yield return new(DecisionKind.Failed);
        if (due?.Status == Status.Incomplete)
            yield return new(DecisionKind.Incomplete);
    }

    private IEnumerable<Found> OfInspections()
    {
        var assigned = records.Assignments[element.Id];
        if (assigned.FirstOrDefault(each => each.Date < today) is { } late)
            yield return new(DecisionKind.LateInspection, late.Id);
        if (due is null)
            yield break;

        var regime = element.RegimeDates;
        var lacksPrincipal = regime.Principal < today && !assigned.Any(each => each.Kind == InspectionKind.Principal);
        var isCalledFor =
            due.Status != Status.Incomplete && InspectionCalledFor(due) is not null && !IsInspectionOrdered();
        var lacksAny = !assigned.Any() && (regime.RequiredBy < today || isCalledFor);
        if (lacksPrincipal || lacksAny)
            yield return new(DecisionKind.Inspection);
    }

    /// <summary>The inspection that the forecast calls for now, if any. Whoever comes for a repair sees to the rest.</summary>
    public static DueItem? InspectionCalledFor(DueList list) =>
        list.Items.FirstOrDefault(item =>
            item is { Action: NextAction.Inspect, IsDue: true, IncludedIn: null }
            && item.Kind switch
            {
                DueKind.NoForecast or DueKind.Remark or DueKind.UnconfirmedProtection or DueKind.RemedyEnds => false,
                DueKind.RoutineInspection => item.Date < list.Today && list.Status != Status.Overdue,
                DueKind.Unsafe or DueKind.Work or DueKind.Protection => false,
                DueKind.Overload
                or DueKind.Review
                or DueKind.UnknownAttack
                or DueKind.UnassessedHazard
                or DueKind.UnconfirmedDeadline
                or DueKind.OldEvidence => true,
                _ => throw new UnreachableException(),
            }
        );

    private bool IsInspectionOrdered() =>
        works.Any(work =>
            work.Action == PlanAction.Inspect && work.Date <= today.AddMonths(ApprovedWorkCheck.SoonMonths)
        );

    private OpenAlert? AlertOf(AlertKind kind) => alerts.FirstOrDefault(alert => alert.Kind == kind);

    private readonly record struct Found(DecisionKind Kind, long RecordId = 0);
}
