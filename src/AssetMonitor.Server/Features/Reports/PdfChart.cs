using System.Diagnostics;
using AssetMonitor.Server.Features.Charts;
using PdfSharp.Drawing;

namespace AssetMonitor.Server.Features.Reports;

/// <summary>Draws the same description of a chart that the pages' script draws.</summary>
internal sealed class PdfChart(PdfPages pdf, Chart chart, XRect frame)
{
    private static readonly int[] TickFactors = [1, 2, 5, 10];

    public const double Height = 205;

    private readonly XGraphics page = pdf.Page;
    private readonly XRect plot = new(frame.X + 34, frame.Y + 32, frame.Width - 42, 112);
    private readonly (double Min, double Max) xs = RangeOf(chart.X, chart.Series.SelectMany(series => series.X));
    private readonly (double Min, double Max) ys = RangeOf(
        chart.Y,
        chart.Series.SelectMany(series =>
            series.Y.Select((value, index) => value + (series.Feet?[index] ?? 0)).Concat(series.Upper ?? [])
        )
    );
    private readonly XFont small = PdfPages.Font(6.5);

    /// <summary>Two to a row.</summary>
    public static void DrawAll(PdfPages pdf, IEnumerable<Chart> charts)
    {
        foreach (var pair in charts.Chunk(2))
        {
            var top = pdf.Take(Height);
            foreach (var (column, chart) in pair.Index())
                new PdfChart(
                    pdf,
                    chart,
                    new(PdfPages.Margin + column * PdfPages.Width / 2, top, PdfPages.Width / 2 - 6, Height)
                ).Draw();
        }
    }

    public void Draw()
    {
        page.DrawString(
            pdf.Wrap(chart.Title, PdfPages.Font(8, bold: true), frame.Width).First(),
            PdfPages.Font(8, bold: true),
            XBrushes.Black,
            frame.X,
            frame.Y + 10
        );
        page.DrawString(chart.Y.Label, small, PdfPages.Grey, frame.X, frame.Y + 24);
        page.DrawString(
            chart.X.Label,
            small,
            PdfPages.Grey,
            plot.Right,
            plot.Bottom + 19,
            XStringFormats.BaseLineRight
        );
        var grid = new XPen(XColors.Gainsboro, 0.4);
        foreach (var x in Ticks(xs).Where(tick => !chart.X.IsYear || double.IsInteger(tick)))
        {
            page.DrawLine(grid, At(x, ys.Min), At(x, ys.Max));
            page.DrawString(
                chart.X.IsYear ? $"{x:0}" : Text.Number(x, 4),
                small,
                PdfPages.Grey,
                At(x, 0).X,
                plot.Bottom + 9,
                XStringFormats.BaseLineCenter
            );
        }

        foreach (var y in Ticks(ys))
        {
            page.DrawLine(grid, At(xs.Min, y), At(xs.Max, y));
            page.DrawString(
                Text.Number(y),
                small,
                PdfPages.Grey,
                plot.X - 3,
                At(0, y).Y + 2,
                XStringFormats.BaseLineRight
            );
        }

        var whole = page.Save();
        page.IntersectClip(plot);
        foreach (var series in chart.Series)
            DrawSeries(series);
        foreach (var (row, mark) in chart.Marks.Where(mark => mark.At <= xs.Max).Index())
        {
            var left = At(mark.At, 0).X;
            page.DrawRectangle(
                Brush(mark.Tone, mark.To is null ? 255 : 30),
                left,
                plot.Y,
                mark.To is { } to ? At(to, 0).X - left : 0.7,
                plot.Height
            );
            page.DrawString(
                mark.Label,
                small,
                Brush(mark.Tone),
                Math.Min(left + 2, plot.Right - page.MeasureString(mark.Label, small).Width),
                plot.Y + 7 + 8 * row
            );
        }

        page.Restore(whole);
        DrawLegend();
    }

    private static (double, double) RangeOf(Axis axis, IEnumerable<double> values)
    {
        var (least, greatest) = (values.Min(), values.Max());
        var margin = Math.Max(greatest - least, 1e-6) * 0.06;
        return (axis.Min ?? least - margin, axis.Max ?? greatest + margin);
    }

    private static IEnumerable<double> Ticks((double Min, double Max) range)
    {
        var rough = Math.Max(range.Max - range.Min, 1e-6) / 6;
        var step = TickFactors
            .Select(factor => factor * Math.Pow(10, Math.Floor(Math.Log10(rough))))
            .First(size => size >= rough);
        return Enumerable
            .Range(0, 8)
            .Select(index => Math.Round((Math.Ceiling(range.Min / step) + index) * step, 9))
            .Where(tick => tick <= range.Max);
    }

    private static XSolidBrush Brush(Tone tone, int opacity = 255) =>
        new(
            XColor.FromArgb(
                opacity << 24
                    | tone switch
                    {
                        Tone.Blue => 0x1B62B0,
                        Tone.Orange => 0xB25B00,
                        Tone.Green => 0x1D7536,
                        Tone.Purple => 0x7B3FB0,
                        Tone.Red => 0xC0202B,
                        Tone.Grey => 0x566070,
                        _ => throw new UnreachableException(),
                    }
            )
        );

    private XPoint At(double x, double y) =>
        new(
            plot.X + plot.Width * (x - xs.Min) / (xs.Max - xs.Min),
            plot.Bottom - plot.Height * Math.Clamp((y - ys.Min) / (ys.Max - ys.Min), -20, 20)
        );

    private void DrawSeries(Series series)
    {
        var (points, pen) = (
            series.X.Zip(series.Y, At).ToArray(),
            new XPen(Brush(series.Tone).Color, 1.1)
            {
                DashStyle = series.Style == SeriesStyle.Dashed ? XDashStyle.Dash : XDashStyle.Solid,
            }
        );
        if (series.Upper is not null)
            page.DrawPolygon(
                Brush(series.Tone, 40),
                [.. points, .. series.X.Zip(series.Upper, At).Reverse()],
                XFillMode.Winding
            );
        else if (series.Style is SeriesStyle.Line or SeriesStyle.Dashed && points.Length > 1)
            page.DrawLines(pen, points);

        var barWidth = points.Length > 1 ? 0.94 * (points[1].X - points[0].X) : 5;
        foreach (var (index, point) in points.Index())
        {
            if (series.Style == SeriesStyle.Bars)
            {
                var foot = series.Feet?[index] ?? 0;
                var (bottom, top) = (At(0, foot).Y, At(0, foot + series.Y[index]).Y);
                page.DrawRectangle(
                    Brush(series.Tone, series.Feet is null ? 100 : 165),
                    point.X - barWidth / 2,
                    top,
                    barWidth,
                    Math.Max(0, bottom - top)
                );
            }
            else if (series.Style == SeriesStyle.Points)
                page.DrawEllipse(Brush(series.Tone, 180), point.X - 1.5, point.Y - 1.5, 3, 3);
            else if (series.Style == SeriesStyle.Crosses)
                page.DrawString("✕", small, Brush(series.Tone), point, XStringFormats.Center);
        }
    }

    private void DrawLegend()
    {
        var (x, y) = (frame.X, plot.Bottom + 29);
        foreach (var series in chart.Series.Where(series => series.Label != ""))
        {
            var key = series.Style switch
            {
                SeriesStyle.Points => "●",
                SeriesStyle.Crosses => "✕",
                SeriesStyle.Dashed => "╌",
                SeriesStyle.Line => "━",
                SeriesStyle.Band or SeriesStyle.Bars => "▒",
                _ => throw new UnreachableException(),
            };
            var label = pdf.Wrap($"{key} {series.Label}", small, frame.Width).First();
            var width = page.MeasureString(label, small).Width + 8;
            (x, y) = x + width > frame.Right && x > frame.X ? (frame.X, y + 8.5) : (x, y);
            if (y < frame.Bottom)
                page.DrawString(label, small, Brush(series.Tone), x, y);
            x += width;
        }
    }
}
