using System.Diagnostics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>The quantities whose readings are compared with their forecast.</summary>
internal static class ScoredQuantities
{
    public static IReadOnlyList<Quantity> All { get; } =
    [Quantity.Carbonation, Quantity.Chloride, Quantity.AttackDepth, Quantity.CrackWidth, Quantity.Damage];

    /// <summary>A microhardness profile gives a depth of attack.</summary>
    public static bool IsSource(Quantity quantity) => quantity == Quantity.Microhardness || All.Contains(quantity);

    /// <summary>The values beyond which readings cannot be told apart. A value beyond one counts as that limit.</summary>
    public static (double Least, double Most) LimitsOf(Quantity quantity, ForecastSettings settings) =>
        quantity == Quantity.Damage
            ? (settings.Evidence.OverlookedDamagePct, settings.Evidence.SaturatedDamagePct)
            : (LeastOf(quantity), double.PositiveInfinity);

    /// <summary>What a forecast's dates rest on, as to one quantity. Null if that plays no part in them.</summary>
    public static Evidence? EvidenceIn(Forecast forecast, Quantity quantity)
    {
        if (quantity is Quantity.CrackWidth or Quantity.Damage)
        {
            var id = quantity == Quantity.Damage ? LimitStateId.Cracking : LimitStateId.CrackWidth;
            var state = forecast.LimitStates.FirstOrDefault(each => each.Id == id);
            return Outlook.EvidenceOf(state?.Basis, state?.Evidence);
        }

        var name = FrontEstimates.MedianNameOf(LevelNameOf(quantity));
        return forecast.Inputs.FirstOrDefault(input => input.Name == name) switch
        {
            null => null,
            { Origin: Origin.Measured } or { StatedOrigin: Origin.Measured } => Evidence.Tested,
            { Origin: Origin.Inferred } => Evidence.Inferred,
            _ => Evidence.None,
        };
    }

    public static string LevelNameOf(Quantity front) =>
        front == Quantity.Carbonation ? LevelNames.Carbonation
        : front == Quantity.Chloride ? LevelNames.ChlorideScale
        : front == Quantity.AttackDepth ? LevelNames.Attack
        : throw new UnreachableException();

    private static double LeastOf(Quantity quantity)
    {
        const double LeastDepthMm = 1;
        const double LeastWidthMm = 0.05;
        return quantity == Quantity.Chloride ? ChlorideSamples.DetectedPct
            : quantity == Quantity.CrackWidth ? LeastWidthMm
            : LeastDepthMm;
    }
}
