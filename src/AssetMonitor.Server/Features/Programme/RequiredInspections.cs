using AssetMonitor.Server.Features.Regimes;

namespace AssetMonitor.Server.Features.Programme;

internal readonly record struct ElementInspection(int ElementId, InspectionKind Kind, RequiredInspection Inspection);

/// <summary>All the inspections that an element was to have, of every kind, and the next of each.</summary>
/// <param name="repairDays">By element. With no regime, a repair starts the interval anew, as it does in a forecast.</param>
internal sealed class RequiredInspections(
    RegimeHistory history,
    InspectedDays days,
    ILookup<int, DateOnly> repairDays,
    ForecastSettings settings,
    DateOnly today
)
{
    public IEnumerable<ElementInspection> Of(RegisteredElement element)
    {
        var periods = history.PeriodsOf(element, today);
        RequiredInspection[] OfKind(InspectionKind kind) =>
            [.. Until(element, RegimeRenewal.RecordOf(element, kind, periods, days))];

        var principal = OfKind(InspectionKind.Principal);
        var general = OfKind(InspectionKind.General).Where(each => !principal.Any(other => IsSameVisit(each, other)));
        return
        [
            .. principal.Select(each => new ElementInspection(element.Id, InspectionKind.Principal, each)),
            .. general.Select(each => new ElementInspection(element.Id, InspectionKind.General, each)),
            .. Until(element, Routine(element, periods))
                .Select(each => new ElementInspection(element.Id, InspectionKind.Routine, each)),
        ];
    }

    // A general inspection that shares its day and its fate with a principal one is a part of that.
    private static bool IsSameVisit(RequiredInspection general, RequiredInspection principal) =>
        general.DueOn.DayNumber - principal.DueOn.DayNumber is >= 0 and <= InspectedDays.VisitDays
        && general.DoneOn is null == principal.DoneOn is null
        && !(principal.DoneOn > general.DoneOn?.AddDays(InspectedDays.VisitDays));

    private InspectionRecord Routine(RegisteredElement element, List<RegimePeriod> periods)
    {
        var usualYears = element.InspectionIntervalYears ?? settings.InspectionYears;
        return new(
            periods.Select(period => (period.From, period.Regime is null ? usualYears : (double?)null)),
            days.Of(element.Id, element.FamilyKey, InspectionKind.Routine).Union(repairDays[element.Id]).Order(),
            element.Commissioned,
            settings.Judgement.FirstInspectionYears
        );
    }

    // Archiving ends what was still ahead. What was overdue by then stays missed.
    private IEnumerable<RequiredInspection> Until(RegisteredElement element, InspectionRecord record)
    {
        if (element.ArchivedUtc is not { } archivedUtc)
            return record.Until(today);

        var archivedOn = DateOnly.FromDateTime(archivedUtc);
        return record
            .Until(archivedOn)
            .Select(each => each with { DoneOn = each.DoneOn <= archivedOn ? each.DoneOn : null, IsOpen = false })
            .Where(each => each.DoneOn is not null || each.DueOn < archivedOn);
    }
}
