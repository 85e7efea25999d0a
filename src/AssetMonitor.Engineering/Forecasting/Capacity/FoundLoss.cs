namespace AssetMonitor.Engineering.Forecasting;

/// <summary>A loss of radius that was measured at an age, and the rate at which it goes on, if it does.</summary>
internal readonly record struct FoundLoss(double AgeYears, double RadiusLossMm, double? RateMmPerYear, bool IsOfStirrup)
{
    /// <summary>
    /// Those that can matter: a bar is left out when another of its survey is both thinner and faster.
    /// </summary>
    public static IEnumerable<FoundLoss> AllOf(ElementModel model)
    {
        foreach (var (date, rateMmPerYear) in model.Activity.CorrodingSince)
            yield return new(
                model.Timeline.Current.AgeYearsOn(date),
                RadiusLossMm: 0,
                rateMmPerYear,
                IsOfStirrup: false
            );

        // A stirrup that was entered as a bar counts for the bars too, since it may be one.
        foreach (
            var campaign in model.SteelLosses.GroupBy(loss =>
                (loss.CountsFrom, IsOfStirrup: loss.Reading.Quantity == Quantity.StirrupDiameter)
            )
        )
        {
            var fastest = double.NegativeInfinity;
            foreach (var loss in campaign.OrderByDescending(loss => loss.RadiusLossMm))
            {
                if ((loss.RateMmPerYear ?? -1) <= fastest)
                    continue;
                fastest = loss.RateMmPerYear ?? -1;
                yield return new(
                    model.Timeline.Current.AgeYearsOn(campaign.Key.CountsFrom),
                    loss.RadiusLossMm,
                    loss.RateMmPerYear,
                    campaign.Key.IsOfStirrup
                );
            }
        }
    }
}
