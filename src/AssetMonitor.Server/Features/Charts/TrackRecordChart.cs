using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Charts;

internal static class TrackRecordChart
{
    public static Chart Of(Text t, QuantityRecord record)
    {
        var (scores, unit) = (record.Charted, t.Unit(TrackRecordWords.UnitOf(record.Quantity)));
        var greatest = 1.06 * scores.Max(score => Math.Max(score.Measured, score.Median));
        var points = scores
            .GroupBy(score => score.Evidence!.Value)
            .OrderByDescending(kind => kind.Key)
            .Select(kind => new Series(
                t[TrackRecordWords.SourceOf(kind.Key)],
                kind.Key == Evidence.None ? SeriesStyle.Crosses : SeriesStyle.Points,
                kind.Key == Evidence.Tested ? Tone.Blue
                    : kind.Key == Evidence.Inferred ? Tone.Orange
                    : Tone.Grey,
                [.. kind.Select(score => score.Median)],
                [.. kind.Select(score => score.Measured)]
            ));
        var sample =
            scores.Count < record.Count ? " " + t[$"It shows {scores.Count:N0} of {record.Count:N0} surveys."] : "";
        return new(
            t[$"{Labels.Of(record.Quantity)}: measured against forecast"],
            t[$"Each point is one survey of one element. A point above the line was worse than forecast."] + sample,
            new($"{t[$"Forecast"]}, {unit}", 0, greatest),
            new($"{t[$"Measured"]}, {unit}", 0, greatest),
            [new("", SeriesStyle.Dashed, Tone.Grey, [0, greatest], [0, greatest]), .. points]
        );
    }
}
