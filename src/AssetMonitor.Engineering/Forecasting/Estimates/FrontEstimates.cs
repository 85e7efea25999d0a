using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Inspections;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Estimates how deep a front lies, from a prior rate and the depths that were read.</summary>
internal static class FrontEstimates
{
    /// <summary>The worst zone of each campaign, less those of the first year that are no bad news.</summary>
    /// <param name="firstYearMm">The depth that is expected after one year.</param>
    public static Noted<IReadOnlyList<Zone>> ZonesThatCount(
        ElementFacts facts,
        Message label,
        IEnumerable<FrontReading> readings,
        double firstYearMm
    )
    {
        var notes = new Notes();
        var zones = notes.Take(Zones.Of(facts, label, readings.Select(SpotValue.Of), UnsafeSide.High, grows: true));

        // A front starts fast and then slows. So next to later surveys, a lesser early one would only flatter its pace.
        var badNewsMm = zones
            .Where(zone => !IsOfFirstYear(facts, zone.Date))
            .Select(zone => zone.Mean)
            .Append(firstYearMm)
            .Max();
        var isLeftOut = zones.ToLookup(zone => IsOfFirstYear(facts, zone.Date) && zone.Mean <= badNewsMm);
        if (isLeftOut[true].Sum(zone => zone.Spots.Count) is > 0 and var count)
            notes.Warn($"{label}: readings from the first year of exposure are left out of the estimate ({count}).");
        return notes.With<IReadOnlyList<Zone>>([.. isLeftOut[false]]);
    }

    public static bool IsOfFirstYear(ElementFacts facts, DateOnly date) =>
        facts.Timeline.ExposureYearsOn(facts.Timeline.CampaignOf(date)) < facts.Settings.FirstFrontReadingYears;

    /// <param name="priorRateMm">In mm per √year.</param>
    public static Noted<LevelEstimate> Of(
        ElementFacts facts,
        IJointEstimates? joint,
        string name,
        Message label,
        double priorRateMm,
        Uncertainty uncertainty,
        IReadOnlyList<Zone> zones
    )
    {
        var notes = new Notes();
        var priorMm = priorRateMm * Math.Sqrt(Estimate.ReferenceYears);
        var surveys = zones.Select(zone => SurveyOf(facts, zone, name)).ToArray();
        var level = notes.Take(
            LevelEstimate.Of(facts, joint, name, label, priorMm, uncertainty, UnsafeSide.High, surveys)
        );
        var failures = Coatings.FailuresOf(facts, priorMm, uncertainty, surveys, facts.Timeline.ClockOf(name));

        notes.Add(
            level.Listed(
                MedianNameOf(name),
                $"{label}: median at 10 years",
                "mm",
                $"Readings: {zones.Sum(zone => zone.Spots.Count)}. Surveys: {surveys.Length}."
            )
        );
        notes.Use(
            name + "Exponent",
            $"{label}: exponent of age",
            level.Estimate.Exponent,
            "",
            surveys.Length > 1 ? Origin.Measured : Origin.Assumed,
            $"From an assumed prior of {uncertainty.Exponent} ± {uncertainty.ExponentSd}."
        );
        return notes.With(level with { CoatingFailures = [.. failures] });
    }

    /// <summary>The name of a front's median among a forecast's inputs.</summary>
    public static string MedianNameOf(string name) => name + "At10YearsMm";

    /// <summary>Concrete is cast, and exposed, some months before it is commissioned.</summary>
    public static double ExposureYearsOn(ElementFacts facts, DateOnly date, string name)
    {
        var timeline = facts.Timeline;
        var ageYears = facts.Input.AgeYearsOn(timeline.CampaignOf(date));
        return Math.Max(
            timeline.ExposureYearsAt(ageYears, timeline.ClockOf(name)),
            facts.Settings.Judgement.EarliestFrontYears
        );
    }

    private static Survey SurveyOf(ElementFacts facts, Zone zone, string name) =>
        facts.Settings.Estimator.FrontSurvey(ExposureYearsOn(facts, zone.Date, name), zone.Values) with
        {
            Date = zone.Date,
            Bounds = zone.Bounds,
        };
}
