using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Materials;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Which readings of potentials and corrosion rates can be used, and what the plainest of them show.</summary>
internal static class SteelSurveys
{
    /// <summary>Why ASTM C876 does not hold for the readings of a day; null when it does.</summary>
    public static Message? FaultOf(ElementFacts facts, Quantity quantity, DateOnly date)
    {
        if (facts.Timeline.IsProtectedOn(date))
            return Message.Of($"the steel was cathodically protected");
        if (quantity != Quantity.Potential)
            return null;
        if (facts.ClassesWithin(ExposureClass.XS2, ExposureClass.XS2).Count > 0)
            return Message.Of($"the concrete is submerged");
        return facts.Timeline.IsCoatedOn(date) ? Message.Of($"the surface was coated") : null;
    }

    public static IEnumerable<SpotValue> Usable(ElementFacts facts, Quantity quantity) =>
        facts
            .Input.ReadingsOf(quantity)
            .Where(reading => FaultOf(facts, quantity, reading.Date) is null)
            .Select(SpotValue.Of);

    /// <summary>The latest survey of corrosion rates, if it has two or more and no spot was left active.</summary>
    public static DateOnly? LastPassiveOn(ElementFacts facts)
    {
        var standing = Spots.Standing(facts.Timeline, Usable(facts, Quantity.CorrosionRate));
        var isAllPassive = standing.All(rate =>
            rate.Value <= facts.Settings.Surveys.ActiveAboveUmPerYear && rate.Bound is not { IsLower: true }
        );
        return
            isAllPassive
            && Zones.ByCampaign(facts, standing).LastOrDefault() is { } latest
            && latest.Count() >= Zones.LeastSpots
            ? latest.Key
            : null;
    }
}
