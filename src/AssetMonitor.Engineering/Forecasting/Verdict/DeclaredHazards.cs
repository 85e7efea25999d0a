namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Finds the hazards that the register declares and that no limit state has taken up.</summary>
internal static class DeclaredHazards
{
    public static Assessment Of(ElementFacts facts, ElementModel model)
    {
        var notes = new Notes();

        if (facts.Element.IsPrestressed())
            notes.Warn($"The tendons are taken as bonded. Unbonded tendons, ducts and anchorages are not modelled.");
        if (facts.Element.IsPrestressed() && facts.Timeline.PresentRepairs(RepairKind.CathodicProtection).Any())
            notes.Warn(
                $"Cathodic protection can cause hydrogen embrittlement of tendons. Have the potentials of the protection system limited and checked."
            );

        notes.Take(
            FrostClasses.Of(
                facts,
                model,
                new InspectionDates(facts, model).OutOfDateAfter(
                    FrostClasses.LastVisualInspection(facts, model) ?? default
                )
            )
        );
        return notes.ToAssessment();
    }
}
