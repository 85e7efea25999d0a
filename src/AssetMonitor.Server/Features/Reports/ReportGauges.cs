using AssetMonitor.Server.Features.Charts;
using AssetMonitor.Server.Features.Gauges;

namespace AssetMonitor.Server.Features.Reports;

/// <summary>A report's chapter on gauges: what each says, and its charts.</summary>
internal sealed class ReportGauges(GaugeReader reader, GaugeSeriesReader series, Text t)
{
    private const int MostCharted = 60;
    private const int Buckets = 250;
    private const double HeightWithCharts = 280;

    /// <summary>For the summary.</summary>
    public static Message? CountAmong(List<GaugeView> gauges)
    {
        int Count(params GaugeState[] states) => gauges.Count(gauge => states.Contains(gauge.State));
        var past = Count(GaugeState.PastAction, GaugeState.PastWarning, GaugeState.AtLimit);
        var moving = Count(GaugeState.Moving, GaugeState.Jumped);
        var unknown = gauges.Count - past - moving - Count(GaugeState.Steady);
        return gauges.Count == 0
            ? null
            : Message.Of(
                $"Gauges past a level or a limit: {past:N0}. Moving or jumped: {moving:N0}. Not working, or with no known trend: {unknown:N0}. Steady: {Count(GaugeState.Steady):N0}."
            );
    }

    /// <summary>The gravest first.</summary>
    public Task<List<GaugeView>> ListAsync(int structureId, CancellationToken cancel) =>
        reader.ListAsync(new(StructureId: structureId), cancel);

    public async Task WriteAsync(PdfPages pdf, List<GaugeView> gauges, CancellationToken cancel)
    {
        foreach (var (index, gauge) in gauges.Index())
        {
            var isCharted = index < MostCharted && gauge.SampleCount > 0;
            pdf.MakeRoom((isCharted ? HeightWithCharts : 60) + (index == 0 ? 40 : 0));
            if (index == 0)
                pdf.Chapter(t[$"Gauges"]);
            if (index == MostCharted)
                pdf.Paragraph(t[$"The remaining gauges are listed without charts."], bold: true);

            string?[] names = [gauge.Name, gauge.Element, gauge.Location];
            pdf.Heading($"{string.Join(", ", names.OfType<string>())}: {t[gauge.State]}", 10);
            pdf.Paragraph(t[gauge.Summary]);
            if (gauge.MutedUntil is { } until)
                pdf.Paragraph(t[$"Its alerts are muted until {until}: {gauge.MuteReason}"]);
            if (!isCharted)
                continue;

            var stored = await reader.OneAsync(gauge.Id, cancel);
            foreach (var warning in gauge.RatePerYear is null ? [] : stored.Trend?.Result.Warnings ?? [])
                pdf.Paragraph(t[warning]);
            var thinned = await series.ReadAsync(stored, null, null, Buckets, cancel);
            PdfChart.DrawAll(pdf, new GaugeCharts(t, gauge, thinned).All());
        }
    }
}
