using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Materials;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Finds the hazards that the register declares and that no limit state has taken up.</summary>
internal static class DeclaredHazards
{
    public static void NoteUnassessed(ForecastContext context, ElementModel model, IReadOnlyList<LimitState> states)
    {
        LimitState State(LimitStateId id) => states.Single(state => state.Id == id);

        if (context.Element.IsPrestressed())
            context.Warn($"The tendons are taken as bonded. Unbonded tendons, ducts and anchorages are not modelled.");
        NoteTopAttack(context, model, State(LimitStateId.CapacityLoss));
        foreach (var frost in context.ClassesWithin(ExposureClass.XF1, ExposureClass.XF4))
            NoteFrost(context, frost, State(LimitStateId.Fracture));

        var hasAttack = model.AttackIsUnknown || model.Agents.Any(agent => agent.IsAttack);
        foreach (var chemical in hasAttack ? [] : context.ClassesWithin(ExposureClass.XA1, ExposureClass.XA3))
            context.Unassessed(
                Hazard.Attack,
                $"Chemical attack ({chemical.ToString()}) is not modelled by its class. Enter attack and attack_rate_mm, or measure the attack depth."
            );
    }

    private static void NoteTopAttack(ForecastContext context, ElementModel model, LimitState capacityLoss)
    {
        var sparesSteel = model.Agents.Any(agent => agent.IsAttack && !agent.CorrodesSteel);
        if (sparesSteel && capacityLoss.Lacks.Count > 0)
            context.Unassessed(
                Hazard.Attack,
                $"An attack on the top face acts only on the capacity, which is not assessed. It needs: {Message.List(capacityLoss.Lacks)}."
            );
    }

    // No law of frost is defensible, so a look at the surface or a mix made for it must speak for the harsh classes.
    private static void NoteFrost(ForecastContext context, ExposureClass frost, LimitState fracture)
    {
        var isHarsh = frost >= ExposureClass.XF3;
        var wasLookedAt = context.Input.ReadingsOf(Quantity.Damage).Count > 0;
        if (isHarsh && !wasLookedAt && !ResistsFrost(context.CoverMix, frost) && fracture.Basis is null)
            context.Unassessed(
                Hazard.Frost,
                $"Frost ({frost.ToString()}) is not modelled, and the mix is not known to resist it. Record the damaged share of the surface, even if it is 0."
            );
        else
            context.Warn(
                $"Frost ({frost.ToString()}) is not modelled by its class. The fracture inputs give a life under the seasons."
            );
    }

    // EN 206, table F.1, for XF3 and XF4.
    private static bool ResistsFrost(MixSpec mix, ExposureClass frost) =>
        mix.AirEntrained == true && mix.WaterCementRatio() <= (frost == ExposureClass.XF4 ? 0.45 : 0.50);
}
