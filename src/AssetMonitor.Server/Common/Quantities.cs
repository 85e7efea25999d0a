namespace AssetMonitor.Server.Common;

/// <summary>What the server asks of a quantity's descriptor.</summary>
internal static class Quantities
{
    public static string UnitOf(Quantity quantity, ChlorideBase? chlorideOf) =>
        chlorideOf is { } mass ? Labels.Of(mass).Template : quantity.Info.Unit;

    /// <exception cref="InputException">When no real reading could have this value.</exception>
    public static double Check(Quantity quantity, double value)
    {
        var (possible, unit) = (quantity.Info.Possible, quantity.Info.Unit);
        InputGuard.Require(
            quantity != Quantity.Condition || value is 1 or 2 or 3 or 4,
            "",
            $"{value} is no verdict: give 1 for sound, 2 for worn, 3 for limited or 4 for unsafe."
        );
        return possible.Contains(value)
            ? value
            : throw new InputException("", InputGuard.OutOfRange(value, possible.Min, possible.Max, unit));
    }

    public static double CheckCoordinate(double metres)
    {
        const double FarthestM = 1e7;
        return Math.Abs(metres) <= FarthestM
            ? metres
            : throw new InputException("", InputGuard.OutOfRange(metres, -FarthestM, FarthestM, "m"));
    }

    public static Condition ConditionOf(double verdict) => (Condition)((int)verdict - 1);
}
