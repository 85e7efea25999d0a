namespace AssetMonitor.Server.Features.Forecasts;

internal static class TrackRecordWords
{
    public static Message Purpose =>
        Message.Of(
            $"Each survey is compared with the forecast from the evidence that was dated before it. If the forecast is sound, about 90% of the readings lie in its 90% band, and the median ratio of measured to forecast is near 1. A ratio above 1 is the unsafe side."
        );

    public static Message TooFew =>
        Message.Of(
            $"A verdict needs {ScoreTally.LeastSurveysToTell} surveys, from {ScoreTally.LeastRoundsToTell} different families or rounds of inspection. Readings that are clearly worse than forecast are reported from {ScoreTally.LeastSurveysToWarn} surveys on."
        );

    public static Message Nothing =>
        Message.Of(
            $"No survey has been compared with a forecast yet. That needs readings of carbonation, chloride, attack depth, crack width or damage."
        );

    public static Message SourceOf(Evidence evidence) =>
        evidence switch
        {
            Evidence.None => Message.Of($"The register alone"),
            Evidence.Inferred => Message.Of($"The family, or an inspection by eye"),
            Evidence.Tested => Message.Of($"The element's own readings"),
            _ => throw new System.Diagnostics.UnreachableException(),
        };

    /// <summary>One sentence for each outcome, with the quantities that have it. The worst comes first.</summary>
    public static IEnumerable<Message> Summary(TrackRecordView record) =>
        from item in record.Items
        group Labels.Of(item.Quantity) by item.Verdict into same
        orderby same.Key
        select Message.Of($"{Labels.Of(same.Key)}: {Message.List(same)}.");

    /// <summary>What the tallies leave out.</summary>
    public static IEnumerable<Message> Omissions(TrackRecordView record)
    {
        if (record.WaitingElementCount > 0)
            yield return Message.Of(
                $"Elements whose latest changes are still to be scored: {record.WaitingElementCount:N0}. Scoring waits until the forecasts, plans and reports are done."
            );
        if (record.FailedElementCount > 0)
            yield return Message.Of(
                $"Elements whose surveys could not be scored because of an error: {record.FailedElementCount:N0}. The server's log has the cause."
            );
        if (record.UnscoredCount > 0)
            yield return Message.Of(
                $"Surveys that had no earlier forecast to be compared with, such as the first reading of a crack: {record.UnscoredCount:N0}."
            );
    }

    public static string UnitOf(Quantity quantity) =>
        quantity == Quantity.Chloride ? "% of cement" : quantity.Info.Unit;

    /// <summary>A value at a limit of what is told apart stands for all beyond it.</summary>
    public static Message Value(Text t, Quantity quantity, double value, ForecastSettings settings)
    {
        var (least, most) = ScoredQuantities.LimitsOf(quantity, settings);
        var figure = t.Figure(value, UnitOf(quantity), digits: 2);
        if (value <= least)
            return Message.Of($"{figure} or less");
        return value >= most ? Message.Of($"{figure} or more") : Message.Of($"{figure}");
    }

    public static Message OfSite(string site, UnsafeBias bias) =>
        Message.Of($"{site}. {Finding(bias)} {InputToCheck(bias)}");

    /// <summary>One for each bias in a quantity that the element's dates rest on.</summary>
    public static Message[] OfElement(IEnumerable<UnsafeBias> biases, Forecast forecast) =>
        [
            .. from bias in biases
            let evidence = ScoredQuantities.EvidenceIn(forecast, bias.Quantity)
            where evidence is not null
            let meaning = evidence < bias.Evidence
                ? Message.Of(
                    $"This element's forecast rests on better evidence than those did, so it is less affected."
                )
                : Message.Of($"This element's dates may be too late.")
            select Message.Of($"{Finding(bias)} {meaning} {InputToCheck(bias)}"),
        ];

    private static Message Finding(UnsafeBias bias) =>
        bias.Evidence == Evidence.None
            ? Message.Of(
                $"{Labels.Of(bias.Quantity)}: the readings at this site keep being worse than the register alone implied. In {bias.Count:N0} surveys, they were typically {bias.MedianRatio:0.0} times the forecast."
            )
            : Message.Of(
                $"{Labels.Of(bias.Quantity)}: the readings at this site keep being worse than forecast, even after earlier surveys. In {bias.Count:N0} surveys, they were typically {bias.MedianRatio:0.0} times the forecast."
            );

    private static Message InputToCheck(UnsafeBias bias) =>
        (bias.Quantity, bias.Evidence == Evidence.None) switch
        {
            (Quantity.Carbonation, true) => Message.Of(
                $"Check the concrete class, the binder and the exposure class in the register."
            ),
            (Quantity.Carbonation, false) => Message.Of(
                $"Check whether the exposure class still holds, and whether a recorded coating has failed."
            ),
            (Quantity.Chloride, true) => Message.Of(
                $"Check the exposure class, the water/cement ratio and the binder in the register."
            ),
            (Quantity.Chloride, false) => Message.Of(
                $"Check the exposure class, and look for a new source of salt, such as a leaking joint."
            ),
            (Quantity.AttackDepth, _) => Message.Of(
                $"Check the kind of attack and the attack rate in the register, and whether the liquor has become stronger."
            ),
            (Quantity.CrackWidth, _) => Message.Of(
                $"Check the stress and the load cycles in the register, and have an engineer find out why the cracks grow."
            ),
            _ => Message.Of($"Check the cover and the exposure class in the register, and measure the cover."),
        };
}
