using AssetMonitor.Engineering.Declarations;
using MathNet.Numerics.Statistics;

namespace AssetMonitor.Engineering.Inspections;

/// <summary>A spot at which a hammer, a pulse and a core were all taken.</summary>
public sealed record SonRebCore
{
    [Field("Rebound number", "", 5, 100)]
    public required double Rebound { get; init; }

    [Field("Pulse velocity", "m/s", 100, 8000)]
    public required double VelocityMS { get; init; }

    [Field("Core strength", "MPa", 0.1, 250)]
    public required double StrengthMPa { get; init; }
}

public sealed record SonRebInput
{
    [Field("Rebound number", "", 5, 100)]
    public required double Rebound { get; init; }

    [Field("Pulse velocity", "m/s", 100, 8000)]
    public required double VelocityMS { get; init; }

    [Field("Cores")]
    public IReadOnlyList<SonRebCore> Cores { get; init; } = [];
}

public sealed record SonRebResult : CalculationResult
{
    [Field("Strength", "MPa")]
    public required double StrengthMPa { get; init; }

    [Field("Calibrated against cores")]
    public required bool Calibrated { get; init; }

    [Field("Factor a")]
    public required double Factor { get; init; }

    /// <summary>Null without a calibration.</summary>
    [Field("Scatter of the cores about the law", "sd of ln")]
    public double? Scatter { get; init; }
}

/// <summary>Strength from a rebound number and a pulse velocity together: f = a·R^1.246·V^1.85 (Gašparik 1992).</summary>
public static class SonReb
{
    internal const int LeastCores = 3;

    /// <summary>The published factor, less the 40% by which it overstates 216 cores from buildings.</summary>
    internal const double RoughFactor = PublishedFactor / 1.4;

    private const double PublishedFactor = 0.0286;

    public static SonRebResult Calculate(SonRebInput input)
    {
        InputGuard.Check(input);
        var cores = input.Cores;
        if (cores.Count < LeastCores)
            return new()
            {
                StrengthMPa = StrengthMPa(PublishedFactor, input.Rebound, input.VelocityMS),
                Calibrated = false,
                Factor = PublishedFactor,
                Warnings =
                [
                    Message.Of(
                        $"With fewer than {LeastCores} cores the published factor is used. That factor overstated the strength of 216 cores from buildings by 40%. Do not rely on this strength."
                    ),
                ],
            };
        var (factor, scatter) = Calibrate(cores);
        bool IsOutside(double value, Func<SonRebCore, double> ofCore) =>
            value < cores.Min(ofCore) || value > cores.Max(ofCore);
        var isExtended =
            IsOutside(input.Rebound, core => core.Rebound) || IsOutside(input.VelocityMS, core => core.VelocityMS);
        return new()
        {
            StrengthMPa = StrengthMPa(factor, input.Rebound, input.VelocityMS),
            Calibrated = true,
            Factor = factor,
            Scatter = scatter,
            Warnings = isExtended
                ? [Message.Of($"The readings lie outside the range of the cores, so the result is an extrapolation.")]
                : [],
        };
    }

    /// <summary>The geometric mean of the cores' own factors, and the sd of their logarithms.</summary>
    internal static (double Factor, double Scatter) Calibrate(IEnumerable<SonRebCore> cores)
    {
        var (mean, sd) = cores
            .Select(core => Math.Log(core.StrengthMPa / StrengthMPa(1, core.Rebound, core.VelocityMS)))
            .Order()
            .MeanStandardDeviation();
        return (Math.Exp(mean), sd);
    }

    internal static double StrengthMPa(double factor, double rebound, double velocityMS) =>
        factor * Math.Pow(rebound, 1.246) * Math.Pow(velocityMS / 1000, 1.85);
}
