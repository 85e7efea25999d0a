using AssetMonitor.Server.Features.Regimes;

namespace AssetMonitor.Server.Features.Alerts;

/// <param name="Key">The same for as long as it is that visit, so that a calendar moves its event.</param>
internal sealed record CalendarVisit(string Key, int StructureId, DateOnly Date, Urgency Urgency, Message Summary);

/// <summary>The programme's visits, each as one event of the <see cref="CalendarFeed"/>.</summary>
internal sealed class CalendarVisits(AppDb db, InspectionProgramme programme, TimeProvider clock)
{
    private const int YearsAhead = 10;

    /// <returns>The earliest first.</returns>
    public async Task<IEnumerable<CalendarVisit>> ReadAsync(int? siteId, CancellationToken cancel)
    {
        var events = new List<CalendarVisit>();
        var sites = await db
            .Sites.AsNoTracking()
            .Where(site => siteId == null || site.Id == siteId)
            .ToListAsync(cancel);
        foreach (var site in sites)
        {
            var names = await db
                .Structures.Where(structure => structure.SiteId == site.Id)
                .Select(structure => new { structure.Id, structure.Name })
                .ToDictionaryAsync(structure => structure.Id, structure => structure.Name, cancel);
            var visits = await programme.VisitsAsync(site, null, clock.TodayAt(site).Year + YearsAhead, cancel);
            events.AddRange(
                from visit in visits
                where names.ContainsKey(visit.StructureId)
                select EventOf(visit, names[visit.StructureId])
            );
        }

        return events.OrderBy(each => each.Date).ThenBy(each => each.StructureId);
    }

    private static CalendarVisit EventOf(RoutineVisit visit, string structure)
    {
        var summary = Message.Of($"{structure}. {Labels.Of(visit.Kind)}, elements: {visit.ElementCount:N0}.");
        return new(
            $"visit-{visit.StructureId}-{ApiJson.NameOf(visit.Kind)}-{visit.Round}",
            visit.StructureId,
            visit.DueOn > visit.Today ? visit.DueOn : visit.Today,
            visit.OverdueSince is null ? Urgency.Notice : Urgency.Warning,
            visit.OverdueSince is { } since
                ? Message.Of($"{summary} Overdue since {since}: {visit.OverdueCount:N0}.")
                : summary
        );
    }
}
