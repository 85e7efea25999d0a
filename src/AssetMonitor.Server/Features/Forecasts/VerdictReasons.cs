using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>Everything that bears on an element's verdict on one day, the gravest first.</summary>
internal static class VerdictReasons
{
    public static IEnumerable<Message> Of(Outlook outlook, DateOnly today, ForecastSettings settings)
    {
        if (outlook.ConditionOn(today) is { } condition)
            yield return Message.Of(
                $"Its condition is \"{Labels.Of(condition)}\": {outlook.ConditionStepOn(today)!.Why}."
            );

        var dueBy = Years.After(today, settings.DueWithinYears);
        foreach (var work in outlook.Works.Where(work => work.Deadline <= dueBy))
            yield return work.IsInferred
                ? Likely.Inferred(Headline.OfWork(work, today), outlook.InferredFrom)
                : Headline.OfWork(work, today);

        if (outlook is { Basis: Basis.Assumed, RepairDeadline: { } assumed, Governing: { } state } && assumed <= dueBy)
        {
            var (when, why) = (Likely.Calculated(assumed, outlook.Range, today), state.Why(outlook.Cause));
            yield return outlook.Evidence == Evidence.Inferred
                ? Message.Of(
                    $"By inference, {why} by {when}. That calls for a repair once the whole range is due, and until then for a survey."
                )
                : Message.Of($"On typical values, {why} by {when}. That calls for a survey, not yet for a repair.");
        }

        if (outlook.ProtectDeadline > today && outlook.ProtectDeadline <= dueBy)
            yield return Headline.OfProtection(outlook, today);

        if (outlook.StaleFrom is not { } staleFrom)
            yield break;
        if (staleFrom <= today)
            yield return Message.Of(
                $"Its evidence has been stale since {Headline.Month(staleFrom, today)}. A front, a chloride sample or a look at the surface renews it."
            );
        else if (outlook.StatusOn(today, settings) == Status.Ok)
            yield return Message.Of(
                $"No repair is due within {settings.DueWithinYears} years, and no known hazard is left unassessed. Its evidence goes stale in {staleFrom.Year:0}."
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
}
