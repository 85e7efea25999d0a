using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Inspections;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>The blows of one day at one location.</summary>
/// <param name="Rebound">Null when the area is void, for <paramref name="Reason"/>.</param>
public sealed record AreaReading(DateOnly Date, string? Location, int Blows, double? Rebound, Message? Reason);

/// <summary>Sorts one element's rebound readings into areas, and pairs them with its cores.</summary>
public static class ReboundAreas
{
    public static IReadOnlyList<AreaReading> Of(IEnumerable<Reading> readings, InspectionRules rules) =>
        [
            .. Spots
                .Of(readings, Quantity.Rebound)
                .Select(spot =>
                {
                    // A lone value is one that the instrument has reduced already.
                    var area = spot.Readings is [var lone]
                        ? new(true, lone.Value, null)
                        : ReboundArea.Calculate(
                            new()
                            {
                                Readings = [.. spot.Readings.Select(blow => blow.Value)],
                                Standard = rules.Standard,
                            },
                            rules
                        );
                    return new AreaReading(spot.Date, spot.Location, spot.Readings.Count, area.Rebound, area.Reason);
                }),
        ];

    /// <summary>Each core counts once, with the area nearest to it in time.</summary>
    public static IEnumerable<CalibrationPair> Pairs(IEnumerable<Reading> readings, InspectionRules rules)
    {
        var pulses = new Pulses(readings, rules);
        var areas = Of(readings, rules)
            .Where(area => area is { Location: not null, Rebound: not null })
            .ToLookup(area => Lookalikes.Fold(area.Location!));
        foreach (var cores in Spots.Of(readings, Quantity.Strength).Where(spot => spot.Location is not null))
        {
            int DaysApart(AreaReading area) => Math.Abs(area.Date.DayNumber - cores.Date.DayNumber);
            if (
                areas[Lookalikes.Fold(cores.Location!)].MinBy(DaysApart) is { } nearest
                && DaysApart(nearest) <= rules.PairWithinDays
            )
                yield return new(
                    nearest.Date > cores.Date ? nearest.Date : cores.Date,
                    nearest.Rebound!.Value,
                    cores.Readings.Average(core => core.CubeMPa)
                )
                {
                    VelocityMS = pulses.VelocityMSAt(nearest),
                };
        }
    }
}
