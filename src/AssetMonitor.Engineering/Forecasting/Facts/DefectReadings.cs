namespace AssetMonitor.Engineering.Forecasting;

/// <summary>The sizes of recorded defects, as the readings that they also are.</summary>
internal static class DefectReadings
{
    public static ForecastInput AddedTo(ForecastInput input, ForecastSettings settings)
    {
        if (input.Defects.Count == 0)
            return input;
        var facts = new ElementFacts(input, settings);
        return input with { Readings = [.. input.Readings, .. CrackWidths(facts), .. DamagedShares(facts)] };
    }

    // The reference is part of the location, so that two cracks at one place are not taken for one that changes.
    public static IEnumerable<Reading> CrackWidths(ElementFacts facts) =>
        from history in facts.Defects
        where history.Now is { Kind: DefectKind.Crack, IsOpen: true, AcceptedUntil: null }
        let reference = history.Defect.Reference
        from width in history.Now.Widths
        select width with
        {
            Location = history.Now.Location is { } place ? $"{place} ({reference})" : reference,
        };

    // One reading for each survey: the defects add up, where readings of several locations would be averaged.
    private static IEnumerable<Reading> DamagedShares(ElementFacts facts)
    {
        var campaignDays = facts.Settings.Judgement.CampaignDays;
        DefectHistory[] corroded =
        [
            .. facts.Defects.Where(history => history.Steps.Any(step => step.Standing.CorrodedPct(facts.Element) > 0)),
        ];
        var days = corroded
            .SelectMany(history => history.Defect.History)
            .Where(entry => entry.Act == DefectAct.Observation && entry.Severity != DefectSeverity.Gone)
            .Select(entry => entry.Date)
            .Distinct()
            .Order()
            .ToArray();
        var entered = facts.Original.ReadingsOf(Quantity.Damage);
        foreach (var day in LastOfEachSurvey(days, campaignDays))
        {
            var shares = Array.ConvertAll(corroded, history => ShareOn(day, history, facts));
            var totalPct = Math.Min(100, shares.Sum(share => share.Pct));
            var isToldAlready = entered.Any(reading =>
                Math.Abs(reading.Date.DayNumber - day.DayNumber) <= campaignDays && reading.Value >= totalPct
            );
            if (totalPct > 0 && totalPct >= facts.Settings.Defects.LeastDamagePct && !isToldAlready)
                yield return new(day, Quantity.Damage, totalPct)
                {
                    IsOfDefects = true,
                    StillOpenPct = Math.Min(100, shares.Sum(share => share.StillOpenPct)),
                };
        }
    }

    private static IEnumerable<DateOnly> LastOfEachSurvey(DateOnly[] days, int campaignDays)
    {
        for (var first = 0; first < days.Length; )
        {
            var limit = days[first].AddDays(campaignDays);
            first = Array.FindLastIndex(days, day => day <= limit) + 1;
            yield return days[first - 1];
        }
    }

    // A patched defect still shows how far the cover had failed. One that was found gone with no repair was a mistake.
    private static (double Pct, double StillOpenPct) ShareOn(DateOnly day, DefectHistory history, ElementFacts facts)
    {
        var then = history.Steps.LastOrDefault(step => step.Date <= day).Standing;
        if (then?.CorrodedPct(facts.Element) is not { } pct)
            return default;
        var end = history.Steps.Last(step => step.Standing.Since == then.Since).Standing;
        var isOfOldCover = facts.Timeline.Repairs.Any(repair =>
            repair.RestartsFronts && repair.Date >= then.LastSeenOn && repair.Date < day
        );
        if (isOfOldCover || end is { IsOpen: false, ClosedBy: null } || end.Kind.Group != DefectGroup.Corrosion)
            return default;
        return (pct, end.IsOpen ? Math.Min(pct, end.CorrodedPct(facts.Element) ?? pct) : 0);
    }
}
