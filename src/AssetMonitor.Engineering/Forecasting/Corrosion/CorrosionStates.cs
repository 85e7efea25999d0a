using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>The depassivation, cracking and local-damage states.</summary>
internal static class CorrosionStates
{
    public const int AgeCount = 80;

    private static Message[] NothingRusts =>
        [Message.Of($"a visual inspection, since there is no steel that can rust here")];

    public static Assessment Of(ElementFacts facts, ElementModel model)
    {
        var notes = new Notes();
        var (deepScaling, wornPatch) = (
            notes.Take(ScalingState.FirstDeepSpot(facts, model)),
            RemedyLives.OfPatches(facts, model)
        );
        if (!facts.Element.HasBars())
        {
            var seen = notes.Take(SeenDamage.Of(facts, model));
            return notes.ToAssessment(OfPlainConcrete(facts, seen, deepScaling, wornPatch));
        }

        var isUnharmed = !facts.Element.RustsFromCarbonation() && model.Agents.Count > 0;
        model = Corroding(model);
        var joint = model is { Cover: not null, Agents.Count: > 0 } ? new JointCorrosion(facts, model) : null;
        var (depassivation, cracking) = Computed(facts, notes, model, joint);
        var active = notes.Take(ActiveSteel.Of(facts, model));
        var damage = notes.Take(SeenDamage.Of(facts, model));
        cracking = notes.Take(VisualLimit.AppliedTo(facts, model, cracking));
        cracking = DamageEvidence.AppliedTo(facts, model, cracking, hasOpenDefect: damage.Widespread is not null);
        FrontAtSteel[] fronts = model.Cover is { } cover
            ? [.. model.Agents.Select(agent => notes.Take(FrontAtSteel.Of(facts, cover, agent)))]
            : [];

        if (isUnharmed && model.Agents.Count == 0)
            (depassivation, cracking) = (
                depassivation with
                {
                    Lacks = NothingRusts,
                },
                cracking with
                {
                    Lacks = NothingRusts,
                }
            );

        // Damage shows that even dry concrete needs protection.
        if ((damage.First ?? damage.Widespread) is not null)
            depassivation = depassivation with { Action = facts.RemedyOfFirstRust };

        var protecting = Protecting(model.Agents);
        SiteObservation?[] atSteel =
        [
            .. fronts.Where(front => protecting.Contains(front.Agent)).Select(front => front.First),
        ];
        foreach (var observation in atSteel.OfType<SiteObservation>())
            notes.Warn(observation.What);
        LimitState[] states =
        [
            HeldByProtection(facts, depassivation).DueBy([.. atSteel, damage.First, damage.Widespread, active.First]),
            cracking.DueBy([damage.Widespread, active.CracksZone, .. fronts.Select(front => front.CracksZone)]),
            LocalDamage(
                facts,
                [damage.First, deepScaling],
                [wornPatch, active.CracksSpot, .. fronts.Select(front => front.CracksSpot)]
            ),
        ];
        return notes.ToAssessment(states) with
        {
            SurveyRankings = joint is null ? [] : CorrosionAdvice.RankingsOf(facts, joint),
        };
    }

    // Damage that is no longer local calls for a repair, though no rust lies behind it.
    private static LimitState[] OfPlainConcrete(
        ElementFacts facts,
        SeenDamage damage,
        SiteObservation? deepScaling,
        SiteObservation? wornPatch
    )
    {
        var local = LocalDamage(facts, [damage.First, deepScaling], [wornPatch, damage.Widespread]);
        return
        [
            LimitState.Of(LimitStateId.Depassivation) with
            {
                Lacks = NothingRusts,
            },
            LimitState.Of(LimitStateId.Cracking) with
            {
                Lacks = NothingRusts,
            },
            damage.Widespread is null ? local : local with { Action = Remedy.Repair },
        ];
    }

    // No steel starts to corrode while the current runs.
    private static LimitState HeldByProtection(ElementFacts facts, LimitState depassivation)
    {
        if (depassivation.Deadline is not { } deadline || !facts.Timeline.IsProtectedOn(deadline))
            return depassivation;
        var ageYears = facts.Input.AgeYearsOn(deadline);
        var endYears = facts.Timeline.Rusting.Spans.Aggregate(ageYears, (end, span) =>
            span.From <= end ? Math.Max(end, span.To) : end
        );
        return DamageEvidence.NotBefore(depassivation, facts.Input.DateAt(endYears));
    }

    /// <param name="seen">Damage, which is to be patched within the usual time.</param>
    /// <param name="due">What is due on its own day.</param>
    private static LimitState LocalDamage(ElementFacts facts, SiteObservation?[] seen, SiteObservation?[] due)
    {
        var patchBy = seen.OfType<SiteObservation>()
            .Select(damage =>
                damage with
                {
                    Date = Years.After(damage.Date, facts.Settings.Judgement.PatchWithinYears),
                }
            );
        var state = LimitState.Of(LimitStateId.LocalDamage).DueBy([.. patchBy, .. due]);
        if (state.Basis is not null || facts.Input.ReadingsOf(Quantity.Damage).Count > 0)
            return state with { Basis = Basis.Measured };
        return state with { Lacks = [Message.Of($"a reading of the damaged surface")] };
    }

    private static (LimitState Depassivation, LimitState Cracking) Computed(
        ElementFacts facts,
        Notes notes,
        ElementModel model,
        JointCorrosion? joint
    )
    {
        var depassivation = new LimitState(LimitStateId.Depassivation, facts.RemedyOfFirstRust);
        var cracking = LimitState.Of(LimitStateId.Cracking);
        if (joint is null)
        {
            var lacks = Lacking(notes, model);
            return (depassivation with { Lacks = lacks }, cracking with { Lacks = lacks });
        }

        var settings = facts.Settings;
        notes.Use(
            "crackingLossMm",
            $"Loss of bar radius that cracks the cover",
            settings.CrackingLossMm,
            "mm",
            Origin.Assumed
        );
        if (!model.Agents.Any(agent => agent.CallsForProtection))
        {
            depassivation = depassivation with { Action = Remedy.None };
            notes.Warn($"Dry concrete (XC1) carbonates but hardly corrodes, so it needs no protection.");
        }

        var integral = new CorrosionIntegral(joint.Model, AgeCount, settings);
        var started = joint.Model.Agents.Select(integral.Started).ToArray();
        var protecting = Protecting(joint.Model.Agents);
        AgentRisk[] starting = [.. started.Where(risk => protecting.Contains(risk.Agent))];
        return (
            Reached(
                depassivation with
                {
                    Range = joint.Starting.Range(),
                    TargetBeta = joint.Starting.TargetBeta,
                },
                facts,
                risks => integral.Curve(risks).Scaled(joint.StartingBetaFactor),
                starting
            ),
            Reached(
                cracking with
                {
                    Range = joint.Cracking.Range(),
                    TargetBeta = joint.Cracking.TargetBeta,
                },
                facts,
                integral.Curve,
                [.. started.Select(integral.Cracked)]
            )
        );
    }

    private static IReadOnlyList<Message> Lacking(Notes notes, ElementModel model)
    {
        var hasAgent = model.Agents.Count > 0;
        foreach (var agent in model.Agents)
            notes.Unassessed(
                agent.Info.Hazard,
                $"The cover is not known, so corrosion is not assessed. Measure it, or enter it in the register."
            );
        return Needs.Missing(
            (hasAgent ? model.Agents : null, $"an exposure class or attack that corrodes steel"),
            (model.Cover, $"the cover")
        );
    }

    private static ElementModel Corroding(ElementModel model) =>
        model with
        {
            Agents = [.. model.Agents.Where(agent => agent.CorrodesSteel)],
        };

    // Dry carbonation counts towards depassivation only where nothing else does.
    private static IReadOnlyList<CorrosionAgent> Protecting(IReadOnlyList<CorrosionAgent> agents) =>
        agents.Any(agent => agent.CallsForProtection) ? [.. agents.Where(agent => agent.CallsForProtection)] : agents;

    private static LimitState Reached(
        LimitState state,
        ElementFacts facts,
        Func<AgentRisk[], BetaCurve> curveOf,
        AgentRisk[] risks
    )
    {
        var targetBeta = state.TargetBeta!.Value;
        var curve = curveOf(risks);
        var ageYears = curve.AgeBelow(targetBeta);

        // The agent that alone has the lowest β at the deadline gives the state its cause and its basis.
        AgentRisk Deciding(AgentRisk[] some, double? atYears) =>
            some is [var only] ? only : some.MinBy(risk => curveOf([risk]).At(atYears ?? facts.Timeline.HorizonYears))!;

        var deciding = Deciding(risks, ageYears);
        var first = deciding.Agent;

        // An assumed agent cannot hide a measured one: those that decide are left out in turn, until a measured one does.
        var (left, hiddenAgeYears) = (risks, (double?)null);
        while (deciding.Agent.Basis == Basis.Assumed && left.Any(risk => risk.Agent.Basis == Basis.Measured))
        {
            left = [.. left.Where(risk => !ReferenceEquals(risk, deciding))];
            hiddenAgeYears = curveOf(left).AgeBelow(targetBeta);
            deciding = Deciding(left, hiddenAgeYears);
        }

        return state with
        {
            MeasuredDeadline = facts.DeadlineAt(hiddenAgeYears),
            MeasuredCause = hiddenAgeYears is null ? null : deciding.Agent.Cause,
            Basis = first.Basis,
            Evidence = first.Evidence,
            Cause = first.Cause,

            Deadline = facts.DeadlineAt(ageYears),
            Curve = curve.Rounded(),
        };
    }
}
