using AssetMonitor.Engineering.Declarations;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace AssetMonitor.Engineering.Inspections;

public sealed record InsituStrengthInput
{
    [Field("Strengths", "MPa", 0.1, 250, MinCount = 2)]
    public required IReadOnlyList<double> StrengthsMPa { get; init; }
}

public sealed record InsituStrengthResult(
    [property: Field("Mean strength", "MPa")] double MeanMPa,
    [property: Field("Characteristic in-situ strength", "MPa")] double CharacteristicMPa
) : CalculationResult;

/// <summary>The characteristic in-situ strength of EN 13791.</summary>
public static class InsituStrength
{
    public static InsituStrengthResult Calculate(InsituStrengthInput input, InspectionRules? rules = null)
    {
        InputGuard.Check(input);
        rules ??= new();
        var strengths = input.StrengthsMPa.Order().ToArray();
        var (mean, sd) = strengths.MeanStandardDeviation();
        var byMeanMPa = mean - FractileFactor(strengths.Length) * Math.Max(sd, rules.LeastStrengthCov * mean);
        var byLowestMPa = strengths[0] + rules.LowestValueMarginMPa * MarginShare(strengths[0]);
        var characteristic = Math.Min(byMeanMPa, byLowestMPa);

        List<Message> warnings = [];
        if (strengths.Length < rules.LeastStrengths)
            warnings.Add(
                Message.Of(
                    $"The characteristic strength is based on {strengths.Length} values, and EN 13791 asks for {rules.LeastStrengths}."
                )
            );
        if (characteristic <= 0)
            warnings.Add(Message.Of($"The strengths scatter too widely to give a reliable characteristic strength."));
        return new(mean, Math.Max(0, characteristic)) { Warnings = warnings };
    }

    // k = t(0.95, n − 1)·√(1 + 1/n), for the 5% fractile when the scatter is not known beforehand.
    private static double FractileFactor(int count)
    {
        const double ShareAbove = 0.95;
        return StudentT.InvCDF(0, 1, count - 1, ShareAbove) * Math.Sqrt(1 + 1.0 / count);
    }

    // The standard's margins M of 4, 3, 2 and 1 MPa, as shares of the greatest.
    private static double MarginShare(double lowestMPa) =>
        lowestMPa switch
        {
            >= 20 => 1,
            >= 16 => 0.75,
            >= 12 => 0.5,
            _ => 0.25,
        };
}
