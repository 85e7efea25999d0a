using AssetMonitor.Engineering.Inspections;

namespace AssetMonitor.Server.Features.Calculators;

/// <summary>An element's readings that still count, laid out as calculators take them.</summary>
internal sealed class KnownReadings(KnownValues known)
{
    private readonly ElementModel model = known.Model;
    private readonly ForecastInput current = known.Model.Timeline.Current;

    public Known<FrontSurvey[]> CarbonationSurveys =>
        Measured<FrontSurvey[]>(
            [
                .. current
                    .ReadingsOf(Quantity.Carbonation)
                    .GroupBy(reading => reading.Date, reading => reading.Value)
                    .Select(day => new FrontSurvey { Years = AgeYearsOn(day.Key), DepthsMm = [.. day] }),
            ],
            current.ReadingsOf(Quantity.Carbonation)
        );

    public Known<double[]> StrengthsMPa =>
        Known.Of<double[]>(
            [.. model.Strength.Trusted.Select(spot => Known.Round(spot.Value))],
            Origin.Measured,
            $"The cores and the calibrated rebound areas, as the cube strengths that the forecast takes."
        );

    public IReadOnlyList<double>? LatestReboundArea =>
        current.ReadingsOf(Quantity.Rebound) is [.., var last] blows
            ?
            [
                .. blows
                    .Where(blow => (blow.Date, blow.Location) == (last.Date, last.Location))
                    .Select(blow => blow.Value),
            ]
            : null;

    public IReadOnlyList<SonRebCore> SonRebCores => Pulses.CoresOf(current.CalibrationPairs ?? []);

    /// <summary>The latest rebound area at which a pulse velocity was read too.</summary>
    public (double Rebound, double VelocityMS)? LatestPulsedArea
    {
        get
        {
            var pulses = new Pulses(current.Readings, known.Settings.Inspections);
            var area = model.Strength.Areas.LastOrDefault(each =>
                each.Rebound is not null && pulses.VelocityMSAt(each) is not null
            );
            return area is null
                ? null
                : (Known.Round(area.Rebound!.Value), Known.Round(pulses.VelocityMSAt(area)!.Value));
        }
    }

    public IReadOnlyList<HardnessPoint>? LatestHardnessProfile =>
        model.Isochrones is [.., var latest]
            ?
            [
                .. latest.Spot.Readings.Select(point => new HardnessPoint
                {
                    DepthMm = point.DepthMm!.Value,
                    Hardness = point.Value,
                }),
            ]
            : null;

    /// <summary>The mean speed of the front, up to the latest microhardness profile.</summary>
    public double? FrontMmPerDay =>
        model.Isochrones is [.., var latest]
            ? Math.Round(
                latest.Zones.FrontMm / Math.Max(1, latest.Spot.Date.DayNumber - current.Commissioned.DayNumber),
                6
            )
            : null;

    public Known<double>? CrackWidthMm => LatestOf(WidestCrack?.Widths);

    public Known<double>? CrackLengthMm => LatestOf(WidestCrack?.Lengths);

    /// <summary>The one crack that a width and a length are both taken from.</summary>
    public Crack? WidestCrack =>
        model.Cracks.MaxBy(crack => (crack.Widths is [.., var width] ? width.Value : 0, crack.Lengths.Count));

    public double AgeYearsOn(DateOnly date) => Known.Round(model.Timeline.ExposureYearsOn(date));

    private static Known<double>? LatestOf(IReadOnlyList<Reading>? readings) =>
        readings is [.., var last] ? Measured(last.Value, [last]) : null;

    private static Known<T> Measured<T>(T value, IEnumerable<Reading> readings) =>
        readings.Any(reading => (reading.AtLeast ?? reading.AtMost) is not null)
            ? Known.Of(
                value,
                Origin.Assumed,
                $"One reading gives only a limit, such as >20, but this calculator treats it as exact."
            )
            : Known.Of(value, Origin.Measured);
}
