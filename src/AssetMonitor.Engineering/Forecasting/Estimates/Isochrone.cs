using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Deterioration;
using AssetMonitor.Engineering.Inspections;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>A microhardness profile with its zones.</summary>
public sealed record Isochrone(Spot Spot, MicrohardnessProfileResult Zones)
{
    /// <summary>The calculator warns of nothing else.</summary>
    internal bool MissesCore => Zones.Warnings.Count > 0;

    /// <summary>The share of strength left at the surface, against the days of exposure.</summary>
    public static IReadOnlyList<ResistancePoint> SurfacePoints(IEnumerable<Isochrone> isochrones, Timeline timeline) =>
        [
            .. isochrones.Select(each => new ResistancePoint
            {
                Days = Math.Round(timeline.ExposureYearsOn(each.Spot.Date) * Numerics.Years.Days),
                Ratio = each.Zones.SurfaceRatio,
            }),
        ];

    /// <summary>The fall of that share with time, or null until two dates show a loss.</summary>
    public static ChemicalResistanceResult? Resistance(IReadOnlyList<Isochrone> isochrones, Timeline timeline) =>
        Resistance(isochrones, timeline, out _);

    /// <param name="whyNone">Why profiles of several days give none.</param>
    internal static ChemicalResistanceResult? Resistance(
        IReadOnlyList<Isochrone> isochrones,
        Timeline timeline,
        out Message? whyNone
    )
    {
        whyNone = null;
        if (isochrones.DistinctBy(each => each.Spot.Date).Count() < 2)
            return null;

        try
        {
            return ChemicalResistance.Calculate(new() { Points = SurfacePoints(isochrones, timeline) });
        }
        catch (InputException refused)
        {
            whyNone = Message.Of(
                $"The microhardness profiles give no trend of the surface's strength. {refused.Problems[0].Message}"
            );
            return null;
        }
    }

    internal static Noted<IReadOnlyList<Isochrone>> AllOf(ElementFacts facts)
    {
        var notes = new Notes();
        var isochrones = new List<Isochrone>();
        var spots = Spots.Of(facts.Input.Readings, Quantity.Microhardness).ToArray();
        foreach (var spot in spots)
        {
            var zones = notes.Attempt($"The microhardness profile {spot.Name}", () =>
                MicrohardnessProfile.Calculate(
                    new()
                    {
                        Points =
                        [
                            .. spot.Readings.Select(point => new HardnessPoint
                            {
                                DepthMm = point.DepthMm ?? double.NaN,
                                Hardness = point.Value,
                            }),
                        ],
                        Tolerance = facts.Settings.Inspections.HardnessTolerance,
                    }
                )
            );
            if (zones is not null)
                isochrones.Add(new(spot, zones));
        }

        NoteUnreadFronts(facts, notes, spots, isochrones);
        return notes.With<IReadOnlyList<Isochrone>>(isochrones);
    }

    // Until a later survey of the attack, a profile that gives no front, or only a lower bound, may hide a deep one.
    private static void NoteUnreadFronts(ElementFacts facts, Notes notes, Spot[] spots, List<Isochrone> isochrones)
    {
        var timeline = facts.Timeline;
        var latest = spots
            .Select(spot => spot.Date)
            .Concat(facts.Input.ReadingsOf(Quantity.AttackDepth).Select(reading => reading.Date))
            .Max(date => (DateOnly?)timeline.CampaignOf(date));
        var unread = spots
            .Where(spot => timeline.CampaignOf(spot.Date) == latest && timeline.IsOfPresentCover(spot.Date))
            .Where(spot => isochrones.Find(isochrone => isochrone.Spot == spot) is null or { MissesCore: true });
        if (unread.FirstOrDefault() is { } first)
            notes.Unassessed(
                Hazard.Attack,
                $"The microhardness profile {first.Name} does not show where the sound concrete begins. Measure deeper there."
            );
    }
}
