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

    private static FormattableString TakesNoReadings =>
        $"This calculator applies a general law, and does not use the measured depths. The forecast follows the readings, where there are any.";

    private static Calculator<CarbonationDiffusionInput, CarbonationDiffusionResult> CarbonationDiffusionCalculator =>
        new("carbonation-diffusion", $"Carbonation depth by diffusion", $"Sorokin 2014, equations 2.16 and 2.17")
        {
            Method = (input, _) => CarbonationDiffusion.Calculate(input),
            Example = """{"years": 50, "cementKgM3": 400, "waterCement": 0.45}""",
            Figures = forecast => [forecast.CarbonationDepth("depthMm")],
            Difference = TakesNoReadings,
            Prefill = (form, known) =>
            {
                form.Set(input => input.Years, known.AgeYears);
                form.SetEntered(input => input.CementKgM3, known.CoverMix.CementKgM3);
                form.SetEntered(input => input.WaterCement, known.CoverMix.WaterCementRatio());
                form.SetEntered(input => input.CaoFraction, known.CoverMix.CaoFraction);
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
            Figures = forecast => [forecast.CarbonationDepth("hakkinenMm")],
            Difference = TakesNoReadings,
            Prefill = (form, known) =>
            {
                form.Set(input => input.Years, known.AgeYears);
                form.Set(input => input.StrengthMPa, known.Section.CubeMPa);
                form.SetEntered(input => input.WaterCement, known.CoverMix.WaterCementRatio());
                form.SetEntered(input => input.Sheltered, known.IsSheltered);
                form.SetEntered(input => input.AirEntrained, known.CoverMix.AirEntrained);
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
            Figures = forecast => [forecast.CarbonationDepth("depthMm")],
            Difference = TakesNoReadings,
            Prefill = (form, known) => form.Set(input => input.Years, known.AgeYears),
            Charts = plot => [plot.Against(input => input.Years, result => result.DepthMm)],
        };

    private static Calculator<ChlorideIngressInput, ChlorideIngressResult> ChlorideIngressCalculator =>
        new("chloride-ingress", $"Chloride content at a depth", $"fib Bulletin 34, 2006")
        {
            Method = (input, _) => ChlorideIngress.Calculate(input),
            Example =
                """{"years": 40, "depthMm": 55, "surfacePct": 2.5, "migrationM2S": 8.9e-12, "temperatureC": 10, "convectionMm": 9}""",
            Figures = forecast => forecast.Chloride(),
            Difference =
                $"This calculator gives the median spot. The forecast also allows for worse spots, and for chloride that a new cover left behind.",
            Prefill = (form, known) => known.Fronts.FillChloride(form),
            Charts = plot => [plot.Against(input => input.DepthMm, result => result.ChloridePct)],
        };

    private static Calculator<LeachingInput, LeachingResult> LeachingCalculator =>
        new("leaching", $"Life under leaching by soft water", $"Sorokin 2014, equations 2.6 and 2.7")
        {
            Method = (input, _) => Leaching.Calculate(input),
            Example = """{"thicknessMm": 200, "cementKgM3": 300, "headM": 10, "years": 50, "waterproofGrade": "W8"}""",
            Figures = forecast => [forecast.LeachingLife()],
            Prefill = (form, known) =>
            {
                form.SetEntered(input => input.Years, Known.Round(known.BodyAgeYears));
                form.Set(input => input.ThicknessMm, known.SeepageThicknessMm);
                form.SetEntered(input => input.HeadM, known.Element.WaterHeadM);
                form.SetEntered(input => input.CementKgM3, known.Mix.CementKgM3);
                form.SetEntered(input => input.WaterproofGrade, known.Mix.WaterproofGrade);
                form.SetEntered(input => input.FiltrationCmS, known.Mix.FiltrationCmS);
                form.SetEntered(input => input.CaoFraction, known.Mix.CaoFraction);
                form.SetEntered(input => input.AllowedLoss, known.Element.AllowedLoss);
                form.SetEntered(input => input.ViscosityRatio, known.Element.ViscosityRatio);
            },
            Charts = plot => [plot.Against(input => input.Years, result => result.FrontMm)],
        };

    private static Calculator<AcidFrontInput, AcidFrontResult> AcidFrontCalculator =>
        new("acid-front", $"Depth of acid attack", $"Sorokin 2014, equation 2.20")
        {
            Method = (input, _) => AcidFront.Calculate(input),
            Example = """{"years": 10, "acid": "hydrochloric", "acidKgM3": 0.365, "cementKgM3": 350}""",
            Figures = forecast => [forecast.AttackDepth("depthMm")],
            Difference = TakesNoReadings,
            Prefill = (form, known) =>
            {
                form.Set(input => input.Years, known.AgeYears);
                form.SetEntered(input => input.Acid, known.Element.Acid);
                form.SetEntered(input => input.AcidKgM3, known.Element.AcidKgM3);
                form.SetEntered(input => input.CementKgM3, known.CoverMix.CementKgM3);
                form.SetEntered(input => input.CaoFraction, known.CoverMix.CaoFraction);
            },
            Charts = plot => [plot.Against(input => input.Years, result => result.DepthMm)],
        };

    private static Calculator<SulfateFrontInput, SulfateFrontResult> SulfateFrontCalculator =>
        new("sulfate-front", $"Depth of sulfate attack", $"Sorokin 2014, equations 2.21 and 3.26")
        {
            Method = (input, _) => SulfateFront.Calculate(input),
            Example = """{"days": 120, "diffusivityM2H": 3.13e-6}""",
            Figures = forecast => [forecast.AttackDepth("depthMm")],
            Difference =
                $"This calculator lets the depth grow with the square root of time. The forecast takes the rate from the readings, so the two results differ in other years.",
            Prefill = (form, known) =>
            {
                form.Set(input => input.Days, known.AgeDays);
                form.Set(input => input.DiffusivityM2H, known.Fronts.SulfateDiffusivityM2H);
                form.SetEntered(input => input.Filler, known.CoverMix.Filler);
                form.SetEntered(input => input.StressLevel, known.Element.StressLevel);
            },
            Charts = plot => [plot.Against(input => input.Days, result => result.DepthMm)],
        };

    private static Calculator<ChemicalResistanceInput, ChemicalResistanceResult> ChemicalResistanceCalculator =>
        new("chemical-resistance", $"Chemical resistance over time", $"Sorokin 2014, equations 2.19, 2.22 and 2.26")
        {
            Method = (input, _) => ChemicalResistance.Calculate(input),
            Example =
                """{"points": [{"days": 14, "ratio": 0.93}, {"days": 28, "ratio": 0.87}, {"days": 56, "ratio": 0.75}, {"days": 90, "ratio": 0.62}, {"days": 120, "ratio": 0.55}]}""",
            Figures = forecast => [forecast.AttackDepth(resultField: null)],
            Prefill = (form, known) =>
            {
                form.Set(input => input.HeightMm, known.Section.HeightMm);
                if (known.Model.Isochrones is [_, ..] profiles)
                    form.SetMeasured(
                        input => input.Points,
                        Isochrone.SurfacePoints(profiles, known.Model.Timeline).ToArray()
                    );
                if (known.Model.HeightMm is not null)
                    form.SetMeasured(input => input.FrontMmPerDay, known.Readings.FrontMmPerDay);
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
