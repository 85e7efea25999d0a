using AssetMonitor.Engineering.Numerics;
using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Alerts;

/// <summary>Which alerts one element should have open on one day.</summary>
internal sealed class AlertRules(StatusUpdate update, ElementAlerts alerts, Ladder ladder)
{
    // A deadline jumps when it comes forward by over a year, and by over a fifth of the time that was left.
    private const int LeastJumpDays = 365;
    private const int TimeLeftPerJump = 5;

    private readonly Outlook outlook = update.Element.Outlook;
    private readonly DateOnly today = update.Today;

    private bool IsUnsafe => update.Element.Condition == Condition.Unsafe;

    /// <summary>Readings now call for graver work than people were told of.</summary>
    private bool CallsForGraverWork =>
        update.Element.Action < update.EarlierAction && update.EarlierAction <= NextAction.Patch;

    public void Apply()
    {
        var hasFailed = outlook.Completeness == Completeness.Failed;
        alerts.Keep(
            new(AlertKind.Failed, Urgency.Warning, null, Headline.Of(outlook, Status.Failed, null, today)),
            isWanted: hasFailed
        );

        // A failed forecast says nothing of the causes of the other alerts, so they stand.
        if (hasFailed)
            return;

        FollowUnsafe();
        var repairStep = FollowMeasuredDeadline();
        var inspectStep = FollowAssumedDeadline(needsRepair: repairStep is not null);
        FollowJump();

        // Once a deadline's alert is open, these would only repeat it.
        FollowNextInspection(isToldAlready: repairStep == Ladder.Overdue || inspectStep is not null);
        FollowProtectDeadline(needsRepair: repairStep is not null);
        FollowWear();
    }

    private void FollowUnsafe()
    {
        if (IsUnsafe)
            alerts.Keep(
                new(AlertKind.Unsafe, Urgency.Overdue, outlook.Conditions[^1].From, Headline.OfUnsafe(outlook)),
                isWanted: true
            );
        else
            alerts.Resolve(alerts.Find(AlertKind.Unsafe));
    }

    private int? FollowMeasuredDeadline()
    {
        var deadline = outlook.MeasuredRepairDeadline;
        var current = alerts.Find(AlertKind.Overdue, AlertKind.Due);
        AlertContent ContentAt(int step) =>
            new(
                step == Ladder.Overdue ? AlertKind.Overdue : AlertKind.Due,
                Ladder.UrgencyOf(step),
                deadline,
                Headline.OfRepair(outlook, update.Element.Action, today)
            );
        return Climb(current, deadline, ContentAt, isNews: CallsForGraverWork && !IsUnsafe);
    }

    private int? FollowAssumedDeadline(bool needsRepair)
    {
        var deadline = AssumedDeadline(needsRepair);
        return Climb(alerts.Find(AlertKind.Inspect), deadline, step =>
            new(
                AlertKind.Inspect,
                step == Ladder.Overdue ? Urgency.Warning : Urgency.Notice,
                deadline,
                Headline.OfInspection(outlook, today)
            )
        );
    }

    private DateOnly? AssumedDeadline(bool needsRepair)
    {
        // Whoever sees to a repair will read of the other hazards on the element's page.
        var hasGap = outlook.Unassessed.Count > 0 && !needsRepair;
        if (hasGap || outlook.Completeness == Completeness.AttackUnknown)
            return today;
        // An inferred date whose whole range is due has the alert of a repair.
        var isToldAlready = needsRepair && outlook.Evidence == Evidence.Inferred;
        return outlook.Basis == Basis.Assumed && !isToldAlready ? outlook.RepairDeadline : null;
    }

    /// <summary>Has one alert open for the step of the ladder that a deadline is on.</summary>
    /// <returns>That step, if it is on one.</returns>
    /// <param name="isNews">People are told again, even on the same step.</param>
    private int? Climb(Alert? current, DateOnly? deadline, Func<int, AlertContent> contentAt, bool isNews = false)
    {
        var step = ladder.StepOf(DaysUntil(deadline));
        var isMoreUrgent = isNews || step < current?.StepDays;
        if (current is not null && !isMoreUrgent && Ladder.StaysOn(current.StepDays, DaysUntil(deadline)))
        {
            ElementAlerts.Reword(current, contentAt(current.StepDays));
            return current.StepDays;
        }

        if (step is not { } stepDays)
        {
            alerts.Resolve(current);
            return null;
        }

        alerts.Supersede(current);
        var content = contentAt(stepDays) with { StepDays = stepDays };
        var stepsDown = stepDays > current?.StepDays;
        // The alert that it is unsafe tells of everything else.
        var raised = (stepsDown && !isNews) || IsUnsafe ? alerts.RaiseQuietly(content) : alerts.Raise(content);
        raised.AssigneeId = current?.AssigneeId;
        return stepDays;
    }

    private void FollowJump()
    {
        var current = alerts.Find(AlertKind.Jump);
        if (JumpDays() is not { } jumpDays)
        {
            var isHalfUndone = !(outlook.RepairDeadline < current?.Deadline?.AddDays(current.StepDays / 2));
            if (isHalfUndone)
                alerts.Resolve(current);
            return;
        }

        alerts.Supersede(current);

        // A step of the ladder raised by the same forecast tells it already.
        if (alerts.News.Count > 0 || IsUnsafe)
            return;
        var text = Message.Of(
            $"The deadline has come forward by {jumpDays / Years.Days:0.0} years. {Headline.Of(update.Element, today)}"
        );
        alerts.Raise(new(AlertKind.Jump, Urgency.Warning, outlook.RepairDeadline, text) { StepDays = jumpDays });
    }

    /// <summary>How far the new forecast has brought the deadline forward, if that is a jump.</summary>
    private int? JumpDays()
    {
        // An upgrade is summed up in one message, and is no news of any one element.
        if (update.IsUpgrade)
            return null;

        var daysLeftBefore = DaysUntil(update.EarlierDeadline);
        var movedDays = daysLeftBefore - DaysUntil(outlook.RepairDeadline);
        var isJump = daysLeftBefore > 0 && movedDays > LeastJumpDays && movedDays > daysLeftBefore / TimeLeftPerJump;
        return isJump ? movedDays : null;
    }

    private void FollowNextInspection(bool isToldAlready)
    {
        var next = outlook.NextInspection;
        var text = Message.Of($"Inspect now: an inspection has been due since {next}.");
        alerts.Keep(
            new(AlertKind.InspectionDue, Urgency.Notice, next, text),
            isWanted: next <= today && !isToldAlready
        );
    }

    // A coating is worth an alert only while it can still help.
    private void FollowProtectDeadline(bool needsRepair)
    {
        var deadline = outlook.ProtectDeadline;
        var daysLeft = DaysUntil(deadline);
        var isNear = alerts.Find(AlertKind.Protect) is null
            ? daysLeft > 0 && daysLeft <= ladder.FirstStepDays
            : Ladder.StaysOn(ladder.FirstStepDays, daysLeft);
        var isCoated = outlook.CoatedUntil > today;

        alerts.Keep(
            new(AlertKind.Protect, Urgency.Notice, deadline, Headline.OfProtection(outlook, today)),
            isWanted: isNear && !needsRepair && !isCoated
        );
    }

    // The forecast allows for the end of a remedy, so the reminder lapses a year after it.
    private void FollowWear()
    {
        var remedy = outlook.NextToWearOut;
        var isNear = DaysUntil(remedy?.Until) <= ladder.FirstStepDays && remedy!.Until.AddYears(1) > today;
        if (isNear)
            alerts.Keep(
                new(AlertKind.WearsOut, Urgency.Notice, remedy!.Until, Headline.OfWear(remedy)),
                isWanted: true
            );
        else
            alerts.Resolve(alerts.Find(AlertKind.WearsOut));
    }

    private int? DaysUntil(DateOnly? day) => day?.DayNumber - today.DayNumber;
}
