using static AssetMonitor.Server.Common.UnitTable;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>What the reader asks of a text that may be a unit.</summary>
internal static class Units
{
    private const int LongestChlorideUnit = 30;

    public static double ConcreteKgM3 { get; } = new ChlorideSettings().ConcreteKgM3;

    public static bool IsKnown(string text) =>
        Find(text) is not null || ChlorideOf(text) is not null || Electrodes.ConversionOf(text) is not null;

    /// <summary>A unit that leaves it to something else to say of what: % of chloride, or mV of a potential.</summary>
    public static bool IsBare(Quantity quantity, string? unit) =>
        quantity == Quantity.Potential
            ? unit is not null && Find(unit) is ("mV", _)
            : unit == "%" && quantity.Info.NeedsChlorideBase;

    /// <inheritdoc cref="UnitTable.FactorTo"/>
    public static double? FactorTo(string ours, string theirs) => UnitTable.FactorTo(ours, theirs);

    public static bool IsLength(string? text) => text is not null && Find(text) is ("mm", _);

    public static bool IsInch(string? text) => text is not null && Find(text) is ("mm", MmPerInch);

    public static bool Fits(Quantity quantity, string unit) =>
        quantity == Quantity.Potential ? Electrodes.ConversionOf(unit) is not null
        : quantity.Info.NeedsChlorideBase ? ChlorideOf(unit) is not null
        : FactorTo(quantity.Info.Unit, unit) is not null;

    /// <summary>A content per volume, which becomes a share only through a density.</summary>
    public static bool IsPerVolume(string text) => Find(text) is ("kg/m³", _);

    /// <summary>The mass that a chloride unit refers to, and its factor to a percentage of it.</summary>
    public static (ChlorideBase Mass, double Factor)? ChlorideOf(string text)
    {
        if (Find(text) is ("kg/m³", var toKgM3))
            return (ChlorideBase.Concrete, 100 * toKgM3 / ConcreteKgM3);

        var key = Vocabulary.Key(text);
        bool Has(params string[] words) =>
            words.Any(word => key.Contains(Vocabulary.Key(word), StringComparison.Ordinal));
        bool Starts(params string[] words) =>
            words.Any(word => key.StartsWith(Vocabulary.Key(word), StringComparison.Ordinal));

        ChlorideBase? mass =
            Has("cem", "binder", "цем", "вяжущ", "zem", "ciment", "liant", "bindemittel") ? ChlorideBase.Cement
            : Has("conc", "sample", "бетон", "проб", "beton", "betão", "hormigón", "probe") ? ChlorideBase.Concrete
            : null;
        var startsWithQuantity = Vocabulary.QuantityOf(text.TrimStart().Split(' ', '_', '(', ',')[0]) is not null;
        if (startsWithQuantity || key.Length >= LongestChlorideUnit)
            return null;
        if (Has("%", "pct", "percent"))
            return mass is { } stated ? (stated, 1) : null;

        // A laboratory gives these of the sample that it weighed.
        return Starts("ppm", "mg/kg", "мг/кг") ? (mass ?? ChlorideBase.Concrete, 1e-4)
            : Starts("g/kg", "mg/g", "г/кг") ? (mass ?? ChlorideBase.Concrete, 0.1)
            : null;
    }

    /// <summary>
    /// From a file's unit to the quantity's own. No unit means that one, except for chloride and potentials.
    /// </summary>
    public static UnitConversion Conversion(Quantity quantity, string unit)
    {
        if (quantity.Info.NeedsChlorideBase)
            return ChlorideOf(unit) is var (mass, factor)
                ? new(factor, mass)
                : throw FieldText.Refused($"Chloride must state its unit: \"% cement\" or \"% concrete\".");
        return ConversionOf(quantity, unit);
    }
}
