using AssetMonitor.Engineering.Declarations;
using MathNet.Numerics.Statistics;

namespace AssetMonitor.Engineering.Forecasting;

internal enum TrackVerdict
{
    [Label("Worse than forecast")]
    Worse,

    [Label("Often outside the band")]
    Scattered,

    [Label("Differs, perhaps by chance")]
    Unclear,

    [Label("Too few to tell")]
    TooFew,

    [Label("Better than forecast")]
    Better,

    [Label("As forecast")]
    AsForecast,
}

/// <summary>How some surveys of one quantity stood to their forecasts. Each survey weighs the same, whatever its readings.</summary>
internal record ScoreTally
{
    // It takes less to warn than to reassure.
    public const int LeastSurveysToWarn = 5;
    public const int LeastSurveysToTell = 10;
    public const int LeastRoundsToTell = 5;

    // A sound forecast goes so far to one side about 3 times in 1,000. A site has up to 20 tallies.
    private const double TellingSds = 2.75;

    // With many surveys, a bias that is too small to matter is still certain.
    private const double TellingRatio = 1.15;
    private const double LeastInsidePct = 75;

    // A ratio beyond this is not called "as forecast" merely because chance could explain it.
    private const double MostAgreeingRatio = 1.25;

    // The share of a survey's error that it has in common with the others of its family and round.
    private const double SharedBeforeAnyReading = 0.8;
    private const double SharedAfterReadings = 0.5;

    /// <summary>Of surveys: one element's readings of one round.</summary>
    public required int Count { get; init; }

    public required int ReadingCount { get; init; }

    /// <summary>Each round of each family counts once.</summary>
    public required int RoundCount { get; init; }

    /// <summary>The share of the readings that lay in the 90% band.</summary>
    public required double InsidePct { get; init; }

    /// <summary>The share that lay on its unsafe side.</summary>
    public required double AbovePct { get; init; }

    /// <summary>Measured over forecast. Above 1 is the unsafe side.</summary>
    public required double MedianRatio { get; init; }

    /// <summary>The surveys that have a ratio. The others found next to nothing, as was forecast.</summary>
    public required int RatioCount { get; init; }

    /// <summary>The median of the band's upper end over the forecast. A wide band is easy to stay inside.</summary>
    public required double BandFactor { get; init; }

    public required TrackVerdict Verdict { get; init; }

    /// <param name="scores">At least one, and each with a forecast.</param>
    public static ScoreTally Of(IReadOnlyCollection<SurveyScore> scores)
    {
        SurveyScore[] withRatio = [.. scores.Where(score => !score.IsAtLimit)];
        double MedianOverForecast(Func<SurveyScore, double> value) =>
            withRatio.Select(score => value(score) / score.Median).DefaultIfEmpty(1).Median();

        double[] rounds = [.. scores.GroupBy(score => (score.FamilyId, score.RoundStart)).Select(DeviationSdsOf)];
        var tally = new ScoreTally
        {
            Count = scores.Count,
            ReadingCount = scores.Sum(score => score.ReadingCount),
            RoundCount = rounds.Length,
            InsidePct = Math.Round(100 * scores.Average(score => (double)score.InsideCount / score.ReadingCount), 1),
            AbovePct = Math.Round(100 * scores.Average(score => (double)score.AboveCount / score.ReadingCount), 1),
            MedianRatio = Math.Round(MedianOverForecast(score => score.Measured), 3),
            RatioCount = withRatio.Length,
            BandFactor = Math.Round(MedianOverForecast(score => score.High), 2),
            Verdict = TrackVerdict.TooFew,
        };
        return tally with { Verdict = tally.VerdictAt(rounds.Sum() / Math.Sqrt(rounds.Length)) };
    }

    private TrackVerdict VerdictAt(double deviationSds)
    {
        if (RatioCount >= LeastSurveysToWarn && deviationSds >= TellingSds && MedianRatio >= TellingRatio)
            return TrackVerdict.Worse;
        if (Count < LeastSurveysToTell || RoundCount < LeastRoundsToTell)
            return TrackVerdict.TooFew;
        if (deviationSds <= -TellingSds && MedianRatio <= 1 / TellingRatio)
            return TrackVerdict.Better;
        if (InsidePct < LeastInsidePct)
            return TrackVerdict.Scattered;
        return Math.Max(MedianRatio, 1 / MedianRatio) > MostAgreeingRatio
            ? TrackVerdict.Unclear
            : TrackVerdict.AsForecast;
    }

    // Forty walls of one bad batch are little more than one test of the register.
    private static double DeviationSdsOf(IEnumerable<SurveyScore> round)
    {
        var shared = round.Average(score =>
            score.Evidence == Evidence.None ? SharedBeforeAnyReading : SharedAfterReadings
        );
        return round.Average(score => score.DeviationSds) / Math.Sqrt(shared + (1 - shared) / round.Count());
    }
}
