using System.Numerics;
using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Sections;

public sealed record ColumnCapacityInput : ColumnInput<double>
{
    public ColumnCapacityInput() => LongTermFactor = 2;

    /// <summary>What the share is taken of. By default it is this same section with no front.</summary>
    [Field("Capacity of the sound member", "kN", 0.001, 1e8)]
    public double? SoundKN { get; init; }
}

public sealed record ColumnCapacityResult(
    [property: Field("Axial capacity", "kN")] double AxialKN,
    [property: Field("Share of the sound member's capacity")] double CapacityRatio,
    [property: Field("Eccentricity", "mm")] double EccentricityMm
) : CalculationResult;

/// <summary>The axial capacity of an attacked column (Sorokin 2014, equations 5.24 to 5.34).</summary>
public static class ColumnCapacity
{
    private const int Halvings = 45;

    public static ColumnCapacityResult Calculate(ColumnCapacityInput input)
    {
        InputGuard.Check(input);
        input.CheckGeometry(value => value);
        var section = ColumnCapacityInput.SectionOf([.. input.Numbers().Select(number => new Lanes(number.Value))]);
        var eccentricity = input.EccentricityMm is { } given
            ? Vector.Abs(new Lanes(given))
            : section.AccidentalEccentricityMm;
        var axialKN = section.AxialKN(eccentricity, Halvings)[0];
        var soundKN = input.SoundKN ?? (section with { FrontMm = Lanes.Zero }).AxialKN(eccentricity, Halvings)[0];

        List<Message> warnings = [];
        if (input.FrontMm > input.AxisMm && input.ResidualRatio < 1)
            warnings.Add(
                Message.Of(
                    $"The front has passed the bars. The method assumes that they are still restrained against buckling."
                )
            );
        return new(axialKN, axialKN / soundKN, eccentricity[0]) { Warnings = warnings };
    }
}
