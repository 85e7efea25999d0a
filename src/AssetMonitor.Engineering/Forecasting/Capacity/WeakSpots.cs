namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Readings of a member that may be bad news, and that no capacity state can judge by themselves.</summary>
internal static class WeakSpots
{
    // With no class registered, concrete is held against the weakest that is used with reinforcement.
    private const double LeastClassMPa = 15;

    public static void NoteUnassessed(ForecastContext context, ElementModel model, bool hasSection)
    {
        NoteWeakConcrete(context, model.Strength);
        Pulses.NoteSlow(context);
        if (!hasSection && !context.Element.ActsAsColumn())
            NoteDeepBars(context, model);
    }

    private static void NoteWeakConcrete(ForecastContext context, StrengthEstimate strength)
    {
        var timeline = context.Timeline;
        var leastMPa =
            context.Settings.Judgement.LeastStrengthShare * (context.Mix.ConcreteClass?.CubeMPa ?? LeastClassMPa);
        SpotValue? Weakest(IEnumerable<SpotValue> spots) =>
            Spots.Standing(timeline, spots).Where(spot => spot.Value < leastMPa).MinBy(spot => spot.Value);

        if (Weakest(strength.Trusted) is { } core)
            context.Unassessed(
                Hazard.WeakConcrete,
                $"The concrete {Spots.Place(core.Location)} had only {core.Value:0.#} MPa on {core.Date}. Test there again, or register the class that it really has."
            );

        // Cores of the same survey or a later one outrank a rough reading.
        var lastTrusted = strength.Trusted.Max(spot => (DateOnly?)timeline.CampaignOf(spot.Date));
        if (Weakest(strength.Rough.Where(area => !(timeline.CampaignOf(area.Date) <= lastTrusted))) is { } rough)
            context.Unassessed(
                Hazard.WeakConcrete,
                $"The rebound {Spots.Place(rough.Location)} on {rough.Date} suggests only {rough.Value:0} MPa, but is too rough to go by. Take cores there."
            );
    }

    private static void NoteDeepBars(ForecastContext context, ElementModel model)
    {
        if (model.DeepCover?.Median() is not { } foundMm || context.Element.CoverMm is not { } nominalMm)
            return;

        var areTooDeep = model.HeightMm is { } heightMm
            ? heightMm > nominalMm
                && heightMm - foundMm < context.Settings.Capacity.LeastCapacityShare * (heightMm - nominalMm)
            : context.Element.Kind == ElementKind.Slab && foundMm >= context.Settings.Judgement.ZoneFactor * nominalMm;
        if (areTooDeep)
            context.Unassessed(
                Hazard.DeepBars,
                $"The bars lie under {foundMm:0} mm of cover, and not {nominalMm:0} mm, which takes from the strength in bending. Enter the section and the loads."
            );
    }
}
