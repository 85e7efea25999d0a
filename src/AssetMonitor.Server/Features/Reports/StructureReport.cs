using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Features.Charts;
using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Reports;

/// <summary>A structure's forecasts as a PDF, with all that an engineer needs to check them.</summary>
internal sealed class StructureReport(AppDb db, ForecastSettings settings, Text t, TimeProvider clock)
{
    private const int MaxListed = 2000;
    private const int MaxDetailed = 40;

    public async Task<Download> WriteAsync(int structureId, CancellationToken cancel)
    {
        var structure = await db
            .Structures.AsNoTracking()
            .Include(each => each.Site)
            .OneAsync(each => each.Id == structureId, cancel);
        var (query, today) = (new ElementQuery(StructureId: structureId).Apply(db), clock.TodayAt(structure.Site));
        var (elements, total) = (await query.Take(MaxListed).ToListAsync(cancel), await query.CountAsync(cancel));
        var title = t[$"Condition forecast: {structure.Name}"];

        using var pdf = new PdfPages();
        pdf.Heading(title, 16);
        pdf.Paragraph(t[$"{structure.Site.Name}. As of {today}. Elements: {total}."]);
        Unsafe(pdf, [.. elements.Where(element => element.Condition == Condition.Unsafe)]);
        pdf.Heading(t[$"Summary"]);
        pdf.Paragraph(string.Join("; ", elements.CountBy(StatusOf).Select(same => $"{same.Key}: {same.Value}")));
        pdf.Table(
            [0.18, 0.12, 0.44, 0.13, 0.13],
            [t[$"Element"], t[$"Status"], t[$"What to do, and why"], t[$"Condition"], t[$"Basis"]],
            elements.Select(element =>
                new[]
                {
                    element.Name,
                    StatusOf(element),
                    t[Headline.Of(element, today)] + (element.StaleSinceUtc is null ? "" : $" ({t[$"updating"]})"),
                    Or(element.Condition),
                    Or(Headline.EvidenceOf(element.Outlook, element.Status, element.Action)),
                }
            )
        );
        if (total > MaxDetailed)
            pdf.Paragraph(t[$"The most urgent {MaxDetailed} of {total:N0} are shown in detail."]);
        MethodsAndLimits(pdf);

        foreach (var element in elements.Where(element => element.ForecastId is not null).Take(MaxDetailed))
            Detail(
                pdf,
                element,
                await db.Forecasts.AsNoTracking().SingleAsync(row => row.Id == element.ForecastId, cancel),
                today
            );
        return new(
            $"{structure.Name} {today:O}.pdf",
            "application/pdf",
            pdf.Finish(title, (page, pages) =>
                $"{t[$"Page {page} of {pages}"]} · AssetMonitor · {t[today]} · {structure.Name}"
            )
        );
    }

    // An unsafe element is overdue too, but the graver word is shown.
    private string StatusOf(Element element) =>
        element switch
        {
            { Condition: Condition.Unsafe } => t[Condition.Unsafe],
            { Status: { } status } => t[status],
            _ => t[$"Calculating"],
        };

    private string Or(Enum? value) => value is null ? "–" : t[value];

    private void Unsafe(PdfPages pdf, Element[] elements)
    {
        if (elements.Length == 0)
            return;

        pdf.Heading(t[$"Unsafe elements: {elements.Length:N0}"]);
        pdf.Paragraph(t[UnsafeElements.Advice], bold: true);
        foreach (var element in elements)
            pdf.Paragraph($"• {element.Name}: {t[element.Conditions[^1].Why]}.");
    }

    private void MethodsAndLimits(PdfPages pdf)
    {
        pdf.Heading(t[$"Methods"]);
        pdf.Paragraph(
            t[
                $"Each measured quantity is estimated from a prior and the surveys, for a spot chosen at random. Carbonation follows Häkkinen, chloride fib Bulletin 34, and corrosion rates the JCSS Probabilistic Model Code. Chemical attack, leaching and the capacity of degraded sections follow Sorokin 2014. The fracture life follows Leonovich, Popov and Piradov 2004."
            ]
        );
        pdf.Paragraph(t[Glossary.Reliability]);
        pdf.Paragraph(
            t[
                $"A date marked as inferred comes from like elements of the structure, or from a look that found no damage. Nine times in ten, the true date should lie in the likely range."
            ]
        );
        pdf.Heading(t[$"Limits"]);
        pdf.Paragraph(
            t[
                $"A result marked as assumed rests on no reading of what decides it, and calls for an inspection, not a repair. Cracking by frost, loss of bond, and corrosion at cracks and joints are not modelled. The deadlines have not been tested against the real lives of structures. The horizon is {settings.HorizonYears} years."
            ]
        );
        pdf.Paragraph(t[$"AssetMonitor supports an engineer's judgement and certifies nothing."], bold: true);
    }

    private void Detail(PdfPages pdf, Element element, StoredForecast stored, DateOnly today)
    {
        var (input, forecast) = (stored.ReadInput(), stored.ReadResult());
        var view = ForecastView.Of(element, forecast, today, settings);
        pdf.BreakPage();
        pdf.Heading(element.Name, 14);
        pdf.Paragraph(t[view.Summary], 10, bold: true);
        var registered = RegisterColumn
            .All.Select(column => (column.Field, Value: column.ValueIn(column.IsOfMix ? input.Mix : input.Element)))
            .Where(each => each.Value is not null);
        pdf.Paragraph(
            string.Join(
                "; ",
                registered
                    .Select(each => $"{t[each.Field.Label]}: {t.Value(each.Field, each.Value!)}")
                    .Prepend($"{t[$"Commissioned"]}: {t[input.Commissioned]}")
            ),
            8
        );
        foreach (
            var remark in input
                .Repairs.Select(repair => Message.Of($"{Labels.Of(repair.Kind)} on {repair.Date}"))
                .Concat(view.Reasons)
                .Concat(view.Verdict is null ? [] : [VerdictReasons.Of(view.Verdict)])
                .Concat(view.Advice)
                .Concat(view.Defects.Select(defect => Message.Of($"{defect.What} {defect.ClosedBy}")))
                .Concat(view.Warnings.Except(view.Defects.Select(defect => defect.What)))
        )
            pdf.Paragraph("• " + t[remark], 8);
        if (view.Status == Status.Failed)
            return;

        pdf.Table(
            [0.22, 0.13, 0.3, 0.11, 0.11, 0.13],
            [t[$"Limit state"], t[$"Action"], t[$"Deadline"], t[$"β today"], t[$"Target β"], t[$"Basis"]],
            view.LimitStates.Where(state => state.Basis is not null)
                .Select(state =>
                    new[]
                    {
                        t[state.Id],
                        t[state.Action],
                        t[state.DeadlineOn(today)] + (state.Seen is null ? "" : $". {t[state.Seen]}"),
                        t[Glossary.Beta(state.BetaNow)],
                        t[Glossary.Beta(state.TargetBeta)],
                        Or(state.Evidence),
                    }
                )
        );
        if (
            view.LimitStates.Where(state => state.Basis is null).Select(state => t[state.Id]).ToArray()
            is [_, ..] lacking
        )
            pdf.Paragraph(t[$"Not assessed, for lack of inputs: {string.Join(", ", lacking)}"], 8);

        var charts = ElementCharts.Of(t, input, ElementModel.Of(input, settings), forecast, today, null, settings);
        PdfChart.DrawAll(
            pdf,
            charts.OverTime.Concat(charts.OfReadings.Where(chart => chart.Series[0].Style != SeriesStyle.Bars))
        );

        if (input.Readings.Count > 0)
        {
            pdf.Heading(t[$"Readings"], 10);

            // A grid is told by its bands, and not point by point.
            var grids = ReadingGrids.AllOf(input.Readings);
            foreach (
                var map in grids.SelectMany(each =>
                    each.Days.Keys.Order()
                        .Select(day => ReadingMap.Of(t, each, each.ScaleFor(input.Element, settings), day))
                )
            )
                pdf.Paragraph(
                    $"{map.Title}. {string.Join("; ", map.Layers.Select(layer => $"{layer.Label} {layer.Share:P0}"))}. {map.Caption}",
                    8
                );
            pdf.Table(
                [0.14, 0.24, 0.62],
                [t[$"Date"], t[$"Quantity"], t[$"Values"]],
                input
                    .Readings.Where(reading =>
                        reading.XM is null
                        || !grids.Any(each => each.Quantity == reading.Quantity && each.Days.ContainsKey(reading.Date))
                    )
                    .GroupBy(reading => (reading.Date, reading.Quantity, reading.ChlorideOf))
                    .SelectMany(survey => survey.Chunk(150))
                    .Select(same =>
                        new[]
                        {
                            t[same[0].Date],
                            $"{t[same[0].Quantity]}, {t.Unit(Quantities.UnitOf(same[0].Quantity, same[0].ChlorideOf))}".TrimEnd(
                                ',',
                                ' '
                            ),
                            string.Join(
                                "; ",
                                same.GroupBy(reading => reading.Place)
                                    .Select(spot =>
                                        (spot.Key is null ? "" : spot.Key + ": ")
                                        + string.Join(
                                            " ",
                                            spot.Select(reading =>
                                                Text.Number(reading.Value, 5)
                                                + (
                                                    reading.DepthMm is { } depthMm
                                                        ? $"\u00a0({t.Figure(depthMm, "mm")})"
                                                        : ""
                                                )
                                            )
                                        )
                                    )
                            ),
                        }
                    )
            );
        }

        if (view.Inputs.Count > 0)
        {
            pdf.Heading(t[$"Every value behind the forecast"], 10);
            pdf.Table(
                [0.33, 0.17, 0.12, 0.38],
                [t[$"Quantity"], t[$"Value"], t[$"Origin"], t[$"How it was found"]],
                view.Inputs.Select(used =>
                    new[]
                    {
                        t[used.Label],
                        t.Figure(used.Value, used.Unit),
                        t[used.Origin],
                        used.Note is null ? "" : t[used.Note],
                    }
                )
            );
        }
    }
}
