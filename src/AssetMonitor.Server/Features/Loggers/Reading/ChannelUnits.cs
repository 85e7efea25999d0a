using AssetMonitor.Server.Features.Gauges;

namespace AssetMonitor.Server.Features.Loggers;

internal enum UnitKind
{
    Length,
    Tilt,
    Temperature,

    /// <summary>Known, and of nothing that a gauge or its thermometer gives.</summary>
    Other,
}

/// <summary>A value × factor + offset is in millimetres, millimetres a metre or °C.</summary>
internal sealed record ChannelUnit(UnitKind Kind, double Factor = 1, double Offset = 0);

/// <summary>The units as loggers write them.</summary>
internal static class ChannelUnits
{
    private static readonly Dictionary<string, ChannelUnit> ByKey = new (string Spellings, ChannelUnit Unit)[]
    {
        ("mm|мм|millimeters|millimetres", new(UnitKind.Length)),
        ("um|мкм|micron|microns", new(UnitKind.Length, GaugeScale.FactorOf(GaugeUnit.Micrometre))),
        ("cm|см", new(UnitKind.Length, 10)),
        ("m|м|meters|metres", new(UnitKind.Length, 1000)),
        ("in|inch|inches", new(UnitKind.Length, GaugeScale.FactorOf(GaugeUnit.Inch))),
        ("mm/m|мм/м|mrad|мрад", new(UnitKind.Tilt)),
        ("urad", new(UnitKind.Tilt, 0.001)),
        ("rad|рад", new(UnitKind.Tilt, 1000)),
        ("°|deg|degree|degrees|град", new(UnitKind.Tilt, GaugeScale.FactorOf(GaugeUnit.Degree))),
        ("arcsec|arcseconds|угл.с", new(UnitKind.Tilt, GaugeScale.FactorOf(GaugeUnit.ArcSecond))),
        ("c|°c|ºc|℃|°с|degc|degreesc|celsius", new(UnitKind.Temperature)),
        ("f|°f|ºf|℉|degf|degreesf|fahrenheit", new(UnitKind.Temperature, 5 / 9.0, -160 / 9.0)),
        ("k|kelvin", new(UnitKind.Temperature, 1, -273.15)),
        (
            "v|volts|mv|mv/v|ma|hz|digits|ohm|ohms|%|%rh|rn|kpa|hpa|kn|uε|microstrain|mmperhr|mm/h|мв|гц",
            new(UnitKind.Other)
        ),
    }
        .SelectMany(each => each.Spellings.Split('|'), (each, spelling) => (Key(spelling), each.Unit))
        .ToDictionary();

    /// <returns>Null for no unit, and for one that is not known.</returns>
    public static ChannelUnit? Of(string? text) => text is null ? null : ByKey.GetValueOrDefault(Key(text));

    public static UnitKind KindOf(Quantity quantity) => quantity == Quantity.Tilt ? UnitKind.Tilt : UnitKind.Length;

    public static bool AreSame(string? one, string? other) =>
        Of(one) is { } unit ? unit == Of(other) : Key(one ?? "") == Key(other ?? "");

    // Both signs for "micro" become a "u".
    private static string Key(string text) =>
        string.Concat(text.Where(letter => !" _.()[]".Contains(letter)))
            .Replace('\u00b5', 'u')
            .Replace('\u03bc', 'u')
            .ToUpperInvariant();
}
