using MathNet.Numerics.Statistics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>The cover as it was read at a location, or else the median of all that were read, or else the nominal one.</summary>
internal sealed class ReadCovers
{
    private readonly Dictionary<string, double> byLocationMm;
    private readonly double? elsewhereMm;

    /// <param name="atMostMm">A limit on the cover where none was read.</param>
    public ReadCovers(ElementFacts facts, double? atMostMm = null)
    {
        Standing = Spots.Standing(facts.Timeline, facts.Input.ReadingsOf(Quantity.Cover).Select(SpotValue.Of));
        byLocationMm = Standing
            .Where(spot => spot.Location is not null)
            .GroupBy(spot => Spots.KeyOf(spot.Location))
            .ToDictionary(place => place.Key, place => place.Select(spot => spot.Value).Median());
        var ofElementMm = Standing.Length > 0 ? Standing.Select(spot => spot.Value).Median() : facts.Element.CoverMm;
        elsewhereMm = new[] { ofElementMm, atMostMm }.Min();
    }

    /// <summary>The latest readings of each location.</summary>
    public SpotValue[] Standing { get; }

    /// <summary>Null when the cover was neither read nor entered.</summary>
    public double? MmAt(string? location) =>
        byLocationMm.TryGetValue(Spots.KeyOf(location), out var readMm) ? readMm : elsewhereMm;
}
