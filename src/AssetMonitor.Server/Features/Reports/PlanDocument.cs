using AssetMonitor.Engineering.Planning;
using AssetMonitor.Server.Features.Charts;
using AssetMonitor.Server.Features.Planning;

namespace AssetMonitor.Server.Features.Reports;

internal enum ReportFormat
{
    Xlsx,
    Pdf,
}

internal static class ReportFormats
{
    /// <summary>With none asked for, a workbook.</summary>
    public static ReportFormat Parse(string? format) =>
        format is null ? ReportFormat.Xlsx : (ReportFormat)FieldText.ParseChoice(typeof(ReportFormat), format);
}

/// <summary>Sentences, charts and tables, written as a workbook or as a PDF.</summary>
internal sealed record PlanDocument(
    string Title,
    IReadOnlyList<string> Paragraphs,
    IReadOnlyList<Chart> Charts,
    IReadOnlyList<TitledTable> Tables
)
{
    private const int MaxPdfRows = 1000;
    private const int MaxUnsafeNamed = 8;

    /// <summary>What stands first, and in red.</summary>
    public IReadOnlyList<string> Alarms { get; init; } = [];

    /// <param name="heading">Whose plan it is, and what has become of it.</param>
    /// <param name="more">Tables that come before the long ones.</param>
    public static PlanDocument Of(
        Text t,
        string title,
        string heading,
        PlanTerms terms,
        PlanResult result,
        PlanPlaces places,
        params IEnumerable<TitledTable> more
    )
    {
        var (summary, details) = result;
        var (charts, tables) = (new PlanCharts(t, summary), new PlanTables(t, places));
        var assumed = Field
            .Of(typeof(PlanAssumptions))
            .Select(field =>
                $"{t[field.Label]}: {t.Value(field, Convert.ToDouble(field.Property.GetValue(terms.Assumptions), null))}"
            );
        return new(
            title,
            [
                t[PlanWords.HeadlineOf(terms, summary)],
                .. summary.Warnings.Select(warning => "• " + t[warning]),
                t[PlanWords.IfEarly(summary)],
                t[PlanWords.LeastBudgets(summary)],
                $"{heading} {t[PlanWords.Basis(terms, summary)]} {t[PlanWords.Quality(summary)]} {string.Join("; ", assumed)}.".Trim(),
                t[$"AssetMonitor supports an engineer's judgement and certifies nothing."],
            ],
            [charts.Spending(), charts.Backlog(), .. charts.AgainstBudget(terms.Budget), charts.SpendingIfEarly()],
            [
                tables.Years(summary),
                .. summary.Sites.Count > 1 ? new[] { tables.SiteShares(summary) } : [],
                tables.Curve(summary),
                .. more,
                .. Enum.GetValues<PlanPart>().Select(part => tables.Entries(part, details)),
                tables.Setups(details),
            ]
        )
        {
            Alarms =
            [
                .. details
                    .Works.Where(entry => entry.Timing == Timing.Unsafe)
                    .DistinctBy(entry => entry.ElementId)
                    .Take(MaxUnsafeNamed)
                    .Select(entry => t[$"{entry.Structure}, {entry.Element} is unsafe."]),
            ],
        };
    }

    public Download Write(ReportFormat format, Text t) =>
        format == ReportFormat.Pdf
            ? new($"{Title}.pdf", "application/pdf", Pdf(t))
            : TableFile.Workbook(
                Title,
                [
                    (
                        t[$"Summary"],
                        Alarms.Concat(Paragraphs).Prepend(Title).Select(object?[] (paragraph) => [paragraph])
                    ),
                    .. Tables.Select(table =>
                        (table.Title, table.Rows.Prepend([.. table.Columns.Select(column => column.Heading)]))
                    ),
                ]
            );

    private static void WriteTable(PdfPages pdf, TitledTable table, Text t)
    {
        var (texts, width) = (new PlanTables(t), table.Columns.Sum(column => column.Share));
        var shown = table.Columns.Index().Where(column => column.Item.Share > 0).ToArray();
        pdf.Heading(table.Title);
        if (table.Rows.Count > MaxPdfRows)
            pdf.Paragraph(
                t[$"The first {MaxPdfRows:N0} of {table.Rows.Count:N0} rows are shown. The workbook has them all."]
            );
        pdf.Table(
            [.. shown.Select(column => column.Item.Share / width)],
            [.. shown.Select(column => column.Item.Heading)],
            table
                .Rows.Take(MaxPdfRows)
                .Select(row => Array.ConvertAll(shown, column => texts.TextOf(row[column.Index])))
        );
    }

    private byte[] Pdf(Text t)
    {
        using var pdf = new PdfPages();
        pdf.Heading(Title, 16);
        foreach (var alarm in Alarms)
            pdf.Paragraph(alarm, 10, bold: true, Tone.Red);
        foreach (var (index, paragraph) in Paragraphs.Index())
            pdf.Paragraph(paragraph, index == 0 ? 11 : 9, bold: index == 0);
        PdfChart.DrawAll(pdf, Charts);
        foreach (var table in Tables.Where(table => table.Rows.Count > 0))
            WriteTable(pdf, table, t);
        return pdf.Finish(Title, (page, pages) => $"{t[$"Page {page} of {pages}"]} · AssetMonitor · {Title}");
    }
}
