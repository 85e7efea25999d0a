using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>The depassivation, cracking and local-damage states.</summary>
internal static class CorrosionStates
{
    private const int AgeCount = 80;

    public static IReadOnlyList<LimitState> Of(ForecastContext context, ElementModel model)
    {
        var (deepScaling, wornPatch) = (ScalingState.FirstDeepSpot(context, model), Wearing.OfPatches(context, model));
        model = Corroding(model);
        var (depassivation, cracking) = Computed(context, model);
        var active = ActiveSteel.Of(context, model);
        var damage = SeenDamage.Of(context, model);
        cracking = DamageEvidence.AppliedTo(cracking, context, hasOpenDefect: damage.Widespread is not null);
        FrontAtSteel[] fronts = model.Cover is { } cover
            ? [.. model.Agents.Select(agent => FrontAtSteel.Of(context, cover, agent))]
            : [];

        // Damage shows that even dry concrete needs protection.
        if ((damage.First ?? damage.Widespread) is not null)
            depassivation = depassivation with { Action = RemedyOfStart(context) };

        var protecting = Protecting(model.Agents);
        Sighting?[] atSteel = [.. fronts.Where(front => protecting.Contains(front.Agent)).Select(front => front.First)];
        foreach (var sighting in atSteel.OfType<Sighting>())
            context.Warn(sighting.What);
        return
        [
            HeldByProtection(context, depassivation).DueBy([.. atSteel, damage.First, damage.Widespread, active.First]),
            cracking.DueBy([damage.Widespread, active.CracksZone, .. fronts.Select(front => front.CracksZone)]),
            LocalDamage(
                context,
                [damage.First, deepScaling],
                [wornPatch, active.CracksSpot, .. fronts.Select(front => front.CracksSpot)]
            ),
        ];
    }

    // No steel starts to corrode while the current runs.
    private static LimitState HeldByProtection(ForecastContext context, LimitState depassivation)
    {
        if (depassivation.Deadline is not { } deadline || !context.Timeline.IsProtectedOn(deadline))
            return depassivation;
        var ageYears = context.Input.AgeYearsOn(deadline);
        var endYears = context.Timeline.Rusting.Spans.Aggregate(ageYears, (end, span) =>
            span.From <= end ? Math.Max(end, span.To) : end
        );
        return DamageEvidence.NotBefore(depassivation, context.Input.DateAt(endYears));
    }

    /// <param name="seen">Damage, which is to be patched within the usual time.</param>
    /// <param name="due">What is due on its own day.</param>
    private static LimitState LocalDamage(ForecastContext context, Sighting?[] seen, Sighting?[] due)
    {
        var patchBy = seen.OfType<Sighting>()
            .Select(damage =>
                damage with
                {
                    Date = Years.After(damage.Date, context.Settings.Judgement.PatchWithinYears),
                }
            );
        var state = LimitState.Of(LimitStateId.LocalDamage).DueBy([.. patchBy, .. due]);
        if (state.Basis is not null || context.Input.ReadingsOf(Quantity.Damage).Count > 0)
            return state with { Basis = Basis.Measured };
        return state with { Lacks = [Message.Of($"a reading of the damaged surface")] };
    }

    private static (LimitState Depassivation, LimitState Cracking) Computed(ForecastContext context, ElementModel model)
    {
        var depassivation = new LimitState(LimitStateId.Depassivation, RemedyOfStart(context));
        var cracking = LimitState.Of(LimitStateId.Cracking);
        if (model.Cover is null || model.Agents.Count == 0)
        {
            var lacks = Lacking(context, model);
            return (depassivation with { Lacks = lacks }, cracking with { Lacks = lacks });
        }

        var settings = context.Settings;
        context.Use(
            "crackingLossMm",
            $"Loss of bar radius that cracks the cover",
            settings.CrackingLossMm,
            "mm",
            Origin.Assumed
        );
        if (!model.Agents.Any(agent => agent.CallsForProtection))
        {
            depassivation = depassivation with { Action = Remedy.None };
            context.Warn($"Dry concrete (XC1) carbonates but hardly corrodes, so no protection is called for.");
        }

        var joint = context.Corrosion = new JointCorrosion(context, model);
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
                context,
                risks => integral.Curve(risks).Scaled(joint.StartingBetaFactor),
                starting
            ),
            Reached(
                cracking with
                {
                    Range = joint.Cracking.Range(),
                    TargetBeta = joint.Cracking.TargetBeta,
                },
                context,
                integral.Curve,
                [.. started.Select(integral.Cracked)]
            )
        );
    }

    // Pitted wires snap without warning, so their rust cannot wait for the cover to crack.
    private static Remedy RemedyOfStart(ForecastContext context) =>
        context.Element.IsPrestressed() ? Remedy.Repair : LimitStateId.Depassivation.Info.Remedy;

    private static IReadOnlyList<Message> Lacking(ForecastContext context, ElementModel model)
    {
        var hasAgent = model.Agents.Count > 0;
        foreach (var agent in model.Agents)
            context.Unassessed(
                agent.Info.Hazard,
                $"The cover is not known, so corrosion is not assessed. Measure it, or enter cover_mm."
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
        ForecastContext context,
        Func<AgentRisk[], BetaCurve> curveOf,
        AgentRisk[] risks
    )
    {
        var targetBeta = state.TargetBeta!.Value;
        var curve = curveOf(risks);
        var ageYears = curve.AgeBelow(targetBeta);

        // The agent that alone has the lowest β at the deadline gives the state its cause and its basis.
        var decidingAgeYears = ageYears ?? context.Timeline.HorizonYears;
        var first = risks is [var only] ? only.Agent : risks.MinBy(risk => curveOf([risk]).At(decidingAgeYears))!.Agent;
        // Each agent keeps its own basis, so an assumed one cannot hide a measured one.
        AgentRisk[] hidden =
            first.Basis == Basis.Assumed ? [.. risks.Where(risk => risk.Agent.Basis == Basis.Measured)] : [];
        var hiddenAgeYears = hidden.Length > 0 ? curveOf(hidden).AgeBelow(targetBeta) : null;
        return state with
        {
            MeasuredDeadline = context.DeadlineAt(hiddenAgeYears),
            MeasuredCause = hiddenAgeYears is { } age
                ? hidden.MinBy(risk => curveOf([risk]).At(age))!.Agent.Cause
                : null,
            Basis = first.Basis,
            Evidence = first.Evidence,
            Cause = first.Cause,

            Deadline = context.DeadlineAt(ageYears),
            Curve = curve.Rounded(),
        };
    }
}
