namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Lists, among a forecast's inputs, the values that its capacity states rest on.</summary>
internal static class CapacityInputs
{
    public static Assessment Of(ElementFacts facts, Member member)
    {
        var notes = new Notes();
        var settings = facts.Settings.Capacity;
        notes.Use(
            "steelMm2",
            $"Steel area",
            member.SteelMm2,
            "mm²",
            Origin.Entered,
            $"In bars of {member.BarDiameterMm} mm."
        );
        notes.Use(
            "steelMPa",
            $"Steel strength: mean",
            member.MeanYieldMPa(facts.Settings),
            "MPa",
            Origin.Assumed,
            $"From a characteristic yield of {member.YieldMPa} MPa and a coefficient of variation of {Member.SteelCovOf(member.Spec, facts.Settings)}."
        );
        notes.Use(
            "modulusMPa",
            $"Modulus of elasticity",
            member.ModulusMPa,
            "MPa",
            Origin.Assumed,
            $"From the concrete class, or from the cores if they are weaker."
        );
        notes.Use(
            "leastCapacityShare",
            $"Share of the sound capacity that must remain",
            settings.LeastCapacityShare,
            "",
            Origin.Assumed
        );
        if (Member.PrestressMPaOf(member.Spec, facts.Settings) is { } prestressMPa)
            notes.Given(
                "prestressMPa",
                $"Prestress after losses",
                member.Spec.PrestressMPa,
                prestressMPa,
                "MPa",
                $"A typical share of the steel's strength."
            );
        ListLoad(facts, notes, "axialKN", $"Axial load", member.Axial, "kN");
        ListLoad(facts, notes, "momentKNm", $"Moment", member.Moment, "kN·m");
        ListLoad(facts, notes, "shearKN", $"Shear load", member.Shear, "kN");
        return notes.ToAssessment();
    }

    private static void ListLoad(
        ElementFacts facts,
        Notes notes,
        string name,
        FormattableString label,
        LoadEffect load,
        string unit
    )
    {
        if (load.Total == 0)
            return;

        var settings = facts.Settings.Capacity;
        notes.Use(
            name,
            label,
            load.Total,
            unit,
            Origin.Entered,
            $"Characteristic: {load.Dead} dead and {load.Live} live."
        );
        notes.Use(
            "liveMean",
            $"Live load: mean of the 50-year maximum",
            settings.LiveMean,
            "",
            Origin.Assumed,
            $"Coefficients of variation: live {settings.LiveCov}, dead {settings.DeadCov}, model {settings.ModelCov}."
        );
    }
}
