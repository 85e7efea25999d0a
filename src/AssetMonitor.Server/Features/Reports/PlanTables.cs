using System.Globalization;
using AssetMonitor.Engineering.Planning;
using AssetMonitor.Server.Features.Planning;

namespace AssetMonitor.Server.Features.Reports;

/// <summary>A table that a workbook and a PDF both show. A cell is text, a sum of money, a count, a date or null.</summary>
/// <param name="Columns">Each with its share of a page's width. A PDF leaves out those that have none.</param>
internal sealed record TitledTable(
    string Title,
    (string Heading, double Share)[] Columns,
    IReadOnlyList<object?[]> Rows
);

/// <summary>A plan and what surrounds it, as tables in the reader's language.</summary>
internal sealed class PlanTables(Text t, PlanPlaces? knownPlaces = null)
{
    private readonly PlanPlaces places = knownPlaces ?? PlanPlaces.None;

    private (string, double) SiteColumn => (t[$"Site"], places.HasSeveralSites ? 1.8 : 0);

    // They come last, so that the columns before them stay where spreadsheets have long found them.
    private (string, double)[] IdColumns => [(t[$"Structure's external id"], 0), (t[$"External id"], 0)];

    public TitledTable SiteShares(PlanSummary summary) =>
        new(
            t[$"Each site's share"],
            [
                (t[$"Site"], 2),
                (t[$"Elements"], 1),
                (t[$"Spending in all"], 1.3),
                (t[$"Left undone"], 1.3),
                (t[$"Elements overdue at the end"], 1.3),
                .. summary.Years.Select((year, index) => (t[$"Spending in {year.Year:0}"], index == 0 ? 1.3 : 0)),
            ],
            [
                .. summary.Sites.Select(
                    object?[] (site) =>
                        [
                            site.Site,
                            site.ElementCount,
                            site.SpentByYear.Sum(),
                            site.LeftUndone,
                            site.OverdueAtEnd,
                            .. site.SpentByYear.Cast<object>(),
                        ]
                ),
            ]
        );

    public TitledTable Years(PlanSummary summary) =>
        new(
            t[$"By year"],
            [
                (t[$"Year"], 1),
                (t[$"Budget"], 1.6),
                (t[$"Spending"], 1.6),
                .. Enum.GetValues<PlanAction>().Select(action => (t[action], 0.0)),
                (t[$"Set-up"], 1.4),
                (t[$"Reserve"], 1.5),
                (t[$"Spending if dates come early"], 1.6),
                (t[$"Elements overdue"], 1.5),
                (t[$"Their cost"], 0),
                (t[$"Overdue if dates come early"], 1.5),
                (t[$"Overdue with nothing done"], 1.5),
                (t[$"Routine inspections"], summary.Years.Any(year => year.RoutineCost > 0) ? 1.7 : 0),
                (
                    t[$"Routine inspections, from their own budget"],
                    summary.Years.Any(year => year.SeparateRoutineCost > 0) ? 1.7 : 0
                ),
                (t[$"Carried forward"], summary.Years.Any(year => year.CarriedIn > 0) ? 1.5 : 0),
            ],
            [
                .. summary.Years.Select(
                    object?[] (year) =>
                        [
                            year.Year,
                            year.Budget,
                            year.Spent,
                            .. Enum.GetValues<PlanAction>()
                                .Select(action => (object)year.SpentByAction.GetValueOrDefault(action)),
                            year.SetupCost,
                            year.Reserve,
                            year.SpentIfEarly,
                            year.Backlog.ElementCount,
                            year.Backlog.Cost,
                            year.BacklogIfEarly.ElementCount,
                            year.BacklogDoingNothing.ElementCount,
                            year.RoutineCost,
                            year.SeparateRoutineCost,
                            year.CarriedIn,
                        ]
                ),
            ]
        );

    public TitledTable Entries(PlanPart part, PlanDetails details) =>
        new(
            t[part],
            [
                (t[$"Year"], part == PlanPart.Deferred ? 0 : 0.8),
                (t[$"Structure"], 1.5),
                (t[$"Element"], 1.5),
                (t[$"Action"], 1.5),
                (t[$"Cost"], 1.3),
                (t[$"Deadline"], 0),
                (t[$"At the earliest"], 0),
                (t[$"Basis"], 1.3),
                (t[$"Why this action"], 3),
                (t[$"Why this year"], 2.5),
                SiteColumn,
                .. IdColumns,
            ],
            new LazyRows<PlanEntry>(new EntryQuery(part).Apply(details), entry => RowOf(EntryView.Of(entry, places)))
        );

    public TitledTable Setups(PlanDetails details) =>
        new(
            t[$"Set-ups"],
            [(t[$"Year"], 1), (t[$"Structure"], 4), (t[$"Cost"], 2), SiteColumn, IdColumns[0]],
            [
                .. details
                    .Setups.OrderBy(setup => setup.Year)
                    .Select(
                        object?[] (setup) =>
                            [
                                setup.Year,
                                setup.Structure,
                                setup.Cost,
                                places.SiteOf(setup.StructureId),
                                places.ExternalIdOfStructure(setup.StructureId),
                            ]
                    ),
            ]
        );

    public TitledTable Curve(PlanSummary summary) =>
        new(
            t[$"Other budgets"],
            [
                (t[$"Budget for each year"], 1),
                (t[$"Spending in all"], 1),
                (t[$"Elements overdue at the end"], 1),
                (t[$"Years overdue, over all elements"], 1),
                (t[$"Left undone"], 1),
                (t[$"Lateness index"], 1),
            ],
            [
                .. summary.Curve.Select(
                    object?[] (point) =>
                        [
                            point.Budget,
                            point.Spent,
                            point.BacklogAtEnd.ElementCount,
                            point.YearsOverdue,
                            point.LeftUndone,
                            point.LatenessIndex,
                        ]
                ),
            ]
        );

    public TitledTable Changes(IEnumerable<PlanChange> changes) =>
        new(
            t[$"Changed since"],
            [
                (t[$"Structure"], 1.5),
                (t[$"Element"], 1.5),
                (t[$"Action"], 1.3),
                (t[$"Change"], 2),
                (t[$"Deadline then"], 1.3),
                (t[$"Deadline now"], 1.3),
                (t[$"Planned for"], 1.2),
                SiteColumn,
                .. IdColumns,
            ],
            [
                .. changes.Select(
                    object?[] (change) =>
                        [
                            change.Structure,
                            change.Element,
                            t[change.Action],
                            t[change.Kind],
                            change.Was,
                            change.Now,
                            change.PlannedYear,
                            change.Site,
                            change.StructureExternalId,
                            change.ExternalId,
                        ]
                ),
            ]
        );

    /// <summary>A column for each of those that have a result.</summary>
    public TitledTable Scenarios(IEnumerable<PlanView> plans)
    {
        PlanView[] ready = [.. plans.Where(plan => plan.Summary is not null)];
        object?[] Row(FormattableString label, Func<PlanView, PlanSummary, object?> of) =>
            [t[label], .. ready.Select(plan => of(plan, plan.Summary!))];
        return new(
            t[$"Scenarios"],
            [(t[$"Scenario"], 1.5), .. ready.Select(plan => (plan.Name, 1.0))],
            [
                Row($"State", (plan, _) => plan.OutdatedBy.Count > 0 ? t[$"Outdated draft"] : t[plan.State]),
                Row($"Sites", (plan, _) => plan.SiteIds.Length),
                Row($"Forecasts as of", (_, summary) => summary.AsOf),
                Row($"Years", (_, summary) => $"{summary.Years[0].Year}–{summary.Years[^1].Year}"),
                Row($"Aim", (plan, _) => t[plan.Terms.Aim]),
                Row($"Budget for each year", (plan, _) =>
                    plan.Terms.FirstBudgets.Count > 0 ? t[$"varies"] : plan.Terms.Budget as object ?? t[$"no limit"]
                ),
                Row($"Spending in all", (_, summary) => summary.Years.Sum(year => year.Spent)),
                Row($"Left undone", (_, summary) => summary.LeftUndone),
                Row($"Spending in the most expensive year", (_, summary) => summary.Years.Max(year => year.Spent)),
                Row($"Spending if dates come early", (_, summary) => summary.Years.Sum(year => year.SpentIfEarly)),
                Row($"Reserve", (_, summary) => summary.Years.Sum(year => year.Reserve)),
                Row($"Elements overdue at the end", (_, summary) => summary.Years[^1].Backlog.ElementCount),
                Row($"Years overdue, over all elements", (_, summary) =>
                    summary.Years.Sum(year => year.Backlog.ElementCount)
                ),
                Row($"Elements not costed", (_, summary) => summary.UncostedCount),
                Row($"Lateness index", (_, summary) => summary.LatenessIndex),
                Row($"Discount rate", (plan, _) => t.Figure(plan.Terms.DiscountPct, "%")),
                Row($"Manager's decisions", (plan, _) => plan.DecisionCount),
            ]
        );
    }

    /// <summary>A cell as a page or a PDF shows it.</summary>
    public string TextOf(object? cell) =>
        cell switch
        {
            null => "–",
            double sum => sum.ToString("N0", CultureInfo.CurrentCulture),
            DateOnly date => t[date],
            _ => Convert.ToString(cell, CultureInfo.CurrentCulture)!,
        };

    private object?[] RowOf(EntryView entry) =>
        [
            entry.Year,
            entry.Structure,
            entry.Element,
            t[entry.Action],
            Cost(entry.Cost),
            entry.Deadline,
            entry.Range?.Earliest,
            t[entry.Evidence],
            t[entry.WhyAction],
            string.Concat(PlanWords.RemarksOn(entry).Select(remark => $"{t[remark]}. ")) + t[entry.WhyYear],
            entry.Site,
            entry.StructureExternalId,
            entry.ExternalId,
        ];

    private object Cost(double? cost) => cost as object ?? t[$"not costed"];
}
