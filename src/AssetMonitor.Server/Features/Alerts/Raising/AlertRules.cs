using AssetMonitor.Engineering.Numerics;
using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Alerts;

/// <summary>Which alerts one element's due list calls for, and when they rise and fall.</summary>
internal sealed class AlertRules(StatusUpdate update, ElementAlerts alerts, AlertThresholds thresholds)
{
    // A deadline jumps when it comes forward by over a year, and by over a fifth of the time that was left.
    private const int LeastJumpDays = 365;
    private const int TimeLeftPerJump = 5;

    private readonly DueList due = update.Due;
    private readonly DateOnly today = update.Today;

    private bool IsUnsafe => due.Action == NextAction.Secure;

    /// <summary>Readings now call for graver work than people were told of.</summary>
    private bool CallsForGraverWork =>
        update.Element.Action < update.EarlierAction && update.EarlierAction <= NextAction.Patch;

    /// <summary>Each of these has an alert of its own, as has a remark.</summary>
    private bool HasOnlyHazardsOfGauges =>
        due.Outlook.Unassessed.All(hazard =>
            hazard is Hazard.GaugeLevel or Hazard.GaugeJump or Hazard.DeadGauge or Hazard.Remark
        );

    public void Apply()
    {
        var hasFailed = due.Status == Status.Failed;
        if (hasFailed)
            alerts.Keep(new(AlertKind.Failed, Urgency.Warning, null, Headline.Of(due)));
        else
            alerts.Resolve(alerts.Find(AlertKind.Failed));

        // A failed forecast says nothing of the causes of the other alerts, so they stand.
        if (hasFailed)
            return;

        FollowUnsafe();
        FollowAlarmNotes();
        var repairThreshold = FollowMeasuredDeadline();
        var inspectThreshold = FollowAssumedDeadline(needsRepair: repairThreshold is not null);
        FollowJump();

        // Once a deadline's alert is open, these would only repeat it.
        FollowNextInspection(isToldAlready: repairThreshold == AlertThresholds.Overdue || inspectThreshold is not null);
        FollowProtectDeadline(needsRepair: repairThreshold is not null);
        FollowWear();
    }

    /// <summary>Has one alert of a kind open while there is an item for it, and none otherwise.</summary>
    private void Follow(AlertKind kind, Urgency urgency, DueItem? item)
    {
        if (item is null)
            alerts.Resolve(alerts.Find(kind));
        else
            alerts.Keep(new(kind, urgency, item.ReachedOn ?? item.Date, DueWords.Sentence(due, item)));
    }

    private void FollowUnsafe()
    {
        var current = alerts.Find(AlertKind.Unsafe);
        if (due.Find(DueKind.Unsafe) is not { } danger)
        {
            alerts.Resolve(current);
            return;
        }
        var content = new AlertContent(AlertKind.Unsafe, Urgency.Overdue, danger.Date, DueWords.Sentence(due, danger))
        {
            StepDays = due.MadeSafe is null ? 0 : Alert.MadeSafeStep,
        };

        // Once its measure has ended, or no longer answers all that was found, people must act again.
        if (current is { IsMadeSafe: true } && due.MadeSafe is null)
        {
            alerts.Supersede(current);
            alerts.Raise(content);
            return;
        }
        alerts.Keep(content);
        current?.StepDays = content.StepDays;
    }

    private void FollowAlarmNotes()
    {
        var current = alerts.Find(AlertKind.AlarmNote);
        if (due.Outlook.Remarks is not { AlarmCount: > 0 } remarks)
        {
            alerts.Resolve(current);
            return;
        }
        var content = new AlertContent(
            AlertKind.AlarmNote,
            Urgency.Urgent,
            remarks.Leading.Date,
            DueWords.Sentence(due, due.Find(DueKind.Remark)!)
        )
        {
            StepDays = remarks.AlarmCount,
        };
        var hasNewNote = remarks.AlarmCount > current?.StepDays || remarks.Leading.Date > current?.Deadline;
        if (current is null || hasNewNote)
        {
            alerts.Supersede(current);
            alerts.Raise(content);
            return;
        }
        ElementAlerts.Reword(current, content);
        current.StepDays = content.StepDays;
    }

    private int? FollowMeasuredDeadline()
    {
        var deadline = due.Works.Min(work => (DateOnly?)work.Date);
        var current = alerts.Find(AlertKind.Overdue, AlertKind.Due);
        AlertContent ContentAt(int threshold) =>
            new(
                threshold == AlertThresholds.Overdue ? AlertKind.Overdue : AlertKind.Due,
                AlertThresholds.UrgencyOf(threshold),
                deadline,
                Headline.OfWorks(due)
            );
        return FollowDeadline(current, deadline, ContentAt, isNews: CallsForGraverWork && !IsUnsafe);
    }

    private int? FollowAssumedDeadline(bool needsRepair)
    {
        // Whoever sees to a repair will read of the rest on the element's page.
        var inspections = due
            .Items.Where(item =>
                item.Kind
                    is DueKind.Overload
                        or DueKind.UnknownAttack
                        or DueKind.UnassessedHazard
                        or DueKind.UnconfirmedDeadline
                || item is { Kind: DueKind.Review, IsDue: true }
                || (item.Kind == DueKind.Remark && due.Outlook.Remarks!.AlarmCount == 0)
            )
            .Where(item => !(needsRepair && item.GoesWithRepair))
            .Where(item => !(item.Kind == DueKind.UnassessedHazard && HasOnlyHazardsOfGauges))
            .ToArray();
        var deadline = inspections.Any(item => item.ReachedOn is null)
            ? today
            : inspections.FirstOrDefault()?.ReachedOn;
        return FollowDeadline(alerts.Find(AlertKind.Inspect), deadline, threshold =>
            new(
                AlertKind.Inspect,
                threshold == AlertThresholds.Overdue ? Urgency.Warning : Urgency.Notice,
                deadline,
                DueWords.Sentence(due, inspections[0])
            )
        );
    }

    /// <summary>Has one alert open for the threshold that a deadline is on.</summary>
    /// <returns>That threshold, if it is on one.</returns>
    /// <param name="isNews">People are told again, even on the same threshold.</param>
    private int? FollowDeadline(
        Alert? current,
        DateOnly? deadline,
        Func<int, AlertContent> contentAt,
        bool isNews = false
    )
    {
        var threshold = thresholds.ThresholdOf(DaysUntil(deadline));
        var isMoreUrgent = isNews || threshold < current?.StepDays;
        if (current is not null && !isMoreUrgent && AlertThresholds.StaysOn(current.StepDays, DaysUntil(deadline)))
        {
            ElementAlerts.Reword(current, contentAt(current.StepDays));
            return current.StepDays;
        }

        if (threshold is not { } thresholdDays)
        {
            alerts.Resolve(current);
            return null;
        }

        alerts.Supersede(current);
        var content = contentAt(thresholdDays) with { StepDays = thresholdDays };
        var isLessUrgent = thresholdDays > current?.StepDays;
        // The alert that it is unsafe tells of everything else.
        if ((isLessUrgent && !isNews) || IsUnsafe)
            alerts.RaiseQuietly(content);
        else
            alerts.Raise(content);
        return thresholdDays;
    }

    private void FollowJump()
    {
        var current = alerts.Find(AlertKind.Jump);
        if (JumpDays() is not { } jumpDays)
        {
            var isHalfUndone = !(due.Outlook.RepairDeadline < current?.Deadline?.AddDays(current.StepDays / 2));
            if (isHalfUndone)
                alerts.Resolve(current);
            return;
        }

        alerts.Supersede(current);

        // A threshold raised by the same forecast tells it already.
        if (alerts.News.Any(alert => alert.Kind != AlertKind.AlarmNote) || IsUnsafe)
            return;
        var text = Message.Of($"The deadline has moved {jumpDays / Years.Days:0.0} years earlier. {Headline.Of(due)}");
        alerts.Raise(new(AlertKind.Jump, Urgency.Warning, due.Outlook.RepairDeadline, text) { StepDays = jumpDays });
    }

    /// <summary>How far the new forecast has brought the deadline forward, if that is a jump.</summary>
    private int? JumpDays()
    {
        // An upgrade is summed up in one message, and is no news of any one element.
        if (update.IsUpgrade)
            return null;

        var daysLeftBefore = DaysUntil(update.EarlierDeadline);
        var movedDays = daysLeftBefore - DaysUntil(due.Outlook.RepairDeadline);
        var isJump = daysLeftBefore > 0 && movedDays > LeastJumpDays && movedDays > daysLeftBefore / TimeLeftPerJump;
        return isJump ? movedDays : null;
    }

    private void FollowNextInspection(bool isToldAlready)
    {
        var routine = due.Find(DueKind.RoutineInspection);
        Follow(AlertKind.InspectionDue, Urgency.Notice, routine is { IsDue: true } && !isToldAlready ? routine : null);
    }

    private void FollowProtectDeadline(bool needsRepair)
    {
        var protection = due.Find(DueKind.Protection, DueKind.UnconfirmedProtection);
        var daysLeft = DaysUntil(protection?.ReachedOn);
        var isNear = alerts.Find(AlertKind.Protect) is null
            ? daysLeft <= thresholds.FirstThresholdDays
            : AlertThresholds.StaysOn(thresholds.FirstThresholdDays, daysLeft);
        Follow(AlertKind.Protect, Urgency.Notice, isNear && !needsRepair ? protection : null);
    }

    private void FollowWear()
    {
        var end = due.Find(DueKind.RemedyEnds);
        Follow(AlertKind.WearsOut, Urgency.Notice, DaysUntil(end?.Date) <= thresholds.FirstThresholdDays ? end : null);
    }

    private int? DaysUntil(DateOnly? day) => day?.DayNumber - today.DayNumber;
}
