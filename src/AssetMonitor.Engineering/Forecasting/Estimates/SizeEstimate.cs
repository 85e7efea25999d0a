using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>A measured width or height replaces the nominal one.</summary>
internal static class SizeEstimate
{
    // A spot this much under the mean is no scatter of the formwork, but a place where the section is lost.
    private const double NeckShare = 0.95;

    /// <summary>
    /// The mean of the latest survey, or the size of a neck that no later reading at its location undid.
    /// </summary>
    public static Noted<double?> Of(ElementFacts facts, Quantity quantity, string name, double? nominalMm)
    {
        var notes = new Notes();
        var label = Labels.Of(quantity);
        if (Measured(facts, quantity) is not var (spot, isNeck))
            return notes.With<double?>(
                nominalMm is { } entered ? notes.Use(name, $"{label}", entered, "mm", Origin.Entered) : null
            );

        var note = isNeck
            ? (FormattableString)$"The smallest value, measured {Spots.Place(spot.Location)} on {spot.Date}."
            : $"The mean on {spot.Date}.";
        return notes.With<double?>(notes.Use(name, $"{label}", spot.Value, "mm", Origin.Measured, note));
    }

    public static (SpotValue Spot, bool IsNeck)? Measured(ElementFacts facts, Quantity quantity) =>
        Measured(facts, [.. facts.Input.ReadingsOf(quantity).Select(SpotValue.Of)]);

    /// <summary>The size as it was known after each survey, the latest first.</summary>
    public static IEnumerable<SpotValue> AfterEachSurvey(ElementFacts facts, Quantity quantity)
    {
        var surveys = Zones.ByCampaign(facts, facts.Input.ReadingsOf(quantity).Select(SpotValue.Of)).ToArray();
        for (var count = surveys.Length; count > 0; count--)
            yield return Measured(facts, [.. surveys.Take(count).SelectMany(survey => survey)])!.Value.Spot;
    }

    private static (SpotValue Spot, bool IsNeck)? Measured(ElementFacts facts, SpotValue[] spots)
    {
        if (Zones.ByCampaign(facts, spots).LastOrDefault() is not { } latest)
            return null;

        var meanMm = latest.Select(spot => spot.Value).Order().Average();
        var least = Spots.Standing(facts.Timeline, spots).MinBy(spot => spot.Value)!;
        return least.Value < NeckShare * meanMm
            ? (least, true)
            : (new(latest.Key, latest.First().Location, meanMm), false);
    }
}
