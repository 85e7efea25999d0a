namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Replays a family's history in the order of its dates, and scores each survey against what came before it.</summary>
internal static class Backtest
{
    /// <param name="members">The elements of one structure that share a <see cref="Family.KeyOf"/>.</param>
    /// <returns>Each score with the place of its element among the members.</returns>
    public static List<(int Member, SurveyScore Score)> Run(
        IReadOnlyList<ForecastInput> members,
        ForecastSettings settings
    )
    {
        var days = members.SelectMany(SurveyRound.DaysOf).ToHashSet();
        return [.. SurveyRound.AllOf(days, settings).SelectMany(round => ScoreRound(members, round, settings))];
    }

    private static IEnumerable<(int Member, SurveyScore Score)> ScoreRound(
        IReadOnlyList<ForecastInput> members,
        SurveyRound round,
        ForecastSettings settings
    ) =>
        Family
            .Learn(members, settings, round.DayBefore)
            .Inputs.SelectMany(
                (member, index) => SurveyScorer.ScoresOf(member, round, settings).Select(score => (index, score))
            );
}
