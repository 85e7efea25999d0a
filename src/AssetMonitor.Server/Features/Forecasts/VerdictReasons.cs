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
                $"Its evidence has been out of date since {DateWords.Month(outOfDateFrom, today)}. A front, a chloride sample or a visual inspection renews it."
            );
        else if (due.Status == Status.Ok)
            yield return Message.Of(
                $"No repair is due within {settings.DueWithinYears} years, and no known hazard is left unassessed. Its evidence goes out of date in {outOfDateFrom.Year:0}."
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
                $"By inference, {outcome}. That calls for a repair once the whole range is due, and until then for a survey."
            )
            : Message.Of($"On typical values, {outcome}. That calls for a survey, not yet for a repair.");
    }
}
