namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Follows each location's bar from survey to survey, for its loss and its rate of corrosion.</summary>
internal static class BarSurveys
{
    // A young bar that is under size was rolled so, and has not lost it all in its few years.
    private const double LeastYearsFromNominal = 10;
    private const double LeastIntervalYears = 0.25;

    private static readonly string[] StirrupWords = ["stirrup", "link", "хомут"];
    private static readonly string[] MainBarWords = ["main", "рабоч"];

    /// <summary>Those of the present steel, oldest first. What it lost under an earlier cover stays lost.</summary>
    public static Noted<IReadOnlyList<SteelLoss>> LossesOf(ElementFacts facts)
    {
        var notes = new Notes();
        var timeline = facts.Timeline;
        var readings = ForecastInput.InFixedOrder(
            timeline
                .ReadingsSince(timeline.SteelFromYears)
                .Where(reading => reading.Quantity == Quantity.BarDiameter)
                .Concat(
                    timeline
                        .ReadingsSince(timeline.StirrupsFromYears)
                        .Where(reading => reading.Quantity == Quantity.StirrupDiameter)
                )
        );
        SteelLoss[] losses =
        [
            .. readings
                .GroupBy(reading => (Place: Spots.KeyOf(reading.Location), IsStirrup: IsStirrup(facts, reading)))
                .SelectMany(bar => Followed(facts, ThinnestOfEachCampaign(timeline, bar), bar.Key.IsStirrup))
                .OrderBy(loss => loss.CountsFrom)
                .ThenByDescending(loss => loss.RadiusLossMm),
        ];
        NoteDoubts(facts, notes, readings, losses);
        List(notes, losses);
        return notes.With<IReadOnlyList<SteelLoss>>(losses);
    }

    private static Reading[] ThinnestOfEachCampaign(Timeline timeline, IEnumerable<Reading> readings) =>
        [
            .. readings
                .GroupBy(reading => timeline.CampaignOf(reading.Date))
                .Select(campaign => campaign.MinBy(reading => reading.Value)!),
        ];

    private static IEnumerable<SteelLoss> Followed(ElementFacts facts, Reading[] surveys, bool isStirrup)
    {
        var (timeline, toleranceMm) = (facts.Timeline, facts.Settings.BarToleranceMm + 1e-9);
        var registeredMm = isStirrup ? facts.Element.StirrupDiameterMm : facts.Element.BarDiameterMm;
        if (registeredMm is null && surveys.Length == 1)
            yield break;

        double AgeYears(Reading reading) => facts.Input.AgeYearsOn(timeline.CampaignOf(reading.Date));
        double RateSince(double diameterMm, double years, Reading now) =>
            diameterMm - now.Value > toleranceMm
                ? (diameterMm - now.Value) / 2 / Math.Max(years, LeastIntervalYears)
                : 0;

        // Loss under the present cover counts from the diameter when that was new, as far as it is known.
        var nominalMm = registeredMm ?? surveys[0].Value;
        var countsFromNominal = registeredMm is not null && timeline.Before is null;
        var first = surveys.LastOrDefault(reading => !timeline.IsOfPresentCover(reading.Date)) ?? surveys[0];
        var startMm = countsFromNominal ? nominalMm : first.Value;
        var startYears = countsFromNominal
            ? timeline.SteelFromYears
            : Math.Max(AgeYears(first), timeline.FrontsFromYears);

        foreach (var (index, reading) in surveys.Index())
        {
            // Ribs and rolling explain a little under the nominal size, but not a fall since an earlier reading.
            var isAsRolled =
                reading.Value >= (1 - facts.Settings.RollingTolerance) * registeredMm - 1e-9
                && surveys[..index].All(earlier => earlier.Value - reading.Value <= toleranceMm);
            var lostMm = isAsRolled ? 0 : Math.Max(0, nominalMm - reading.Value);
            var freshLossMm =
                timeline.IsOfPresentCover(reading.Date) && !isAsRolled ? Math.Max(0, startMm - reading.Value) : 0;
            var showsCorrosion = freshLossMm > toleranceMm;
            var meanRate = RateSince(
                startMm,
                Math.Max(AgeYears(reading) - startYears, countsFromNominal ? LeastYearsFromNominal : 0),
                reading
            );
            var lastRate =
                index == 0
                    ? 0
                    : RateSince(surveys[index - 1].Value, AgeYears(reading) - AgeYears(surveys[index - 1]), reading);
            yield return new(reading, lostMm / 2, showsCorrosion)
            {
                CountsFrom = timeline.CampaignOf(reading.Date),
                NominalMm = nominalMm,
                IsStirrup = isStirrup,
                FreshLossMm = freshLossMm,
                RateMmPerYear = showsCorrosion && index == surveys.Length - 1 ? Math.Max(meanRate, lastRate) : null,
            };
        }
    }

    private static bool IsStirrup(ElementFacts facts, Reading reading) =>
        reading.Quantity == Quantity.StirrupDiameter || Names(reading, StirrupWords) || MayBeStirrup(facts, reading);

    private static bool MayBeStirrup(ElementFacts facts, Reading reading)
    {
        var (element, rules) = (facts.Element, facts.Settings.Judgement);
        var isOfStirrupSize =
            Math.Abs(reading.Value / element.StirrupDiameterMm - 1 ?? 1) <= rules.StirrupTolerance + 1e-9;
        var isFarUnderMainBars = reading.Value < rules.StirrupShareOfBar * element.BarDiameterMm;
        return reading.Quantity == Quantity.BarDiameter
            && isOfStirrupSize
            && isFarUnderMainBars
            && !Names(reading, MainBarWords)
            && !Names(reading, StirrupWords);
    }

    private static bool Names(Reading reading, string[] words) =>
        words.Any(word => reading.Location?.Contains(word, StringComparison.OrdinalIgnoreCase) == true);

    private static void NoteDoubts(ElementFacts facts, Notes notes, IReadOnlyList<Reading> readings, SteelLoss[] losses)
    {
        if (readings.FirstOrDefault(reading => MayBeStirrup(facts, reading)) is { } thin)
            notes.Unassessed(
                Hazard.ThinBar,
                $"The bar of {thin.Value:0.#} mm {Spots.Place(thin.Location)} on {thin.Date} is taken to be a stirrup. If it is a main bar, it has lost much of its steel. Enter the reading again with \"stirrup\" or \"main\" in its location, and exclude the present reading."
            );

        var followed = losses.Select(loss => (loss.Reading.Quantity, Spots.KeyOf(loss.Reading.Location))).ToHashSet();
        if (readings.Any(reading => !followed.Contains((reading.Quantity, Spots.KeyOf(reading.Location)))))
            notes.Unassessed(
                Hazard.SteelLoss,
                $"Bar diameters were measured, but the loss of steel cannot be calculated without the nominal diameter. Enter the bar diameter in the register, and the stirrup diameter for a stirrup."
            );

        if (FirstThinUnderNewCover(facts, losses) is { Reading: var found })
            notes.Unassessed(
                Hazard.SteelLoss,
                $"The bar {Spots.Place(found.Location)} was {found.Value:0.0#} mm on {found.Date}. It is not known whether it lost steel before or after the cover was replaced. Measure the bar again."
            );
    }

    // Read once, after the repair, and thinner than any bar was found before it.
    private static SteelLoss? FirstThinUnderNewCover(ElementFacts facts, SteelLoss[] losses)
    {
        if (facts.Timeline.Before is null)
            return null;

        var isNew = losses.ToLookup(loss => facts.Timeline.IsOfPresentCover(loss.Reading.Date));
        var explainedMm =
            isNew[false].Select(loss => loss.RadiusLossMm).Append(0).Max() + facts.Settings.BarToleranceMm / 2;
        var byPlace = losses.ToLookup(loss => Spots.KeyOf(loss.Reading.Location));
        return isNew[true]
            .FirstOrDefault(loss =>
                loss.RadiusLossMm > explainedMm + 1e-9 && byPlace[Spots.KeyOf(loss.Reading.Location)].Count() == 1
            );
    }

    private static void List(Notes notes, SteelLoss[] losses)
    {
        if (losses.Length > 0)
            notes.Use(
                "measuredRadiusLossMm",
                $"Loss of bar radius found",
                losses.Max(loss => loss.RadiusLossMm),
                "mm",
                Origin.Measured,
                $"From the thinnest bar."
            );
        if (losses.Max(loss => loss.RateMmPerYear) is { } rateMmPerYear)
            notes.Use(
                "measuredCorrosionRateUmPerYear",
                $"Corrosion rate found",
                1000 * rateMmPerYear,
                "µm/year",
                Origin.Measured,
                $"From the bar that shrinks fastest."
            );
    }
}
