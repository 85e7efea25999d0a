using AssetMonitor.Engineering.Members;
using AssetMonitor.Engineering.Sections;

namespace AssetMonitor.Server.Features.Calculators;

internal static class MemberCalculators
{
    public static CalculatorGroup Group { get; } =
        new(
            Message.Of($"Capacity and reliability"),
            [
                StiffnessDegradationCalculator,
                BeamCapacityCalculator,
                ShearCapacityCalculator,
                ColumnCapacityCalculator,
                PlateCalculator,
                BeamReliabilityCalculator,
                ColumnReliabilityCalculator,
            ]
        );

    private static FormattableString TakesDesignStrengths =>
        $"This calculator takes design strengths, for a check against design loads. The forecast gives the median of the real capacity, which is higher.";

    private static FormattableString TakesSimplerDistributions =>
        $"This calculator takes each input as one independent distribution. The forecast follows the deterioration at each spot, and the forecast's β decides the element's status.";

    private static Calculator<StiffnessDegradationInput, StiffnessDegradationResult> StiffnessDegradationCalculator =>
        new("stiffness-degradation", $"Stiffness of a degraded section", $"Sorokin 2014, equations 3.2 and 3.5")
        {
            Method = (input, _) => StiffnessDegradation.Calculate(input),
            Example =
                """{"heightMm": 200, "profile": [{"depthMm": 0, "ratio": 0}, {"depthMm": 4, "ratio": 0.3}, {"depthMm": 10, "ratio": 1.6}, {"depthMm": 18, "ratio": 1}]}""",
            Prefill = (form, known) => form.Set(input => input.HeightMm, known.Section.HeightMm),
        };

    private static Calculator<BeamCapacityInput, BeamCapacityResult> BeamCapacityCalculator =>
        new("beam-capacity", $"Bending capacity of a beam or slab", $"Sorokin 2014, chapter 3 and section 5.7")
        {
            Method = (input, _) => BeamCapacity.Calculate(input),
            Example =
                """{"widthMm": 1000, "heightMm": 230, "axisMm": 30, "steelMm2": 1500, "concreteMPa": 14.5, "steelMPa": 365, "frontMm": 25, "residualRatio": 0.4}""",
            Figures = forecast => forecast.Strength(ofColumn: false),
            Difference = TakesDesignStrengths,
            Prefill = MemberForms.FillBeam,
            Charts = plot =>
                [plot.Against(input => input.FrontMm, leastEnd: plot.Input.HeightMm / 3, result => result.MomentKNm)],
        };

    private static Calculator<ShearCapacityInput, ShearCapacityResult> ShearCapacityCalculator =>
        new("shear-capacity", $"Shear capacity of the concrete", $"Sorokin 2014, equations 5.46 to 5.50")
        {
            Method = (input, _) => ShearCapacity.Calculate(input),
            Example =
                """{"widthMm": 425, "heightMm": 221, "axisMm": 31, "tensileMPa": 1.3, "projectionMm": 400, "frontMm": 30, "residualRatio": 0.25}""",
            Figures = forecast => forecast.Shear(),
            Difference =
                $"This calculator gives the concrete's share alone, at its design strength. The forecast uses the real strength and adds the stirrups. With no stirrups, it limits the capacity to that of EN 1992-1-1.",
            Prefill = MemberForms.FillShear,
            Charts = plot =>
                [plot.Against(input => input.FrontMm, leastEnd: plot.Input.HeightMm / 3, result => result.ShearKN)],
        };

    private static Calculator<ColumnCapacityInput, ColumnCapacityResult> ColumnCapacityCalculator =>
        new("column-capacity", $"Axial capacity of a column", $"Sorokin 2014, equations 5.24 to 5.34")
        {
            Method = (input, _) => ColumnCapacity.Calculate(input),
            Example =
                """{"widthMm": 300, "heightMm": 300, "axisMm": 40, "steelMm2": 2250, "lengthMm": 4800, "concreteMPa": 11.5, "steelMPa": 365, "modulusMPa": 27000, "frontMm": 30}""",
            Figures = forecast => forecast.Strength(ofColumn: true),
            Difference = TakesDesignStrengths,
            Prefill = MemberForms.FillColumn,
            Charts = plot =>
                [plot.Against(input => input.FrontMm, leastEnd: plot.Input.HeightMm / 4, result => result.AxialKN)],
        };

    private static Calculator<PlateInput, PlateResult> PlateCalculator =>
        new("plate", $"A plate attacked from above", $"Sorokin 2014, section 5.8")
        {
            Method = (input, run) => Plate.Calculate(input, run.Cancel),
            Example =
                """{"lengthMm": 5000, "widthMm": 4000, "thicknessMm": 180, "modulusMPa": 30000, "loadKPa": 10, "residualRatio": 0.1, "strengthMPa": 3, "frontRateMm": 8, "mesh": 24}""",
            Figures = forecast => [forecast.AttackDepth(resultField: null), .. forecast.Strength(ofColumn: false)],
            Difference =
                $"This calculator takes an elastic plate with no bars, so it does not allow for lost steel. The forecast takes a reinforced section.",
            Prefill = (form, known) =>
            {
                form.SetEntered(input => input.LengthMm, known.Element.LengthMm);
                form.Set(input => input.WidthMm, known.Section.WidthMm);
                form.Set(input => input.ThicknessMm, known.Section.HeightMm);
                form.SetEntered(input => input.ThicknessMm, known.Element.ThicknessMm);
                form.Set(input => input.ModulusMPa, known.Section.ModulusMPa);
                form.Set(input => input.FrontMm, known.Section.FrontMm);
            },
            HeatMaps = MemberPictures.PlateFields,
            Charts = plot => [MemberPictures.StressHistory(plot)],
        };

    private static Calculator<BeamReliabilityInput, MemberReliabilityResult> BeamReliabilityCalculator =>
        new("beam-reliability", $"Reliability of a beam or slab", $"Sorokin 2014, chapter 5")
        {
            Method = (input, run) => BeamReliability.Calculate(input, cancel: run.Cancel),
            Example = """
                {"widthMm": 1184, "heightMm": {"dist": "normal", "mean": 228, "sd": 2.5}, "axisMm": {"dist": "normal", "mean": 31, "sd": 2.4},
                  "steelMm2": {"dist": "normal", "mean": 1700, "sd": 19}, "concreteMPa": {"dist": "normal", "mean": 30, "sd": 4}, "steelMPa": {"dist": "normal", "mean": 466, "sd": 45},
                  "spanMm": 7100, "deadKNPerM": {"dist": "normal", "mean": 3.5, "sd": 0.35}, "liveKNPerM": {"dist": "normal", "mean": 8, "sd": 2.4},
                  "sweep": {"input": "frontMm", "values": [0, 10, 20, 30, 40, 50]}}
                """,
            Figures = forecast => [.. forecast.Strength(ofColumn: false), forecast.ShearBeta()],
            Difference = TakesSimplerDistributions,
            Prefill = MemberForms.FillRandomBeam,
            Charts = plot => [MemberPictures.LoadAndCapacity(plot, isColumn: false), MemberPictures.Sweep(plot)],
            Shares = MemberPictures.Importance,
        };

    private static Calculator<ColumnReliabilityInput, MemberReliabilityResult> ColumnReliabilityCalculator =>
        new("column-reliability", $"Reliability of a column", $"Sorokin 2014, chapter 5")
        {
            Method = (input, run) => ColumnReliability.Calculate(input, cancel: run.Cancel),
            Example = """
                {"widthMm": 300, "heightMm": 300, "axisMm": 40, "steelMm2": 2250, "lengthMm": 4800, "concreteMPa": {"dist": "normal", "mean": 19.2, "sd": 2.59},
                  "steelMPa": {"dist": "normal", "mean": 466.5, "sd": 45.7}, "modulusMPa": 27000, "eccentricityMm": {"dist": "normal", "mean": 0, "sd": 17}, "axialKN": 1539,
                  "solveFor": {"input": "axialKN", "targetBeta": 2.326}}
                """,
            Figures = forecast => forecast.Strength(ofColumn: true),
            Difference = TakesSimplerDistributions,
            Prefill = MemberForms.FillRandomColumn,
            Charts = plot => [MemberPictures.LoadAndCapacity(plot, isColumn: true), MemberPictures.Sweep(plot)],
            Shares = MemberPictures.Importance,
        };
}
