namespace AssetMonitor.Server.Features.Regimes;

/// <summary>What one routine visit to a structure costs, in its site's currency.</summary>
/// <param name="Cost">Null where no regime gives one.</param>
internal sealed record VisitCost(int SiteId, int StructureId, int Year, InspectionKind Kind, double? Cost);

/// <summary>The routine visits of the coming years. Each element's first is the next inspection of its own page.</summary>
internal sealed class InspectionProgramme(AppDb db, ForecastSettings settings, TimeProvider clock)
{
    /// <summary>For a plan. What is due already stands in this year, and nothing stands in an earlier one.</summary>
    public async Task<IReadOnlyList<VisitCost>> CostsAsync(
        IReadOnlyCollection<int> siteIds,
        int firstYear,
        int lastYear,
        CancellationToken cancel
    )
    {
        var costs = new List<VisitCost>();
        foreach (var site in await db.Sites.AsNoTracking().Where(site => siteIds.Contains(site.Id)).ToListAsync(cancel))
        {
            costs.AddRange(
                from visit in await VisitsAsync(site, structureId: null, lastYear, cancel)
                where visit.Year >= firstYear
                select new VisitCost(site.Id, visit.StructureId, visit.Year, visit.Kind, visit.Cost)
            );
        }

        return costs;
    }

    /// <returns>Structure by structure, each one's earliest first. They are worked out as they are read.</returns>
    public async Task<IEnumerable<RoutineVisit>> VisitsAsync(
        Site site,
        int? structureId,
        int lastYear,
        CancellationToken cancel
    )
    {
        var today = clock.TodayAt(site);
        var history = await RegimeHistory.LoadAsync(db, site.Id, cancel);
        var elements = structureId is null
            ? db.Elements.Where(element => element.Structure.SiteId == site.Id)
            : db.Elements.Where(element => element.StructureId == structureId);
        var rows = await elements
            .Where(element => element.Status != null)
            .Select(element => new Row(
                element.Id,
                element.StructureId,
                new(element.GeneralDue, element.PrincipalDue, element.LastInspected),
                element.NextInspection,
                element.InspectBy,
                element.RepairDeadline,
                element.InspectionIntervalYears
            ))
            .ToListAsync(cancel);
        return rows.GroupBy(row => row.StructureId)
            .OrderBy(structure => structure.Key)
            .SelectMany(structure =>
                InspectionCycle
                    .Of(CohortsOf(structure, history, today), today, lastYear)
                    .GroupBy(step => (step.Round, step.Kind))
                    .Select(steps => new RoutineVisit(site.Id, structure.Key, today, [.. steps]))
                    .GroupBy(visit => visit.Round)
                    .SelectMany(round => RoutineVisit.Joined([.. round]))
                    .OrderBy(visit => (visit.Round, visit.DueOn))
            );
    }

    // An element whose forecast has failed, and that has no regime, is to be inspected now.
    private IEnumerable<Cohort> CohortsOf(IEnumerable<Row> rows, RegimeHistory history, DateOnly today) =>
        from row in rows
        let regime = row.Required.RequiredBy is null ? null : history.Standing(row.StructureId, row.Id)
        let required = regime is null ? default : row.Required with { LastInspected = null }
        let next = row.Required.Next(row.InspectBy, row.RepairDeadline) ?? row.UsualNext ?? today
        let usualYears = regime is null ? row.UsualIntervalYears ?? settings.InspectionYears : 0
        group row.Id by (regime, usualYears, required, next) into same
        select new Cohort(same.Key.regime, same.Key.usualYears, same.Key.required, same.Key.next, [.. same]);

    private sealed record Row(
        int Id,
        int StructureId,
        RegimeDates Required,
        DateOnly? UsualNext,
        DateOnly? InspectBy,
        DateOnly? RepairDeadline,
        double? UsualIntervalYears
    );
}
