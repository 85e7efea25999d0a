using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Inspections;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Estimates how deep a front lies, from a prior rate and the depths that were read.</summary>
internal static class FrontEstimates
{
    /// <summary>The worst zone of each campaign, less those of the first year that are no bad news.</summary>
    /// <param name="firstYearMm">The depth that is expected after one year.</param>
    public static IReadOnlyList<Zone> ZonesThatCount(
        ForecastContext context,
        Message label,
        IEnumerable<FrontReading> readings,
        double firstYearMm
    )
    {
        var zones = Zones.Of(context, label, readings.Select(SpotValue.Of), UnsafeSide.High, grows: true);

        // A front starts fast and then slows. So next to later surveys, a lesser early one would only flatter its pace.
        var badNewsMm = zones
            .Where(zone => !IsOfFirstYear(context, zone.Date))
            .Select(zone => zone.Mean)
            .Append(firstYearMm)
            .Max();
        var isLeftOut = zones.ToLookup(zone => IsOfFirstYear(context, zone.Date) && zone.Mean <= badNewsMm);
        if (isLeftOut[true].Sum(zone => zone.Spots.Count) is > 0 and var count)
            context.Warn($"{label}: readings from the first year of exposure are left out of the estimate ({count}).");
        return [.. isLeftOut[false]];
    }

    public static bool IsOfFirstYear(ForecastContext context, DateOnly date) =>
        context.Timeline.ExposureYearsOn(context.Timeline.CampaignOf(date)) < context.Settings.FirstFrontReadingYears;

    /// <param name="priorRateMm">In mm per √year.</param>
    public static (Estimate Estimate, Basis Basis) Of(
        ForecastContext context,
        string name,
        Message label,
        double priorRateMm,
        Uncertainty uncertainty,
        IReadOnlyList<Zone> zones
    )
    {
        var priorMm = priorRateMm * Math.Sqrt(Estimate.ReferenceYears);
        var surveys = zones.Select(zone => SurveyOf(context, zone, name)).ToArray();
        var estimate = context.Estimate(name, label, priorMm, uncertainty, UnsafeSide.High, surveys);
        Coatings.FindFailures(context, priorMm, uncertainty, surveys, context.Timeline.ClockOf(name));

        var isMeasured = surveys.Length > 0;
        context.Use(
            name + "At10YearsMm",
            $"{label}: median at 10 years",
            estimate.Median(),
            "mm",
            context.OriginOf(name, isMeasured),
            $"Readings: {zones.Sum(zone => zone.Spots.Count)}. Surveys: {surveys.Length}."
        );
        context.Use(
            name + "Exponent",
            $"{label}: exponent of age",
            estimate.Exponent,
            "",
            surveys.Length > 1 ? Origin.Measured : Origin.Assumed,
            $"From an assumed prior of {uncertainty.Exponent} ± {uncertainty.ExponentSd}."
        );
        return (estimate, isMeasured ? Basis.Measured : Basis.Assumed);
    }

    /// <summary>Concrete is cast, and exposed, some months before it is commissioned.</summary>
    public static double ExposureYearsOn(ForecastContext context, DateOnly date, string name)
    {
        var timeline = context.Timeline;
        var ageYears = context.Input.AgeYearsOn(timeline.CampaignOf(date));
        return Math.Max(
            timeline.ExposureYearsAt(ageYears, timeline.ClockOf(name)),
            context.Settings.Judgement.EarliestFrontYears
        );
    }

    private static Survey SurveyOf(ForecastContext context, Zone zone, string name) =>
        context.Settings.Estimator.FrontSurvey(ExposureYearsOn(context, zone.Date, name), zone.Values) with
        {
            Date = zone.Date,
        };
}
