using System.Diagnostics;

namespace AssetMonitor.Server.Features.Charts;

/// <summary>
/// An element's charts against time. They share one axis, from commissioning to a little past the deadlines.
/// </summary>
internal sealed class TimeCharts(
    Text t,
    ForecastInput input,
    Forecast forecast,
    DateOnly today,
    ForecastSettings settings
)
{
    private const int MostCracks = 10;

    private readonly double startYear = Chart.YearOf(input.Commissioned);
    private readonly double spanYears = SpanYears(input, forecast.Outlook, today, settings);

    public Chart Front(CorrosionAgent agent, ElementModel model)
    {
        // Close steps wherever a front sets off, since it then moves fastest.
        var (cover, timeline) = (model.Cover, model.Timeline);
        var starts = input.Repairs.Select(repair => input.AgeYearsOn(repair.Date)).Append(0);
        var ages = starts
            .SelectMany(start => Chart.Steps(0, 1, 40).Select(root => start + root * root * spanYears))
            .Where(age => age <= spanYears)
            .Order()
            .ToArray();
        var years = ages.Select(age => startYear + age).ToArray();
        double[] Depths(double shareOfSpots) =>
            [.. ages.Select(age => agent.DepthMm(timeline.ExposureYearsAt(age, agent.Info), shareOfSpots))];
        double[] Level(double value) => [value, value];
        double[] covered = [startYear + timeline.FrontsFromYears, startYear + spanYears];

        var median = Depths(0.5);
        List<Series> series =
        [
            new(t[$"Front at 90% of spots"], SeriesStyle.Band, Tone.Blue, years, Depths(0.05), Depths(0.95)),
            new(
                FrontLabel(agent.Evidence),
                agent.Basis == Basis.Measured ? SeriesStyle.Line : SeriesStyle.Dashed,
                Tone.Blue,
                years,
                median
            ),
        ];
        if (cover is not null && agent.Rates.Count > 0)
        {
            series.Add(
                new(
                    t[$"Cover at 90% of spots"],
                    SeriesStyle.Band,
                    Tone.Orange,
                    covered,
                    Level(cover.P05()),
                    Level(cover.P95())
                )
            );
            series.Add(new(t[$"Median cover"], SeriesStyle.Line, Tone.Orange, covered, Level(cover.Median())));
        }

        foreach (var same in agent.Readings.GroupBy(each => each.IsLowerBound ? true : each.Bound?.IsLower))
            series.Add(
                new(
                    same.Key switch
                    {
                        true => t[$"Known only to be deeper"],
                        false => t[$"Known only to be shallower"],
                        null => t[$"Readings"],
                    },
                    same.Key is null ? SeriesStyle.Points : SeriesStyle.Crosses,
                    same.Key == true ? Tone.Red : Tone.Purple,
                    [.. same.Select(each => Chart.YearOf(each.Date))],
                    [.. same.Select(each => each.DepthMm)]
                )
            );

        var deepestMm = agent.Readings.Select(each => each.DepthMm).Append(median[^1]).Append(cover?.P95() ?? 1).Max();
        if (cover is not null && agent.Cause == Cause.Frost)
        {
            var limitMm = settings.Hazards.ScaledCoverShare * cover.Median();
            series.Add(
                new(
                    t[$"Greatest loss to frost that is allowed"],
                    SeriesStyle.Line,
                    Tone.Orange,
                    covered,
                    Level(limitMm)
                )
            );
        }
        else if (cover is not null && agent.Rates.Count > 0 && model.Scaling is { } scaling)
        {
            var thinned = new ThinnedCover(timeline, scaling.Front, settings.LeastFrontExponent);
            series.Add(
                new(
                    t[$"Cover left after frost scaling"],
                    SeriesStyle.Dashed,
                    Tone.Orange,
                    years,
                    [.. ages.Select(age => Math.Max(0, cover.Median() - thinned.LostMmAt(age)))]
                )
            );
        }

        var (title, caption) =
            agent.Cause == Cause.Frost
                ? (
                    t[Quantity.Scaling],
                    t[$"Concrete that frost scales off the surface reduces both the cover and the section."]
                )
            : agent.Rates.Count > 0
                ? (
                    t[$"{Labels.Of(agent.Cause)}: the front against the cover"],
                    t[$"Steel starts to rust where the front is deeper than the cover."]
                )
            : (t[agent.Cause], t[$"The attack is on the top face. It removes concrete, but does not reach the steel."]);
        if (cover is not null && agent.Rates.Count > 0 && input.AgeYearsOn(today) is > 0 and var ageYears)
        {
            var exposureYears = timeline.ExposureYearsAt(ageYears, agent.Info);
            caption +=
                " "
                + t[
                    $"Today the forecast puts the front at {agent.DepthMm(exposureYears, 0.5):0} mm, and at {agent.DepthMm(exposureYears, 0.9):0} mm or more at one spot in ten. It takes the median cover as {cover.Median():0} mm."
                ];
        }

        return Of(title, caption, new(t[$"Depth, mm"], 0, deepestMm * 1.2), series);
    }

    public Chart Capacity(Member member)
    {
        var snapshots = MemberSnapshot.Of(
            member,
            settings,
            Chart.Steps(member.Model.Timeline.CapacityFromYears + 0.002, spanYears, 24),
            sampleCount: 256
        );
        double[] Of(Func<MemberSnapshot, double> value) => [.. snapshots.Select(value)];
        var years = Of(each => startYear + each.AgeYears);
        List<Series> series =
        [
            new(
                t[$"90% of spots"],
                SeriesStyle.Band,
                Tone.Blue,
                years,
                Of(each => each.Capacity.Low),
                Of(each => each.Capacity.High)
            ),
            new(t[$"Median capacity"], SeriesStyle.Line, Tone.Blue, years, Of(each => each.Capacity.Median)),
        ];
        if (member.MainLoad.Total > 0)
            series.Add(
                new(
                    t[$"90% of 50-year loads"],
                    SeriesStyle.Band,
                    Tone.Orange,
                    years,
                    Of(each => each.Load.Low),
                    Of(each => each.Load.High)
                )
            );
        return this.Of(
            t[$"Capacity over time"],
            t[$"The load that the member can still carry as it loses steel and concrete."],
            new(MemberCharts.AxisOf(t, member.IsColumn), 0),
            series
        );
    }

    public Chart? Cracks(IEnumerable<Crack> cracks)
    {
        var series = new List<Series>();
        var endYear = startYear + spanYears;
        var measured = cracks.Where(crack => crack.Widths.Count > 0).ToArray();
        var widest = measured.OrderByDescending(crack => crack.Widths[^1].Value).Take(MostCracks).ToArray();
        foreach (var (index, crack) in measured.Where(widest.Contains).Index())
        {
            var latestYear = Chart.YearOf(crack.Widths[^1].Date);
            var ahead = Chart.Steps(0, Math.Max(1, endYear - latestYear), 30);
            series.Add(
                new(
                    crack.Location ?? t[$"Readings"],
                    SeriesStyle.Points,
                    Chart.ToneOf(index),
                    [.. crack.Widths.Select(each => Chart.YearOf(each.Date))],
                    [.. crack.Widths.Select(each => each.Value)]
                )
            );
            series.Add(
                new(
                    "",
                    SeriesStyle.Dashed,
                    Chart.ToneOf(index),
                    [.. ahead.Select(years => latestYear + years)],
                    [.. ahead.Select(crack.WidthMmAfter)]
                )
            );
        }

        var limitMm = input.Element.CrackLimitMm ?? settings.For(input.Element).CrackLimitMm;
        return series.Count == 0
            ? null
            : Of(
                measured.Length > MostCracks
                    ? t[$"The widest {MostCracks} of {measured.Length} cracks against their limit"]
                    : t[$"Cracks against their limit"],
                t[$"Dashed lines show the forecast of each crack from its latest reading."],
                new(
                    t[$"Crack width, mm"],
                    0,
                    1.4
                        * series
                            .Where(each => each.Style == SeriesStyle.Points)
                            .SelectMany(each => each.Y)
                            .Append(limitMm)
                            .Max()
                ),
                [
                    .. series,
                    new(t[$"Crack width limit"], SeriesStyle.Line, Tone.Red, [startYear, endYear], [limitMm, limitMm]),
                ]
            );
    }

    public Chart? Reliability()
    {
        var states = forecast.LimitStates.Where(state => state.Curve is not null).ToArray();
        if (states.Length == 0)
            return null;

        double[] years = [startYear, startYear + spanYears];
        var curves = states
            .Select(
                (state, index) =>
                {
                    var ages = Chart.Steps(state.Curve!.StartYears, spanYears, 80);
                    return new Series(
                        t[state.Id],
                        SeriesStyle.Line,
                        Chart.ToneOf(index),
                        [.. ages.Select(age => startYear + age)],
                        [.. ages.Select(state.Curve.At)]
                    );
                }
            )
            .ToArray();
        var targets = states
            .Select(state => Math.Round(state.TargetBeta!.Value, 2))
            .Distinct()
            .Select(target => new Series(
                t[$"Target {target}"],
                SeriesStyle.Dashed,
                Tone.Grey,
                years,
                [.. years.Select(_ => target)]
            ));
        return Of(
            t[$"Reliability over time"],
            t[Glossary.Reliability],
            new(
                t[$"Reliability index β"],
                Math.Floor(Math.Min(0, curves.Min(curve => curve.Y.Min()))),
                BetaCurve.Limit + 0.3
            ),
            [.. curves, .. targets]
        );
    }

    private string FrontLabel(Evidence evidence) =>
        evidence switch
        {
            Evidence.Tested => t[$"Median front"],
            Evidence.Inferred => t[$"Median front, inferred"],
            Evidence.None => t[$"Median front, assumed"],
            _ => throw new UnreachableException(),
        };

    private Chart Of(string title, string caption, Axis y, IReadOnlyList<Series> series)
    {
        List<Mark> marks = [new(t[$"Today"], Tone.Grey, Chart.YearOf(today))];
        marks.AddRange(input.Repairs.Select(repair => new Mark(t[repair.Kind], Tone.Green, Chart.YearOf(repair.Date))));
        if (forecast.Outlook.ProtectDeadline is { } protect)
            marks.Add(
                new(
                    Mark.LabelOf(
                        t,
                        t[Remedy.Protect],
                        Outlook.EvidenceOf(forecast.Outlook.ProtectBasis, forecast.Outlook.ProtectEvidence)
                    ),
                    Tone.Orange,
                    Chart.YearOf(protect)
                )
            );
        if (forecast.Outlook.RepairDeadline is { } repair)
            marks.Add(
                new(
                    Mark.LabelOf(
                        t,
                        forecast.Outlook.Cause == Cause.RecordedDefect ? t[$"Deadline of a defect"] : t[$"Deadline"],
                        forecast.Outlook.EvidenceOfDate()
                    ),
                    Tone.Red,
                    Chart.YearOf(repair)
                )
            );
        if (
            forecast.Outlook.Range is { Earliest: { } earliest, Latest: var latest }
            && Chart.YearOf(earliest) < startYear + spanYears
        )
        {
            var endYear = Math.Min(latest is { } day ? Chart.YearOf(day) : double.MaxValue, startYear + spanYears);
            marks.Add(new(t[$"Deadline's range"], Tone.Red, Chart.YearOf(earliest), endYear));
        }

        return new(title, caption, new(t[$"Year"], startYear, startYear + spanYears, IsYear: true), y, series)
        {
            Marks = marks,
        };
    }

    private static double SpanYears(ForecastInput input, Outlook outlook, DateOnly today, ForecastSettings settings)
    {
        var deadlineYears = outlook.RepairDeadline is { } deadline ? input.AgeYearsOn(deadline) : settings.HorizonYears;
        return Math.Min(
            new Timeline(input, settings).HorizonYears,
            Math.Max(deadlineYears * 1.25, input.AgeYearsOn(today) + 20)
        );
    }
}
