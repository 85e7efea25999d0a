using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Sections;

public sealed record BeamCapacityInput : BeamInput<double>
{
    /// <summary>What the share is taken of. By default it is this same section with no front.</summary>
    [Field("Capacity of the sound member", "kN·m", 0.001, 1e8)]
    public double? SoundKNm { get; init; }
}

public sealed record BeamCapacityResult(
    [property: Field("Bending capacity", "kN·m")] double MomentKNm,
    [property: Field("Share of the sound member's capacity")] double CapacityRatio
) : CalculationResult;

/// <summary>The bending capacity of an attacked beam or slab (Sorokin 2014, chapter 3 and section 5.7).</summary>
public static class BeamCapacity
{
    public static BeamCapacityResult Calculate(BeamCapacityInput input)
    {
        InputGuard.Check(input);
        input.CheckGeometry(value => value);
        var section = input.SectionOf([.. input.Numbers().Select(number => new Lanes(number.Value))]);
        var momentKNm = section.MomentKNm()[0];
        var soundKNm = input.SoundKNm ?? (section with { FrontMm = Lanes.Zero, LostMm = Lanes.Zero }).MomentKNm()[0];
        var hasPassedSteel = Math.Max(input.FrontMm, input.LostMm) >= input.HeightMm - input.AxisMm;
        return new(momentKNm, momentKNm / soundKNm)
        {
            Warnings = hasPassedSteel ? [Message.Of($"The front has passed the tension steel.")] : [],
        };
    }
}
