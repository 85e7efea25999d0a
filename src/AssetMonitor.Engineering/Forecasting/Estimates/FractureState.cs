using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Fracture;

namespace AssetMonitor.Engineering.Forecasting;

internal static class FractureState
{
    /// <param name="life">Null when the state lacks inputs.</param>
    public static LimitState Of(ForecastContext context, out FractureLifeResult? life)
    {
        var (element, mix) = (context.Element, context.Mix);
        var (cementWater, porosity) = (mix.CementWater ?? 1 / mix.WaterCementRatio(), PorosityOf(context));
        var state = LimitState.Of(LimitStateId.Fracture) with
        {
            Lacks = Needs.Missing(
                (cementWater, $"the water/cement ratio"),
                (mix.CementStrengthMPa, $"the cement's strength"),
                (mix.AggregateStrengthMPa, $"the aggregate's strength"),
                (mix.AggregateFraction, $"the aggregate fraction"),
                (porosity, $"the porosity or the cement content"),
                (element.StressMPa, $"the lasting stress"),
                (element.WinterMoisturePct + element.SummerMoisturePct, $"the moisture in winter and summer"),
                (element.TemperatureRangeC, $"the temperature range")
            ),
        };
        life = null;
        if (state.Lacks.Count > 0)
        {
            if (element.StressMPa is not null && mix.CementStrengthMPa is not null)
                context.Unassessed(
                    Hazard.Fracture,
                    $"The fracture life is not assessed. It needs: {Message.List(state.Lacks)}."
                );
            return state;
        }

        double Entered(string name, FormattableString label, double? value, string unit) =>
            context.Use(name, label, value!.Value, unit, Origin.Entered);
        var needed = new FractureLifeInput
        {
            CementWater = Entered("cementWater", $"Cement/water ratio", cementWater, ""),
            CementStrengthMPa = Entered("cementStrengthMPa", $"Cement strength", mix.CementStrengthMPa, "MPa"),
            AggregateStrengthMPa = Entered(
                "aggregateStrengthMPa",
                $"Aggregate strength",
                mix.AggregateStrengthMPa,
                "MPa"
            ),
            AggregateFraction = Entered(
                "aggregateFraction",
                $"Coarse aggregate, as a share of the volume",
                mix.AggregateFraction,
                ""
            ),
            Porosity = context.Given(
                "porosity",
                $"Porosity",
                mix.Porosity,
                porosity!.Value,
                "",
                $"From the mix's cement and water."
            ),
            WinterMoisturePct = Entered("winterMoisturePct", $"Moisture in winter", element.WinterMoisturePct, "%"),
            SummerMoisturePct = Entered("summerMoisturePct", $"Moisture in summer", element.SummerMoisturePct, "%"),
            TemperatureRangeC = Entered("temperatureRangeC", $"Temperature range", element.TemperatureRangeC, "°C"),
            StressMPa = Entered("stressMPa", $"Lasting stress", element.StressMPa, "MPa"),
        };
        var input = needed with
        {
            ShearStressMPa = element.ShearStressMPa ?? needed.ShearStressMPa,
            PasteModulusMPa = context.Given(
                "pasteModulusMPa",
                $"Modulus of the cement paste",
                mix.PasteModulusMPa,
                needed.PasteModulusMPa,
                "MPa"
            ),
            Psi = context.Given("psi", $"Factor ψ of the seasonal stresses", element.Psi, needed.Psi, ""),
            CreepFactor = context.Given("creepFactor", $"Creep factor", mix.CreepFactor, needed.CreepFactor, ""),
            Corrosive = element.Corrosive ?? needed.Corrosive,
            Level = element.Level ?? needed.Level,
            HotTemperatureC = element.HotTemperatureC,
        };
        life = context.Attempt($"The fracture life", () => FractureLife.Calculate(input));
        if (life is null)
        {
            state = state with { Lacks = [Message.Of($"a mix within the method's range")] };
            context.Unassessed(
                Hazard.Fracture,
                $"The fracture life is not assessed. It needs: {Message.List(state.Lacks)}."
            );
            return state;
        }

        var moved = life.Sensitivity.SelectMany(each => new[] { each.LessYears, each.MoreYears }).ToArray();
        if (life.LifeYears is { } years)
            context.Use(
                "fractureLifeYears",
                $"Fracture life",
                years,
                "years",
                Origin.Assumed,
                $"A tenth more or less of temperature range or stress gives {moved.Min():0} to {moved.Max():0} years."
            );
        if (life.ShearExceeded)
            context.Unassessed(Hazard.Fracture, $"The intensity from shear exceeds the toughness in shear.");
        return state with
        {
            Basis = Basis.Assumed,
            Cause = Cause.Seasons,
            Deadline = context.DeadlineAt(context.Timeline.BodyFromYears + life.LifeYears),
        };
    }

    /// <summary>The porosity given, or else that which the cement and water imply.</summary>
    public static double? PorosityOf(ForecastContext context)
    {
        var mix = context.Mix;
        if (
            mix.Porosity is not null
            || mix.CementKgM3 is not { } cement
            || (mix.WaterKgM3 ?? mix.WaterCementRatio() * cement) is not { } water
        )
            return mix.Porosity;

        var input = new PorosityInput { CementKgM3 = cement, WaterKgM3 = water };
        return context
            .Attempt($"The porosity", () =>
                Porosity.Calculate(
                    input with
                    {
                        Hydration = mix.Hydration ?? input.Hydration,
                        AdditionKgM3 = mix.AdditionKgM3 ?? 0,
                        AirFraction = mix.AirFraction ?? input.AirFraction,
                    }
                )
            )
            ?.TotalOfConcrete;
    }
}
