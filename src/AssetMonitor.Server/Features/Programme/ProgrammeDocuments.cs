using AssetMonitor.Server.Features.Reports;

namespace AssetMonitor.Server.Features.Programme;

/// <summary>The programme and the compliance report, as xlsx or PDF.</summary>
internal sealed class ProgrammeDocuments(
    AppDb db,
    ProgrammeReader programmes,
    ComplianceReader compliance,
    ForecastSettings settings,
    Text t
)
{
    public async Task<Download> ProgrammeAsync(ProgrammeQuery query, string? format, CancellationToken cancel)
    {
        var programme = await programmes.WholeAsync(query, cancel);
        var regimes = await RegimesAsync(query.SiteId, query.StructureId, cancel);
        var standing = regimes.FindAll(regime => regime.Until is null);
        return new PlanDocument(
            t[$"Inspection programme: {await NameAsync(programme.Site, query.StructureId, cancel)}"],
            [
                t[ProgrammeWords.Headline(programme)],
                t[$"As of {programme.AsOf}. Later visits assume that each is done on its due date."],
                .. UsualIntervals(standing),
            ],
            [],
            [Years(programme), Visits(programme), Assigned(programme.Assigned), Regimes(standing)]
        ).Write(ReportFormats.Parse(format), t);
    }

    public async Task<Download> ComplianceAsync(ComplianceQuery query, string? format, CancellationToken cancel)
    {
        var report = await compliance.ReadAsync(query, cancel);
        var regimes = await RegimesAsync(query.SiteId, query.StructureId, cancel);
        var ofPeriod = regimes.FindAll(regime => regime.From <= report.To && !(regime.Until <= report.From));
        return new PlanDocument(
            t[$"Inspection compliance: {await NameAsync(report.Site, query.StructureId, cancel)}"],
            [
                t[ProgrammeWords.Headline(report)],
                t[ProgrammeWords.Outcomes(report.Totals)],
                $"{t[$"As of {report.AsOf}."]} {t[ProgrammeWords.Basis(report)]}",
                .. UsualIntervals(ofPeriod),
            ],
            [],
            [
                Lines(t[$"Due in the period"], report.Lines.Where(line => line.IsDueInPeriod)),
                Lines(
                    t[$"Also done in the period, or still overdue from before"],
                    report.Lines.Where(line => !line.IsDueInPeriod)
                ),
                Assigned(report.Assigned),
                Regimes(ofPeriod),
            ]
        ).Write(ReportFormats.Parse(format), t);
    }

    private string[] UsualIntervals(List<RegimeView> regimes) =>
        regimes.Exists(regime => regime.StructureId is null) ? [] : [t[ProgrammeWords.UsualIntervals(settings)]];

    private async Task<string> NameAsync(string site, int? structureId, CancellationToken cancel)
    {
        var names = db.Structures.WithArchived().Where(each => each.Id == structureId).Select(each => each.Name);
        return string.Join(", ", [site, .. await names.ToListAsync(cancel)]);
    }

    private Task<List<RegimeView>> RegimesAsync(int siteId, int? structureId, CancellationToken cancel) =>
        RegimeView
            .Query(
                db.Regimes.Where(regime =>
                    regime.SiteId == siteId
                    && (structureId == null || regime.StructureId == null || regime.StructureId == structureId)
                )
            )
            .ToListAsync(cancel);

    private string? Joined(IEnumerable<Message> parts, string separator) =>
        string.Join(separator, parts.Select(part => t[part])) is not "" and var text ? text : null;

    private string CostHeading(ProgrammeView programme) => $"{t[$"Cost"]}, {programme.Currency}".TrimEnd(',', ' ');

    private object Cost(double? cost) => cost as object ?? t[$"not costed"];

    // A PDF has no room for the notes, but must not call all the elements due where only some are.
    private string When(VisitView visit)
    {
        var (when, count) = (
            ProgrammeWords.When(visit),
            visit.OverdueCount > 0 ? visit.OverdueCount : visit.DueNowCount
        );
        return count > 0 && count < visit.ElementCount ? t[$"{when}: {count:N0} of {visit.ElementCount:N0}"] : t[when];
    }

    private TitledTable Years(ProgrammeView programme) =>
        new(
            t[$"By year"],
            [(t[$"Year"], 1), (t[$"Visits"], 1), (CostHeading(programme), 1), (t[$"Visits not fully costed"], 1)],
            [
                .. programme.Years.Select(
                    object?[] (year) => [year.Year, year.VisitCount, Cost(year.Cost), year.UncostedVisitCount]
                ),
            ]
        );

    private TitledTable Visits(ProgrammeView programme) =>
        new(
            t[$"Visits"],
            [
                (t[$"Year"], 0.8),
                (t[$"Structure"], 1.9),
                (t[$"External id"], 0),
                (t[$"Kind"], 2),
                (t[$"Date"], 0),
                (t[$"When"], 1.9),
                (t[$"Elements"], 1.55),
                (t[$"Inspector"], 2.7),
                (t[$"Tests"], 2.6),
                (CostHeading(programme), 1.7),
                (t[$"Not costed"], 0),
                (t[$"Note"], 0),
            ],
            [
                .. programme.Visits.Items.Select(
                    object?[] (visit) =>
                        [
                            visit.Year,
                            visit.Structure,
                            visit.StructureExternalId,
                            t[visit.Kind],
                            visit.DueOn,
                            When(visit),
                            visit.ElementCount,
                            Joined(visit.Assigned.Select(ProgrammeWords.Inspector), "; "),
                            Joined(ProgrammeWords.Tests(visit.Tests ?? []), "; "),
                            Cost(visit.Cost),
                            visit.UncostedCount,
                            Joined(ProgrammeWords.Notes(visit), " "),
                        ]
                ),
            ]
        );

    private TitledTable Lines(string title, IEnumerable<ComplianceLine> lines) =>
        new(
            title,
            [
                (t[$"Structure"], 2),
                (t[$"External id"], 0),
                (t[$"Kind"], 2),
                (t[$"Due on"], 1.4),
                (t[$"Done on"], 1.4),
                (t[$"Outcome"], 1.5),
                (t[$"Elements"], 1.25),
                (t[$"Note"], 2.6),
                (t[InspectionOutcome.Done], 0),
                (t[InspectionOutcome.Late], 0),
                (t[InspectionOutcome.Overdue], 0),
                (t[InspectionOutcome.Missed], 0),
                (t[InspectionOutcome.Ahead], 0),
                (t[$"Days late"], 0),
            ],
            [
                .. lines.Select(
                    object?[] (line) =>
                        [
                            line.IsArchived ? t[$"{line.Structure} (archived)"] : line.Structure,
                            line.StructureExternalId,
                            t[line.Kind],
                            line.DueOn,
                            line.DoneOn,
                            t[line.Outcome],
                            line.ElementCount,
                            ProgrammeWords.Detail(line) is { } detail ? t[detail] : null,
                            line.OnTimeCount,
                            line.LateCount,
                            line.OverdueCount,
                            line.MissedCount,
                            line.AheadCount,
                            line.DaysLate,
                        ]
                ),
            ]
        );

    private TitledTable Assigned(IEnumerable<AssignmentView> assigned) =>
        new(
            t[$"Assigned inspections"],
            [
                (t[$"Structure"], 2),
                (t[$"External id"], 0),
                (t[$"Kind"], 2),
                (t[$"Inspector"], 2.6),
                (t[$"Do by"], 1.4),
                (t[$"State"], 1.5),
                (t[$"Progress"], 2.6),
                (t[$"Tests"], 0),
                (t[$"Note"], 0),
            ],
            [
                .. assigned.Select(
                    object?[] (each) =>
                        [
                            each.Structure,
                            each.StructureExternalId,
                            t[each.Kind],
                            t[ProgrammeWords.Inspector(each)],
                            each.Date,
                            t[each.State],
                            t[ProgrammeWords.Progress(each)],
                            Joined(ProgrammeWords.Tests(each), "; "),
                            each.Note,
                        ]
                ),
            ]
        );

    private TitledTable Regimes(IEnumerable<RegimeView> regimes) =>
        new(
            t[$"Regimes"],
            [
                (t[$"Structure"], 2),
                (t[$"Structure's external id"], 0),
                (t[$"Element"], 1.5),
                (t[$"External id"], 0),
                (t[$"Inspections"], 4),
                (t[$"In force from"], 1.4),
                (t[$"In force until"], 1.4),
            ],
            [
                .. regimes.Select(
                    object?[] (regime) =>
                        [
                            regime.Structure ?? t[$"The whole site"],
                            regime.StructureExternalId,
                            regime.Element,
                            regime.ElementExternalId,
                            Text.Capital(t[ProgrammeWords.Regime(regime.General, regime.Principal)]),
                            regime.From,
                            regime.Until,
                        ]
                ),
            ]
        );
}
