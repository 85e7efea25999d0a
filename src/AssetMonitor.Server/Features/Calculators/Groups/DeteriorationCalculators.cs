using AssetMonitor.Engineering.Deterioration;

namespace AssetMonitor.Server.Features.Calculators;

internal static class DeteriorationCalculators
{
    public static CalculatorGroup Group { get; } =
        new(
            Message.Of($"Deterioration"),
            [
                CarbonationDiffusionCalculator,
                CarbonationEmpiricalCalculator,
                CarbonationFibCalculator,
                ChlorideIngressCalculator,
                LeachingCalculator,
                AcidFrontCalculator,
                SulfateFrontCalculator,
                ChemicalResistanceCalculator,
                ExposureClassCalculator,
            ]
        );

    private static Calculator<CarbonationDiffusionInput, CarbonationDiffusionResult> CarbonationDiffusionCalculator =>
        new("carbonation-diffusion", $"Carbonation depth by diffusion", $"Sorokin 2014, equations 2.16 and 2.17")
        {
            Method = (input, _) => CarbonationDiffusion.Calculate(input),
            Example = """{"years": 50, "cementKgM3": 400, "waterCement": 0.45}""",
            Prefill = (form, known) =>
            {
                form.Set(input => input.Years, known.AgeYears);
                form.Set(input => input.CementKgM3, known.Mix.CementKgM3);
                form.Set(input => input.WaterCement, known.Mix.WaterCement);
                form.Set(input => input.CaoFraction, known.Mix.CaoFraction);
            },
            Charts = plot => [plot.Against(input => input.Years, result => result.DepthMm)],
        };

    private static Calculator<CarbonationEmpiricalInput, CarbonationEmpiricalResult> CarbonationEmpiricalCalculator =>
        new(
            "carbonation-empirical",
            $"Carbonation depth by four empirical laws",
            $"Sorokin 2014, equations 2.10 to 2.15"
        )
        {
            Method = (input, _) => CarbonationEmpirical.Calculate(input),
            Example = """{"years": 30, "strengthMPa": 33, "waterCement": 0.55, "airPermeability": 2, "caoKgM3": 190}""",
            Prefill = (form, known) =>
            {
                form.Set(input => input.Years, known.AgeYears);
                form.Set(input => input.StrengthMPa, known.CubeMPa);
                form.Set(input => input.WaterCement, known.Mix.WaterCement);
                form.Set(input => input.Sheltered, known.IsSheltered);
                form.Set(input => input.AirEntrained, known.Mix.AirEntrained);
            },
            Charts = plot =>
                [
                    plot.Against(
                        input => input.Years,
                        result => result.HakkinenMm,
                        result => result.SitterMm,
                        result => result.ParrottMm,
                        result => result.AlekseevMm
                    ),
                ],
        };

    private static Calculator<CarbonationFibInput, CarbonationFibResult> CarbonationFibCalculator =>
        new("carbonation-fib", $"Carbonation depth by the fib model", $"fib Bulletin 34, 2006")
        {
            Method = (input, _) => CarbonationFib.Calculate(input),
            Example = """{"years": 50, "inverseResistance": 11441, "humidityPct": 60, "curingDays": 28}""",
            Prefill = (form, known) => form.Set(input => input.Years, known.AgeYears),
            Charts = plot => [plot.Against(input => input.Years, result => result.DepthMm)],
        };

    private static Calculator<ChlorideIngressInput, ChlorideIngressResult> ChlorideIngressCalculator =>
        new("chloride-ingress", $"Chloride content at a depth", $"fib Bulletin 34, 2006")
        {
            Method = (input, _) => ChlorideIngress.Calculate(input),
            Example =
                """{"years": 40, "depthMm": 55, "surfacePct": 2.5, "migrationM2S": 8.9e-12, "temperatureC": 10, "convectionMm": 9}""",
            Prefill = (form, known) =>
            {
                form.Set(input => input.Years, known.AgeYears);
                form.Set(input => input.DepthMm, known.CoverMm);
                form.Set(input => input.MigrationM2S, known.Mix.MigrationM2S);
                form.Set(input => input.Ageing, known.Mix.Ageing);
                form.Set(input => input.TemperatureC, known.Element.TemperatureC);
                form.Set(input => input.InitialPct, known.Mix.InitialPct);
            },
            Charts = plot => [plot.Against(input => input.DepthMm, result => result.ChloridePct)],
        };

    private static Calculator<LeachingInput, LeachingResult> LeachingCalculator =>
        new("leaching", $"Life under leaching by soft water", $"Sorokin 2014, equations 2.6 and 2.7")
        {
            Method = (input, _) => Leaching.Calculate(input),
            Example = """{"thicknessMm": 200, "cementKgM3": 300, "headM": 10, "years": 50, "waterproofGrade": "W8"}""",
            Prefill = (form, known) =>
            {
                form.Set(input => input.Years, known.AgeYears);
                form.Set(input => input.ThicknessMm, known.ThicknessMm);
                form.Set(input => input.HeadM, known.Element.WaterHeadM);
                form.Set(input => input.CementKgM3, known.Mix.CementKgM3);
                form.Set(input => input.WaterproofGrade, known.Mix.WaterproofGrade);
                form.Set(input => input.FiltrationCmS, known.Mix.FiltrationCmS);
                form.Set(input => input.CaoFraction, known.Mix.CaoFraction);
                form.Set(input => input.AllowedLoss, known.Element.AllowedLoss);
                form.Set(input => input.ViscosityRatio, known.Element.ViscosityRatio);
            },
            Charts = plot => [plot.Against(input => input.Years, result => result.FrontMm)],
        };

    private static Calculator<AcidFrontInput, AcidFrontResult> AcidFrontCalculator =>
        new("acid-front", $"Depth of acid attack", $"Sorokin 2014, equation 2.20")
        {
            Method = (input, _) => AcidFront.Calculate(input),
            Example = """{"years": 10, "acid": "hydrochloric", "acidKgM3": 0.365, "cementKgM3": 350}""",
            Prefill = (form, known) =>
            {
                form.Set(input => input.Years, known.AgeYears);
                form.Set(input => input.Acid, known.Element.Acid);
                form.Set(input => input.AcidKgM3, known.Element.AcidKgM3);
                form.Set(input => input.CementKgM3, known.Mix.CementKgM3);
                form.Set(input => input.CaoFraction, known.Mix.CaoFraction);
            },
            Charts = plot => [plot.Against(input => input.Years, result => result.DepthMm)],
        };

    private static Calculator<SulfateFrontInput, SulfateFrontResult> SulfateFrontCalculator =>
        new("sulfate-front", $"Depth of sulfate attack", $"Sorokin 2014, equations 2.21 and 3.26")
        {
            Method = (input, _) => SulfateFront.Calculate(input),
            Example = """{"days": 120, "diffusivityM2H": 3.13e-6}""",
            Prefill = (form, known) =>
            {
                form.Set(input => input.Days, known.AgeDays);
                form.Set(input => input.Filler, known.Mix.Filler);
                form.Set(input => input.StressLevel, known.Element.StressLevel);
            },
            Charts = plot => [plot.Against(input => input.Days, result => result.DepthMm)],
        };

    private static Calculator<ChemicalResistanceInput, ChemicalResistanceResult> ChemicalResistanceCalculator =>
        new("chemical-resistance", $"Chemical resistance over time", $"Sorokin 2014, equations 2.19, 2.22 and 2.26")
        {
            Method = (input, _) => ChemicalResistance.Calculate(input),
            Example =
                """{"points": [{"days": 14, "ratio": 0.93}, {"days": 28, "ratio": 0.87}, {"days": 56, "ratio": 0.75}, {"days": 90, "ratio": 0.62}, {"days": 120, "ratio": 0.55}]}""",
            Prefill = (form, known) =>
            {
                form.Set(input => input.HeightMm, known.Model.HeightMm);
                if (known.Model.Isochrones is [_, ..] profiles)
                    form.Set(input => input.Points, [.. Isochrone.SurfacePoints(profiles, known.Model.Timeline)]);
                if (known.Model.HeightMm is not null)
                    form.Set(input => input.FrontMmPerDay, known.FrontMmPerDay);
            },
            Charts = plot => [plot.Readings.Resistance(plot.Input.Points, plot.Input.InitialRatio, plot.Result)],
        };

    private static Calculator<WaterExposureInput, WaterExposureResult> ExposureClassCalculator =>
        new("exposure-class", $"XA class of a water", $"EN 206, from secondary accounts")
        {
            Method = (input, _) => WaterExposure.Calculate(input),
            Example = """{"sulfateMgL": 1400, "ph": 6.1, "co2MgL": 8, "ammoniumMgL": 4, "magnesiumMgL": 120}""",
        };
}
