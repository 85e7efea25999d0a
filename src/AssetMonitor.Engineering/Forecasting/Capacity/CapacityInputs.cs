namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Lists, among a forecast's inputs, the values that its capacity states rest on.</summary>
internal static class CapacityInputs
{
    public static void List(ForecastContext context, Member member)
    {
        var settings = context.Settings.Capacity;
        context.Use(
            "steelMm2",
            $"Steel area",
            member.SteelMm2,
            "mm²",
            Origin.Entered,
            $"In bars of {member.BarDiameterMm} mm."
        );
        context.Use(
            "steelMPa",
            $"Steel strength: mean",
            member.MeanYieldMPa(context.Settings),
            "MPa",
            Origin.Assumed,
            $"From a characteristic yield of {member.YieldMPa} MPa and a coefficient of variation of {Member.SteelCovOf(member.Spec, context.Settings)}."
        );
        context.Use(
            "modulusMPa",
            $"Modulus of elasticity",
            member.ModulusMPa,
            "MPa",
            Origin.Assumed,
            $"That of the class, or of weaker cores."
        );
        context.Use(
            "leastCapacityShare",
            $"Share of the sound capacity that must remain",
            settings.LeastCapacityShare,
            "",
            Origin.Assumed
        );
        if (Member.PrestressMPaOf(member.Spec, context.Settings) is { } prestressMPa)
            context.Given(
                "prestressMPa",
                $"Prestress after losses",
                member.Spec.PrestressMPa,
                prestressMPa,
                "MPa",
                $"A usual share of the steel's strength."
            );
        ListLoad(context, "axialKN", $"Axial load", member.Axial, "kN");
        ListLoad(context, "momentKNm", $"Moment", member.Moment, "kN·m");
        ListLoad(context, "shearKN", $"Shear load", member.Shear, "kN");
    }

    private static void ListLoad(
        ForecastContext context,
        string name,
        FormattableString label,
        LoadEffect load,
        string unit
    )
    {
        if (load.Total == 0)
            return;

        var settings = context.Settings.Capacity;
        context.Use(
            name,
            label,
            load.Total,
            unit,
            Origin.Entered,
            $"Characteristic: {load.Dead} dead and {load.Live} live."
        );
        context.Use(
            "liveMean",
            $"Live load: mean of the 50-year maximum",
            settings.LiveMean,
            "",
            Origin.Assumed,
            $"Coefficients of variation: live {settings.LiveCov}, dead {settings.DeadCov}, model {settings.ModelCov}."
        );
    }
}
