namespace AssetMonitor.Engineering.Forecasting;

/// <summary>
/// The days on which a family was surveyed in one go. None of its readings may inform the forecast of another, or the
/// wall that was read on Monday would give away the one that was read on Tuesday.
/// </summary>
internal sealed record SurveyRound(DateOnly First, DateOnly Last)
{
    // Without an end, a crack that is read each month would never be scored against its own readings.
    private const int LongestDays = 365;

    /// <summary>The last day whose evidence its forecasts may use.</summary>
    public DateOnly DayBefore => First.AddDays(-1);

    public bool Includes(DateOnly day) => First <= day && day <= Last;

    public bool ScoresAnyOf(IEnumerable<(DateOnly Day, bool IsScored)> days) =>
        days.Any(each => each.IsScored && Includes(each.Day));

    /// <summary>The days on which anything was read or seen on an element, and whether that may be scored.</summary>
    public static IEnumerable<(DateOnly Day, bool IsScored)> DaysOf(ForecastInput element) =>
        element
            .Readings.Select(reading => (reading.Date, ScoredQuantities.IsSource(reading.Quantity)))
            .Concat(
                from defect in element.Defects
                from entry in defect.History
                where entry.Act == DefectAct.Observation
                select (entry.Date, entry.WidthMm is not null)
            )
            .Distinct();

    /// <param name="days">Those of all the members of a family.</param>
    /// <returns>The rounds with something to score, oldest first.</returns>
    public static SurveyRound[] AllOf(
        IReadOnlyCollection<(DateOnly Day, bool IsScored)> days,
        ForecastSettings settings
    )
    {
        var rounds = new List<SurveyRound>();
        foreach (var day in days.Select(each => each.Day).Distinct().Order())
        {
            if (rounds is [.., var latest] && latest.GoesOnTo(day, settings.Judgement.CampaignDays))
                rounds[^1] = latest with { Last = day };
            else
                rounds.Add(new(day, day));
        }

        return [.. rounds.Where(round => round.ScoresAnyOf(days))];
    }

    private bool GoesOnTo(DateOnly day, int longestPauseDays) =>
        day.DayNumber - Last.DayNumber <= longestPauseDays && day.DayNumber - First.DayNumber < LongestDays;
}
