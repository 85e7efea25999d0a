using System.Diagnostics;
using AssetMonitor.Server.Features.Charts;
using AssetMonitor.Server.Features.Drawings;
using AssetMonitor.Server.Features.Gauges;
using PdfSharp.Drawing;

namespace AssetMonitor.Server.Features.Reports;

/// <summary>A drawing or a schematic with its pins, which look as they do on the pages.</summary>
internal sealed class PdfDrawing(PdfPages pdf, Text t, DrawingView drawing)
{
    public const int LongestPx = 2400;

    private const double GreatestHeight = 560;

    // More names than this would cover the drawing.
    private const int MostNames = 60;

    private const int MostReferences = 200;

    private readonly PinView[] allPins = [.. drawing.Pins, .. drawing.GaugePins];
    private XRect frame;
    private int unnamedCount;

    /// <summary>Otherwise only those that are due or overdue are named.</summary>
    public bool NamesAllElements { get; init; }

    /// <param name="jpeg">Null for a schematic.</param>
    /// <param name="chapter">The chapter that it opens, which must not be left on the page before.</param>
    public void Draw(byte[]? jpeg, string? chapter)
    {
        var scale = Math.Min(PdfPages.Width / drawing.WidthPx, GreatestHeight / drawing.HeightPx);
        scale = jpeg is null ? Math.Min(scale, 0.5) : scale;
        pdf.MakeRoom(drawing.HeightPx * scale + 130);
        if (chapter is not null)
            pdf.Chapter(chapter);

        pdf.Paragraph(drawing.Name, 10, bold: true);
        frame = new(
            PdfPages.Margin,
            pdf.Take(drawing.HeightPx * scale + 6),
            drawing.WidthPx * scale,
            drawing.HeightPx * scale
        );
        if (jpeg is not null)
            pdf.DrawPicture(jpeg, frame);

        pdf.Page.DrawRectangle(new XPen(XColors.LightGray, 0.5), frame);
        DrawAxes();
        DrawPins();
        DrawLegend();
    }

    private static bool IsHollow(PinView pin) => pin.Kind == PinKind.Element && pin.Evidence != Evidence.Tested;

    private bool IsNamed(PinView pin) =>
        pin.Kind == PinKind.Element && (NamesAllElements || pin.Status is Status.Overdue or Status.Due);

    private static DefectSeverity? GravityOf(PinView pin) => pin.IsClosed == true ? null : pin.Severity;

    private PinStyle StyleOf(PinView pin) =>
        pin switch
        {
            { GaugeState: { } state } => new("≈", ToneOf(state), $"{t[$"Gauge"]}, {t[state]}"),
            { Kind: PinKind.Photo } => new("◉", Tone.Grey, t[$"Photograph"]),
            { DefectState: DefectState.AwaitsCheck } => new("?", Tone.Purple, t[DefectState.AwaitsCheck]),
            { IsClosed: true } => new("–", Tone.Grey, t[$"Closed defect"]),
            { Severity: DefectSeverity.Minor } => new("1", Tone.Blue, t[$"Minor defect"]),
            { Severity: DefectSeverity.Moderate } => new("2", Tone.Orange, t[$"Moderate defect"]),
            { Severity: DefectSeverity.Severe } => new("3", Tone.Red, t[$"Severe defect"]),
            { Severity: DefectSeverity.Critical } => new("4", Tone.Red, t[$"Critical defect"]),
            { Kind: PinKind.Defect } => new("!", Tone.Red, t[$"Open defect"]),
            { IsUnsafe: true } => new("‼", Tone.Red, t[Condition.Unsafe]),
            { Status: Status.Overdue } => new("▲", Tone.Red, t[Status.Overdue]),
            { Status: Status.Due } => new("◆", Tone.Orange, t[Status.Due]),
            { Status: Status.Inspect } => new("?", Tone.Blue, t[Status.Inspect]),
            { Status: Status.Failed } => new("✕", Tone.Purple, t[Status.Failed]),
            { Status: Status.Incomplete } => new("○", Tone.Grey, t[Status.Incomplete]),
            { Status: Status.Ok } => new("✓", Tone.Green, t[Status.Ok]),
            _ => new("…", Tone.Grey, t[$"Calculating"]),
        };

    private static Tone ToneOf(GaugeState state) =>
        state switch
        {
            GaugeState.PastAction or GaugeState.PastWarning or GaugeState.AtLimit => Tone.Red,
            GaugeState.Silent or GaugeState.Stuck => Tone.Purple,
            GaugeState.Jumped or GaugeState.Moving => Tone.Orange,
            GaugeState.NotKnown or GaugeState.NoSamples or GaugeState.Archived => Tone.Grey,
            GaugeState.Steady => Tone.Green,
            _ => throw new UnreachableException(),
        };

    private XPoint At(double x, double y) => new(frame.X + x * frame.Width, frame.Y + y * frame.Height);

    private void DrawAxes()
    {
        var pen = new XPen(XColors.Silver, 0.4) { DashStyle = XDashStyle.Dash };
        var font = PdfPages.Font(Math.Min(7, Math.Floor(50 * frame.Width / drawing.WidthPx) + 1));
        foreach (var (label, isUpright, at) in drawing.Axes)
        {
            var (from, to) = isUpright
                ? (At(at, 1) - new XVector(0, 10), At(at, 0))
                : (At(0, at) + new XVector(12, 0), At(1, at));
            pdf.Page.DrawLine(pen, from, to);
            pdf.Page.DrawString(
                label,
                font,
                XBrushes.Black,
                from + (isUpright ? new XVector(0, 5) : new XVector(-6, 0)),
                XStringFormats.Center
            );
        }
    }

    private void DrawPins()
    {
        var size = Math.Round(
            Math.Clamp(0.55 * Math.Sqrt(frame.Width * frame.Height / Math.Max(1, drawing.Pins.Count)), 3, 10)
        );
        foreach (var pin in allPins.OrderBy(GravityOf).ThenByDescending(pin => pin.Status))
            DrawPin(At(pin.X, pin.Y), StyleOf(pin), IsHollow(pin), size);

        var taken = allPins
            .Select(pin => new XRect(At(pin.X, pin.Y) - new XVector(size / 2, size / 2), new XSize(size, size)))
            .ToList();
        var named = drawing.Pins.Where(IsNamed).OrderBy(pin => pin.Status).ToArray();
        foreach (var pin in named.Length <= MostNames ? named : [])
            DrawName(pin, pin.Element, size, taken);
        foreach (var pin in drawing.GaugePins.Take(MostNames))
            DrawName(pin, pin.Gauge!, size, taken);
        var recorded = drawing.Pins.Where(pin => pin.Reference is not null).OrderByDescending(GravityOf).ToArray();
        unnamedCount =
            recorded.Length - recorded.Take(MostReferences).Count(pin => DrawName(pin, pin.Reference!, size, taken));
    }

    /// <summary>Writes it above the pin, or else on another side that covers no other name and no pin.</summary>
    /// <returns>False when it is left out for want of room.</returns>
    private bool DrawName(PinView pin, string text, double pinSize, List<XRect> taken)
    {
        var font = PdfPages.Font(6);
        var name = pdf.Wrap(text, font, 90).First();
        var size = new XSize(pdf.Page.MeasureString(name, font).Width + 2, 7);
        var gap = pinSize / 2 + 1;
        XVector[] sides =
        [
            new(-size.Width / 2, -gap - size.Height),
            new(gap, -size.Height / 2),
            new(-size.Width / 2, gap),
            new(-gap - size.Width, -size.Height / 2),
        ];
        var boxes = sides.Select(side => new XRect(At(pin.X, pin.Y) + side, size));
        if (boxes.Where(box => !taken.Exists(box.IntersectsWith)).ToArray() is not [var free, ..])
            return false;

        taken.Add(free);
        pdf.Page.DrawRectangle(XBrushes.White, free);
        pdf.Page.DrawString(name, font, XBrushes.Black, free, XStringFormats.Center);
        return true;
    }

    private void DrawPin(XPoint centre, PinStyle style, bool isHollow, double size)
    {
        var brush = PdfPages.Brush(style.Tone);
        pdf.Page.DrawEllipse(
            new XPen(brush.Color, size / 14),
            isHollow ? XBrushes.White : brush,
            centre.X - size / 2,
            centre.Y - size / 2,
            size,
            size
        );
        pdf.Page.DrawString(
            style.Sign,
            PdfPages.Font(size * 0.65),
            isHollow ? brush : XBrushes.White,
            centre,
            XStringFormats.Center
        );
    }

    private void DrawLegend()
    {
        var (font, left, top) = (PdfPages.Font(7.5), PdfPages.Margin, pdf.Take(14));
        foreach (
            var (style, count) in allPins
                .OrderBy(pin => pin.Kind)
                .ThenByDescending(GravityOf)
                .ThenBy(pin => pin.Status)
                .CountBy(StyleOf)
        )
        {
            var label = $"{style.Label}: {count}";
            var width = pdf.Page.MeasureString(label, font).Width + 24;
            if (left + width > PdfPages.Margin + PdfPages.Width)
                (left, top) = (PdfPages.Margin, pdf.Take(14));

            DrawPin(new(left + 5, top + 5), style, isHollow: false, size: 9);
            pdf.Page.DrawString(label, font, XBrushes.Black, left + 13, top + 8);
            left += width;
        }

        string?[] notes =
        [
            drawing.Pins.Any(IsHollow) ? Text.Capital(t[$"hollow mark: inferred or assumed"]) + "." : null,
            drawing.UnpinnedCount > 0 ? t[$"Elements that are not shown here: {drawing.UnpinnedCount}."] : null,
            unnamedCount > 0 ? t[$"Defects whose reference has no room on the drawing: {unnamedCount}."] : null,
            drawing.Id is null
                ? t[$"The axes come from the elements' names or the register, and are not to scale."]
                : null,
        ];
        pdf.Paragraph(string.Join(' ', notes), 7.5);
    }

    private sealed record PinStyle(string Sign, Tone Tone, string Label);
}
