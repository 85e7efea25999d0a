using AssetMonitor.Engineering.Declarations;
using MathNet.Numerics;
using MathNet.Numerics.Statistics;

namespace AssetMonitor.Engineering.Inspections;

public sealed record HardnessPoint
{
    [Field("Depth", "mm", 0, 2000)]
    public required double DepthMm { get; init; }

    [Field("Microhardness", "MPa", 0, 50_000)]
    public required double Hardness { get; init; }
}

public sealed record MicrohardnessProfileInput
{
    [Field("Points", MinCount = 3)]
    public required IReadOnlyList<HardnessPoint> Points { get; init; }

    [Field("Band around the core's hardness", "", 0.01, 0.9)]
    public double Tolerance { get; init; } = 0.1;
}

/// <summary>
/// The skin is destroyed down to <paramref name="DestroyedMm"/>, hardened from there to <paramref name="FrontMm"/>, and
/// sound below.
/// </summary>
public sealed record MicrohardnessProfileResult(
    [property: Field("Hardness of the core", "MPa")] double CoreHardness,
    [property: Field("Share of the strength left at the surface")] double SurfaceRatio,
    [property: Field("Greatest hardness over the core's")] double PeakRatio,
    [property: Field("Depth of the front", "mm")] double FrontMm,
    [property: Field("Depth of the destroyed zone", "mm")] double DestroyedMm
) : CalculationResult;

/// <summary>
/// Finds the zones of a degradation isochrone (Sorokin 2014, section 2.4). The source reads them by eye; the rule is
/// ours.
/// </summary>
public static class MicrohardnessProfile
{
    private const int LeastCorePoints = 3;
    private const double LeastCoreHardness = 1e-6;

    // Keeps a point that lies exactly on the band's edge inside it.
    private const double Rounding = 1e-12;

    public static MicrohardnessProfileResult Calculate(MicrohardnessProfileInput input)
    {
        InputGuard.Check(input);
        var (depths, hardnesses) = Profile.Averaged(input.Points.Select(point => (point.DepthMm, point.Hardness)));
        InputGuard.Require(
            depths.Length >= LeastCorePoints,
            "points",
            $"A profile needs readings at 3 depths or more."
        );

        // The core is the deepest third.
        var coreCount = Math.Max(LeastCorePoints, depths.Length / 3);
        var core = hardnesses[^coreCount..].Median();
        InputGuard.Require(
            core > LeastCoreHardness,
            "points",
            $"The deepest points have no hardness, so the profile has no sound core to compare with."
        );

        var ratios = hardnesses.Select(hardness => hardness / core).ToArray();
        bool Affected(int index) => Math.Abs(ratios[index] - 1) > input.Tolerance + Rounding;
        double Crossing(int from, double ratio) =>
            double.Lerp(
                depths[from],
                depths[from + 1],
                Math.Clamp((ratio - ratios[from]) / (ratios[from + 1] - ratios[from]), 0, 1)
            );

        // A lone affected point is a pore or a stone.
        var deepest = Enumerable
            .Range(0, depths.Length)
            .LastOrDefault(index => Affected(index) && (index == 0 || Affected(index - 1)), -1);
        var reachesLastPoint = deepest == depths.Length - 1;
        var frontMm = deepest switch
        {
            < 0 => 0,
            _ when reachesLastPoint => depths[^1],
            _ => Crossing(deepest, 1 + Math.CopySign(input.Tolerance, ratios[deepest] - 1)),
        };
        var firstFirm = Array.FindIndex(ratios, ratio => ratio >= 1 - input.Tolerance - Rounding);
        var destroyedMm = firstFirm == 0 ? 0 : Crossing(firstFirm - 1, 1 - input.Tolerance);

        var coreTrend = Fit.Line(depths[^coreCount..], ratios[^coreCount..]).B * (depths[^1] - depths[^coreCount]);
        List<Message> warnings = [];
        if (Math.Abs(coreTrend) > input.Tolerance || reachesLastPoint)
            warnings.Add(
                Message.Of(
                    $"The hardness is still changing at the deepest points, so the sound core was not reached. The front is at least this deep."
                )
            );
        return new(core, ratios[0], ratios.Max(), frontMm, destroyedMm) { Warnings = warnings };
    }
}
