using AssetMonitor.Engineering.Fracture;
using AssetMonitor.Engineering.SelfStress;
using AssetMonitor.Server.Features.Charts;

namespace AssetMonitor.Server.Features.Calculators;

internal static class FractureCalculators
{
    public static CalculatorGroup Group { get; } =
        new(
            Message.Of($"Fracture, cracks and self-stress"),
            [
                PorosityCalculator,
                FractureLifeCalculator,
                JacketStressCalculator,
                CreepCrackCalculator,
                HoleCrackCalculator,
                FatigueCrackCalculator,
                FatigueEnergyCalculator,
                SelfStressCalculator,
            ]
        );

    private static FormattableString GrowsFromStart =>
        $"This calculator starts the crack's growth anew from its latest reading. The forecast leaves out the growth that has already happened, and follows the trend of the readings.";

    private static Calculator<PorosityInput, PorosityResult> PorosityCalculator =>
        new("porosity", $"Porosity of a mix", $"Leonovich, Popov and Piradov 2004")
        {
            Method = (input, _) => Porosity.Calculate(input),
            Example = """{"cementKgM3": 500, "waterKgM3": 152}""",
            Prefill = (form, known) =>
            {
                form.SetEntered(input => input.CementKgM3, known.Mix.CementKgM3);
                form.SetEntered(input => input.WaterKgM3, known.WaterKgM3);
                form.SetEntered(input => input.Hydration, known.Mix.Hydration);
                form.SetEntered(input => input.AdditionKgM3, known.Mix.AdditionKgM3);
                form.SetEntered(input => input.AirFraction, known.Mix.AirFraction);
            },
        };

    private static Calculator<FractureLifeInput, FractureLifeResult> FractureLifeCalculator =>
        new("fracture-life", $"Life under the seasons and a lasting load", $"Leonovich, Popov and Piradov 2004")
        {
            Method = (input, _) => FractureLife.Calculate(input),
            Example = """
                {"cementWater": 2.3, "cementStrengthMPa": 50, "aggregateStrengthMPa": 80, "aggregateFraction": 0.4, "porosity": 0.1, "winterMoisturePct": 4.5,
                  "summerMoisturePct": 2.1, "temperatureRangeC": 30, "stressMPa": 1.6, "pasteModulusMPa": 10000, "corrosive": true, "targetYears": 30}
                """,
            Figures = forecast => [forecast.Listed("fractureLifeYears", "lifeYears")],
            Prefill = (form, known) =>
            {
                form.SetEntered(input => input.CementWater, known.CementWater);
                form.SetEntered(input => input.CementStrengthMPa, known.Mix.CementStrengthMPa);
                form.SetEntered(input => input.AggregateStrengthMPa, known.Mix.AggregateStrengthMPa);
                form.SetEntered(input => input.AggregateFraction, known.Mix.AggregateFraction);
                form.SetEntered(input => input.Porosity, known.Mix.Porosity);
                form.Set(input => input.Porosity, known.Used("porosity"));
                form.SetEntered(input => input.PasteModulusMPa, known.Mix.PasteModulusMPa);
                form.SetEntered(input => input.CreepFactor, known.Mix.CreepFactor);
                form.SetEntered(input => input.WinterMoisturePct, known.Element.WinterMoisturePct);
                form.SetEntered(input => input.SummerMoisturePct, known.Element.SummerMoisturePct);
                form.SetEntered(input => input.TemperatureRangeC, known.Element.TemperatureRangeC);
                form.SetEntered(input => input.HotTemperatureC, known.Element.HotTemperatureC);
                form.SetEntered(input => input.StressMPa, known.Element.StressMPa);
                form.SetEntered(input => input.ShearStressMPa, known.Element.ShearStressMPa);
                form.SetEntered(input => input.Corrosive, known.Element.Corrosive);
                form.SetEntered(input => input.Psi, known.Element.Psi);
                form.SetEntered(input => input.Level, known.Element.Level);
            },
            Charts = plot => [plot.Against(input => input.StressMPa, leastEnd: 1, result => result.LifeYears)],
        };

    private static Calculator<JacketStressInput, JacketStressResult> JacketStressCalculator =>
        new("jacket-stress", $"Stress in a column's repair jacket", $"Leonovich, Popov and Piradov 2004")
        {
            Method = (input, _) => JacketStress.Calculate(input),
            Example = """
                {"axialKN": 4345, "bars": [{"toughness": 27.5, "areaMm2": 301, "diameterMm": 8}, {"toughness": 25, "areaMm2": 2943, "diameterMm": 25}],
                  "coreToughness": 0.22, "coreAreaM2": 0.35, "jacketAreaM2": 0.28}
                """,
            Prefill = (form, known) => form.SetEntered(input => input.AxialKN, known.Loads.AxialKN),
        };

    private static Calculator<CreepCrackInput, CreepCrackResult> CreepCrackCalculator =>
        new("creep-crack", $"Crack growth under a lasting load", $"Leonovich and Piradov 2009")
        {
            Method = (input, _) => CreepCrack.Calculate(input),
            Example =
                """{"days": 60, "initialLengthMm": 20, "initialWidthMm": 0.1, "modulusMPa": 30000, "toughness": 0.5, "tensileMPa": 2, "creepLimitPerMPa": 8e-5, "creepRatePerDay": 0.04}""",
            Figures = forecast => [forecast.CrackWidth()],
            Difference = GrowsFromStart,
            Prefill = (form, known) =>
            {
                form.Set(input => input.Days, known.AgeDays);
                form.Set(input => input.InitialLengthMm, known.Readings.CrackLengthMm);
                form.Set(input => input.InitialWidthMm, known.Readings.CrackWidthMm);
                form.Set(input => input.ModulusMPa, known.Section.ModulusMPa);
                form.Set(input => input.TensileMPa, known.Section.DesignTensileMPa);
                form.SetEntered(input => input.Toughness, known.Mix.Toughness);
                form.SetEntered(input => input.CreepLimitPerMPa, known.Mix.CreepLimitPerMPa);
                form.SetEntered(input => input.CreepRatePerDay, known.Mix.CreepRatePerDay);
                form.SetEntered(input => input.Nonlinearity, known.Mix.Nonlinearity);
                form.SetEntered(input => input.StressMPa, known.Element.StressMPa);
            },
            Charts = plot =>
                [
                    plot.Against(input => input.Days, result => result.WidthMm),
                    plot.Against(input => input.Days, result => result.LengthMm),
                ],
        };

    private static Calculator<HoleCrackInput, HoleCrackResult> HoleCrackCalculator =>
        new("hole-crack", $"Cracks from a hole in a compressed plate", $"Leonovich and Piradov 2009")
        {
            Method = (input, _) => HoleCrack.Calculate(input),
            Example = """{"holeRadiusMm": 25, "lengthMm": 20, "stressMPa": 15, "modulusMPa": 30000}""",
            Prefill = (form, known) =>
            {
                form.Set(input => input.LengthMm, known.Readings.CrackLengthMm);
                form.SetEntered(input => input.StressMPa, known.Element.StressMPa);
                form.Set(input => input.ModulusMPa, known.Section.ModulusMPa);
            },
            Charts = plot => [plot.Against(input => input.LengthMm, result => result.Intensity)],
        };

    private static Calculator<FatigueCrackInput, FatigueCrackResult> FatigueCrackCalculator =>
        new(
            "fatigue-crack",
            $"Crack growth under a cyclic load",
            $"The unsigned paper \"Расчет длины усталостной трещины\""
        )
        {
            Method = (input, _) => FatigueCrack.Calculate(input),
            Example =
                """{"cycles": 200000, "initialLengthMm": 20, "initialWidthMm": 0.1, "maxStressMPa": 15, "stressRatio": 0.3, "prismStrengthMPa": 30, "toughness": 0.5, "modulusMPa": 30000}""",
            Figures = forecast => [forecast.CrackWidth()],
            Difference = GrowsFromStart,
            Prefill = (form, known) =>
            {
                form.Set(input => input.InitialLengthMm, known.Readings.CrackLengthMm);
                form.Set(input => input.InitialWidthMm, known.Readings.CrackWidthMm);
                form.SetEntered(input => input.MaxStressMPa, known.Element.MaxStressMPa);
                form.SetEntered(input => input.StressRatio, known.Element.StressRatio);
                form.SetEntered(input => input.RateFactor, known.Element.RateFactor);
                form.SetEntered(input => input.PrismStrengthMPa, known.Mix.PrismStrengthMPa);
                form.SetEntered(input => input.Toughness, known.Mix.Toughness);
                form.Set(input => input.ModulusMPa, known.Section.ModulusMPa);
            },
            Charts = plot =>
                [
                    plot.Against(input => input.Cycles, result => result.WidthMm),
                    plot.Against(input => input.Cycles, result => result.LengthMm),
                ],
        };

    private static Calculator<FatigueEnergyInput, FatigueEnergyResult> FatigueEnergyCalculator =>
        new(
            "fatigue-energy",
            $"Fatigue crack by Cherepanov's law",
            $"The unsigned paper \"Расчет длины усталостной трещины\""
        )
        {
            Method = (input, _) => FatigueEnergy.Calculate(input),
            Example =
                """{"cycles": 200000, "initialLengthMm": 20, "stressRatio": 0.3, "measured": {"cycles": 50000, "lengthMm": 23}}""",
            Prefill = (form, known) =>
            {
                form.Set(input => input.InitialLengthMm, known.Readings.CrackLengthMm);
                form.SetEntered(input => input.StressRatio, known.Element.StressRatio);
            },
            Charts = plot => [plot.Against(input => input.Cycles, result => result.LengthMm)],
        };

    private static Calculator<SelfStressInput, SelfStressResult> SelfStressCalculator =>
        new("self-stress", $"Self-stress in expansive concrete", $"Tur and Semianiuk 2014")
        {
            Method = (input, _) => RestrainedExpansion.Calculate(input),
            Example =
                """{"freeStrainPerDay": [0.000251, 0.000218, 0.000383, 0.00035, 0.00014], "restraintModulusMPa": 55000, "restraintRatio": 0.015386, "modulus28MPa": 32000}""",
            Prefill = (form, known) => form.SetEntered(input => input.TemperatureC, known.Element.TemperatureC),
            Charts = plot =>
                [
                    LineChart.Through(
                        plot.Result.StressMPa.Prepend(0).Select((stressMPa, day) => ((double)day, stressMPa)),
                        plot.T[$"Day"],
                        plot.ResultHeading(result => result.StressMPa)
                    ),
                ],
        };
}
