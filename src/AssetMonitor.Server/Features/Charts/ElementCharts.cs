using System.Diagnostics;

namespace AssetMonitor.Server.Features.Charts;

/// <summary>Every picture that an element's inputs allow.</summary>
/// <param name="OverTime">Those that explain the deadlines.</param>
/// <param name="OfReadings">Those that show what was measured.</param>
/// <param name="OfMember">Null without a section.</param>
internal sealed record ElementCharts(
    IReadOnlyList<Chart> OverTime,
    IReadOnlyList<Chart> OfReadings,
    MemberCharts? OfMember
)
{
    private const int LeastHistogramCount = 8;
    private const int MostMaps = 4;

    public static ElementCharts None { get; } = new([], [], null);

    /// <summary>The one of <see cref="OverTime"/> that shows best why the deadline falls when it does.</summary>
    public Chart? Deciding { get; private init; }

    /// <summary>Why charts that the readings would lead one to expect are missing.</summary>
    public IReadOnlyList<Message> NotDrawn { get; private init; } = [];

    /// <summary>The latest of each grid.</summary>
    public IReadOnlyList<ReadingMap> Maps { get; private init; } = [];

    /// <summary>The model as the forecast had it, with the widths and the damage that recorded defects add.</summary>
    public static ElementModel ModelOf(ForecastInput input, ForecastSettings settings) =>
        ElementModel.Of(DefectReadings.AddedTo(input, settings), settings);

    public static ElementCharts Of(
        Text t,
        ForecastInput input,
        ElementModel model,
        Forecast forecast,
        DateOnly today,
        int? year,
        ForecastSettings settings
    )
    {
        var (time, readings, strength) = (
            new TimeCharts(t, input, forecast, today, settings),
            new InspectionCharts(t),
            model.Strength
        );
        Chart? HistogramOf(Message title, string unit, IReadOnlyList<double> values) =>
            values.Count < LeastHistogramCount
                ? null
                : readings.Histogram(
                    t[title],
                    t[$"{title}, {new Message(unit)}"],
                    Engineering.Inspections.Histogram.Of(values)
                );
        Chart? LatestHistogramOf(Quantity quantity) =>
            input.ReadingsOf(quantity) is [.., var latest] all
                ? HistogramOf(
                    Message.Of($"{Labels.Of(quantity)} on {latest.Date}"),
                    "mm",
                    [.. all.Where(each => each.Date == latest.Date).Select(each => each.Value)]
                )
                : null;

        var points = Isochrone.SurfacePoints(model.Isochrones, model.Timeline);
        var resistance = Isochrone.Resistance(model.Isochrones, model.Timeline, out var whyNoResistance);
        var member = Member.Of(model, out _);
        var (cracks, reliability, capacity) = (
            time.Cracks(model.Cracks),
            time.Reliability(),
            member is null ? null : time.Capacity(member)
        );
        var fronts = model
            .Agents.OrderBy(agent => agent.Cause != forecast.Outlook.Cause)
            .Select(agent => time.Front(agent, model))
            .ToArray();
        Chart?[] overTime = [cracks, .. fronts, reliability, capacity];
        // The headline leads with the gravest work that is due, which need not be the first to fall due.
        var dueWork = DueList.Of(forecast.Outlook, today, settings).Works.FirstOrDefault(work => work.IsDue);
        var leadingState = dueWork?.State ?? forecast.Outlook.Governing;
        var isLedByDefect = leadingState is LimitStateId.DefectToPatch or LimitStateId.DefectToRepair;
        var isLedByGauge = leadingState == LimitStateId.CrackWidth && cracks is null;
        var ofGoverning = leadingState switch
        {
            LimitStateId.CrackWidth => cracks,
            LimitStateId.Strength or LimitStateId.CapacityLoss => capacity,
            LimitStateId.Shear or LimitStateId.Leaching or LimitStateId.Fracture or LimitStateId.Scaling => reliability,
            LimitStateId.Depassivation
            or LimitStateId.Cracking
            or LimitStateId.LocalDamage
            or LimitStateId.Verdict
            or LimitStateId.DefectToPatch
            or LimitStateId.DefectToRepair
            or null => fronts.FirstOrDefault(),
            _ => throw new UnreachableException(),
        };
        var movements = new MovementCharts(t, new(input, settings), today).All();
        var isLedByMovement = dueWork is null && forecast.Outlook.Unassessed.Contains(Hazard.Movement);
        Chart?[] ofReadings =
        [
            .. movements,
            readings.Chloride(
                [
                    .. model.ChlorideProfiles.Select(each =>
                        (t[Label(each.Spot)], each.Points, each.InitialPct, each.Fit)
                    ),
                ],
                t[ChlorideBase.Cement],
                model.Cover?.Median(),
                settings.For(model.Timeline.Current.Element).Chloride.CriticalMeanPct
            ),
            readings.Isochrones([
                .. model.Isochrones.Select(each =>
                    (
                        t[Label(each.Spot)],
                        each.Spot.Readings.Select(point => (point.DepthMm!.Value, point.Value)),
                        each.Zones
                    )
                ),
            ]),
            resistance is not null ? readings.Resistance(points, 1, resistance) : null,
            strength.Calibration is { } calibration ? readings.Calibration(strength.Pairs, calibration) : null,
            HistogramOf(
                strength.Basis == Basis.Measured
                    ? Labels.Of(Quantity.Strength)
                    : Message.Of($"Strength by uncalibrated rebound"),
                "MPa",
                strength.StrengthsMPa
            ),
            LatestHistogramOf(Quantity.Carbonation),
            LatestHistogramOf(Quantity.Cover),
        ];
        return new(
            [.. overTime.OfType<Chart>()],
            [.. ofReadings.OfType<Chart>()],
            member is null ? null : MemberCharts.Of(t, member, input, forecast, year ?? today.Year, settings)
        )
        {
            NotDrawn = whyNoResistance is null ? [] : [whyNoResistance],
            // No curve shows why a recorded defect is due, and a gauge has a chart of its own.
            Deciding =
                isLedByMovement ? movements.FirstOrDefault()
                : isLedByDefect || isLedByGauge ? null
                : ofGoverning ?? reliability ?? overTime.OfType<Chart>().FirstOrDefault(),
            Maps =
            [
                .. ReadingGrids
                    .AllOf(input.Readings)
                    .Take(MostMaps)
                    .Select(grids => ReadingMap.Of(t, grids, grids.ScaleFor(input.Element, settings), grids.Latest)),
            ],
        };
    }

    private static Message Label(Spot spot) =>
        spot.Location is null ? Message.Of($"{spot.Date}") : Message.Of($"{spot.Date}, {spot.Location}");
}
