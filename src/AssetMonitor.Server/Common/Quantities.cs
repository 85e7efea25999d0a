namespace AssetMonitor.Server.Common;

/// <summary>What the server asks of a quantity's descriptor.</summary>
internal static class Quantities
{
    public static string UnitOf(Quantity quantity, ChlorideBase? chlorideOf) =>
        chlorideOf is { } mass ? Labels.Of(mass).Template : quantity.Info.Unit;

    /// <summary>The strength of a core or a cylinder is no cube strength until it has been converted.</summary>
    public static Message LabelOf(Quantity quantity, Specimen? specimen) =>
        quantity == Quantity.Strength && specimen is not (null or Specimen.Cube)
            ? Message.Of($"Compressive strength")
            : Labels.Of(quantity);

    /// <exception cref="InputException">When no real reading could have this value.</exception>
    public static double Check(Quantity quantity, double value)
    {
        var (possible, unit) = (quantity.Info.Possible, quantity.Info.Unit);
        InputGuard.Require(
            quantity != Quantity.Condition || value is 1 or 2 or 3 or 4,
            "",
            $"{value} is not a verdict: give 1 for sound, 2 for worn, 3 for limited or 4 for unsafe."
        );
        return possible.Contains(value)
            ? value
            : throw new InputException("", InputGuard.OutOfRange(value, possible.Min, possible.Max, unit));
    }

    /// <summary>A value and any bound of it, in the quantity's own unit.</summary>
    /// <exception cref="InputException">When no real reading could be so.</exception>
    public static (double Value, Bound? Bound) Converted(
        Quantity quantity,
        UnitConversion conversion,
        double given,
        Bound? bound
    )
    {
        var value = conversion.Apply(given);
        if (bound is null)
            return (Check(quantity, value), null);

        InputGuard.Require(quantity != Quantity.Condition, "", $"A verdict must be one exact value, with no < or >.");
        var (limit, possible) = (conversion.Apply(bound.Limit), quantity.Info.Possible);

        // Half of a limit may lie under all that is possible, and half of a negative one lies beyond the limit itself.
        if (given == bound.StandIn && possible.Contains(limit))
            value = Math.Max(value, possible.Min);
        var isWithin = bound.IsUpper ? value <= limit || limit < 0 : value >= limit;
        Check(quantity, value);
        InputGuard.Require(isWithin, "", $"The value {value} lies outside its bound, {bound.Sign}{limit}.");
        return (value, bound with { Limit = Math.Clamp(limit, possible.Min, possible.Max) });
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
