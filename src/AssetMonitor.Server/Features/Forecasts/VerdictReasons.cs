namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>Everything that bears on an element's verdict on one day, the gravest first.</summary>
internal static class VerdictReasons
{
    public static IEnumerable<Message> Of(DueList due, ForecastSettings settings)
    {
        var (outlook, today) = (due.Outlook, due.Today);
        if (outlook.ConditionOn(today) is { } condition)
            yield return Message.Of(
                $"Its condition is \"{Labels.Of(condition)}\": {outlook.ConditionStepOn(today)!.Why}."
            );

        foreach (var work in due.Works.Where(work => work.IsDue))
            yield return DueWords.Sentence(due, work);
        if (due.Find(DueKind.Overload, DueKind.UnconfirmedDeadline) is { IsDue: true, IncludedIn: null } unconfirmed)
            yield return OfUnconfirmed(due, unconfirmed);
        if (due.Find(DueKind.Protection, DueKind.UnconfirmedProtection) is { IsDue: true, IncludedIn: null } protection)
            yield return DueWords.Sentence(due, protection);

        if (outlook.StaleFrom is not { } outOfDateFrom)
            yield break;
        if (due.Find(DueKind.OldEvidence) is not null)
            yield return Message.Of(
                $"It has needed a new survey since {DateWords.Month(outOfDateFrom, today)}. Measure the depth of a front, sample the chloride or make a visual inspection."
            );
        else if (due.Status == Status.Ok)
            yield return Message.Of(
                $"No repair is due within {settings.DueWithinYears} years, and every known hazard has been assessed. Its readings will be out of date in {outOfDateFrom.Year:0}."
            );
    }

    public static Message Of(EngineersVerdict verdict)
    {
        var (condition, author) = (
            Labels.Of(verdict.Condition),
            verdict.Author is null ? Message.Of($"an engineer who is not named") : Message.Of($"{verdict.Author}")
        );
        return verdict.Reason is null
            ? Message.Of($"Verdict of {verdict.Date}, by {author}: \"{condition}\". No reason was given.")
            : Message.Of($"Verdict of {verdict.Date}, by {author}: \"{condition}\". The reason: {verdict.Reason}");
    }

    private static Message OfUnconfirmed(DueList due, DueItem item)
    {
        var outcome = DueWords.Outcome(due, item);
        return item.Evidence == Evidence.Inferred
            ? Message.Of(
                $"By inference, {outcome}. A survey is advised for now. A repair is advised only when even the late end of the range falls due."
            )
            : Message.Of($"If typical values hold, {outcome}. A survey is advised first, before any repair.");
    }
}
