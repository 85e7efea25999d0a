using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Sections;

public sealed record ShearCapacityInput
{
    [Field("Width", "mm", 10, 100_000)]
    public required double WidthMm { get; init; }

    [Field("Height", "mm", 10, 20_000)]
    public required double HeightMm { get; init; }

    [Field("From the face to the bars' centre", "mm", 0, 2000)]
    public required double AxisMm { get; init; }

    [Field("Tensile strength", "MPa", 0.05, 20)]
    public required double TensileMPa { get; init; }

    [Field("Projection of the inclined crack", "mm", 1, 100_000)]
    public required double ProjectionMm { get; init; }

    [Field("Depth of the front", "mm", 0, 20_000)]
    public double FrontMm { get; init; }

    [Field("Share of the strength left behind the front", "", 0, 1)]
    public double? ResidualRatio { get; init; }

    [Field("Decay of that share", "1/year", 0, 100)]
    public double? DecayPerYear { get; init; }

    [Field("Age", "years", 0, 1000)]
    public double? Years { get; init; }

    [Field("Shear factor ω", "", 0.1, 5)]
    public double Omega { get; init; } = ShearCapacity.Omega;

    /// <summary>What the share is taken of. By default it is this same section with no front.</summary>
    [Field("Capacity of the sound member", "kN", 0.001, 1e8)]
    public double? SoundKN { get; init; }
}

public sealed record ShearCapacityResult(
    [property: Field("The concrete's shear capacity", "kN")] double ShearKN,
    [property: Field("Share of the sound member's capacity")] double CapacityRatio
) : CalculationResult;

/// <summary>The concrete's share of an attacked beam's shear capacity (Sorokin 2014, equations 5.46 to 5.50).</summary>
public static class ShearCapacity
{
    internal const double Omega = 1.5;

    public static ShearCapacityResult Calculate(ShearCapacityInput input)
    {
        InputGuard.Check(input);
        InputGuard.Require(input.AxisMm < input.HeightMm, "axisMm", $"The bars lie outside the section.");
        var hasNoDecay = input is { DecayPerYear: null, Years: null };
        var hasDecayAlone = input is { DecayPerYear: not null, Years: not null, ResidualRatio: null };
        InputGuard.Require(
            hasNoDecay || hasDecayAlone,
            "decayPerYear",
            $"Give the share of strength left, or else both its decay and the age."
        );

        var sound = new BeamSection
        {
            WidthMm = new(input.WidthMm),
            HeightMm = new(input.HeightMm),
            AxisMm = new(input.AxisMm),
        };
        var ratio = input.ResidualRatio ?? DecayedRatio(input) ?? 0;
        double ShearKN(BeamSection section) =>
            section.ShearKN(new(input.TensileMPa), new(input.ProjectionMm), new(input.Omega))[0];
        var shearKN = ShearKN(sound with { FrontMm = new(input.FrontMm), ResidualRatio = new(ratio) });
        return new(shearKN, shearKN / (input.SoundKN ?? ShearKN(sound)));
    }

    // Equation 5.50.
    private static double? DecayedRatio(ShearCapacityInput input) =>
        input.DecayPerYear * input.Years is { } decay ? Math.Exp(-decay) : null;
}
