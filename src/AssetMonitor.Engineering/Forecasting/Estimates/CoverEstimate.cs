using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Inspections;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>
/// Too little cover is bad news for corrosion, and too much for bending and shear. Each has its estimate.
/// </summary>
internal static class CoverEstimate
{
    /// <summary>The cover that keeps fronts from the steel. Null when it was neither entered nor measured.</summary>
    public static Noted<LevelEstimate?> Of(ElementFacts facts, IJointEstimates? joint)
    {
        var notes = new Notes();
        var (cover, surveys) = notes.Take(Estimated(facts, joint, LevelNames.Cover, UnsafeSide.Low));
        if (cover?.Origin == Origin.Assumed)
            notes.Use("coverMm", $"Cover: median", facts.Element.CoverMm!.Value, "mm", Origin.Entered);
        else if (cover is not null)
            notes.Add(
                cover.Listed(
                    "coverMm",
                    $"Cover: median",
                    "mm",
                    $"Readings: {surveys.Sum(survey => survey.Values.Count)}. Surveys: {surveys.Length}.",
                    facts.Element.CoverMm
                )
            );
        return notes.With<LevelEstimate?>(cover);
    }

    /// <summary>The cover that takes from the lever arm of the bars.</summary>
    public static Noted<Estimate?> Deepest(ElementFacts facts, Estimate? cover)
    {
        var notes = new Notes();
        var bearsOnCapacity =
            facts.Element is { HeightMm: not null } or { Kind: ElementKind.Slab }
            || facts.Input.ReadingsOf(Quantity.Height).Count > 0;
        if (!bearsOnCapacity || facts.Input.ReadingsOf(Quantity.Cover).Count == 0)
            return notes.With<Estimate?>(cover);

        // Its warnings are not taken over: an ordinary cover beside a thin zone is nothing to warn of.
        var deepest = Estimated(facts, joint: null, "barDepth", UnsafeSide.High).Value.Cover!.Estimate;
        if (deepest != cover)
            notes.Use(
                "deepCoverMm",
                $"Cover where the bars lie deepest: median",
                deepest.Median(),
                "mm",
                Origin.Measured,
                $"This cover sets the lever arm of the bars."
            );
        return notes.With<Estimate?>(deepest);
    }

    private static Noted<(LevelEstimate? Cover, Survey[] Surveys)> Estimated(
        ElementFacts facts,
        IJointEstimates? joint,
        string name,
        UnsafeSide side
    )
    {
        var notes = new Notes();
        var label = Message.Of($"Cover");
        var (settings, enteredMm) = (facts.Settings, facts.Element.CoverMm);
        var surveys = notes
            .Take(Zones.Of(facts, label, facts.Input.ReadingsOf(Quantity.Cover).Select(SpotValue.Of), side))
            .Select(zone => new Survey(
                facts.Input.AgeYearsOn(zone.Date),
                [.. zone.Values.Select(coverMm => Math.Max(coverMm, settings.Estimator.LeastLengthMm))]
            )
            {
                Bounds = zone.Bounds,
            })
            .ToArray();
        if (enteredMm is null && surveys.Length == 0)
            return notes.With<(LevelEstimate?, Survey[])>((null, []));

        var uncertainty = enteredMm is null ? LevelEstimate.Vague(settings.Cover, settings) : settings.Cover;
        var priorMm = enteredMm ?? surveys[0].Values.Average();
        return notes.With<(LevelEstimate?, Survey[])>(
            (notes.Take(LevelEstimate.Of(facts, joint, name, label, priorMm, uncertainty, side, surveys)), surveys)
        );
    }
}
