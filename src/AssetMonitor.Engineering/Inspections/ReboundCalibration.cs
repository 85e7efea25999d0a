using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Numerics;
using MathNet.Numerics;
using MathNet.Numerics.Statistics;

namespace AssetMonitor.Engineering.Inspections;

public sealed record ReboundPair
{
    [Field("Rebound number", "", 0, 100)]
    public required double Rebound { get; init; }

    [Field("Core strength", "MPa", 0.1, 250)]
    public required double StrengthMPa { get; init; }
}

public sealed record ReboundCalibrationInput
{
    [Field("Pairs", MinCount = 3)]
    public required IReadOnlyList<ReboundPair> Pairs { get; init; }
}

public sealed record ReboundCalibrationResult(
    [property: Field("Accepted")] bool Accepted,
    [property: Field("Why it is refused")] IReadOnlyList<Message> Reasons,
    [property: Field("Slope", "MPa")] double Slope,
    [property: Field("Intercept", "MPa")] double Intercept,
    [property: Field("Residual standard deviation", "MPa")] double ResidualSdMPa,
    [property: Field("Correlation")] double Correlation,
    [property: Field("Pairs dropped")] int Rejected,
    [property: Field("Least rebound number calibrated")] double LeastRebound,
    [property: Field("Greatest rebound number calibrated")] double GreatestRebound,
    [property: Field("The dropped pairs")] IReadOnlyList<ReboundPair> DroppedPairs
) : CalculationResult;

/// <summary>A line from rebound number to strength, fitted to cores (after GOST 22690 and EN 13791).</summary>
public static class ReboundCalibration
{
    public static ReboundCalibrationResult Calculate(ReboundCalibrationInput input, InspectionRules? rules = null)
    {
        InputGuard.Check(input);
        rules ??= new();
        var all = input.Pairs.OrderBy(pair => pair.Rebound).ThenBy(pair => pair.StrengthMPa).ToArray();
        var first = LineOf(all);
        var isWild = all.ToLookup(pair =>
            Math.Abs(pair.StrengthMPa - first.Intercept - first.Slope * pair.Rebound)
            > rules.DropResidualSds * first.Sd + 1e-9
        );
        var kept = isWild[false].ToArray();
        var line = LineOf(kept);
        var scatter = line.Sd / kept.Average(pair => pair.StrengthMPa);

        List<Message> reasons = [];
        if (kept.Length < rules.LeastPairs)
            reasons.Add(Message.Of($"it is based on {kept.Length} pairs, and needs {rules.LeastPairs}"));
        if (line.Correlation < rules.LeastCorrelation)
            reasons.Add(
                Message.Of(
                    $"its correlation is {line.Correlation:0.00#}, and must be at least {rules.LeastCorrelation}"
                )
            );
        if (scatter > rules.GreatestScatter)
            reasons.Add(
                Message.Of(
                    $"its scatter is {scatter:0.#%} of the mean strength, and may be at most {rules.GreatestScatter:0.#%}"
                )
            );
        return new(
            reasons.Count == 0,
            reasons,
            line.Slope,
            line.Intercept,
            line.Sd,
            line.Correlation,
            all.Length - kept.Length,
            kept[0].Rebound,
            kept[^1].Rebound,
            [.. isWild[true]]
        );
    }

    /// <summary>
    /// A public fit to the SonReb database of Matthews et al., turned from cylinder to cube strength. It is good only
    /// to a factor of two.
    /// </summary>
    public static double UncalibratedCubeMPa(double rebound)
    {
        const double LogFactor = -2.3496;
        const double Exponent = 1.6379;
        const double CylinderOverCube = 0.8;
        return Math.Exp(LogFactor) * Math.Pow(rebound, Exponent) / CylinderOverCube;
    }

    // Least squares, with the residuals' standard deviation on n − 2 degrees of freedom.
    private static (double Intercept, double Slope, double Sd, double Correlation) LineOf(ReboundPair[] sorted)
    {
        var rebounds = sorted.Select(pair => pair.Rebound).ToArray();
        var strengths = sorted.Select(pair => pair.StrengthMPa).ToArray();
        var hasSpread = rebounds[^1] - rebounds[0] > 1e-9;
        var (intercept, slope) = hasSpread ? Fit.Line(rebounds, strengths) : (strengths.Average(), 0);
        var squares = sorted.Sum(pair => Math.Pow(pair.StrengthMPa - intercept - slope * pair.Rebound, 2));
        var sd = Math.Sqrt(squares / Math.Max(1, sorted.Length - 2));
        var correlation = hasSpread ? Figures.IfFinite(Correlation.Pearson(rebounds, strengths)) : null;
        return (intercept, slope, sd, correlation ?? 0);
    }
}
