using AssetMonitor.Server.Features.Families;
using AssetMonitor.Server.Features.Regimes;

namespace AssetMonitor.Server.Features.Programme;

/// <summary>A site's routine visits, with their inspectors and their tests.</summary>
internal sealed class ProgrammeReader(
    AppDb db,
    InspectionProgramme programme,
    AssignmentReader assignments,
    SurveyPlanner surveys,
    TimeProvider clock
)
{
    public const int DefaultPageSize = 25;

    public Task<ProgrammeView> PageAsync(ProgrammeQuery query, int? page, int? pageSize, CancellationToken cancel) =>
        ReadAsync(query, visits => visits.Page(page, pageSize ?? DefaultPageSize), cancel);

    public Task<ProgrammeView> WholeAsync(ProgrammeQuery query, CancellationToken cancel) =>
        ReadAsync(query, visits => new(visits, visits.Count, 1, visits.Count), cancel);

    private static bool Serves(InspectionKind assigned, InspectionKind due) =>
        assigned == due || assigned == InspectionKind.Principal || due == InspectionKind.Routine;

    private static IEnumerable<VisitView> ViewsOf(
        Structure structure,
        IEnumerable<RoutineVisit> visits,
        IEnumerable<AssignmentView> open
    )
    {
        var (unplaced, seenKinds, isTestingPlaced) = (open.ToList(), new HashSet<InspectionKind>(), false);
        foreach (var visit in visits)
        {
            var ids = unplaced.Count == 0 ? [] : visit.ElementIds.ToHashSet();
            var assigned = unplaced.FindAll(each => Serves(each.Kind, visit.Kind) && ids.Overlaps(each.RemainingIds));
            unplaced.RemoveAll(assigned.Contains);

            // Later tests will be chosen from readings that nobody has taken yet.
            var hasTests =
                !isTestingPlaced && visit.Kind != InspectionKind.General && visit.Year <= visit.Today.Year + 1;
            isTestingPlaced |= hasTests;
            yield return new(
                visit.Year,
                structure.Id,
                structure.Name,
                structure.ExternalId,
                visit.Kind,
                visit.DueOn,
                visit.ElementCount,
                visit.DueNowCount,
                visit.OverdueCount,
                visit.OverdueSince,
                visit.BroughtForwardCount,
                visit.GeneralOnlyCount,
                visit.Cost,
                visit.UncostedCount
            )
            {
                Assigned = assigned,
                UnassignedCount =
                    visit.ElementCount - assigned.SelectMany(each => each.RemainingIds).Distinct().Count(ids.Contains),
                IsFirst = seenKinds.Add(visit.Kind),
                IdsToTest = hasTests ? visit.ElementIds.ToHashSet() : null,
            };
        }
    }

    private static ProgrammeYear SumOf(IGrouping<int, VisitView> year) =>
        new(
            year.Key,
            year.Count(),
            year.Any(visit => visit.Cost is not null) ? year.Sum(visit => visit.Cost) : null,
            year.Count(visit => visit.UncostedCount > 0)
        );

    private async Task<ProgrammeView> ReadAsync(
        ProgrammeQuery query,
        Func<IReadOnlyList<VisitView>, Paged<VisitView>> choose,
        CancellationToken cancel
    )
    {
        var site = await db.Sites.AsNoTracking().OneAsync(each => each.Id == query.SiteId, cancel);
        var years = query.Years ?? ProgrammeQuery.DefaultYears;
        InputGuard.Require(
            years is >= 1 and <= ProgrammeQuery.MostYears,
            "years",
            $"Plan for 1 to {ProgrammeQuery.MostYears} years."
        );
        var structures = await db
            .Structures.AsNoTracking()
            .Where(each => each.SiteId == site.Id && (query.StructureId == null || each.Id == query.StructureId))
            .OrderBy(each => each.SortKey)
            .ToListAsync(cancel);
        if (query.StructureId is not null && structures.Count == 0)
            throw new NotFoundException(nameof(Structure));

        var today = clock.TodayAt(site);
        var lastYear = today.Year + years - 1;
        var visits = (await programme.VisitsAsync(site, query.StructureId, lastYear, cancel)).ToLookup(visit =>
            visit.StructureId
        );
        var open = (await assignments.ListAsync(site.Id, query.StructureId, null, cancel)).FindAll(each => each.IsOpen);
        var openByStructure = open.ToLookup(each => each.StructureId);
        VisitView[] all =
        [
            .. structures
                .SelectMany(structure => ViewsOf(structure, visits[structure.Id], openByStructure[structure.Id]))
                .OrderBy(visit => visit.Year),
        ];
        var chosen = choose([.. all.Where(visit => query.Year is null || visit.Year == query.Year)]);
        return new(
            site.Id,
            site.Name,
            today,
            lastYear,
            site.Costs.Currency ?? "",
            all.Count(visit => visit.DueNowCount > 0),
            all.Count(visit => visit.OverdueCount > 0),
            [.. all.GroupBy(visit => visit.Year).Select(SumOf)],
            chosen with
            {
                Items = await WithTestsAsync(chosen.Items, cancel),
            }
        )
        {
            Assigned = open,
        };
    }

    private async Task<List<VisitView>> WithTestsAsync(IEnumerable<VisitView> visits, CancellationToken cancel)
    {
        var withTests = new List<VisitView>();
        foreach (var visit in visits)
        {
            var survey = visit.IdsToTest is null
                ? null
                : await surveys.PlanAsync(visit.StructureId, null, null, cancel);
            var tests = survey?.Tests.Where(test => visit.IdsToTest!.Contains(test.ElementId));
            withTests.Add(visit with { Tests = tests?.ToArray() });
        }

        return withTests;
    }
}
