using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Scores one element's readings of one round.</summary>
internal static class SurveyScorer
{
    private sealed record Pair(Reading Reading, Prediction Prediction, double Value);

    /// <param name="element">With all its readings, and what its family said of it on the day before the round.</param>
    public static IEnumerable<SurveyScore> ScoresOf(ForecastInput element, SurveyRound round, ForecastSettings settings)
    {
        if (!round.ScoresAnyOf(SurveyRound.DaysOf(element)))
            return [];

        // A repair is no survey, so the forecast knows of one that was made during the round too.
        var periods = ReadingsIn(round, element, settings)
            .GroupBy(reading => element.Repairs.Count(repair => repair.Date < reading.Date));
        return
        [
            .. from period in periods
            let firstDay = period.Min(reading => reading.Date)
            let known = element.KnownOn(round.DayBefore) with
            {
                Repairs = [.. element.Repairs.Where(repair => repair.Date < firstDay)],
            }
            let forecast = ForecastOf(known, firstDay, settings)
            from survey in period.GroupBy(reading => reading.Quantity)
            select Score(AsScored(survey, forecast?.Facts), forecast?.Predictions, settings) with
            {
                RoundStart = round.First,
            },
        ];
    }

    // The damage that recorded defects add up to is left out. Only damaged elements have it, so it would always seem bad.
    private static IReadOnlyList<Reading> ReadingsIn(
        SurveyRound round,
        ForecastInput element,
        ForecastSettings settings
    )
    {
        var read = Reading.AllPlaced(
            element.Readings.Where(reading =>
                round.Includes(reading.Date) && ScoredQuantities.IsSource(reading.Quantity)
            )
        );
        var ofProfiles = Array.Exists(read, reading => reading.Quantity == Quantity.Microhardness)
            ? Isochrone.AllOf(new(element with { Readings = read, Repairs = [] }, settings)).Value
            : [];
        var ofDefects =
            element.Defects.Count == 0 ? [] : DefectReadings.CrackWidths(new(element.KnownOn(round.Last), settings));
        return ForecastInput.InFixedOrder([
            .. read.Where(reading => reading.Quantity != Quantity.Microhardness),
            .. ofProfiles.Select(profile => new Reading(
                profile.Spot.Date,
                Quantity.AttackDepth,
                profile.Zones.FrontMm,
                profile.Spot.Location
            )
            {
                AtLeast = profile.MissesCore ? profile.Zones.FrontMm : null,
            }),
            .. ofDefects.Where(width => round.Includes(width.Date)),
        ]);
    }

    // Null where the inputs are refused, since no forecast stood then.
    private static (ElementFacts Facts, Predictions Predictions)? ForecastOf(
        ForecastInput known,
        DateOnly readOn,
        ForecastSettings settings
    )
    {
        if (readOn < known.Commissioned)
            return null;
        try
        {
            InputChecks.Check(known);
            var (facts, model) = ElementModels.Of(new(DefectReadings.AddedTo(known, settings), settings)).Value;
            return (facts, new(facts, model));
        }
        catch (InputException)
        {
            return null;
        }
    }

    // As the forecast takes them: chloride by the cement, the mean of a survey's damage, and a crack's greatest width.
    private static Reading[] AsScored(IGrouping<Quantity, Reading> survey, ElementFacts? facts)
    {
        if (survey.Key == Quantity.Damage)
            return [new(survey.First().Date, survey.Key, survey.Average(reading => reading.Value))];
        if (survey.Key == Quantity.CrackWidth)
            return
            [
                .. survey.GroupBy(
                    reading => (reading.Date, Reading.KeyOf(reading.Location)),
                    (_, same) => same.MaxBy(reading => reading.Value)!
                ),
            ];

        var factor = facts?.ConcretePerCement ?? 1;
        return
        [
            .. survey.Select(reading =>
                reading.ChlorideOf == ChlorideBase.Concrete
                    ? reading with
                    {
                        Value = factor * reading.Value,
                        AtLeast = factor * reading.AtLeast,
                        AtMost = factor * reading.AtMost,
                    }
                    : reading
            ),
        ];
    }

    private static SurveyScore Score(Reading[] readings, Predictions? predictions, ForecastSettings settings)
    {
        var (quantity, day) = (readings[0].Quantity, readings[0].Date);
        var limits = ScoredQuantities.LimitsOf(quantity, settings);
        var unscored = new SurveyScore { Quantity = quantity, Date = day };
        if (predictions is null || PairsOf(readings, predictions, limits.Least) is not [_, ..] pairs)
            return unscored;

        double Held(double value) => Math.Clamp(value, limits.Least, limits.Most);
        double MeanOf(Func<Pair, double> value) => Math.Exp(pairs.Average(pair => Math.Log(Held(value(pair)))));
        bool IsAtLimit(Pair pair) =>
            Math.Max(pair.Value, pair.Prediction.Median) <= limits.Least
            || Math.Min(pair.Value, pair.Prediction.Median) >= limits.Most;

        // The samples of one chloride profile are one spot.
        var spotCount = quantity is Quantity.Chloride or Quantity.CrackWidth
            ? pairs.DistinctBy(pair => Reading.KeyOf(pair.Reading.Location)).Count()
            : pairs.Length;
        var shared = predictions.SharedShareOf(quantity, day);
        var deviationSds =
            pairs.Average(pair => pair.Prediction.DeviationSds(pair.Value, limits))
            / Math.Sqrt(shared + (1 - shared) / spotCount);
        var (aboveCount, belowCount) = (
            pairs.Count(pair => Held(pair.Value) > Held(pair.Prediction.High)),
            pairs.Count(pair => Held(pair.Value) < Held(pair.Prediction.Low))
        );
        return unscored with
        {
            Evidence = predictions.EvidenceOf(quantity),
            ReadingCount = pairs.Length,
            InsideCount = pairs.Length - aboveCount - belowCount,
            AboveCount = aboveCount,
            Measured = MeanOf(pair => pair.Value),
            Low = MeanOf(pair => pair.Prediction.Low),
            Median = MeanOf(pair => pair.Prediction.Median),
            High = MeanOf(pair => pair.Prediction.High),
            DeviationSds = Math.Clamp(deviationSds, -Prediction.MostSds, Prediction.MostSds),
            IsAtLimit = pairs.All(IsAtLimit),
        };
    }

    private static Pair[] PairsOf(Reading[] readings, Predictions predictions, double least) =>
        [
            .. from reading in readings
            group reading by (
                reading.Date,
                reading.DepthMm,
                reading.Quantity == Quantity.CrackWidth ? reading.Location : null
            ) into alike
            let prediction = predictions.Of(alike.First())
            where prediction is not null
            from reading in alike
            let value = ValueOf(reading, prediction, least)
            where value is not null
            select new Pair(reading, prediction, value.Value),
        ];

    // A bound such as ">20" counts, as its limit, only where it settles on which side of the median the truth lies.
    private static double? ValueOf(Reading reading, Prediction prediction, double least) =>
        reading.Bound switch
        {
            null => reading.Value,
            { IsLower: true, Limit: var limit } => limit >= prediction.Median ? limit : null,
            { Limit: var limit } => limit <= Math.Max(prediction.Median, least) ? limit : null,
        };
}
