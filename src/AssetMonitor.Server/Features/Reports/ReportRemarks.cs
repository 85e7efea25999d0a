namespace AssetMonitor.Server.Features.Reports;

/// <summary>A report's list of what inspectors wrote and nobody has reviewed yet.</summary>
internal sealed class ReportRemarks(IReadOnlyList<StoredRemark> first, int total, int alarmCount)
{
    private const int MostListed = 100;

    /// <summary>For the summary. Null when none awaits review.</summary>
    public Message? Count =>
        total == 0
            ? null
            : Message.Of($"Inspectors' remarks that await review: {total:N0}. With words of alarm: {alarmCount:N0}.");

    public static async Task<ReportRemarks> LoadAsync(AppDb db, int structureId, CancellationToken cancel)
    {
        var open = db
            .Remarks.AsNoTracking()
            .Where(row => row.Element.StructureId == structureId && row.ReviewedUtc == null);
        return new(
            await open.Include(row => row.Element)
                .OrderByDescending(row => row.Kind == RemarkKind.AlarmNote)
                .ThenByDescending(row => row.Date)
                .ThenBy(row => row.Id)
                .Take(MostListed)
                .ToListAsync(cancel),
            await open.CountAsync(cancel),
            await open.CountAsync(row => row.Kind == RemarkKind.AlarmNote, cancel)
        );
    }

    public void Write(PdfPages pdf, Text t)
    {
        if (total == 0)
            return;

        pdf.Chapter(t[$"Remarks that await review"]);
        pdf.Paragraph(t[$"The program cannot judge these remarks, so the dates in this report do not allow for them."]);
        if (total > first.Count)
            pdf.Paragraph(t[$"The first {first.Count:N0} of {total:N0} are listed."], bold: true);

        pdf.Table(
            [0.2, 0.2, 0.4, 0.2],
            [t[$"Element"], t[$"Date"], t[$"What was written"], t[$"Why it is here"]],
            first.Select(row =>
                new[]
                {
                    row.Location is null ? row.Element.Name : $"{row.Element.Name}, {row.Location}",
                    row.Inspector is null ? t[row.Date] : $"{t[row.Date]}, {row.Inspector}",
                    row.Text,
                    t[row.Kind],
                }
            )
        );
    }
}
