using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Numerics;
using MathNet.Numerics;

namespace AssetMonitor.Engineering.Deterioration;

public sealed record ResistancePoint
{
    [Field("Time under attack", "days", 0, 400_000)]
    public required double Days { get; init; }

    [Field("Share of the strength left", "", 0, 10)]
    public required double Ratio { get; init; }
}

public sealed record ChemicalResistanceInput
{
    [Field("Tests", MinCount = 2)]
    public required IReadOnlyList<ResistancePoint> Points { get; init; }

    [Field("Share at the start", "", 0.1, 10)]
    public double InitialRatio { get; init; } = 1;

    [Field("Least share allowed", "", 0, 10)]
    public double AllowedRatio { get; init; } = 0.8;

    [Field("Height of a compressed member", "mm", 1, 20_000)]
    public double? HeightMm { get; init; }

    [Field("Speed of the front", "mm/day", 1e-9, 100)]
    public double? FrontMmPerDay { get; init; }
}

public sealed record ChemicalResistanceResult(
    [property: Field("α of K = b − α·t^β")] double Alpha,
    [property: Field("β of K = b − α·t^β")] double Beta,
    [property: Field("Time to the allowed share", "days")] double? DaysToAllowed,
    [property: Field("α of the power law K = α·t^β")] double? PowerAlpha,
    [property: Field("β of the power law K = α·t^β")] double? PowerBeta,
    [property: Field("Life of the member", "days")] double? MemberLifeDays
) : CalculationResult;

/// <summary>Fits the fall of strength under chemical attack (Sorokin 2014, equations 2.19, 2.22 and 2.26).</summary>
public static class ChemicalResistance
{
    private const double LeastExponent = 1e-9;
    private const double FarExtrapolation = 10;

    // Beyond this, the factor of a power law nears the end of a double's range.
    private const double GreatestLogFactor = 500;

    public static ChemicalResistanceResult Calculate(ChemicalResistanceInput input)
    {
        InputGuard.Check(input);
        InputGuard.Require(
            input.AllowedRatio < input.InitialRatio,
            "allowedRatio",
            $"The allowed share must be below the share at the start."
        );
        InputGuard.Require(
            input.HeightMm is null == input.FrontMmPerDay is null,
            "heightMm",
            $"Give both the member's height and the speed of the front, or neither."
        );
        var weakened = input
            .Points.Where(point => point.Ratio < input.InitialRatio && point.Days > 0)
            .OrderBy(point => point.Days)
            .ThenBy(point => point.Ratio)
            .ToArray();

        // Equation 2.22, K = b − α·t^β, and beside it equation 2.19, K = α·t^β.
        var (alpha, beta) = PowerFit(weakened, point => input.InitialRatio - point.Ratio)
            ?? throw new InputException(
                "points",
                Message.Of($"At least two tests, of clearly different ages, must show a loss of strength.")
            );
        var power = PowerFit([.. weakened.Where(point => point.Ratio > 0)], point => point.Ratio);

        List<Message> warnings = [];
        if (weakened.Length < input.Points.Count)
            warnings.Add(
                Message.Of(
                    $"Tests that show no loss of strength are left out ({input.Points.Count - weakened.Length})."
                )
            );

        var days = DaysToLose(input.InitialRatio - input.AllowedRatio, alpha, beta);
        if (days is null)
            warnings.Add(
                Message.Of($"The loss of strength does not grow with time, so no service life can be calculated.")
            );
        else if (days > FarExtrapolation * weakened[^1].Days)
            warnings.Add(Message.Of($"That time is over ten times the longest test, so it is a rough extrapolation."));

        var memberDays =
            days is not null && input is { HeightMm: { } heightMm, FrontMmPerDay: { } speed, AllowedRatio: < 1 }
                ? MemberDays(input.AllowedRatio, heightMm, speed, alpha, beta)
                : null;
        return new(alpha, beta, days, power?.Factor, power?.Exponent, memberDays) { Warnings = warnings };
    }

    // Equation 2.22, solved for t.
    private static double? DaysToLose(double loss, double alpha, double beta) =>
        beta > LeastExponent ? Figures.IfFinite(Math.Pow(loss / alpha, 1 / beta)) : null;

    // Equation 2.26, solved for t: the share of capacity left is 1 − v·α·t^(β+1)/h.
    private static double? MemberDays(
        double allowedRatio,
        double heightMm,
        double frontMmPerDay,
        double alpha,
        double beta
    ) => Figures.IfFinite(Math.Pow((1 - allowedRatio) * heightMm / (frontMmPerDay * alpha), 1 / (beta + 1)));

    // Least squares of ln(value) on ln(days).
    private static (double Factor, double Exponent)? PowerFit(
        ResistancePoint[] points,
        Func<ResistancePoint, double> value
    )
    {
        if (points.Length < 2 || points[^1].Days == points[0].Days)
            return null;
        var (intercept, slope) = Fit.Line(
            [.. points.Select(point => Math.Log(point.Days))],
            [.. points.Select(point => Math.Log(value(point)))]
        );
        return Math.Abs(intercept) < GreatestLogFactor ? (Math.Exp(intercept), slope) : null;
    }
}
