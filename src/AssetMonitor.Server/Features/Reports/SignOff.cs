using AssetMonitor.Server.Features.Charts;
using PdfSharp.Drawing;
using PdfSharp.Pdf;
using PdfSharp.Pdf.IO;

namespace AssetMonitor.Server.Features.Reports;

/// <summary>
/// Writes who prepared a report and who approved it onto the finished PDF. What is approved is so the very file that
/// was read, and not one made again from later data.
/// </summary>
internal static class SignOff
{
    private const double Height = 72;

    public static Message SelfApproval => Message.Of($"The same account prepared and approved this report.");

    public static bool IsSameAccount(string preparedBy, string? approvedBy) =>
        preparedBy.Equals(approvedBy, StringComparison.OrdinalIgnoreCase);

    /// <summary>Call before anything else is written, since the gap is at the top of the first page.</summary>
    public static void LeaveGap(PdfPages pdf) => pdf.Take(Height + 10);

    /// <param name="report">Null for one that was never prepared by anyone.</param>
    public static PdfAssembly Stamp(byte[] unsigned, StoredReport? report, Text t, ScratchFiles scratch)
    {
        using var document = PdfReader.Open(new MemoryStream(unsigned), PdfDocumentOpenMode.Modify);
        var isApproved = report?.ApprovedOn is not null;
        var standing = isApproved ? t[$"Approved report {report!.Id}"] : t[$"Draft, not approved"];
        foreach (var (index, sheet) in document.Pages.Cast<PdfPage>().Index())
        {
            using var page = XGraphics.FromPdfPage(sheet);
            page.DrawString(
                standing,
                PdfPages.Font(7.5),
                PdfPages.Brush(isApproved ? Tone.Grey : Tone.Red),
                PdfPages.Margin + PdfPages.Width,
                PdfPages.Margin - 14,
                XStringFormats.BaseLineRight
            );
            if (index > 0)
                continue;

            Box(
                page,
                0,
                t[$"Prepared by"],
                report?.Author,
                report is null
                    ? t[$"Made by the program. Nobody has checked it."]
                    : $"{t[report.PreparedOn]}, {report.PreparedBy}"
            );
            Box(
                page,
                1,
                t[$"Approved by"],
                report?.Approver,
                report?.ApprovedOn is { } day ? $"{t[day]}, {report.ApprovedBy}" : standing
            );
            if (report is not null && IsSameAccount(report.PreparedBy, report.ApprovedBy))
                page.DrawString(
                    t[SelfApproval],
                    PdfPages.Font(8, bold: true),
                    PdfPages.Brush(Tone.Orange),
                    PdfPages.Margin,
                    PdfPages.Margin + Height + 12
                );
        }

        using var buffer = scratch.Create();
        return PdfAssembly.Of(document, buffer);
    }

    private static void Box(XGraphics page, int column, string heading, string? name, string detail)
    {
        var box = new XRect(
            PdfPages.Margin + column * (PdfPages.Width / 2 + 4),
            PdfPages.Margin,
            PdfPages.Width / 2 - 4,
            Height
        );
        page.DrawRectangle(new XPen(XColors.Silver, 0.6), box);
        var y = box.Y + 2;
        foreach (
            var (text, font) in new[]
            {
                (heading, PdfPages.Font(7)),
                (name ?? "–", PdfPages.Font(8.5, bold: true)),
                (detail, PdfPages.Font(7)),
            }
        )
        {
            foreach (var line in PdfPages.Wrap(page, text, font, box.Width - 12).Take(3))
                page.DrawString(line, font, XBrushes.Black, box.X + 6, y += font.Size + 3);
        }
    }
}
