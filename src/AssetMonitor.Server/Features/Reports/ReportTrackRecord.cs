using AssetMonitor.Server.Features.Charts;
using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Reports;

/// <summary>A report's chapter on how the forecasts have fared. It is of the whole site, as one structure has few surveys.</summary>
internal static class ReportTrackRecord
{
    public static void Write(PdfPages pdf, Text t, TrackRecordView record)
    {
        pdf.Chapter(t[$"Track record of the forecasts at this site"]);
        pdf.Paragraph(t[record.Items.Count == 0 ? TrackRecordWords.Nothing : TrackRecordWords.Purpose]);
        foreach (var warning in record.Sites.SelectMany(site => site.Warnings))
            pdf.Paragraph(t[warning], bold: true, tone: Tone.Red);
        foreach (var omission in TrackRecordWords.Omissions(record))
            pdf.Paragraph(t[omission]);
        if (record.Items.Count == 0)
            return;

        pdf.Table(
            [0.19, 0.27, 0.12, 0.11, 0.12, 0.19],
            [t[$"Quantity"], t[$"Forecast from"], t[$"Surveys"], t[$"In the band"], t[$"Median ratio"], t[$"Outcome"]],
            from item in record.Items
            from kind in item.ByEvidence
            select new[]
            {
                t[item.Quantity],
                t[TrackRecordWords.SourceOf(kind.Evidence)],
                $"{kind.Count:N0}",
                $"{kind.InsidePct:0}%",
                $"{kind.MedianRatio:0.00}",
                t[kind.Verdict],
            }
        );
        if (record.Items.SelectMany(item => item.ByEvidence).Any(kind => kind.Verdict == TrackVerdict.TooFew))
            pdf.Paragraph(t[TrackRecordWords.TooFew]);
        PdfChart.DrawAll(pdf, record.Items.Select(item => TrackRecordChart.Of(t, item)));
    }
}
