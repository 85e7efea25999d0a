namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>The sentence for a patch, a repair or a strengthening. It begins with the name of the work.</summary>
internal static class WorkWords
{
    public static Message Sentence(DueList due, DueItem work, Message why)
    {
        if (work.Date <= due.Today)
            return OfPast(due, work, why);

        var name = Of(work, $"Strengthening", $"Repair", $"Patching");
        if (DateWords.IsFar(work.Date, due.Today))
            return Message.Of($"{name} is foreseen, but {Likely.Far(work.Range, due.Today)}: {why}.");

        var test = DueWords.TestFor(due, work);
        if (test is not null && !work.IsDue)
            return Message.Of($"{name} is foreseen: {why}. The time is {Likely.Wide(work.Range!, due.Today)}. {test}");

        var by = By(work, due.Today);
        var sentence = Of(work, $"Strengthen by {by}: {why}.", $"Repair by {by}: {why}.", $"Patch by {by}: {why}.");
        return test is null ? sentence : Message.Of($"{sentence} {test}");
    }

    /// <summary>A defect's grade sets its day, so that has no range to tell of.</summary>
    public static Message By(DueItem work, DateOnly today) =>
        work.Cause == Cause.RecordedDefect
            ? DateWords.Month(work.Date, today)
            : Likely.ActBy(work.Date, work.Range, today);

    /// <summary>Its deadline has passed on a calculation alone: nobody saw the damage, and nobody set the day.</summary>
    public static bool IsOnlyCalculated(DueList due, DueItem work)
    {
        var isSeen = StoredOf(due, work)?.SeenOn is not null;
        var isFromObservation =
            work is { Cause: Cause.SeenDamage, Evidence: Evidence.Tested }
            && work.State is LimitStateId.Cracking or LimitStateId.LocalDamage;
        return work.Date <= due.Today && !isSeen && !isFromObservation && !HasSetDay(work) && !IsAsBuilt(work);
    }

    private static Message OfPast(DueList due, DueItem work, Message why)
    {
        if (IsAsBuilt(work))
            return Of(work, $"Strengthen now: {why}.", $"Repair now: {why}.", $"Patch now: {why}.");
        if (HasSetDay(work))
            return OverdueSince(work, DateWords.Month(work.Date, due.Today), why);

        var stored = StoredOf(due, work);
        if (IsOnlyCalculated(due, work))
        {
            var probably = Overdue(work, OutcomeWords.Probably(work));
            return stored is not null && OutcomeWords.LastCheck(stored) is { } check
                ? Message.Of($"{probably} {check}")
                : probably;
        }

        if (stored?.SeenOn is not { } seenOn)
            return Overdue(work, why);
        var saysSeen =
            work.Cause == Cause.SeenDamage && work.State is LimitStateId.Cracking or LimitStateId.LocalDamage;
        if (!saysSeen)
            return Message.Of($"{Overdue(work, why)} Damage was seen on {seenOn}.");
        return seenOn == work.Date
            ? OverdueSince(work, Message.Of($"{seenOn}"), why)
            : Overdue(work, Message.Of($"{why} on {seenOn}"));
    }

    private static DueWork? StoredOf(DueList due, DueItem work) =>
        due.Outlook.Works.FirstOrDefault(each => each.Action == work.Action);

    // A member that was built weak has been so from its first day, which is no date to be overdue since.
    private static bool IsAsBuilt(DueItem work) => work.Cause is Cause.MeasuredWeakness or Cause.Overload;

    private static bool HasSetDay(DueItem work) =>
        work.Cause is Cause.WornRepair or Cause.Verdict or Cause.RecordedDefect;

    private static Message Overdue(DueItem work, Message why) =>
        Of(work, $"Strengthening overdue: {why}.", $"Repair overdue: {why}.", $"Patching overdue: {why}.");

    private static Message OverdueSince(DueItem work, Message when, Message why) =>
        Of(
            work,
            $"Strengthening overdue since {when}: {why}.",
            $"Repair overdue since {when}: {why}.",
            $"Patching overdue since {when}: {why}."
        );

    // Whole sentences, because a language may make the rest agree with the name of the work.
    private static Message Of(
        DueItem work,
        FormattableString strengthen,
        FormattableString repair,
        FormattableString patch
    ) =>
        Message.Of(
            work.Action switch
            {
                NextAction.Strengthen => strengthen,
                NextAction.Repair => repair,
                NextAction.Patch => patch,
                NextAction.Secure or NextAction.Protect or NextAction.Inspect or NextAction.None or _ =>
                    throw new ArgumentException($"{work.Action} is no repair.", nameof(work)),
            }
        );
}
