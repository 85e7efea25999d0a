using AssetMonitor.Engineering.Inspections;

namespace AssetMonitor.Server.Features.Calculators;

internal static class InspectionCalculators
{
    public static CalculatorGroup Group { get; } =
        new(
            Message.Of($"Inspections"),
            [
                FrontEstimateCalculator,
                ReboundAreaCalculator,
                ReboundCalibrationCalculator,
                SonRebCalculator,
                InsituStrengthCalculator,
                MicrohardnessProfileCalculator,
                ChlorideProfileCalculator,
                BatchStatisticsCalculator,
            ]
        );

    private static Calculator<FrontEstimateInput, FrontEstimateResult> FrontEstimateCalculator =>
        new("front-estimate", $"Depth of a front, from surveys", $"AssetMonitor's own Bayesian estimator")
        {
            Method = (input, run) => FrontEstimate.Calculate(input, run.Settings.Estimator),
            Example =
                """{"surveys": [{"years": 10, "depthsMm": [8, 11, 9, 12]}, {"years": 25, "depthsMm": [14, 19, 16, 13, 17]}], "years": 60, "priorRateMm": 4}""",
            Figures = forecast => [forecast.CarbonationDepth("medianMm")],
            Difference =
                $"This calculator gives every reading the same weight. The forecast uses the worst zone of each campaign, and also the evidence from like elements and visual inspections.",
            Prefill = (form, known) =>
            {
                form.Set(input => input.Years, known.AgeYears);
                form.Set(input => input.Surveys, known.Readings.CarbonationSurveys);
                form.Set(input => input.PriorRateMm, known.Fronts.PriorCarbonationRateMm);
            },
            Charts = plot =>
                [
                    plot.Against(
                        input => input.Years,
                        result => result.MedianMm,
                        result => result.P05Mm,
                        result => result.P95Mm
                    ),
                ],
        };

    private static Calculator<ReboundAreaInput, ReboundAreaResult> ReboundAreaCalculator =>
        new(
            "rebound-area",
            $"Rebound number of a test area",
            $"EN 12504-2, ASTM C805 and GOST 22690, from secondary accounts"
        )
        {
            Method = (input, run) => ReboundArea.Calculate(input, run.Settings.Inspections),
            Example = """{"readings": [38, 40, 37, 41, 39, 38, 52, 40, 36, 39]}""",
            Prefill = (form, known) => form.SetMeasured(input => input.Readings, known.Readings.LatestReboundArea),
        };

    private static Calculator<ReboundCalibrationInput, ReboundCalibrationResult> ReboundCalibrationCalculator =>
        new(
            "rebound-calibration",
            $"Rebound hammer calibrated against cores",
            $"GOST 22690 and EN 13791, from secondary accounts"
        )
        {
            Method = (input, run) => ReboundCalibration.Calculate(input, run.Settings.Inspections),
            Example = """
                {"pairs": [{"rebound": 26, "strengthMPa": 19.9}, {"rebound": 28, "strengthMPa": 21.2}, {"rebound": 30, "strengthMPa": 24.1}, {"rebound": 32, "strengthMPa": 25.6},
                  {"rebound": 34, "strengthMPa": 28.5}, {"rebound": 35, "strengthMPa": 40.1}, {"rebound": 36, "strengthMPa": 33.3}, {"rebound": 38, "strengthMPa": 34.8},
                  {"rebound": 40, "strengthMPa": 35.9}, {"rebound": 42, "strengthMPa": 41.6}, {"rebound": 44, "strengthMPa": 43.1}]}
                """,
            Prefill = (form, known) => form.SetMeasured(input => input.Pairs, known.Model.Strength.Pairs),
            Charts = plot => [plot.Readings.Calibration(plot.Input.Pairs, plot.Result)],
        };

    private static Calculator<SonRebInput, SonRebResult> SonRebCalculator =>
        new("sonreb", $"Strength from rebound and pulse velocity", $"Gašparik 1992, from secondary accounts")
        {
            Method = (input, _) => SonReb.Calculate(input),
            Example = """
                {"rebound": 34, "velocityMS": 3900,
                 "cores": [{"rebound": 30, "velocityMS": 3650, "strengthMPa": 16.8}, {"rebound": 35, "velocityMS": 3950, "strengthMPa": 21.9},
                           {"rebound": 39, "velocityMS": 4200, "strengthMPa": 30.4}]}
                """,
            Figures = forecast => [forecast.CubeStrength("strengthMPa")],
            Difference =
                $"This calculator gives one test area. The forecast weighs all the tests of the element with its class.",
            Prefill = (form, known) =>
            {
                form.SetMeasured(input => input.Rebound, known.Readings.LatestPulsedArea?.Rebound);
                form.SetMeasured(input => input.VelocityMS, known.Readings.LatestPulsedArea?.VelocityMS);
                form.SetMeasured(input => input.Cores, known.Readings.SonRebCores);
            },
        };

    private static Calculator<InsituStrengthInput, InsituStrengthResult> InsituStrengthCalculator =>
        new("insitu-strength", $"Characteristic in-situ strength", $"EN 13791, from secondary accounts")
        {
            Method = (input, run) => InsituStrength.Calculate(input, run.Settings.Inspections),
            Example = """{"strengthsMPa": [31.2, 28.4, 35.1, 33.0, 26.9, 30.5, 34.2, 29.8, 32.6]}""",
            Figures = forecast =>
                [
                    forecast.Listed("characteristicStrengthMPa", "characteristicMPa"),
                    forecast.CubeStrength(resultField: null),
                ],
            Prefill = (form, known) => form.Set(input => input.StrengthsMPa, known.Readings.StrengthsMPa),
            Charts = plot =>
                [
                    plot.Readings.Histogram(
                        plot.T[$"Histogram"],
                        plot.InputHeading(input => input.StrengthsMPa),
                        Histogram.Of(plot.Input.StrengthsMPa)
                    ),
                ],
        };

    private static Calculator<MicrohardnessProfileInput, MicrohardnessProfileResult> MicrohardnessProfileCalculator =>
        new("microhardness-profile", $"Zones of a microhardness profile", $"Sorokin 2014, section 2.4")
        {
            Method = (input, _) => MicrohardnessProfile.Calculate(input),
            Example = """
                {"points": [{"depthMm": 1, "hardness": 120}, {"depthMm": 2, "hardness": 260}, {"depthMm": 3, "hardness": 690}, {"depthMm": 4, "hardness": 880},
                  {"depthMm": 5, "hardness": 840}, {"depthMm": 6, "hardness": 640}, {"depthMm": 7, "hardness": 530}, {"depthMm": 8, "hardness": 505},
                  {"depthMm": 10, "hardness": 500}, {"depthMm": 12, "hardness": 498}]}
                """,
            Prefill = (form, known) => form.SetMeasured(input => input.Points, known.Readings.LatestHardnessProfile),
            Charts = plot =>
            {
                var points = plot.Input.Points.Select(point => (point.DepthMm, point.Hardness));
                return [plot.Readings.Isochrones([(plot.T[$"Readings"], points, plot.Result)])];
            },
        };

    private static Calculator<ChlorideProfileInput, ChlorideProfileResult> ChlorideProfileCalculator =>
        new("chloride-profile", $"Fit of a chloride profile", $"After ASTM C1556")
        {
            Method = (input, _) => ChlorideProfile.Calculate(input),
            Example = """
                {"points": [{"depthMm": 2, "chloridePct": 1.4}, {"depthMm": 7, "chloridePct": 1.75}, {"depthMm": 15, "chloridePct": 1.1}, {"depthMm": 25, "chloridePct": 0.56},
                  {"depthMm": 35, "chloridePct": 0.21}, {"depthMm": 50, "chloridePct": 0.05}], "years": 15}
                """,
            Prefill = (form, known) =>
            {
                var latest = known.Model.ChlorideProfiles is [.., var last] ? last : null;
                form.SetMeasured(input => input.Points, latest?.Points);
                form.SetEntered(
                    input => input.Years,
                    latest is null ? known.AgeYears.Value : known.Readings.AgeYearsOn(latest.Spot.Date)
                );
                form.SetEntered(input => input.InitialPct, known.CoverMix.InitialPct);
                form.Set(input => input.InitialPct, known.Used("initialPct"));
            },
            Charts = plot =>
                [
                    plot.Readings.Chloride(
                        [(plot.T[$"Readings"], plot.Input.Points, plot.Input.InitialPct, plot.Result)],
                        "%"
                    ),
                ],
        };

    private static Calculator<BatchStatisticsInput, BatchStatisticsResult> BatchStatisticsCalculator =>
        new("batch-statistics", $"Do batches form one population?", $"Sorokin 2014, chapter 4")
        {
            Method = (input, _) => BatchStatistics.Calculate(input),
            Example = """
                {"batches": [[31.2, 28.4, 35.1, 33.0, 26.9, 30.5, 34.2, 29.8, 32.6, 31.9], [29.5, 33.8, 30.1, 27.7, 32.2, 35.6, 31.0, 28.9, 30.7, 33.1],
                  [30.3, 27.1, 32.9, 31.6, 29.2, 34.4, 28.0, 31.3, 30.0, 36.2]]}
                """,
            Charts = plot =>
                [plot.Readings.Histogram(plot.T[$"All the batches together"], plot.T[$"Value"], plot.Result.Histogram)],
        };
}
