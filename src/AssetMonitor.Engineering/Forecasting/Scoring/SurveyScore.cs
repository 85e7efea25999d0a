namespace AssetMonitor.Engineering.Forecasting;

/// <summary>
/// How one element's readings of one quantity, in one round, stood to the forecast from the evidence before that round.
/// Its values are geometric means over those readings.
/// </summary>
internal record SurveyScore
{
    public Quantity Quantity { get; init; }

    /// <summary>The day of its first reading.</summary>
    public DateOnly Date { get; init; }

    /// <summary>With <see cref="RoundStart"/>, it tells which surveys share their errors.</summary>
    public int FamilyId { get; init; }

    public DateOnly RoundStart { get; init; }

    /// <summary>What the forecast rested on. Null if there was none to compare with, and then all below is 0.</summary>
    public Evidence? Evidence { get; init; }

    public int ReadingCount { get; init; }

    /// <summary>The readings in the 90% band.</summary>
    public int InsideCount { get; init; }

    /// <summary>The readings on its unsafe side.</summary>
    public int AboveCount { get; init; }

    public double Measured { get; init; }
    public double Low { get; init; }
    public double Median { get; init; }
    public double High { get; init; }

    /// <summary>How far the survey as a whole lay above the forecast, in standard deviations.</summary>
    public double DeviationSds { get; init; }

    /// <summary>The readings and the forecast lay at the same limit, such as no damage, so they have no ratio.</summary>
    public bool IsAtLimit { get; init; }
}
