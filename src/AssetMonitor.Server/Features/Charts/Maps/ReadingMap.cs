using System.Globalization;
using AssetMonitor.Server.Features.Imports;
using MathNet.Numerics.Statistics;

namespace AssetMonitor.Server.Features.Charts;

/// <param name="Path">All its cells, as one SVG path, so that a large grid stays a small page.</param>
internal sealed record MapLayer(string Label, string Look, string Path, double Share);

/// <summary>One day's grid, or the change between two. Its y runs down, as in a sheet.</summary>
internal sealed class ReadingMap
{
    private const double LongSide = 600;

    // A strip is drawn thicker than it is, or its cells could not be seen.
    private const double LeastSide = 60;
    private const double LeastCell = 3;

    private static readonly double[] RoundSteps = [1, 2, 5, 10];

    private readonly double leftM,
        topM,
        cellWidth,
        cellHeight,
        scaleX,
        scaleY;

    private ReadingMap(string title, string caption, IEnumerable<Point> frame, GridLabels? labels)
    {
        (Title, Caption, IsToScale) = (title, caption, labels is null);
        double[] xs = [.. frame.Select(point => point.XM).Distinct().Order()],
            ys = [.. frame.Select(point => point.YM).Distinct().Order()];
        var (stepX, stepY) = (StepOf(xs) ?? StepOf(ys) ?? 1, StepOf(ys) ?? StepOf(xs) ?? 1);
        var (widthM, heightM) = (xs[^1] - xs[0] + stepX, ys[^1] - ys[0] + stepY);
        var scale = LongSide / Math.Max(widthM, heightM);
        (Width, Height) = (Math.Max(LeastSide, scale * widthM), Math.Max(LeastSide, scale * heightM));
        (scaleX, scaleY, leftM, topM) = (Width / widthM, Height / heightM, xs[0] - stepX / 2, ys[0] - stepY / 2);
        (cellWidth, cellHeight) = (Math.Max(LeastCell, scaleX * stepX), Math.Max(LeastCell, scaleY * stepY));
        (TicksX, TicksY) = (
            TicksOf(xs, x => scaleX * (x - leftM), Width / 55, labels?.Columns),
            TicksOf(ys, y => scaleY * (y - topM), Height / 35, labels?.Rows)
        );
    }

    public string Title { get; }

    public string Caption { get; }

    public bool IsToScale { get; }
    public double Width { get; }

    public double Height { get; }

    public IReadOnlyList<(double At, string Label)> TicksX { get; }

    public IReadOnlyList<(double At, string Label)> TicksY { get; }

    public IReadOnlyList<MapLayer> Layers { get; private set; } = [];

    public static ReadingMap Of(Text t, ReadingGrids grids, MapScale scale, DateOnly day)
    {
        var points = grids.Days[day];
        var worst = points.MaxBy(point => scale.WorseSign * point.Value);
        var figure = t.Figure(worst.Value, grids.Unit, 4);
        var caption = grids.Labels is { } labels
            ? t[
                $"Points: {points.Count:N0}. The worst is {figure}, at {labels.NameOf(worst.Key)}. The grid is not to scale. {scale.Source}"
            ]
            : t[
                $"Points: {points.Count:N0}. The worst is {figure}, at x = {worst.Key.XM:0.###} m, y = {worst.Key.YM:0.###} m. {scale.Source}"
            ];
        var map = new ReadingMap($"{NameOf(t, grids)}: {t[day]}", caption, points.Keys, grids.Labels);
        var byLevel = points.ToLookup(point => scale.LevelOf(point.Value), point => point.Key);
        map.Layers =
        [
            .. scale
                .Bands(t)
                .Select(band => map.LayerOf(band.Label, $"level-{band.Level}", byLevel[band.Level], points.Count)),
        ];
        return map;
    }

    /// <summary>Null when the two days share no point.</summary>
    public static ReadingMap? OfChange(Text t, ReadingGrids grids, MapScale scale, DateOnly from, DateOnly to)
    {
        var (earlier, later) = (grids.Days[from], grids.Days[to]);
        var shared = later.Keys.Where(earlier.ContainsKey).ToArray();
        if (shared.Length == 0)
            return null;
        var meanChange = shared.Average(point => later[point] - earlier[point]);
        var caption = t[
            $"Points read on both days: {shared.Length:N0}. Their mean changed by {t.Figure(meanChange, grids.Unit)}. Weather and moisture also affect the readings."
        ];
        var map = new ReadingMap(t[$"Change from {from} to {to}"], caption, later.Keys, grids.Labels);
        var byStep = shared.ToLookup(point =>
            Math.Clamp(scale.LevelOf(later[point]) - scale.LevelOf(earlier[point]), -1, 2)
        );
        map.Layers =
        [
            map.LayerOf(t[$"a better band"], "level-better", byStep[-1], shared.Length),
            map.LayerOf(t[$"the same band"], "level-0", byStep[0], shared.Length),
            map.LayerOf(t[$"one band worse"], "level-2", byStep[1], shared.Length),
            map.LayerOf(t[$"two or more bands worse"], "level-3", byStep[2], shared.Length),
        ];
        return map;
    }

    public static string NameOf(Text t, ReadingGrids grids) =>
        string.Join(
            ", ",
            new[] { t[grids.Quantity], t.Unit(grids.Unit), grids.Area }.Where(part => !string.IsNullOrEmpty(part))
        );

    public static string Svg(double value) => value.ToString("0.##", CultureInfo.InvariantCulture);

    private static double? StepOf(double[] sorted) =>
        sorted.Length < 2 ? null : sorted.Zip(sorted.Skip(1), (first, next) => next - first).Median();

    private static (double, string)[] TicksOf(
        double[] sorted,
        Func<double, double> place,
        double mostTicks,
        string[]? labels
    )
    {
        if (labels is not null)
        {
            var shown = sorted.Chunk((int)Math.Ceiling(sorted.Length / Math.Max(2, mostTicks))).Select(run => run[0]);
            return [.. shown.Select(index => (place(index), labels[(int)index]))];
        }

        var leastStep = Math.Max(1e-3, (sorted[^1] - sorted[0]) / Math.Max(2, mostTicks));
        var decade = Math.Pow(10, Math.Floor(Math.Log10(leastStep)));
        var step = decade * RoundSteps.First(factor => factor * decade >= leastStep);
        var first = Math.Ceiling(sorted[0] / step - 1e-9);
        var ticks = Enumerable
            .Range(0, (int)(sorted[^1] / step - first + 1e-9) + 1)
            .Select(index => Math.Round((first + index) * step, 6));
        return [.. ticks.Select(metres => (place(metres), Text.Number(metres, 5)))];
    }

    // Cells overlap by a hair, which hides the seams between them.
    private MapLayer LayerOf(string label, string look, IEnumerable<Point> points, int total)
    {
        var cell = $"h{Svg(cellWidth + 0.3)}v{Svg(cellHeight + 0.3)}h{Svg(-cellWidth - 0.3)}z";
        var cells = points
            .Select(point =>
                $"M{Svg(scaleX * (point.XM - leftM) - cellWidth / 2)} {Svg(scaleY * (point.YM - topM) - cellHeight / 2)}{cell}"
            )
            .ToArray();
        return new(label, look, string.Concat(cells), cells.Length / (double)total);
    }
}
