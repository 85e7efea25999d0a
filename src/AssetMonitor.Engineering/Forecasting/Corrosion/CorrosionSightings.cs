using AssetMonitor.Engineering.Declarations;
using MathNet.Numerics.Statistics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Finds the earliest readings that show corrosion to have started, and warns of them.</summary>
internal static class CorrosionSightings
{
    public static Sighting? Damage(ForecastContext context)
    {
        var seen = context.Input.ReadingsOf(Quantity.Damage).Where(reading => reading.Value > 0)
            .OrderBy(reading => reading.Date).ThenByDescending(reading => reading.Value).FirstOrDefault();
        return seen is null ? null : Noted(context, new(seen.Date, Cause.SeenDamage,
            Message.Of($"Corrosion damage was seen on {seen.Value:G3}% of the surface {Place(seen.Location)} on {seen.Date}.")));
    }

    public static Sighting? FrontAtSteel(ForecastContext context, ElementModel model, IEnumerable<CorrosionAgent> agents)
    {
        if (model.Cover is null)
            return null;

        var coverAt = context.Input.ReadingsOf(Quantity.Cover).Where(reading => reading.Location is not null)
            .GroupBy(reading => Lookalikes.Fold(reading.Location!))
            .ToDictionary(spot => spot.Key, spot => spot.Select(reading => reading.Value).Median());

        // Rounded, so that a front of exactly the entered cover counts although the median went through a logarithm.
        var medianMm = Math.Round(model.Cover.Median(), 6);
        var (agent, front, coverMm) = agents
            .SelectMany(agent => agent.Readings.Select(front => (Agent: agent, Front: front,
                CoverMm: front.Location is null || coverAt.Count == 0 ? medianMm : coverAt.GetValueOrDefault(Lookalikes.Fold(front.Location), medianMm))))
            .Where(each => each.Front.DepthMm >= each.CoverMm)
            .OrderBy(each => each.Front.Date).ThenByDescending(each => each.Front.DepthMm - each.CoverMm)
            .FirstOrDefault();
        return front is null ? null : Noted(context, new(front.Date, agent.Cause,
            Message.Of($"The front had reached the steel {Place(front.Location)} on {front.Date}: {front.DepthMm:0.#} mm deep, under a cover of {coverMm:0.#} mm.")));
    }

    public static Message Place(string? location) => location is null ? Message.Of($"at an unnamed spot") : Message.Of($"at {location}");

    private static Sighting Noted(ForecastContext context, Sighting sighting)
    {
        context.Warn(sighting.What);
        return sighting;
    }
}
