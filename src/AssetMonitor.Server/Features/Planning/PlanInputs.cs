using AssetMonitor.Engineering.Materials;
using AssetMonitor.Engineering.Numerics;
using AssetMonitor.Engineering.Planning;
using AssetMonitor.Server.Features.Regimes;
using AssetMonitor.Server.Features.Repairs;

namespace AssetMonitor.Server.Features.Planning;

/// <summary>Gathers what a plan is made from.</summary>
internal sealed class PlanInputs(AppDb db, InspectionProgramme programme, ForecastSettings settings, TimeProvider clock)
{
    private const int BatchSize = 200;

    /// <param name="outline">Null for an element that has no repair ahead.</param>
    public static PlanSubject WithForecast(
        PlanSubject subject,
        ElementSpec spec,
        RepairOutline? outline,
        PlanCalendar calendar,
        ForecastSettings settings
    )
    {
        double AgeIn(int year) => Years.Between(subject.Commissioned, calendar.MiddleOf(year));
        return subject with
        {
            AreaM2 = spec.AreaM2,
            ConsequenceClass = spec.ConsequenceClass,
            HasChloride =
                spec.Exposure?.Within(ExposureClass.XD1, ExposureClass.XS3).Count > 0
                || subject.Outlook?.Cause == Cause.Chloride,
            RepairState = outline?.RepairStateOf(subject.Outlook!, AgeIn(0), AgeIn(calendar.YearCount - 1)),
            Removal = outline?.RemovalOf(spec, settings),
        };
    }

    public async Task<PlanInput> LoadAsync(StoredPlan plan, CancellationToken cancel)
    {
        var (siteIds, calendar) = (plan.SiteIds, PlanCalendar.Of(plan.Terms));
        var sites = await db
            .Sites.AsNoTracking()
            .WithArchived()
            .Where(site => siteIds.Contains(site.Id))
            .OrderBy(site => site.Id)
            .ToListAsync(cancel);
        var priced = sites.ToDictionary(site => site.Id, site => new PricedSite(site.Id, site.Name, site.Costs));
        var structures = await db
            .Structures.AsNoTracking()
            .Where(each => siteIds.Contains(each.SiteId))
            .ToDictionaryAsync(
                each => each.Id,
                each => each.Setup.For(each.Id, each.Name, priced[each.SiteId]),
                cancel
            );
        var visits = new List<RoutineInspection>();
        foreach (var site in sites)
            visits.AddRange(await RoutineInspectionsAsync(site, structures, calendar, cancel));

        var first = sites.Single(site => site.Id == plan.SiteId);
        return new(clock.TodayAt(first), plan.Terms, first.Costs, await SubjectsAsync(structures, calendar, cancel))
        {
            Sites = [.. sites.Select(site => priced[site.Id])],
            Rules = plan.Rules,
            Estimates = plan.Estimates,
            RoutineInspections = visits,
            Settings = settings,
        };
    }

    private async Task<List<PlanSubject>> SubjectsAsync(
        Dictionary<int, PlanStructure> structures,
        PlanCalendar calendar,
        CancellationToken cancel
    )
    {
        // Adding 0 keeps the query on the index of ids, which is the order that it reads in.
        int[] structureIds = [.. structures.Keys];
        var elements = db
            .Elements.AsNoTracking()
            .Where(element => EF.Parameter(structureIds).Contains(element.StructureId + 0));
        var sizes = await WorkSizes.LoadAsync(db, elements, cancel);
        var inspectedOn = await WorkChecks
            .Unread(db)
            .Where(row => EF.Parameter(structureIds).Contains(row.Work.StructureId))
            .GroupBy(row => row.ElementId, (id, rows) => new { Id = id, Date = rows.Max(row => row.Work.Date) })
            .ToDictionaryAsync(each => each.Id, each => (DateOnly?)each.Date, cancel);

        PlanSubject SubjectOf(Element element) =>
            new(element.Id, element.Name, structures[element.StructureId], element.Commissioned, OutlookOf(element))
            {
                IsStale = element.StaleSinceUtc is not null,
                PatchExtent = sizes.PatchExtentOf(element),
                Begun = sizes.BegunOn(element.Id),
                AwaitsReadingsSince = inspectedOn.GetValueOrDefault(element.Id),
            };
        Task<List<Element>> BatchAfterAsync(int lastId) =>
            elements
                .Where(element => element.Id > lastId)
                .OrderBy(element => element.Id)
                .Take(BatchSize)
                .ToListAsync(cancel);

        var subjects = new List<PlanSubject>();
        for (var lastId = 0; await BatchAfterAsync(lastId) is [.., var last] batch; lastId = last.Id)
        {
            var outlines = await RepairOutline.LoadAsync(db, batch, cancel);
            subjects.AddRange(
                batch.Select(element =>
                    WithForecast(
                        SubjectOf(element),
                        element.Spec,
                        outlines.GetValueOrDefault(element.Id),
                        calendar,
                        settings
                    )
                )
            );
        }
        return subjects;
    }

    // The words of the milder conditions would take half of a large plan's inputs, and a plan reads none of them.
    private static Outlook? OutlookOf(Element element) =>
        element.Status is null
            ? null
            : element.Outlook with
            {
                Conditions = [.. element.Conditions.Where(step => step.Condition == Condition.Unsafe)],
            };

    // Without a regime a visit has no cost, and nobody has asked for one.
    private async Task<IEnumerable<RoutineInspection>> RoutineInspectionsAsync(
        Site site,
        Dictionary<int, PlanStructure> structures,
        PlanCalendar calendar,
        CancellationToken cancel
    ) =>
        from visit in await programme.VisitsAsync(site, structureId: null, calendar.LastYear, cancel)
        where
            visit.Kind != InspectionKind.Routine
            && calendar.Has(visit.Year)
            && structures.ContainsKey(visit.StructureId)
        select new RoutineInspection(
            structures[visit.StructureId],
            visit.Year,
            visit.Cost ?? 0,
            visit.ElementIds.ToHashSet()
        )
        {
            LacksCost = visit.UncostedCount > 0,
        };
}
