using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Fracture;

namespace AssetMonitor.Engineering.Forecasting;

internal static class FractureState
{
    /// <returns>With no life when the state lacks inputs.</returns>
    public static Noted<(LimitState State, FractureLifeResult? Life)> Of(ElementFacts facts)
    {
        var notes = new Notes();
        var (element, mix) = (facts.Element, facts.Mix);
        var (cementWater, porosity) = (mix.CementWater ?? 1 / mix.WaterCementRatio(), notes.Take(PorosityOf(facts)));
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

        if (state.Lacks.Count > 0)
        {
            if (element.StressMPa is not null && mix.CementStrengthMPa is not null)
                notes.Unassessed(
                    Hazard.Fracture,
                    $"The fracture life cannot be assessed without: {Message.List(state.Lacks)}."
                );
            return notes.With<(LimitState, FractureLifeResult?)>((state, null));
        }

        double Entered(string name, FormattableString label, double? value, string unit) =>
            notes.Use(name, label, value!.Value, unit, Origin.Entered);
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
            Porosity = notes.Given(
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
            PasteModulusMPa = notes.Given(
                "pasteModulusMPa",
                $"Modulus of the cement paste",
                mix.PasteModulusMPa,
                needed.PasteModulusMPa,
                "MPa"
            ),
            Psi = notes.Given("psi", $"Factor ψ of the seasonal stresses", element.Psi, needed.Psi, ""),
            CreepFactor = notes.Given("creepFactor", $"Creep factor", mix.CreepFactor, needed.CreepFactor, ""),
            Corrosive = element.Corrosive ?? needed.Corrosive,
            Level = element.Level ?? needed.Level,
            HotTemperatureC = element.HotTemperatureC,
        };
        var life = notes.Attempt($"The fracture life", () => FractureLife.Calculate(input));
        if (life is null)
        {
            state = state with { Lacks = [Message.Of($"a mix within the method's range")] };
            notes.Unassessed(
                Hazard.Fracture,
                $"The fracture life cannot be assessed without: {Message.List(state.Lacks)}."
            );
            return notes.With<(LimitState, FractureLifeResult?)>((state, null));
        }

        var moved = life.Sensitivity.SelectMany(each => new[] { each.LessYears, each.MoreYears }).ToArray();
        if (life.LifeYears is { } years)
            notes.Use(
                "fractureLifeYears",
                $"Fracture life",
                years,
                "years",
                Origin.Assumed,
                $"If the temperature range or the stress were 10% higher or lower, the life would be {moved.Min():0} to {moved.Max():0} years."
            );
        if (life.ShearExceeded)
            notes.Unassessed(
                Hazard.Fracture,
                $"The stress intensity from shear exceeds the fracture toughness in shear."
            );
        var reached = state with
        {
            Basis = Basis.Assumed,
            Cause = Cause.Seasons,
            Deadline = facts.DeadlineAt(facts.Timeline.BodyFromYears + life.LifeYears),
        };
        return notes.With<(LimitState, FractureLifeResult?)>((reached, life));
    }

    /// <summary>The porosity given, or else that which the cement and water imply.</summary>
    public static Noted<double?> PorosityOf(ElementFacts facts)
    {
        var notes = new Notes();
        var mix = facts.Mix;
        if (
            mix.Porosity is not null
            || mix.CementKgM3 is not { } cement
            || (mix.WaterKgM3 ?? mix.WaterCementRatio() * cement) is not { } water
        )
            return notes.With<double?>(mix.Porosity);

        var input = new PorosityInput { CementKgM3 = cement, WaterKgM3 = water };
        return notes.With<double?>(
            notes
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
                ?.TotalOfConcrete
        );
    }
}
