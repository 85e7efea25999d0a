using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Features.Charts;
using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Reports;

/// <summary>All that an engineer needs to check one element's forecast.</summary>
internal sealed class ElementSheet(PdfPages pdf, Text t, Engine engine, DateOnly today)
{
    private readonly ForecastSettings settings = engine.Settings;

    public void Write(Element element, StoredForecast stored)
    {
        var (input, forecast) = (stored.ReadInput(), stored.ReadResult());
        var view = ForecastView.Of(element, forecast, today, settings);
        pdf.Heading(element.ExternalId is null ? element.Name : $"{element.Name} ({element.ExternalId})", 13);
        pdf.Paragraph(t[view.Summary], 10, bold: true);
        foreach (var sentence in view.Disagreements)
            pdf.Paragraph(t[sentence], 9, bold: true);
        Facts(input, view);
        if (view.Status == Status.Failed)
            return;

        LimitStates(view);
        if (engine.WarningOfCharts(element) is { } warning)
            pdf.Paragraph(t[warning], 8, bold: true);
        var charts = ElementCharts.Of(
            t,
            input,
            ElementCharts.ModelOf(input, settings),
            forecast,
            today,
            null,
            settings
        );
        PdfChart.DrawAll(
            pdf,
            charts.OverTime.Concat(charts.OfReadings.Where(chart => chart.Series[0].Style != SeriesStyle.Bars))
        );
        foreach (var why in charts.NotDrawn)
            pdf.Paragraph(t[why], 8);
        if (input.Readings.Count > 0)
            Readings(input);
        if (view.Inputs.Count > 0)
            Inputs(view);
    }

    private void Facts(ForecastInput input, ForecastView view)
    {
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
                .Concat(view.Warnings.Except(view.Defects.Select(defect => defect.What)).Except(view.Disagreements))
        )
            pdf.Paragraph("• " + t[remark], 8);
    }

    private void LimitStates(ForecastView view)
    {
        pdf.Table(
            [0.22, 0.13, 0.3, 0.11, 0.11, 0.13],
            [t[$"Limit state"], t[$"Action"], t[$"Deadline"], t[$"β today"], t[$"Target β"], t[$"Basis"]],
            view.LimitStates.Where(state => state.Basis is not null)
                .Select(state =>
                    new[]
                    {
                        t[state.Id],
                        t[state.Action],
                        Text.Capital(t[state.DeadlineOn(today)]) + (state.Seen is null ? "" : $". {t[state.Seen]}"),
                        t[Glossary.Beta(state.BetaNow)],
                        t[Glossary.Beta(state.TargetBeta)],
                        state.Evidence is { } evidence ? t[evidence] : "–",
                    }
                )
        );

        // To have no defect is to lack no input.
        var lacking = view
            .LimitStates.Where(state =>
                state is { Basis: null, Id: not (LimitStateId.DefectToPatch or LimitStateId.DefectToRepair) }
            )
            .Select(state => t[state.Id])
            .ToArray();
        if (lacking.Length > 0)
            pdf.Paragraph(t[$"Not assessed, for lack of inputs: {string.Join(", ", lacking)}"], 8);
    }

    private void Readings(ForecastInput input)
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
                                    (spot.Key is null ? "" : spot.Key + ": ") + string.Join(" ", spot.Select(ValueOf))
                                )
                        ),
                    }
                )
        );
    }

    // A bound's value only stands in for it, so the bound itself is shown.
    private string ValueOf(Reading reading)
    {
        var value = reading switch
        {
            { AtLeast: { } least } => ">" + Text.Number(least, 5),
            { AtMost: { } most } => "<" + Text.Number(most, 5),
            _ => Text.Number(reading.Value, 5),
        };
        string?[] details =
        [
            reading.DepthMm is { } depthMm ? t.Figure(depthMm, "mm") : null,
            reading.Specimen is { } specimen ? t[specimen] : null,
            reading.LengthToDiameter is { } ratio ? t[$"length/diameter {ratio:0.##}"] : null,
        ];
        var told = string.Join(", ", details.OfType<string>());
        return told == "" ? value : $"{value}\u00a0({told})";
    }

    private void Inputs(ForecastView view)
    {
        pdf.Heading(t[$"Every value behind the forecast"], 10);
        pdf.Table(
            [0.33, 0.17, 0.12, 0.38],
            [t[$"Quantity"], t[$"Value"], t[$"Origin"], t[$"How it was found"]],
            view.Inputs.Select(used =>
                new[]
                {
                    t[used.Label],
                    t.Figure(used.Value, used.Unit) + (InputWords.Stated(t, used) is { } stated ? $" ({stated})" : ""),
                    t[used.Origin],
                    used.Note is null ? "" : t[used.Note],
                }
            )
        );
    }
}
