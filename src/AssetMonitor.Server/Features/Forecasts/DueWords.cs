using System.Diagnostics;

namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>Puts the items of one element's due list into words.</summary>
internal static class DueWords
{
    /// <summary>What to do, by when, and why.</summary>
    public static Message Sentence(DueList due, DueItem item) =>
        item.Kind switch
        {
            DueKind.Unsafe when due.MadeSafe is { } measure => Message.Of(
                $"Unsafe: {Why(due, item)}. {OfMeasure(measure, due.Today)}"
            ),
            DueKind.Unsafe => Message.Of($"Unsafe. Today, prop it, unload it or keep people away: {Why(due, item)}."),
            DueKind.Work => WithInference(due, item, WorkWords.Sentence(due, item, ClauseOf(item))),
            DueKind.Protection => OfProtection(due, item),
            DueKind.NoForecast when due.Status == Status.Failed => Message.Of(
                $"The forecast failed, so the condition of this element is not known."
            ),
            DueKind.NoForecast => Message.Of($"No forecast yet: the register lacks the exposure or the cover."),
            DueKind.Overload => Message.Of(
                $"Check the loads and the section now: as registered, the member is not safe enough even without any damage."
            ),
            DueKind.UnknownAttack => Message.Of(
                $"Inspect now: the concrete is under chemical attack, and nobody has measured how fast the attack advances."
            ),
            DueKind.Remark => OfRemarks(due.Outlook.Remarks!),
            DueKind.Review when item.IsDue => Message.Of($"Have an engineer assess the element now: {item.Why}."),
            DueKind.Review => Message.Of(
                $"Have an engineer assess the element by {DateWords.Month(item.Date, due.Today)}: {item.Why}."
            ),
            DueKind.UnassessedHazard => Message.Of($"Inspect now: {Why(due, item)}."),
            DueKind.UnconfirmedDeadline => OfUnconfirmedDeadline(due, item),
            DueKind.OldEvidence => Message.Of(
                $"Inspect now: there is no recent survey, so the element cannot be called OK."
            ),
            DueKind.UnconfirmedProtection => InspectBefore(due, item),
            DueKind.RemedyEnds => OfWear(due.Outlook.NextToWearOut!),
            DueKind.RoutineInspection when item.IsDue => Message.Of(
                $"Inspect now: an inspection has been due since {item.Date}."
            ),
            DueKind.RoutineInspection => Message.Of(
                $"The next routine inspection is due by {DateWords.Month(item.Date, due.Today)}."
            ),
            _ => throw new UnreachableException(),
        };

    /// <summary>A clause for a table, such as "the cover cracks from carbonation". It names no date.</summary>
    public static Message Why(DueList due, DueItem item) =>
        item.Kind switch
        {
            DueKind.Unsafe => due.Outlook.ConditionStepOn(due.Today)!.Why,
            DueKind.Work when WorkWords.IsOnlyCalculated(due, item) => OutcomeWords.Probably(item),
            DueKind.UnconfirmedDeadline when item.ReachedOn <= due.Today => OutcomeWords.Probably(item),
            DueKind.Work
            or DueKind.Overload
            or DueKind.UnconfirmedDeadline
            or DueKind.Protection
            or DueKind.UnconfirmedProtection => ClauseOf(item),
            DueKind.NoForecast => Message.Of($"it has no forecast"),
            DueKind.UnknownAttack => Message.Of($"nobody has measured how fast the chemical attack advances"),
            DueKind.Remark => Message.Of($"a remark awaits review"),
            DueKind.Review => item.Why!,
            DueKind.UnassessedHazard => OfHazards([.. due.Outlook.Unassessed.Where(hazard => hazard != Hazard.Remark)]),
            DueKind.OldEvidence => Message.Of($"there is no recent survey"),
            DueKind.RemedyEnds => Message.Of($"an earlier repair reaches the end of its service life"),
            DueKind.RoutineInspection => Message.Of($"routine inspection"),
            _ => throw new UnreachableException(),
        };

    /// <summary>What a table must add for its date to be read rightly, if anything.</summary>
    public static Message? Note(DueItem item) =>
        (item.IncludedIn, item.Action) switch
        {
            (null, _) when item is { Kind: DueKind.Work, Evidence: Evidence.Inferred } => Message.Of(
                $"This date is the late end of its range. A survey may show that the work is needed much sooner."
            ),
            (null, _) => null,
            (NextAction.Inspect, _) => Message.Of($"The next routine inspection covers this."),
            (_, NextAction.Inspect) => Message.Of($"Do this together with the work that is due."),
            (NextAction.Strengthen, _) => Message.Of($"The strengthening also deals with this, if it is done in time."),
            _ => Message.Of($"The repair also deals with this, if it is done in time."),
        };

    /// <summary>Names no day for the inspection, only the forecast date that it must come before.</summary>
    public static Message InspectBefore(DueList due, DueItem item)
    {
        var reachedOn = item.ReachedOn!.Value;
        if (DateWords.IsFar(reachedOn, due.Today))
            return WithGrounds(due, item, Message.Of($"Inspect at the usual intervals"));
        if (!Likely.IsNamed(reachedOn, item.Range, due.Today))
            return WithGrounds(due, item, Message.Of($"Inspect to find the date"));

        var (when, why) = (Likely.Calculated(reachedOn, item.Range, due.Today), ClauseOf(item));
        return item.Evidence == Evidence.Inferred
            ? WithInference(due, item, Message.Of($"Inspect before {when}: that is when {why}."))
            : Message.Of($"Inspect before {when}: on assumptions alone, that is when {why}.");
    }

    /// <summary>A clause with what is forecast and when, such as "the cover cracks from carbonation by 2046".</summary>
    public static Message Outcome(DueList due, DueItem item)
    {
        var (reachedOn, why) = (item.ReachedOn!.Value, ClauseOf(item));
        if (reachedOn <= due.Today)
            return OutcomeWords.Probably(item);

        var when = Likely.Calculated(reachedOn, item.Range, due.Today);
        if (DateWords.IsFar(reachedOn, due.Today))
            return Message.Of($"{why}, but {when}");
        return Likely.IsWide(item.Range)
            ? Message.Of($"{why}, at a time that is {when}")
            : Message.Of($"{why} by {when}");
    }

    /// <summary>The test that would settle an item's date, where that is too uncertain to be named.</summary>
    public static Message? TestFor(DueList due, DueItem item)
    {
        var isAhead = item.ReachedOn is { } day && day > due.Today && !DateWords.IsFar(day, due.Today);
        return isAhead && Likely.IsWide(item.Range) ? OutcomeWords.Test(due, item) : null;
    }

    /// <summary>What was done to make an unsafe element safe, and when that must be looked at again.</summary>
    public static Message OfMeasure(SafetyMeasure measure, DateOnly today)
    {
        var done = Message.Of(
            $"Made safe on {measure.Date}: {Labels.Of(measure.Kind)}. Restriction: \"{measure.Restriction}\"."
        );
        return measure.ReviewOn <= today
            ? Message.Of($"{done} The review of this measure has been due since {measure.ReviewOn}.")
            : Message.Of($"{done} Review it by {measure.ReviewOn}.");
    }

    private static Message OfRemarks(OpenRemarks remarks)
    {
        var sentence = Message.Of(
            $"Review what an inspector wrote on {remarks.Leading.Date}: \"{remarks.Leading.Text.TrimEnd('.')}\"."
        );
        return remarks.Count == 1 ? sentence : Message.Of($"{sentence} Remarks that await review: {remarks.Count}.");
    }

    private static Message OfProtection(DueList due, DueItem item)
    {
        if (DateWords.IsFar(item.Date, due.Today))
            return Message.Of($"Protection can wait: {Outcome(due, item)}.");

        var sentence = Message.Of(
            $"Protect by {Likely.ActBy(item.Date, item.Range, due.Today)}: after that corrosion starts, and a coating no longer prevents it."
        );
        return TestFor(due, item) is { } test ? Message.Of($"{sentence} {test}") : sentence;
    }

    private static Message OfUnconfirmedDeadline(DueList due, DueItem item)
    {
        if (item.IsDue)
            return WithGrounds(due, item, Message.Of($"Inspect now"));
        return DateWords.IsFar(item.Date, due.Today)
            ? InspectBefore(due, item)
            : WithGrounds(due, item, Message.Of($"Inspect by {DateWords.Month(item.Date, due.Today)}"));
    }

    private static Message WithGrounds(DueList due, DueItem item, Message advice)
    {
        var sentence =
            item.Evidence == Evidence.Inferred
                ? Message.Of($"{advice}: {Outcome(due, item)}.")
                : Message.Of($"{advice}: on assumptions alone, {Outcome(due, item)}.");

        // A clean visual inspection puts the deadline after its own day, and any other makes the state measured.
        var isUnseen =
            item.State == LimitStateId.Cracking && item.ReachedOn <= due.Today && due.Outlook.Basis != Basis.Measured;
        var sequel = isUnseen
            ? Message.Of($"Nobody has inspected the element since that was expected to happen.")
            : TestFor(due, item);
        return WithInference(due, item, sequel is null ? sentence : Message.Of($"{sentence} {sequel}"));
    }

    private static Message OfWear(RemedyInPlace remedy) =>
        Message.Of(
            remedy.IsLifeAssumed
                ? (FormattableString)
                    $"{Labels.Of(remedy.Kind)} of {remedy.MadeOn}: its assumed service life ends on {remedy.Until}, and the forecast does not rely on it after that. Have it checked or renewed."
                : $"{Labels.Of(remedy.Kind)} of {remedy.MadeOn}: its service life ends on {remedy.Until}, and the forecast does not rely on it after that. Have it checked or renewed."
        );

    private static Message WithInference(DueList due, DueItem item, Message sentence) =>
        item.Evidence == Evidence.Inferred ? Likely.Inferred(sentence, due.Outlook.InferredFrom) : sentence;

    private static Message ClauseOf(DueItem item) =>
        item.Kind is DueKind.Protection or DueKind.UnconfirmedProtection
            ? Message.Of($"corrosion starts")
            : item.Why ?? (item.State ?? LimitStateId.Cracking).Why(item.Cause);

    private static Message OfHazards(Hazard[] hazards) =>
        hazards switch
        {
            [Hazard.UncheckedRepair] => Message.Of($"it was unsafe, and nobody has checked its repair"),
            [Hazard.GaugeLevel] or [Hazard.GaugeLevel, Hazard.DeadGauge] => Message.Of(
                $"a gauge is past its warning or action level"
            ),
            [Hazard.GaugeLevel, Hazard.GaugeJump] => Message.Of(
                $"a gauge has jumped, and is past its warning or action level"
            ),
            [Hazard.GaugeJump] => Message.Of($"a gauge has logged a jump"),
            [Hazard.DeadGauge] => Message.Of($"a gauge is silent or stuck"),
            [Hazard.GaugeTrend] => Message.Of($"the trend of a gauge could not be fitted"),
            [Hazard.Movement] => Message.Of($"an engineer must assess how far it has moved"),
            _ => Message.Of(
                $"the forecast does not allow for {Message.List(hazards.Select(hazard => Labels.Of(hazard)))}"
            ),
        };
}
