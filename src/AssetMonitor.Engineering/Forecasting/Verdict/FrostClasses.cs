using AssetMonitor.Engineering.Materials;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>No law of frost is defensible, so a visual inspection or a mix made for it must speak for an XF class.</summary>
internal static class FrostClasses
{
    // EN 206, table F.1.
    private static readonly Dictionary<ExposureClass, double> GreatestWaterCement = new()
    {
        [ExposureClass.XF1] = 0.55,
        [ExposureClass.XF2] = 0.55,
        [ExposureClass.XF3] = 0.50,
        [ExposureClass.XF4] = 0.45,
    };

    public static Assessment Of(ElementFacts facts, ElementModel model, DateOnly outOfDateFrom)
    {
        var notes = new Notes();
        var isInspectionTooOld = facts.Input.Readings.Any(reading => reading.Date >= outOfDateFrom);
        var wasInspected = LastVisualInspection(facts, model) is not null && !isInspectionTooOld;
        foreach (var frost in wasInspected ? [] : Unresisted(facts))
        {
            if (NeedsVisualInspections(frost, model))
                notes.Unassessed(
                    Hazard.Frost,
                    $"Frost ({frost.ToString()}) is not assessed: the mix is not known to resist it, and there is no recent visual inspection. Record the scaling, even if it is 0, or enter the frost grade."
                );
            else
                notes.Warn(
                    $"Frost damage ({frost.ToString()}) is forecast only from the depth of scaling, which has not been measured recently. Record the scaling, even if it is 0."
                );
        }
        return notes.ToAssessment();
    }

    /// <summary>The last day on which the surface was inspected by eye, where a harsh class depends on that.</summary>
    public static DateOnly? LastNeededVisualInspection(ElementFacts facts, ElementModel model) =>
        Unresisted(facts).Any(frost => NeedsVisualInspections(frost, model))
            ? LastVisualInspection(facts, model)
            : null;

    public static DateOnly? LastVisualInspection(ElementFacts facts, ElementModel model)
    {
        var own = facts
            .Input.Readings.Where(reading => reading.Quantity is Quantity.Scaling or Quantity.Damage)
            .Select(reading => (DateOnly?)facts.Timeline.CampaignOf(reading.Date));
        return own.Append(model.Scaling is { IsInferred: true } ? facts.Input.Family?.LastSurveyed : null).Max();
    }

    // The fracture life allows for freezing in its own way.
    private static bool NeedsVisualInspections(ExposureClass frost, ElementModel model) =>
        frost >= ExposureClass.XF3 && model.Fracture.Basis is null;

    private static IEnumerable<ExposureClass> Unresisted(ElementFacts facts) =>
        facts
            .ClassesWithin(ExposureClass.XF1, ExposureClass.XF4)
            .Where(frost => !Resists(facts.CoverMix, frost, facts.Settings.Hazards));

    private static bool Resists(MixSpec mix, ExposureClass frost, HazardSettings settings)
    {
        var hasAir = mix.AirEntrained == true || frost == ExposureClass.XF1;
        var leastGrade = frost >= ExposureClass.XF3 ? settings.HarshFrostGrade : settings.MildFrostGrade;
        return mix.FrostGrade?.Cycles >= leastGrade || (hasAir && mix.WaterCementRatio() <= GreatestWaterCement[frost]);
    }
}
