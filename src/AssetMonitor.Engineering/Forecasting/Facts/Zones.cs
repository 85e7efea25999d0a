using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Inspections;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>A value found at one spot: a reading, or what a profile or a rebound area comes to.</summary>
internal sealed record SpotValue(DateOnly Date, string? Location, double Value)
{
    /// <summary>Where the value only stands in for a bound.</summary>
    public Bound? Bound { get; init; }

    public static SpotValue Of(Reading reading)
    {
        // Half of the limit stands in for "<", but half of a negative one, as in "<-350 mV", lies on the wrong side of it.
        var value = reading.Value > reading.AtMost ? Math.BitDecrement(reading.AtMost.Value) : reading.Value;
        return new(reading.Date, reading.Location, value) { Bound = reading.Bound };
    }

    public static SpotValue Of(FrontReading front) =>
        new(front.Date, front.Location, front.DepthMm) { Bound = front.Bound };
}

/// <summary>The spots of one campaign that speak for the element: its worst zone, or else all of them.</summary>
/// <param name="Date">The campaign's first day.</param>
/// <param name="Spots">The worst first.</param>
internal sealed record Zone(DateOnly Date, IReadOnlyList<SpotValue> Spots)
{
    public double[] Values { get; } = [.. Spots.Select(spot => spot.Value)];

    public Bound?[] Bounds => [.. Spots.Select(spot => spot.Bound)];

    public double Mean => Values.Average();
}

/// <summary>The worst zone governs: good readings elsewhere, or later, must not average a bad part away.</summary>
internal static class Zones
{
    /// <summary>Fewer bad readings than this are a bad spot, which the defects see to.</summary>
    public const int LeastSpots = 2;

    /// <summary>One zone for each campaign that counts, oldest first. It warns of what it set aside.</summary>
    /// <param name="grows">
    /// The quantity is a front, which a later survey cannot find shallower at the same place.
    /// </param>
    public static Noted<IReadOnlyList<Zone>> Of(
        ElementFacts facts,
        Message label,
        IEnumerable<SpotValue> spots,
        UnsafeSide side,
        bool grows = false
    )
    {
        var notes = new Notes();
        var zones = new List<Zone>();
        foreach (var campaign in ByCampaign(facts, spots))
        {
            var zone = WorstOf(facts, campaign, side);
            if (zone.Spots.Count < campaign.Count())
                notes.Warn(
                    $"{label}: the survey of {zone.Date} shows a worse zone {Spots.Places(zone.Spots)}. The forecast is based on that zone, which has {zone.Spots.Count} of the {campaign.Count()} readings."
                );

            var worse = zones.FindLast(earlier => IsFarWorse(facts, earlier, zone, side, grows));
            if (worse is null || ReadsAgain(campaign, worse))
                zones.Add(zone);
            if (worse is not null)
                WarnOfBetterSurvey(notes, label, worse, zone, isCounted: zones[^1] == zone);
        }

        return notes.With<IReadOnlyList<Zone>>(zones);
    }

    public static IEnumerable<IGrouping<DateOnly, SpotValue>> ByCampaign(
        ElementFacts facts,
        IEnumerable<SpotValue> spots
    ) => spots.GroupBy(spot => facts.Timeline.CampaignOf(spot.Date)).OrderBy(campaign => campaign.Key);

    /// <summary>The readings up to the first wide gap from the worst end, if enough lie on both sides of it.</summary>
    public static Zone WorstOf(ElementFacts facts, IGrouping<DateOnly, SpotValue> campaign, UnsafeSide side)
    {
        var worstFirst = campaign
            .OrderBy(spot => side == UnsafeSide.High ? -spot.Value : spot.Value)
            .ThenBy(spot => spot.Location, StringComparer.Ordinal)
            .ThenBy(spot => spot.Bound?.IsLower)
            .ToArray();
        var leastCount = Math.Max(
            LeastSpots,
            (int)Math.Ceiling(facts.Settings.Judgement.LeastZoneShare * worstFirst.Length - 1e-9)
        );
        for (var count = leastCount; count <= worstFirst.Length - LeastSpots; count++)
        {
            if (AreFarApart(facts.Settings, worstFirst[count - 1].Value, worstFirst[count].Value, side))
                return new(campaign.Key, worstFirst[..count]);
        }

        return new(campaign.Key, worstFirst);
    }

    private static bool AreFarApart(ForecastSettings settings, double worse, double better, UnsafeSide side)
    {
        var (high, low) = side == UnsafeSide.High ? (worse, better) : (better, worse);
        return high >= settings.Judgement.ZoneFactor * Math.Max(low, settings.Estimator.LeastLengthMm) - 1e-9;
    }

    private static bool IsFarWorse(ElementFacts facts, Zone earlier, Zone later, UnsafeSide side, bool grows)
    {
        var timeline = facts.Timeline;
        // Under a new cover a front starts again, and young concrete gains strength.
        var isComparable = grows
            ? timeline.IsOfPresentCover(earlier.Date) == timeline.IsOfPresentCover(later.Date)
                && timeline.ExposureYearsOn(earlier.Date) <= timeline.ExposureYearsOn(later.Date)
            : facts.Input.AgeYearsOn(earlier.Date) >= facts.Settings.FirstFrontReadingYears;
        return isComparable
            && earlier.Spots.Count >= LeastSpots
            && AreFarApart(facts.Settings, earlier.Mean, later.Mean, side);
    }

    private static bool ReadsAgain(IEnumerable<SpotValue> campaign, Zone earlier)
    {
        var places = campaign.Select(spot => Spots.KeyOf(spot.Location)).ToHashSet();
        return earlier.Spots.All(spot => spot.Location is not null && places.Contains(Spots.KeyOf(spot.Location)));
    }

    private static void WarnOfBetterSurvey(Notes notes, Message label, Zone worse, Zone better, bool isCounted)
    {
        if (isCounted)
            notes.Warn(
                $"{label}: the survey of {better.Date} is far better than that of {worse.Date} at the same locations. The forecast uses both. If one survey is wrong, exclude its readings."
            );
        else
            notes.Warn(
                $"{label}: the survey of {better.Date} is far better than that of {worse.Date}, but was made at other locations. The forecast is based on the worse survey."
            );
    }
}
