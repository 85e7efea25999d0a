using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Steel that a survey found active counts as a front at the steel.</summary>
/// <param name="First">The first survey that shows corrosion to have begun.</param>
/// <param name="CracksSpot">When the cover cracks at the first active spot.</param>
/// <param name="CracksZone">The same for the first survey that found it widely active.</param>
internal sealed record ActiveSteel(SiteObservation? First, SiteObservation? CracksSpot, SiteObservation? CracksZone)
{
    /// <param name="model">With only the agents that corrode steel.</param>
    public static Noted<ActiveSteel> Of(ElementFacts facts, ElementModel model)
    {
        var notes = new Notes();
        List(notes, model.Activity);
        ListRates(facts, notes, model);
        var surveys = model
            .Activity.Surveys.Where(survey => survey.Active.Length > 0)
            .OrderBy(survey => survey.Date)
            .ToArray();
        var fastMmPerYear = model.Agents.Select(FrontAtSteel.FastRateMmPerYear).Append(0).Max();
        foreach (var survey in surveys)
        {
            notes.Add(
                new Defect
                {
                    Since = survey.Date,
                    Location = survey.Active[0].Location,
                    Quantity = survey.Quantity,
                    What = ObservationOf(survey).What,
                    ClosedBy = Message.Of(
                        $"Record a cover replacement, new readings that show passive steel there, or a patch that names the locations. If half-cell potentials found the corrosion, the patch may instead state an extent at least as large as the corroding share. Cathodic protection stops the corrosion for as long as it runs."
                    ),
                }
            );
            if (fastMmPerYear == 0 && survey.RateMmPerYear == 0)
                notes.Unassessed(
                    Hazard.ActiveSteel,
                    $"The steel is corroding, but its rate of corrosion is not known. Enter the exposure, or measure the corrosion rate."
                );
        }

        SiteObservation? FirstToCrack(
            IEnumerable<ActivitySurvey> some,
            Func<ActivitySurvey, double> measuredMmPerYear
        ) =>
            some.Select(survey => (Survey: survey, Rate: Math.Max(fastMmPerYear, measuredMmPerYear(survey))))
                .Where(each => each.Rate > 0)
                .Select(each => FrontAtSteel.Cracking(facts, ObservationOf(each.Survey), each.Rate))
                .MinBy(observation => observation?.Date ?? DateOnly.MaxValue);
        return notes.With<ActiveSteel>(
            new(
                surveys.Select(ObservationOf).FirstOrDefault(),
                FirstToCrack(surveys, survey =>
                    survey.Quantity == Quantity.CorrosionRate ? survey.Active[0].Value / 1000 : 0
                ),
                FirstToCrack(surveys.Where(survey => survey.IsWide), survey => survey.RateMmPerYear)
            )
        );
    }

    private static SiteObservation ObservationOf(ActivitySurvey survey)
    {
        var (worst, count, total) = (survey.Active[0], survey.Active.Length, survey.Spots.Length);
        return new(
            survey.Date,
            Cause.ActiveSteel,
            Message.Of(
                survey.Quantity == Quantity.Potential
                    ? (FormattableString)
                        $"Half-cell potentials showed corroding steel at {count} of {total} spots on {worst.Date}, down to {worst.Value:0} mV CSE {Spots.Place(worst.Location)}."
                    : $"The steel was corroding at {count} of {total} spots on {worst.Date}, by up to {worst.Value:0.#} µm a year {Spots.Place(worst.Location)}."
            )
        );
    }

    private static void List(Notes notes, SteelActivity activity)
    {
        if (activity.Surveys.LastOrDefault(survey => survey.Grid is not null) is not { Grid: { } grid } latest)
            return;
        var bound =
            grid.Side == 0 ? Message.Of($"About this much")
            : grid.Side < 0 ? Message.Of($"At most this much")
            : Message.Of($"At least this much");
        notes.Use(
            "activeSharePct",
            $"Share of the steel that is corroding",
            100 * grid.Share,
            "%",
            Origin.Inferred,
            $"{bound}, from the half-cell potentials of {latest.Date} (readings: {latest.Spots.Length})."
        );
    }

    private static void ListRates(ElementFacts facts, Notes notes, ElementModel model)
    {
        if (ActivityEvidence.ResistivityOhmM(facts) is { } resistivity)
            notes.Use(
                "resistivityOhmM",
                $"Resistivity",
                resistivity,
                "Ω·m",
                Origin.Measured,
                $"From the survey in which the concrete was wettest."
            );
        foreach (var agent in model.Posterior?.Own.HasRates == true ? model.Agents : [])
            notes.Use(
                $"{agent.Info.LevelName}RateUmPerYear",
                $"Corrosion rate after the surveys: {Labels.Of(agent.Cause)}",
                agent.Rates.Max(rate => rate.MeanUmPerYear),
                "µm/year",
                Origin.Inferred,
                $"The typical rate of the exposure class, updated with the measured corrosion rates and resistivity."
            );
    }
}
