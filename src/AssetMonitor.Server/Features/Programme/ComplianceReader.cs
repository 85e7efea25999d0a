using AssetMonitor.Server.Features.Regimes;

namespace AssetMonitor.Server.Features.Programme;

/// <summary>Holds the readings that stand against the regimes that held at the time.</summary>
internal sealed class ComplianceReader(
    AppDb db,
    AssignmentReader assignments,
    ForecastSettings settings,
    TimeProvider clock
)
{
    private const int StructuresAtOnce = 200;

    public async Task<ComplianceReport> ReadAsync(ComplianceQuery query, CancellationToken cancel)
    {
        var site = await db.Sites.AsNoTracking().OneAsync(each => each.Id == query.SiteId, cancel);
        var today = clock.TodayAt(site);
        var to = query.To ?? new(Math.Max(today.Year, query.From?.Year ?? 0), 12, 31);
        var from = query.From ?? new(Math.Max(1, Math.Min(today.Year, to.Year) - 1), 1, 1);
        InputGuard.Require(from <= to, "to", $"The period ends before it begins.");
        var structures = await db
            .Structures.WithArchived()
            .AsNoTracking()
            .Where(each => each.SiteId == site.Id && (query.StructureId == null || each.Id == query.StructureId))
            .OrderBy(each => each.SortKey)
            .ToListAsync(cancel);
        if (query.StructureId is not null && structures.Count == 0)
            throw new NotFoundException(nameof(Structure));

        var history = await RegimeHistory.LoadAsync(db, site.Id, cancel);
        var (lines, starts) = (new List<ComplianceLine>(), new List<DateOnly?>());
        foreach (var some in structures.Chunk(StructuresAtOnce))
        {
            var ids = Array.ConvertAll(some, structure => structure.Id);
            var elements = await RegisteredElement.LoadAsync(db, ids, cancel);
            var days = await InspectedDays.LoadAsync(db, ids, from: null, cancel);
            var required = new RequiredInspections(history, days, await RepairDaysAsync(ids, cancel), settings, today);
            var byStructure = elements.ToLookup(element => element.StructureId);
            lines.AddRange(
                some.SelectMany(each => LinesOf(each, byStructure[each.Id].SelectMany(required.Of), (from, to), today))
            );
            starts.Add(elements.Min(element => (DateOnly?)history.PeriodsOf(element, today)[0].From));
        }

        var assigned = await assignments.ListAsync(site.Id, query.StructureId, inspector: null, cancel);
        return new(
            site.Id,
            site.Name,
            from,
            to,
            today,
            starts.Min(),
            ComplianceTotals.Of(lines),
            [.. lines.OrderBy(line => line.DueOn)],
            assigned.FindAll(each => IsWithin(each.Date, (from, to)) || IsWithin(each.DoneOn, (from, to)))
        );
    }

    private static bool IsWithin(DateOnly? day, (DateOnly From, DateOnly To) period) =>
        day >= period.From && day <= period.To;

    private static IEnumerable<ComplianceLine> LinesOf(
        Structure structure,
        IEnumerable<ElementInspection> required,
        (DateOnly From, DateOnly To) period,
        DateOnly today
    ) =>
        from ofKind in required.GroupBy(each => each.Kind)
        from visit in VisitsOf(ofKind)
        let isDue = IsWithin(visit[0].DueOn, period) && !visit.TrueForAll(IsExtra)
        let isStillOverdue = visit[0].DueOn < period.From && visit.Exists(each => each.IsOpen && each.DueOn < today)
        where isDue || isStillOverdue || visit.Exists(each => IsWithin(each.DoneOn, period))
        select new ComplianceLine(
            structure.Id,
            structure.Name,
            structure.ExternalId,
            structure.ArchivedUtc is not null,
            ofKind.Key,
            visit[0].DueOn,
            visit.Max(each => each.DoneOn),
            visit.Max(each => DaysLate(each, today)),
            isDue,
            visit.Count(each => each.DoneOn <= each.DueOn),
            visit.Count(each => each.DoneOn > each.DueOn),
            visit.Count(each => each.IsOpen && each.DueOn < today),
            visit.Count(each => each is { IsOpen: false, DoneOn: null }),
            visit.Count(each => each.IsOpen && each.DueOn >= today)
        );

    // Counted as done on time in the year of its day, it would flatter a year in which nothing was done.
    private static bool IsExtra(RequiredInspection inspection) => inspection.DoneOn < inspection.DueOn.AddYears(-1);

    private static int DaysLate(RequiredInspection inspection, DateOnly today)
    {
        var until = inspection.DoneOn ?? (inspection.IsOpen ? today : inspection.DueOn);
        return Math.Max(0, until.DayNumber - inspection.DueOn.DayNumber);
    }

    // Elements that fall due within the length of a visit are one inspection, which has each of them once.
    private static List<List<RequiredInspection>> VisitsOf(IEnumerable<ElementInspection> required)
    {
        var (visits, elementIds) = (new List<List<RequiredInspection>>(), new HashSet<int>());
        foreach (var (elementId, _, inspection) in required.OrderBy(each => each.Inspection.DueOn))
        {
            var isNear =
                visits is [.., [var first, ..]] && inspection.DueOn <= first.DueOn.AddDays(InspectedDays.VisitDays);
            if (!isNear || elementIds.Contains(elementId))
            {
                visits.Add([]);
                elementIds.Clear();
            }

            visits[^1].Add(inspection);
            elementIds.Add(elementId);
        }

        return visits;
    }

    private async Task<ILookup<int, DateOnly>> RepairDaysAsync(int[] structureIds, CancellationToken cancel)
    {
        var repairs = await db
            .Repairs.WithArchived()
            .AsNoTracking()
            .Where(repair => repair.ArchivedUtc == null && structureIds.Contains(repair.Element.StructureId))
            .ToListAsync(cancel);
        return repairs
            .Where(repair => repair.Kind.Info.RenewsCover || repair.Kind.Info.RenewsBody)
            .ToLookup(each => each.ElementId, each => each.Date);
    }
}
