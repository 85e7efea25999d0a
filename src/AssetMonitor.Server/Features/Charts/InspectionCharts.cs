using AssetMonitor.Engineering.Deterioration;
using AssetMonitor.Engineering.Inspections;

namespace AssetMonitor.Server.Features.Charts;

/// <summary>
/// Pictures of readings and their fits, for elements and for calculators alike. Each is null when there is nothing to
/// draw.
/// </summary>
internal sealed class InspectionCharts(Text t)
{
    public Chart Calibration(IReadOnlyList<ReboundPair> pairs, ReboundCalibrationResult line)
    {
        var kept = pairs.Where(pair => !line.DroppedPairs.Contains(pair)).ToArray();
        double[] ends = [line.LeastRebound, line.GreatestRebound];
        Series Points(string label, SeriesStyle style, Tone tone, IReadOnlyList<ReboundPair> some) =>
            new(label, style, tone, [.. some.Select(pair => pair.Rebound)], [.. some.Select(pair => pair.StrengthMPa)]);

        List<Series> series =
        [
            Points(t[$"Pairs"], SeriesStyle.Points, Tone.Blue, kept),
            new(
                line.Accepted ? t[$"Accepted line"] : t[$"Refused line"],
                line.Accepted ? SeriesStyle.Line : SeriesStyle.Dashed,
                line.Accepted ? Tone.Green : Tone.Grey,
                ends,
                [.. ends.Select(rebound => line.Intercept + line.Slope * rebound)]
            ),
        ];
        if (line.Rejected > 0)
            series.Add(Points(t[$"Dropped pairs"], SeriesStyle.Crosses, Tone.Red, line.DroppedPairs));
        var caption = line.Accepted
            ? t[
                $"Strength = {line.Slope:0.00} × rebound {line.Intercept:+ 0.0;− 0.0} MPa, with a correlation of {line.Correlation:0.00}."
            ]
            : t[$"The calibration against cores is rejected: {Message.List(line.Reasons)}."];
        return new(
            t[$"Rebound hammer calibrated against cores"],
            caption,
            new(t[Quantity.Rebound]),
            new(t[$"Core strength, MPa"]),
            series
        );
    }

    public Chart? Isochrones(
        IReadOnlyList<(
            string Label,
            IEnumerable<(double DepthMm, double Hardness)> Points,
            MicrohardnessProfileResult Zones
        )> profiles
    )
    {
        if (profiles.Count == 0)
            return null;

        var series = profiles
            .SelectMany(
                (profile, index) =>
                {
                    var points = profile.Points.Order().ToArray();
                    var line = new Series(
                        profile.Label,
                        SeriesStyle.Line,
                        Chart.ToneOf(index),
                        [.. points.Select(point => point.DepthMm)],
                        [.. points.Select(point => point.Hardness / profile.Zones.CoreHardness)]
                    );
                    return new[] { line, line with { Label = "", Style = SeriesStyle.Points } };
                }
            )
            .ToArray();
        var (latest, deepestMm) = (profiles[^1].Zones, series.Max(each => each.X[^1]));
        Mark[] zones =
        [
            new(t[$"Destroyed"], Tone.Red, 0, latest.DestroyedMm),
            new(t[$"Hardened"], Tone.Orange, latest.DestroyedMm, latest.FrontMm),
            new(t[$"Sound concrete"], Tone.Green, Math.Max(latest.FrontMm, latest.DestroyedMm), deepestMm),
        ];
        return new(
            t[$"Microhardness isochrones"],
            t[
                $"The zones are those of the latest profile: its skin is destroyed to {latest.DestroyedMm:0.#} mm, and its front lies at {latest.FrontMm:0.#} mm."
            ],
            new(t[$"Depth, mm"], 0, deepestMm),
            new(t[$"Hardness over the core's"], 0, series.Max(each => each.Y.Max()) * 1.25),
            series
        )
        {
            Marks = [.. zones.Where(zone => zone.To > zone.At)],
        };
    }

    public Chart Resistance(IReadOnlyList<ResistancePoint> points, double initialRatio, ChemicalResistanceResult fit)
    {
        var longest = points.Max(point => point.Days);
        var days = Chart.Steps(longest / 100, longest * 1.3);
        return new(
            t[$"Chemical resistance over time"],
            t[$"The fit is K = {initialRatio} − {fit.Alpha:G3}·t^{fit.Beta:G3}, with t in days."],
            new(t[$"Time under attack, days"], 0),
            new(t[$"Share of the strength left"], 0, initialRatio * 1.1),
            [
                new(
                    t[$"Fit"],
                    SeriesStyle.Line,
                    Tone.Blue,
                    days,
                    [
                        .. days.Select(day =>
                            Math.Clamp(initialRatio - fit.Alpha * Math.Pow(day, fit.Beta), 0, initialRatio)
                        ),
                    ]
                ),
                new(
                    t[$"Readings"],
                    SeriesStyle.Points,
                    Tone.Purple,
                    [.. points.Select(point => point.Days)],
                    [.. points.Select(point => point.Ratio)]
                ),
            ]
        );
    }

    public Chart? Chloride(
        IReadOnlyList<(
            string Label,
            IReadOnlyList<ChloridePoint> Points,
            double InitialPct,
            ChlorideProfileResult? Fit
        )> profiles,
        string unit,
        double? coverMm = null,
        double? criticalPct = null
    )
    {
        if (profiles.Count == 0)
            return null;

        var depths = Chart.Steps(
            0,
            1.15
                * profiles
                    .SelectMany(profile => profile.Points)
                    .Select(point => point.DepthMm)
                    .Append(coverMm ?? 1)
                    .Max()
        );
        var series = new List<Series>();
        foreach (var (index, (label, points, initialPct, fit)) in profiles.Index())
        {
            series.Add(
                new(
                    label,
                    SeriesStyle.Points,
                    Chart.ToneOf(index),
                    [.. points.Select(point => point.DepthMm)],
                    [.. points.Select(point => point.ChloridePct)]
                )
            );
            if (fit is { ScaleMm: { } scaleMm })
                series.Add(
                    new(
                        "",
                        SeriesStyle.Line,
                        Chart.ToneOf(index),
                        depths,
                        [.. depths.Select(depth => ChlorideIngress.Content(depth, scaleMm, fit.SurfacePct, initialPct))]
                    )
                );
        }

        if (criticalPct is { } critical)
            series.Add(
                new(
                    t[$"Chloride that starts corrosion"],
                    SeriesStyle.Dashed,
                    Tone.Red,
                    [0, depths[^1]],
                    [critical, critical]
                )
            );
        return new(
            t[$"Chloride profiles"],
            t[$"Each line is fitted to the points from the highest content inwards."],
            new(t[$"Depth, mm"], 0, depths[^1]),
            new(t[$"Chloride, {unit}"], 0),
            series
        )
        {
            Marks = coverMm is { } cover ? [new(t[Quantity.Cover], Tone.Grey, cover)] : [],
        };
    }

    public Chart? Histogram(string title, string axis, IReadOnlyList<HistogramBin> bins)
    {
        double[] middles = [.. bins.Select(bin => (bin.From + bin.To) / 2)];
        return bins.Count == 0
            ? null
            : new(
                title,
                t[$"Values: {bins.Sum(bin => bin.Count)}."],
                new(axis),
                new(t[$"Count"], 0),
                [
                    new(
                        t[$"Readings"],
                        SeriesStyle.Bars,
                        Tone.Blue,
                        middles,
                        [.. bins.Select(bin => (double)bin.Count)]
                    ),
                    new(
                        t[$"Expected of a normal distribution"],
                        SeriesStyle.Line,
                        Tone.Orange,
                        middles,
                        [.. bins.Select(bin => bin.Expected)]
                    ),
                ]
            );
    }
}
