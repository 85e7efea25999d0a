using AssetMonitor.Engineering.Members;
using AssetMonitor.Engineering.Reliability;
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

    private static Calculator<StiffnessDegradationInput, StiffnessDegradationResult> StiffnessDegradationCalculator =>
        new("stiffness-degradation", $"Stiffness of a degraded section", $"Sorokin 2014, equations 3.2 and 3.5")
        {
            Method = (input, _) => StiffnessDegradation.Calculate(input),
            Example =
                """{"heightMm": 200, "profile": [{"depthMm": 0, "ratio": 0}, {"depthMm": 4, "ratio": 0.3}, {"depthMm": 10, "ratio": 1.6}, {"depthMm": 18, "ratio": 1}]}""",
            Prefill = (form, known) => form.Set(input => input.HeightMm, known.Model.HeightMm),
        };

    private static Calculator<BeamCapacityInput, BeamCapacityResult> BeamCapacityCalculator =>
        new("beam-capacity", $"Bending capacity of a beam or slab", $"Sorokin 2014, chapter 3 and section 5.7")
        {
            Method = (input, _) => BeamCapacity.Calculate(input),
            Example =
                """{"widthMm": 1000, "heightMm": 230, "axisMm": 30, "steelMm2": 1500, "concreteMPa": 14.5, "steelMPa": 365, "frontMm": 25, "residualRatio": 0.4}""",
            Prefill = (form, known) =>
            {
                FillDesignSection(form, known);
                form.Set(input => input.FlangeWidthMm, known.Element.FlangeWidthMm);
                form.Set(input => input.FlangeMm, known.Element.FlangeMm);
                form.Set(input => input.PrestressMPa, known.PrestressMPa);
            },
            Charts = plot =>
                [plot.Against(input => input.FrontMm, leastEnd: plot.Input.HeightMm / 3, result => result.MomentKNm)],
        };

    private static Calculator<ShearCapacityInput, ShearCapacityResult> ShearCapacityCalculator =>
        new("shear-capacity", $"Shear capacity of the concrete", $"Sorokin 2014, equations 5.46 to 5.50")
        {
            Method = (input, _) => ShearCapacity.Calculate(input),
            Example =
                """{"widthMm": 425, "heightMm": 221, "axisMm": 31, "tensileMPa": 1.3, "projectionMm": 400, "frontMm": 30, "residualRatio": 0.25}""",
            Prefill = (form, known) =>
            {
                form.Set(input => input.WidthMm, known.Model.WidthMm);
                form.Set(input => input.HeightMm, known.Model.HeightMm);
                form.Set(input => input.AxisMm, known.AxisMm);
                form.Set(input => input.TensileMPa, known.TensileMPa);
                form.Set(input => input.FrontMm, known.AttackFrontMm);
            },
            Charts = plot =>
                [plot.Against(input => input.FrontMm, leastEnd: plot.Input.HeightMm / 3, result => result.ShearKN)],
        };

    private static Calculator<ColumnCapacityInput, ColumnCapacityResult> ColumnCapacityCalculator =>
        new("column-capacity", $"Axial capacity of a column", $"Sorokin 2014, equations 5.24 to 5.34")
        {
            Method = (input, _) => ColumnCapacity.Calculate(input),
            Example =
                """{"widthMm": 300, "heightMm": 300, "axisMm": 40, "steelMm2": 2250, "lengthMm": 4800, "concreteMPa": 11.5, "steelMPa": 365, "modulusMPa": 27000, "frontMm": 30}""",
            Prefill = (form, known) =>
            {
                FillDesignSection(form, known);
                form.Set(input => input.LengthMm, known.Element.LengthMm);
                form.Set(input => input.ModulusMPa, known.ModulusMPa);
            },
            Charts = plot =>
                [plot.Against(input => input.FrontMm, leastEnd: plot.Input.HeightMm / 4, result => result.AxialKN)],
        };

    private static Calculator<PlateInput, PlateResult> PlateCalculator =>
        new("plate", $"A plate attacked from above", $"Sorokin 2014, section 5.8")
        {
            Method = (input, run) => Plate.Calculate(input, run.Cancel),
            Example =
                """{"lengthMm": 5000, "widthMm": 4000, "thicknessMm": 180, "modulusMPa": 30000, "loadKPa": 10, "residualRatio": 0.1, "strengthMPa": 3, "frontRateMm": 8, "mesh": 24}""",
            Prefill = (form, known) =>
            {
                form.Set(input => input.LengthMm, known.Element.LengthMm);
                form.Set(input => input.WidthMm, known.Model.WidthMm);
                form.Set(input => input.ThicknessMm, known.ThicknessMm);
                form.Set(input => input.ModulusMPa, known.ModulusMPa);
                form.Set(input => input.FrontMm, known.AttackFrontMm);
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
            Prefill = (form, known) =>
            {
                FillRandomSection(form, known);
                form.SetFixed(input => input.FlangeWidthMm, known.Element.FlangeWidthMm);
                form.SetFixed(input => input.FlangeMm, known.Element.FlangeMm);
                form.Set(input => input.PrestressMPa, known.RandomPrestressMPa);
                form.SetFixed(input => input.SpanMm, known.Element.LengthMm);
                form.SetFixed(input => input.TensileMPa, known.Mix.TensileMPa);
            },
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
            Prefill = (form, known) =>
            {
                FillRandomSection(form, known);
                form.SetFixed(input => input.LengthMm, known.Element.LengthMm);
                form.SetFixed(input => input.ModulusMPa, known.ModulusMPa);
                form.SetFixed(input => input.AxialKN, known.AxialKN);
                form.SetFixed(input => input.MomentKNm, known.MomentKNm);
            },
            Charts = plot => [MemberPictures.LoadAndCapacity(plot, isColumn: true), MemberPictures.Sweep(plot)],
            Shares = MemberPictures.Importance,
        };

    // A capacity takes design strengths.
    private static void FillDesignSection<TInput>(PartialInput<TInput> form, KnownValues known)
        where TInput : SectionInput<double>
    {
        form.Set(input => input.WidthMm, known.Model.WidthMm);
        form.Set(input => input.HeightMm, known.Model.HeightMm);
        form.Set(input => input.AxisMm, known.AxisMm);
        form.Set(input => input.SteelMm2, known.Element.SteelMm2);
        form.Set(input => input.FrontMm, known.AttackFrontMm);
        form.Set(input => input.ConcreteMPa, known.DesignConcreteMPa);
        form.Set(input => input.SteelMPa, known.DesignSteelMPa);
    }

    // A reliability takes the distributions of the strengths.
    private static void FillRandomSection<TInput>(PartialInput<TInput> form, KnownValues known)
        where TInput : SectionInput<Uncertain>
    {
        form.SetFixed(input => input.WidthMm, known.Model.WidthMm);
        form.SetFixed(input => input.HeightMm, known.Model.HeightMm);
        form.SetFixed(input => input.AxisMm, known.AxisMm);
        form.SetFixed(input => input.SteelMm2, known.Element.SteelMm2);
        form.SetFixed(input => input.FrontMm, known.AttackFrontMm);
        form.Set(input => input.ConcreteMPa, known.RandomConcreteMPa);
        form.Set(input => input.SteelMPa, known.RandomSteelMPa);
    }
}
