namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Readings of a member that may be bad news, and that no capacity state can judge by themselves.</summary>
internal static class WeakSpots
{
    // With no class registered, concrete is held against the weakest that is used with reinforcement.
    private const double LeastClassMPa = 15;

    public static Assessment Of(ElementFacts facts, ElementModel model, bool hasSection)
    {
        var notes = new Notes();
        NoteWeakConcrete(facts, notes, model.Strength);
        notes.Take(Pulses.OfSlowest(facts));
        if (!hasSection && !facts.Element.ActsAsColumn())
            NoteDeepBars(facts, notes, model);
        return notes.ToAssessment();
    }

    private static void NoteWeakConcrete(ElementFacts facts, Notes notes, StrengthEstimate strength)
    {
        var timeline = facts.Timeline;
        var leastMPa =
            facts.Settings.Judgement.LeastStrengthShare * (facts.Mix.ConcreteClass?.CubeMPa ?? LeastClassMPa);
        SpotValue? Weakest(IEnumerable<SpotValue> spots) =>
            Spots.Standing(timeline, spots).Where(spot => spot.Value < leastMPa).MinBy(spot => spot.Value);

        if (Weakest(strength.Trusted) is { } core)
            notes.Unassessed(
                Hazard.WeakConcrete,
                $"The concrete {Spots.Place(core.Location)} had a strength of only {core.Value:0.#} MPa on {core.Date}. Test there again, or enter its real class in the register."
            );

        // Cores of the same survey or a later one outrank a rough reading.
        var lastTrusted = strength.Trusted.Max(spot => (DateOnly?)timeline.CampaignOf(spot.Date));
        if (Weakest(strength.Rough.Where(area => !(timeline.CampaignOf(area.Date) <= lastTrusted))) is { } rough)
            notes.Unassessed(
                Hazard.WeakConcrete,
                $"The rebound hammer {Spots.Place(rough.Location)} on {rough.Date} suggests only {rough.Value:0} MPa, but that estimate is too rough to rely on. Take cores there."
            );
    }

    private static void NoteDeepBars(ElementFacts facts, Notes notes, ElementModel model)
    {
        if (model.DeepCover?.Median() is not { } foundMm || facts.Element.CoverMm is not { } nominalMm)
            return;

        var areTooDeep = model.HeightMm is { } heightMm
            ? heightMm > nominalMm
                && heightMm - foundMm < facts.Settings.Capacity.LeastCapacityShare * (heightMm - nominalMm)
            : facts.Element.Kind == ElementKind.Slab && foundMm >= facts.Settings.Judgement.ZoneFactor * nominalMm;
        if (areTooDeep)
            notes.Unassessed(
                Hazard.DeepBars,
                $"The bars lie under {foundMm:0} mm of cover instead of {nominalMm:0} mm, which reduces the bending strength. Enter the section and the loads, so that the strength can be checked."
            );
    }
}
