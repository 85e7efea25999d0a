using AssetMonitor.Server.Hosting;

namespace AssetMonitor.Server.Imports;

/// <summary>The unit and the possible range of each measured quantity.</summary>
public static class Quantities
{
    public static string UnitOf(Quantity quantity) => quantity switch
    {
        Quantity.Rebound => "",
        Quantity.Strength or Quantity.Microhardness => "MPa",
        Quantity.Chloride or Quantity.Damage => "%",
        _ => "mm",
    };

    public static string UnitOf(Reading reading) => reading.ChlorideOf is { } mass ? Words.Of(mass).ToString() : UnitOf(reading.Quantity);

    public static bool NeedsDepth(Quantity quantity) => quantity is Quantity.Microhardness or Quantity.Chloride;

    /// <exception cref="InputException">When no real reading could have this value.</exception>
    public static double Check(Quantity quantity, double value)
    {
        var (min, max) = quantity switch
        {
            Quantity.Carbonation or Quantity.AttackDepth => (0, 2000),
            Quantity.Cover => (0, 500),
            Quantity.Rebound => (5, 100),
            Quantity.Strength => (0.5, 250),
            Quantity.Microhardness => (0, 50_000),
            Quantity.Chloride => (0, 30),
            Quantity.CrackWidth or Quantity.BarDiameter or Quantity.Damage => (0, 100),
            Quantity.CrackLength => (0, 200_000),
            _ => (20.0, 100_000.0),
        };
        return value >= min && value <= max ? value : throw new InputException("", InputGuard.OutOfRange(value, min, max, UnitOf(quantity)));
    }

    /// <summary>Checks a file's unit against the quantity's own.</summary>
    public static ChlorideBase? CheckUnit(Quantity quantity, string unit)
    {
        var key = FieldText.Key(unit).Replace("OF", "", StringComparison.Ordinal);
        if (quantity == Quantity.Chloride)
        {
            return key switch
            {
                "%CEMENT" => ChlorideBase.Cement,
                "%CONCRETE" => ChlorideBase.Concrete,
                _ => throw FieldText.Refused($"Chloride must state its unit: \"% cement\" or \"% concrete\"."),
            };
        }

        InputGuard.Require(key == "" || key == FieldText.Key(UnitOf(quantity)), "", $"\"{unit}\" is no unit of {ApiJson.NameOf(quantity)}: use {UnitOf(quantity)}.");
        return null;
    }
}
