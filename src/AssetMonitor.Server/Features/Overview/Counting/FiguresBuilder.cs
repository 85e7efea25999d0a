using AssetMonitor.Server.Features.Repairs;

namespace AssetMonitor.Server.Features.Overview;

/// <summary>Adds up one structure's figures, an element at a time.</summary>
/// <param name="prices">Null where pricing is left for later.</param>
internal sealed class FiguresBuilder(
    ListedStructure structure,
    OpenRecords records,
    DuePrices? prices,
    ForecastSettings settings
)
{
    private readonly StructureVersion version = structure.Version;
    private readonly List<ElementNeed> needs = [];
    private readonly Dictionary<(int Year, DueBasis Basis), DueTally> tallies = [];
    private readonly HashSet<Evidence?> evidences = [];
    private NextWork? nextWork;
    private bool isPartlyOutOfDate;

    private int LastYear => version.Today.Year + DueChart.YearCount - 1;

    public void Add(Element element)
    {
        var due = element.DueOn(version.SiteToday, settings);
        if (new DecisionRules(element, due, records, version.SiteToday).Gravest() is { } need)
            needs.Add(need);
        evidences.Add(due?.Evidence);
        if (due is null)
            return;

        isPartlyOutOfDate |= due.Find(DueKind.OldEvidence) is not null;
        foreach (var work in WorksOn(element, due))
        {
            if (nextWork is null || OrderOf(work).CompareTo(OrderOf(nextWork)) < 0)
                nextWork = work;
        }

        var listed = version.Today == version.SiteToday ? due : element.DueOn(version.Today, settings)!;
        foreach (var priced in prices?.Of(element, listed, version.Costs, LastYear) ?? [])
            Tally(priced);
    }

    public StructureFigures Build(DateOnly? lastInspected) =>
        new(version)
        {
            Decisions = Decision.Among(structure.Id, needs),
            NextWork = nextWork,
            Evidence = new(lastInspected, evidences.Max(), evidences.Count == 1, isPartlyOutOfDate),
            Due = prices is null ? null : [.. tallies.Values.OrderBy(tally => (tally.Year, tally.Basis))],
            AwaitsPrices = prices is null,
        };

    private static DueBasis BasisOf(DueItem item) =>
        item switch
        {
            { Action: NextAction.Inspect } => DueBasis.Inspection,
            { Evidence: Evidence.Tested } => DueBasis.Measured,
            { Evidence: Evidence.Inferred } => DueBasis.Inferred,
            _ => DueBasis.Assumed,
        };

    // All that is past counts as of today, so that the gravest of it comes first.
    private (bool, DateOnly, PlanAction, DateOnly, int) OrderOf(NextWork work) =>
        (
            work.Action == PlanAction.Inspect,
            work.Date < version.SiteToday ? version.SiteToday : work.Date,
            work.Action,
            work.Date,
            work.ElementId
        );

    // What is ordered takes the place of what it settles.
    private IEnumerable<NextWork> WorksOn(Element element, DueList due)
    {
        var ordered = records.Works[element.Id];
        foreach (var work in ordered)
            yield return new(work.Action, work.Date, element.Id, work.Id, null);

        foreach (var item in due.Items.Where(item => item.IncludedIn is null && due.NeedsMoney(item)))
        {
            var isInspection = item.Action == NextAction.Inspect;
            if (ordered.Any(work => item.IsSettledBy(work.Action, work.Date)))
                continue;
            if (isInspection || item.Date.Year <= LastYear)
                yield return new(item.Action.Planned, item.Date, element.Id, null, isInspection ? null : item.Evidence);
        }
    }

    private void Tally(PricedItem priced)
    {
        var one = new DueTally(priced.Year, BasisOf(priced.Item), 1, priced.Cost ?? 0, priced.Cost is null ? 1 : 0);
        tallies[(one.Year, one.Basis)] = one.Plus(tallies.GetValueOrDefault((one.Year, one.Basis)));
    }
}
