namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Builds an element's model from its facts.</summary>
internal static class ElementModels
{
    /// <returns>The model from all the evidence together, and the facts with any failed coating ended.</returns>
    public static Noted<(ElementFacts Facts, ElementModel Model)> Of(ElementFacts entered)
    {
        var notes = new Notes();
        var facts = notes.Take(WithFailedCoatingsEnded(entered));
        var alone = Build(facts, posterior: null);
        var posterior = MayBeJoint(facts)
            ? new Posterior(new(facts, alone.Value), facts.Original.Family, facts.Settings)
            : null;
        var model = notes.Take(posterior is { IsJoint: true } ? Build(facts, posterior) : alone);
        return notes.With((facts, model));
    }

    /// <summary>What an element's own readings say, before its family has added to them.</summary>
    public static OwnEvidence OwnEvidenceOf(ElementFacts entered)
    {
        var facts = WithFailedCoatingsEnded(entered).Value;
        return new(facts, Build(facts, posterior: null).Value);
    }

    /// <summary>The same element as tests alone tell it, with no visual inspection of it or its family.</summary>
    public static ElementModel ByTestsAlone(ElementFacts facts, Posterior posterior) =>
        Build(facts, new(posterior.Own, facts.Original.Family?.ByTests, facts.Settings, isByTestsAlone: true)).Value;

    /// <summary>The same element, with its levels as another reading of the same evidence gives them.</summary>
    public static ElementModel By(ElementFacts facts, OwnEvidence evidence) =>
        Build(facts, new(evidence, facts.Original.Family, facts.Settings)).Value;

    private static bool MayBeJoint(ElementFacts facts) =>
        facts.Original.Family is not null
        || facts.Input.Readings.Any(reading =>
            reading.Quantity is Quantity.Damage or Quantity.Potential or Quantity.CorrosionRate or Quantity.Resistivity
        );

    private static Noted<ElementFacts> WithFailedCoatingsEnded(ElementFacts entered)
    {
        var isCoated = entered.Original.Repairs.Any(repair => repair.Kind.Info.HoldsFronts);
        var agents = isCoated ? ElementAgents.Of(entered, joint: null, EarlierCoverOf(entered)).Value.All : [];
        var failures = agents.SelectMany(agent => agent.Levels).SelectMany(level => level.CoatingFailures);
        return Coatings.WithFailuresEnded(entered, [.. failures]);
    }

    private static Noted<ElementModel> Build(ElementFacts facts, Posterior? posterior)
    {
        var notes = new Notes();
        var cover = notes.Take(CoverEstimate.Of(facts, posterior));
        var found = notes.Take(ElementAgents.Of(facts, posterior, EarlierCoverOf(facts)));
        CorrosionAgent[] agents =
        [
            .. found
                .All.Where(agent => posterior?.Includes(agent) != false)
                .Select(agent => WithPosterior(notes, posterior, agent)),
        ];
        var carbonation = agents.FirstOrDefault(agent => agent.Cause == Cause.Carbonation);
        var strength = notes.Take(StrengthEstimate.Of(facts, posterior, carbonation?.Front));
        var widthMm = notes.Take(SizeEstimate.Of(facts, Quantity.Width, "widthMm", facts.Element.WidthMm));
        var heightMm = notes.Take(SizeEstimate.Of(facts, Quantity.Height, "heightMm", facts.Element.HeightMm));
        var steelLosses = notes.Take(BarSurveys.LossesOf(facts));
        var (fracture, fractureLife) = notes.Take(FractureState.Of(facts));
        var cracks = notes.Take(Crack.AllOf(facts, fractureLife));
        LevelEstimate?[] levels = [cover, .. agents.SelectMany(agent => agent.Levels), strength.Level];

        var model = new ElementModel(
            facts.Timeline,
            cover?.Estimate,
            strength,
            agents,
            found.AttackIsUnknown,
            found.ChlorideProfiles,
            found.Isochrones,
            widthMm,
            heightMm,
            steelLosses,
            fracture,
            cracks
        )
        {
            // Damage suggests a thin cover, but must not earn the bars a longer lever arm by that.
            DeepCover = notes.Take(
                CoverEstimate.Deepest(
                    facts,
                    cover is null ? null : posterior?.EstimateByTestsOf(LevelNames.Cover) ?? cover.Estimate
                )
            ),
            Scaling = agents.FirstOrDefault(agent => agent.Cause == Cause.Frost),
            Activity = notes.Take(SteelActivity.Of(facts)),
            Levels = [.. levels.OfType<LevelEstimate>()],
            Posterior = posterior,
        };
        return notes.With(model);
    }

    private static CorrosionAgent WithPosterior(Notes notes, Posterior? posterior, CorrosionAgent agent)
    {
        if (posterior is null || !agent.CorrodesSteel)
            return agent;

        agent = agent with { Rates = posterior.RatesOf(agent), RatesByTests = posterior.RatesByTestsOf(agent) };
        var factor = posterior.CriticalChlorideFactor;
        if (agent.CriticalDepth is not { } criticalDepth || Math.Abs(factor - 1) < 1e-3)
            return agent;

        notes.Use(
            "criticalChlorideFactor",
            $"Factor on the chloride that starts corrosion",
            factor,
            "",
            Origin.Inferred,
            $"Adjusted to agree with what was found on this element or on others of its family."
        );
        return agent with { CriticalDepth = criticalDepth.WithCriticalScaled(factor) };
    }

    // Null when the element has its first cover, or nothing is known of any chloride in the old one.
    private static EarlierCover? EarlierCoverOf(ElementFacts facts)
    {
        if (facts.Timeline.BeforeNewCover is not { } before)
            return null;
        if (before.Mix.InitialPct is null && before.ReadingsOf(Quantity.Chloride).Count == 0)
            return null;

        var old = ElementModel.Of(before, facts.Settings);
        var chloride = old.Agents.FirstOrDefault(agent => agent.Cause == Cause.Chloride);
        return new(old.Timeline, old.Cover, chloride, old.ChlorideProfiles);
    }
}
