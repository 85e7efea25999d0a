using AssetMonitor.Engineering.Members;
using AssetMonitor.Engineering.Reliability;
using AssetMonitor.Engineering.Sections;

namespace AssetMonitor.Server.Features.Calculators;

/// <summary>Fills the calculators of capacity and reliability from an element.</summary>
internal static class MemberForms
{
    public static void FillBeam(PartialInput<BeamCapacityInput> form, KnownValues known)
    {
        FillDesignSection(form, known);
        form.SetEntered(input => input.FlangeWidthMm, known.Element.FlangeWidthMm);
        form.SetEntered(input => input.FlangeMm, known.Element.FlangeMm);
        form.Set(input => input.PrestressMPa, known.Section.PrestressMPa);
        form.Set(
            input => input.SoundKNm,
            Sound(form, known, FillBeam, input => BeamCapacity.Calculate(input).MomentKNm)
        );
    }

    public static void FillColumn(PartialInput<ColumnCapacityInput> form, KnownValues known)
    {
        FillDesignSection(form, known);
        form.SetEntered(input => input.LengthMm, known.Element.LengthMm);
        form.Set(input => input.ModulusMPa, known.Section.MemberModulusMPa);
        form.Set(input => input.EccentricityMm, known.Loads.EccentricityMm);
        form.Set(input => input.LongTermFactor, Known.Of(known.Settings.Capacity.LongTermFactor, Origin.Assumed));
        form.Set(
            input => input.SoundKN,
            Sound(form, known, FillColumn, input => ColumnCapacity.Calculate(input).AxialKN)
        );
    }

    public static void FillShear(PartialInput<ShearCapacityInput> form, KnownValues known)
    {
        var section = known.Section;
        form.Set(input => input.WidthMm, section.WidthMm);
        if (known.Element.ActsAsColumn() && section is { WidthMm: { } width, FrontMm: { Value: > 0 } front })
            form.Set(
                input => input.WidthMm,
                Known.Figure(
                    width.Value - 2 * front.Value,
                    front.Origin,
                    $"Reduced by the concrete lost on both sides."
                )
            );
        form.Set(input => input.HeightMm, section.HeightMm);
        form.Set(input => input.AxisMm, section.AxisMm);
        form.Set(input => input.TensileMPa, section.DesignTensileMPa);
        form.Set(input => input.FrontMm, section.FrontMm);
        form.Set(
            input => input.ProjectionMm,
            Known.Figure(
                2 * (section.HeightMm?.Value - section.AxisMm?.Value),
                Origin.Assumed,
                $"Twice the effective depth, as in the forecast."
            )
        );
        form.Set(
            input => input.SoundKN,
            Sound(form, known, FillShear, input => ShearCapacity.Calculate(input).ShearKN)
        );
    }

    public static void FillRandomBeam(PartialInput<BeamReliabilityInput> form, KnownValues known)
    {
        FillRandomSection(form, known);
        form.SetEntered(input => input.FlangeWidthMm, known.Element.FlangeWidthMm);
        form.SetEntered(input => input.FlangeMm, known.Element.FlangeMm);
        form.Set(input => input.PrestressMPa, known.Section.RandomPrestressMPa);
        known.Loads.Fill(form);
    }

    public static void FillRandomColumn(PartialInput<ColumnReliabilityInput> form, KnownValues known)
    {
        FillRandomSection(form, known);
        form.SetEntered(input => input.LengthMm, known.Element.LengthMm);
        form.Set(input => input.ModulusMPa, known.Section.MemberModulusMPa);
        form.Set(input => input.LongTermFactor, Known.Of(known.Settings.Capacity.LongTermFactor, Origin.Assumed));
        known.Loads.Fill(form);
    }

    // A capacity takes design strengths.
    private static void FillDesignSection<TInput>(PartialInput<TInput> form, KnownValues known)
        where TInput : SectionInput<double>
    {
        var section = known.Section;
        form.Set(input => input.WidthMm, section.WidthMm);
        form.Set(input => input.HeightMm, section.HeightMm);
        form.Set(input => input.AxisMm, section.AxisMm);
        form.Set(input => input.SteelMm2, section.SteelMm2);
        form.Set(input => input.FrontMm, section.FrontMm);
        form.Set(input => input.ConcreteMPa, section.DesignConcreteMPa);
        form.Set(input => input.SteelMPa, section.DesignSteelMPa);
    }

    // A reliability takes distributions.
    private static void FillRandomSection<TInput>(PartialInput<TInput> form, KnownValues known)
        where TInput : SectionInput<Uncertain>
    {
        var section = known.Section;
        form.Set(input => input.WidthMm, section.WidthMm);
        form.Set(input => input.HeightMm, section.HeightMm);
        form.Set(input => input.AxisMm, section.RandomAxisMm);
        form.Set(input => input.SteelMm2, section.RandomSteelMm2);
        form.Set(input => input.FrontMm, section.RandomFrontMm);
        form.Set(input => input.ConcreteMPa, section.RandomConcreteMPa);
        form.Set(input => input.SteelMPa, section.RandomSteelMPa);
    }

    // The calculator alone sees only the front as a loss, and would call a member with half of its steel whole.
    private static Known<double>? Sound<TInput>(
        PartialInput<TInput> present,
        KnownValues known,
        Action<PartialInput<TInput>, KnownValues> fill,
        Func<TInput, double> capacity
    )
    {
        if (known.IsAsBuilt)
            return null;

        // What the register lacks is taken as it is today.
        var built = new PartialInput<TInput>();
        fill(built, known.AsBuilt);
        built.FillGapsFrom(present);
        try
        {
            return built.Complete() is { } input
                ? Known.Of(
                    Known.Significant(capacity(input), 6),
                    Origin.Entered,
                    $"This calculator's result for the element as built."
                )
                : null;
        }
        catch (InputException)
        {
            // No such section can exist, which the calculator will say itself.
            return null;
        }
    }
}
