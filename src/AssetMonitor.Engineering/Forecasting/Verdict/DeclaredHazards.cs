using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Finds the hazards that the register declares and that no limit state has taken up.</summary>
internal static class DeclaredHazards
{
    public static void NoteUnassessed(ForecastContext context, ElementModel model, IReadOnlyList<LimitState> states)
    {
        LimitState State(LimitStateId id) => states.Single(state => state.Id == id);

        if (context.Element.IsPrestressed())
            context.Warn($"The tendons are taken as bonded. Unbonded tendons, ducts and anchorages are not modelled.");
        if (context.Element.IsPrestressed() && context.Timeline.PresentRepairs(RepairKind.CathodicProtection).Any())
            context.Warn(
                $"Cathodic protection can make tendons brittle with hydrogen. Have its potentials limited and checked."
            );
        NoteTopAttack(context, model, State(LimitStateId.CapacityLoss));
        FrostClasses.NoteUnassessed(
            context,
            model,
            new InspectionDates(context, model).StaleAfter(FrostClasses.LastLook(context, model) ?? default)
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
}
