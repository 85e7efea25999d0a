using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>The depassivation and cracking states.</summary>
internal static class CorrosionStates
{
    public static IReadOnlyList<LimitState> Of(ForecastContext context, ElementModel model)
    {
        var (depassivation, cracking) = Computed(context, model);
        var damage = CorrosionSightings.Damage(context);
        if (damage is not null)
            depassivation = depassivation with { Action = Remedy.Protect };

        var frontsAtSteel = CorrosionSightings.FrontAtSteel(context, model, Protecting(model.Agents));
        return [depassivation.DueBy(frontsAtSteel).DueBy(damage), cracking.DueBy(damage)];
    }

    private static (LimitState Depassivation, LimitState Cracking) Computed(ForecastContext context, ElementModel model)
    {
        var depassivation = new LimitState(LimitStateId.Depassivation, Remedy.Protect);
        var cracking = new LimitState(LimitStateId.Cracking, Remedy.Repair);
        if (model.Cover is null || model.Agents.Count == 0)
        {
            List<Message> lacks = [];
            if (model.Agents.Count == 0)
                lacks.Add(Message.Of($"an exposure class or attack that corrodes steel"));
            if (model.Cover is null)
                lacks.Add(Message.Of($"the cover"));
            return (depassivation with { Lacks = lacks }, cracking with { Lacks = lacks });
        }

        var settings = context.Settings;
        context.Use("crackingLossMm", $"Loss of bar radius that cracks the cover", settings.CrackingLossMm, "mm", Origin.Assumed);
        if (!model.Agents.Any(agent => agent.CallsForProtection))
        {
            depassivation = depassivation with { Action = Remedy.None };
            context.Warn($"Dry concrete (XC1) carbonates but hardly corrodes, so no protection is called for.");
        }

        var integral = new CorrosionIntegral(model.Cover, model.Agents, AgeGrid.Of(settings.HorizonYears), settings);
        var started = model.Agents.Select(integral.Started).ToArray();
        var protecting = Protecting(model.Agents);
        return (
            Reached(depassivation, context, integral, [.. started.Where(risk => protecting.Contains(risk.Agent))]),
            Reached(cracking, context, integral, [.. started.Select(integral.Cracked)]));
    }

    // Dry carbonation counts towards depassivation only where nothing else does.
    private static IReadOnlyList<CorrosionAgent> Protecting(IReadOnlyList<CorrosionAgent> agents) =>
        agents.Any(agent => agent.CallsForProtection) ? [.. agents.Where(agent => agent.CallsForProtection)] : agents;

    private static LimitState Reached(LimitState state, ForecastContext context, CorrosionIntegral integral, AgentRisk[] risks)
    {
        var settings = context.Settings;
        var curve = integral.Curve(risks);
        var ageYears = curve.AgeBelow(settings.DurabilityBeta);
        var first = risks.MinBy(risk => integral.Curve([risk]).At(ageYears ?? settings.HorizonYears))!.Agent;
        return state with
        {
            Basis = first.Basis,
            Cause = first.Cause,
            TargetBeta = settings.DurabilityBeta,
            Deadline = ageYears is { } age ? context.Input.DateAt(age) : null,
            Curve = curve.Rounded(),
        };
    }
}
