using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>The readings of one quantity, day and location: a profile, or a test area.</summary>
public sealed record Spot(DateOnly Date, string? Location, IReadOnlyList<Reading> Readings)
{
    public Message Name => Message.Of($"{Spots.Place(Location)} on {Date}");
}

internal static class Spots
{
    public static IEnumerable<Spot> Of(IEnumerable<Reading> readings, Quantity quantity) =>
        ForecastInput
            .InFixedOrder(readings.Where(reading => reading.Quantity == quantity).Select(reading => reading.Placed()))
            .GroupBy(reading => (reading.Date, KeyOf(reading.Location)))
            .Select(spot => new Spot(spot.Key.Date, spot.First().Location, [.. spot]));

    public static Message Place(string? location) =>
        location is null ? Message.Of($"at an unnamed spot") : Message.Of($"at {location}");

    /// <summary>The first few of several locations.</summary>
    public static Message Places(IEnumerable<SpotValue> spots)
    {
        const int MostNamed = 5;
        var names = spots.Select(spot => spot.Location).OfType<string>().DistinctBy(KeyOf).ToArray();
        var listed = string.Join(", ", names.Take(MostNamed)) + (names.Length > MostNamed ? "…" : "");
        return Place(names.Length == 0 ? null : listed);
    }

    /// <inheritdoc cref="Reading.KeyOf"/>
    public static string KeyOf(string? location) => Reading.KeyOf(location);

    /// <summary>Of each location's values, those of the latest campaign that read it.</summary>
    public static SpotValue[] Standing(Timeline timeline, IEnumerable<SpotValue> spots) =>
        [
            .. spots
                .GroupBy(spot => KeyOf(spot.Location))
                .SelectMany(place =>
                    place.GroupBy(spot => timeline.CampaignOf(spot.Date)).MaxBy(campaign => campaign.Key)!
                ),
        ];

    /// <summary>Of each location's values, those after the last campaign that found it wholly clean.</summary>
    public static IEnumerable<SpotValue[]> SinceClean(
        Timeline timeline,
        IEnumerable<SpotValue> spots,
        Func<SpotValue, bool> isClean
    ) =>
        from place in spots.GroupBy(spot => KeyOf(spot.Location))
        let cleanOn = place
            .GroupBy(spot => timeline.CampaignOf(spot.Date))
            .Where(campaign => campaign.All(isClean))
            .Max(campaign => (DateOnly?)campaign.Key)
        select place.Where(spot => cleanOn is null || timeline.CampaignOf(spot.Date) > cleanOn).ToArray();
}
