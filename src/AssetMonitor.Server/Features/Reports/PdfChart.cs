using System.Diagnostics;
using AssetMonitor.Server.Features.Charts;
using PdfSharp.Drawing;

namespace AssetMonitor.Server.Features.Reports;

/// <summary>Draws the same description of a chart that the pages' script draws.</summary>
internal sealed class PdfChart(PdfPages pdf, Chart chart, XRect frame)
{
    private static readonly int[] TickFactors = [1, 2, 5, 10];

    private const double Height = 196;
    private const double Width = PdfPages.Width / 2 - 6;
    private const double LegendLeading = 8.5;

    private readonly XGraphics page = pdf.Page;
    private readonly XRect plot = new(frame.X + 34, frame.Y + 38, frame.Width - 42, 112);
    private readonly (double Min, double Max) xs = RangeOf(chart.X, chart.Series.SelectMany(series => series.X));
    private readonly (double Min, double Max) ys = RangeOf(
        chart.Y,
        chart.Series.SelectMany(series =>
            series.Y.Select((value, index) => value + (series.Feet?[index] ?? 0)).Concat(series.Upper ?? [])
        )
    );
    private readonly XFont small = PdfPages.Font(6.5);

    private Mark[] ShownMarks =>
        [.. chart.Marks.Where(mark => mark.At <= xs.Max && (mark.To ?? mark.At) >= xs.Min).OrderBy(mark => mark.At)];

    /// <summary>Two to a row.</summary>
    public static void DrawAll(PdfPages pdf, IEnumerable<Chart> charts)
    {
        foreach (var pair in charts.Chunk(2))
        {
            pdf.MakeRoom(Height);
            var height =
                Height
                + LegendLeading
                    * pair.Max(chart =>
                        new PdfChart(pdf, chart, new(0, 0, Width, Height))
                            .Legend()
                            .Select(key => key.Row)
                            .DefaultIfEmpty()
                            .Max()
                    );
            var top = pdf.Take(height);
            foreach (var (column, chart) in pair.Index())
                new PdfChart(pdf, chart, new(PdfPages.Margin + column * PdfPages.Width / 2, top, Width, height)).Draw();
        }
    }

    public void Draw()
    {
        var titleSize = Math.Min(
            8,
            Math.Floor(8 * 2 * frame.Width / page.MeasureString(chart.Title, PdfPages.Font(8, bold: true)).Width) / 2
        );
        page.DrawString(
            chart.Title,
            PdfPages.Font(Math.Max(4, titleSize), bold: true),
            XBrushes.Black,
            frame.X,
            frame.Y + 12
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
        foreach (var mark in ShownMarks)
        {
            var left = At(mark.At, 0).X;
            page.DrawRectangle(
                PdfPages.Brush(mark.Tone, mark.To is null ? 255 : 30),
                left,
                plot.Y,
                mark.To is { } to ? At(to, 0).X - left : 0.7,
                plot.Height
            );
        }

        page.Restore(whole);
        NumberMarks();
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

    private XPoint At(double x, double y) =>
        new(
            plot.X + plot.Width * (x - xs.Min) / (xs.Max - xs.Min),
            plot.Bottom - plot.Height * Math.Clamp((y - ys.Min) / (ys.Max - ys.Min), -20, 20)
        );

    private void DrawSeries(Series series)
    {
        var (points, pen) = (
            series.X.Zip(series.Y, At).ToArray(),
            new XPen(PdfPages.Brush(series.Tone).Color, series.IsThin ? 0.35 : 1.1)
            {
                LineJoin = XLineJoin.Round,
                DashStyle = series.Style == SeriesStyle.Dashed ? XDashStyle.Dash : XDashStyle.Solid,
            }
        );
        if (series.Upper is not null)
            page.DrawPolygon(
                PdfPages.Brush(series.Tone, 40),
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
                    PdfPages.Brush(series.Tone, series.Feet is null ? 100 : 165),
                    point.X - barWidth / 2,
                    top,
                    barWidth,
                    Math.Max(0, bottom - top)
                );
            }
            else if (series.Style == SeriesStyle.Points)
                page.DrawEllipse(PdfPages.Brush(series.Tone, 180), point.X - 1.5, point.Y - 1.5, 3, 3);
            else if (series.Style == SeriesStyle.Crosses)
                page.DrawString("✕", small, PdfPages.Brush(series.Tone), point, XStringFormats.Center);
        }
    }

    // Their names are in the legend: on the chart they would cross each other and the curves.
    private void NumberMarks()
    {
        var x = double.MinValue;
        foreach (var (index, mark) in ShownMarks.Index())
        {
            x = Math.Max(x + 7, At((Math.Max(mark.At, xs.Min) + Math.Min(mark.To ?? mark.At, xs.Max)) / 2, 0).X);
            page.DrawString(
                FieldText.Format(index + 1),
                small,
                PdfPages.Brush(mark.Tone),
                x,
                plot.Y - 2,
                XStringFormats.BaseLineCenter
            );
        }
    }

    private void DrawLegend()
    {
        foreach (var (label, tone, left, row) in Legend())
            page.DrawString(label, small, PdfPages.Brush(tone), frame.X + left, plot.Bottom + 29 + row * LegendLeading);
    }

    private IEnumerable<(string Label, Tone Tone, double Left, int Row)> Legend()
    {
        var keys = chart
            .Series.Where(series => series.Label != "")
            .Select(series => (Text: $"{KeyOf(series.Style)} {series.Label}", series.Tone))
            .Concat(ShownMarks.Select((mark, index) => (Text: $"{index + 1}: {mark.Label}", mark.Tone)));
        var (left, row) = (0.0, 0);
        foreach (var (text, tone) in keys)
        {
            foreach (var line in pdf.Wrap(text, small, frame.Width))
            {
                var width = page.MeasureString(line, small).Width + 8;
                (left, row) = left > 0 && left + width > frame.Width ? (0, row + 1) : (left, row);
                yield return (line, tone, left, row);
                left += width;
            }
        }
    }

    private static string KeyOf(SeriesStyle style) =>
        style switch
        {
            SeriesStyle.Points => "●",
            SeriesStyle.Crosses => "✕",
            SeriesStyle.Dashed => "╌",
            SeriesStyle.Line => "━",
            SeriesStyle.Band or SeriesStyle.Bars => "▒",
            _ => throw new UnreachableException(),
        };
}
