using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Deterioration;
using AssetMonitor.Engineering.Inspections;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>A microhardness profile with its zones.</summary>
public sealed record Isochrone(Spot Spot, MicrohardnessProfileResult Zones)
{
    /// <summary>The share of strength left at the surface, against the days since commissioning.</summary>
    public static IReadOnlyList<ResistancePoint> SurfacePoints(IEnumerable<Isochrone> isochrones, DateOnly commissioned) =>
        [.. isochrones.Select(each => new ResistancePoint { Days = each.Spot.Date.DayNumber - commissioned.DayNumber, Ratio = each.Zones.SurfaceRatio })];

    /// <summary>The fall of that share with time, or null until two dates show a loss.</summary>
    public static ChemicalResistanceResult? Resistance(IReadOnlyList<Isochrone> isochrones, DateOnly commissioned)
    {
        try
        {
            return isochrones.Count < 2 ? null : ChemicalResistance.Calculate(new() { Points = SurfacePoints(isochrones, commissioned) });
        }
        catch (InputException)
        {
            return null;
        }
    }

    internal static IReadOnlyList<Isochrone> AllOf(ForecastContext context)
    {
        var isochrones = new List<Isochrone>();
        foreach (var spot in Spots.Of(context.Input.Readings, Quantity.Microhardness))
        {
            var zones = context.Attempt($"The microhardness profile {spot.Name}", () => MicrohardnessProfile.Calculate(new()
            {
                Points = [.. spot.Readings.Select(point => new HardnessPoint { DepthMm = point.DepthMm ?? double.NaN, Hardness = point.Value })],
                Tolerance = context.Settings.Inspections.HardnessTolerance,
            }));
            if (zones is not null)
                isochrones.Add(new(spot, zones));
        }

        return isochrones;
    }
}
