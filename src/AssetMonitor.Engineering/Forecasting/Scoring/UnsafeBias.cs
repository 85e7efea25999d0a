namespace AssetMonitor.Engineering.Forecasting;

/// <summary>A site's readings of one quantity keep falling on the unsafe side of their forecasts.</summary>
/// <param name="Evidence">The firmest kind of forecast that they did so against.</param>
/// <param name="Count">The surveys that show it.</param>
internal sealed record UnsafeBias(Quantity Quantity, Evidence Evidence, int Count, double MedianRatio)
{
    public static UnsafeBias[] AllOf(IEnumerable<SurveyScore> ofSite) =>
        [
            .. ofSite
                .Where(score => score.Evidence is not null)
                .GroupBy(score => score.Quantity)
                .OrderBy(scores => scores.Key)
                .Select(scores => Of([.. scores]))
                .OfType<UnsafeBias>(),
        ];

    /// <summary>Good forecasts of one kind must not hide the bad ones of another, so each kind is judged alone too.</summary>
    public static UnsafeBias? Of(IReadOnlyCollection<SurveyScore> ofQuantity)
    {
        static bool IsWorse(IEnumerable<SurveyScore> scores) =>
            ScoreTally.Of([.. scores]).Verdict == TrackVerdict.Worse;

        SurveyScore[] worse = [.. ofQuantity.GroupBy(score => score.Evidence).Where(IsWorse).SelectMany(kind => kind)];
        if (worse.Length == 0 && !IsWorse(ofQuantity))
            return null;

        var telling = worse.Length > 0 ? worse : ofQuantity;
        return new(
            telling.First().Quantity,
            telling.Min(score => score.Evidence!.Value),
            telling.Count,
            ScoreTally.Of(telling).MedianRatio
        );
    }
}
