namespace AssetMonitor.Server.Features.Regimes;

/// <summary>Copies to each element what its regime requires next, inside the caller's transaction.</summary>
internal static class RegimeRenewal
{
    /// <param name="elements">Tracked, with their structures and sites.</param>
    public static async Task RenewAsync(
        AppDb db,
        IEnumerable<Element> elements,
        TimeProvider clock,
        CancellationToken cancel
    )
    {
        foreach (var ofSite in elements.GroupBy(element => element.Structure.Site))
        {
            var today = clock.TodayAt(ofSite.Key);
            var history = await RegimeHistory.LoadAsync(db, ofSite.Key.Id, cancel);
            var underRegime = ofSite.Where(each => history.Standing(each.StructureId, each.Id) is not null).ToArray();
            foreach (var element in ofSite)
            {
                element.InProgrammeSince ??= today;
                element.RegimeDates = default;
            }

            if (underRegime.Length == 0)
                continue;

            int[] structureIds = [.. underRegime.Select(element => element.StructureId).Distinct()];
            var days = await InspectedDays.LoadAsync(db, structureIds, from: null, cancel);
            foreach (var element in underRegime)
                element.RegimeDates = DatesOf(RegisteredElement.Of(element), history, days, today);
        }
    }

    public static RegimeDates DatesOf(
        RegisteredElement element,
        RegimeHistory history,
        InspectedDays days,
        DateOnly today
    )
    {
        if (history.Standing(element.StructureId, element.Id) is null)
            return default;

        var periods = history.PeriodsOf(element, today);
        var general = RecordOf(element, InspectionKind.General, periods, days);
        var principal = RecordOf(element, InspectionKind.Principal, periods, days);
        return new(general.NextDueOn, principal.NextDueOn, general.LastDoneOn);
    }

    public static InspectionRecord RecordOf(
        RegisteredElement element,
        InspectionKind kind,
        IEnumerable<RegimePeriod> periods,
        InspectedDays days
    ) =>
        new(
            periods.Select(period => (period.From, period.Regime?.TermsOf(kind)?.IntervalYears)),
            days.Of(element.Id, element.FamilyKey, kind),
            element.Commissioned
        );
}
