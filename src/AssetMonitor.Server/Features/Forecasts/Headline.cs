using System.Diagnostics;

namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>A forecast in a sentence or two: what to do, by when, and why. It leads with the gravest.</summary>
internal static class Headline
{
    // A coating needs a budget and a season, so its deadline is told well before it is due.
    private const int NearProtectionYears = 10;

    // Of two reasons to inspect, an assumed deadline this near says more than the age of the evidence.
    private const int NearAssumedYears = 5;

    public static Message Of(Element element, DateOnly today) =>
        Of(element.Outlook, element.Status, element.Action, today);

    public static Message Of(Outlook outlook, Status? status, NextAction? action, DateOnly today) =>
        status switch
        {
            null => Message.Of($"The first forecast is being calculated."),
            Status.Failed => Message.Of($"The forecast failed, so nothing is known of this element."),
            Status.Incomplete => Message.Of($"No forecast yet: the register lacks the exposure or the cover."),
            Status.Overdue when action == NextAction.Secure => OfUnsafe(outlook),
            Status.Overdue or Status.Due => OfRepair(outlook, action, today),
            Status.Inspect => AfterProtection(outlook, today, OfInspection(outlook, today)),
            Status.Ok => AfterProtection(outlook, today, OfLater(outlook, action, today)),
            _ => throw new UnreachableException(),
        };

    /// <summary>What the headline rests on. Of the repairs that are due, only a worn-out one rests on an assumption.</summary>
    public static Evidence? EvidenceOf(Outlook outlook, Status? status, NextAction? action)
    {
        if (status is not (Status.Overdue or Status.Due))
            return outlook.Cause == Cause.WornRepair
                ? Evidence.None
                : Outlook.EvidenceOf(outlook.Basis, outlook.Evidence);
        if (outlook.Works.Any(work => work.Action == action && work.Cause == Cause.WornRepair))
            return Evidence.None;
        return outlook.Works.Any(work => work.Action == action && work.IsInferred)
            ? Evidence.Inferred
            : Evidence.Tested;
    }

    public static Message OfUnsafe(Outlook outlook) =>
        Message.Of($"Unsafe. Today, prop it, unload it or keep people away: {outlook.Conditions[^1].Why}.");

    /// <summary>The work that readings call for. What is more pressing than it, though less grave, follows.</summary>
    /// <param name="action">
    /// The work to lead with; for any other action, the gravest that is overdue or else the first.
    /// </param>
    public static Message OfRepair(Outlook outlook, NextAction? action, DateOnly today)
    {
        var works = outlook.Works.Count > 0 ? outlook.Works : [OfOlderEngine(outlook)];
        var pressing = works.FirstOrDefault(work => work.Deadline <= today) ?? works.MinBy(work => work.Deadline)!;
        var leading = works.FirstOrDefault(work => work.Action == action) ?? pressing;
        Message Told(DueWork work) =>
            work.IsInferred ? Likely.Inferred(OfWork(work, today), outlook.InferredFrom) : OfWork(work, today);
        if (leading != pressing && leading.Deadline > today)
            return Message.Of($"{Told(leading)} {Told(pressing)}");

        // What was seen on the element itself is never left out for what is inferred.
        if (leading.IsInferred && works.FirstOrDefault(work => !work.IsInferred && work.Deadline <= today) is { } own)
            return Message.Of($"{Told(leading)} {Told(own)}");

        var isAssumedEarlier = !leading.IsInferred && outlook.Basis == Basis.Assumed && leading.Deadline > today;
        return isAssumedEarlier ? Message.Of($"{OfWork(leading, today)} {OfAssumed(outlook, today)}") : Told(leading);
    }

    public static Message OfWork(DueWork work, DateOnly today)
    {
        var (when, why) = (Likely.Date(work.Deadline, work.Range, today), work.State.Why(work.Cause));
        var isPast = work.Deadline <= today;
        // A member that was built weak has been so from its first day, which is no date to be overdue since.
        var isAsBuilt = isPast && work.Cause is Cause.MeasuredWeakness or Cause.Overload;
        return Message.Of(
            work.Action switch
            {
                NextAction.Strengthen when isAsBuilt => (FormattableString)$"Strengthen now: {why}.",
                NextAction.Strengthen when isPast => $"Strengthening overdue since {when}: {why}.",
                NextAction.Strengthen => $"Strengthen by {when}: {why}.",
                NextAction.Repair when isAsBuilt => $"Repair now: {why}.",
                NextAction.Repair when isPast => $"Repair overdue since {when}: {why}.",
                NextAction.Repair => $"Repair by {when}: {why}.",
                NextAction.Patch when isPast => $"Patching overdue since {when}: {why}.",
                NextAction.Patch => $"Patch by {when}: {why}.",
                NextAction.Secure or NextAction.Protect or NextAction.Inspect or NextAction.None or _ =>
                    throw new ArgumentException($"{work.Action} is no repair.", nameof(work)),
            }
        );
    }

    public static Message OfInspection(Outlook outlook, DateOnly today)
    {
        if (outlook.Cause == Cause.Overload)
            return Message.Of(
                $"Check the loads and the section now: as registered, the member is not safe enough even when sound."
            );
        if (outlook.Completeness == Completeness.AttackUnknown)
            return Message.Of($"Inspect now: the concrete is under chemical attack, and nobody has measured how fast.");
        if (outlook.Unassessed.Count > 0)
            return Message.Of(
                $"Inspect now: the forecast does not allow for {Message.List(outlook.Unassessed.Select(hazard => Labels.Of(hazard)))}."
            );

        var isOnlyStale = outlook.StaleFrom <= today && !(outlook.RepairDeadline <= today.AddYears(NearAssumedYears));
        return isOnlyStale
            ? Message.Of($"Inspect now: there is no recent survey, so it cannot be called OK.")
            : OfAssumed(outlook, today);
    }

    public static Message OfProtection(Outlook outlook, DateOnly today)
    {
        var when = Likely.Date(outlook.ProtectDeadline ?? today, outlook.ProtectRange, today);
        if (outlook.ProtectEvidence == Evidence.Inferred)
            return Likely.Inferred(
                Message.Of($"Inspect before {when}: that is when corrosion starts."),
                outlook.InferredFrom
            );
        return outlook.ProtectBasis == Basis.Measured
            ? Message.Of($"Protect by {when}: after that corrosion starts, and a coating no longer prevents it.")
            : Message.Of(
                $"Inspect before {when}: on assumptions alone, that is when {Message.Of($"corrosion starts")}."
            );
    }

    public static Message OfWear(RemedyInPlace remedy) =>
        Message.Of(
            remedy.IsLifeAssumed
                ? (FormattableString)
                    $"{Labels.Of(remedy.Kind)} of {remedy.MadeOn}: its assumed service life ends on {remedy.Until}, and the forecast counts on it no longer. Have it checked or renewed."
                : $"{Labels.Of(remedy.Kind)} of {remedy.MadeOn}: its service life ends on {remedy.Until}, and the forecast counts on it no longer. Have it checked or renewed."
        );

    /// <summary>
    /// The day while it is near or past, then the month, then the year: more would be false precision.
    /// </summary>
    public static Message Day(DateOnly date, DateOnly today) =>
        date <= today.AddYears(2) ? Message.Of($"{date}") : Month(date, today);

    public static Message Month(DateOnly date, DateOnly today) =>
        date > today.AddYears(20) ? Message.Of($"{date.Year:0}") : Message.Of($"{MonthName(date.Month)} {date.Year:0}");

    private static Message OfAssumed(Outlook outlook, DateOnly today)
    {
        var (when, why) = (
            Likely.Calculated(outlook.RepairDeadline ?? today, outlook.Range, today),
            outlook.Governing?.Why(outlook.Cause)
        );
        return outlook.Evidence == Evidence.Inferred
            ? Likely.Inferred(Message.Of($"Inspect now: {why} by {when}."), outlook.InferredFrom)
            : Message.Of($"Inspect now: on assumptions alone, {why} by {when}.");
    }

    private static Message OfLater(Outlook outlook, NextAction? action, DateOnly today)
    {
        if (action == NextAction.Inspect)
            return OfProtection(outlook, today);

        if (outlook.Evidence == Evidence.Inferred)
            return Likely.Inferred(OfInferred(outlook, today), outlook.InferredFrom);

        var isAssumed = outlook.Basis == Basis.Assumed;
        if (outlook is not { RepairDeadline: { } deadline, Governing: { } governing })
            return isAssumed
                ? Message.Of($"No repair is foreseen, on assumptions alone.")
                : Message.Of($"No repair is foreseen.");
        if (!isAssumed)
            return OfRepair(outlook, action: null, today);

        var (when, why) = (Likely.Calculated(deadline, outlook.Range, today), governing.Why(outlook.Cause));
        return outlook.NextInspection is { } next && next > today && next < deadline
            ? Message.Of($"Inspect by {Month(next, today)}: on assumptions alone, {why} by {when}.")
            : Message.Of($"Inspect before {when}: on assumptions alone, that is when {why}.");
    }

    private static Message OfInferred(Outlook outlook, DateOnly today)
    {
        if (outlook is not { RepairDeadline: { } deadline, Governing: { } state })
            return Message.Of($"No repair is foreseen.");

        return OfWork(
            new()
            {
                Action = outlook.GoverningWork,
                Deadline = deadline,
                Range = outlook.Range,
                State = state,
                Cause = outlook.Cause,
            },
            today
        );
    }

    // A coating in time costs a fraction of the repair, so it leads while it can still help.
    private static Message AfterProtection(Outlook outlook, DateOnly today, Message rest)
    {
        var isNear = outlook.ProtectDeadline > today && outlook.ProtectDeadline <= today.AddYears(NearProtectionYears);
        if (!isNear || outlook.ProtectBasis != Basis.Measured)
            return rest;

        var when = Likely.Date(outlook.ProtectDeadline!.Value, outlook.ProtectRange, today);
        return Message.Of($"Protect by {when}, before corrosion starts. {rest}");
    }

    // Until an upgrade has run it again, a forecast names only the state that governs.
    private static DueWork OfOlderEngine(Outlook outlook) =>
        new()
        {
            Action = outlook.GoverningWork,
            Deadline = outlook.MeasuredRepairDeadline!.Value,
            State = outlook.Governing!.Value,
            Cause = outlook.Cause,
        };

    // Names of their own, because a language may decline the month inside a sentence.
    private static Message MonthName(int month) =>
        Message.Of(
            new FormattableString[]
            {
                $"January",
                $"February",
                $"March",
                $"April",
                $"May",
                $"June",
                $"July",
                $"August",
                $"September",
                $"October",
                $"November",
                $"December",
            }[month - 1]
        );
}
