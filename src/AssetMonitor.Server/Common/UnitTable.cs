using System.Globalization;

namespace AssetMonitor.Server.Common;

/// <summary>A value times the factor, plus the offset, is in the quantity's own unit.</summary>
internal readonly record struct UnitConversion(double Factor, ChlorideBase? Mass = null, double Offset = 0)
{
    // Rounded, so that 3.5 cm is 35 mm and not a hair under.
    public double Apply(double value) =>
        Factor == 1 && Offset == 0
            ? value
            : double.Parse(
                (value * Factor + Offset).ToString("G12", CultureInfo.InvariantCulture),
                CultureInfo.InvariantCulture
            );
}

/// <summary>Metric, inch and old technical units, as people spell them.</summary>
internal static class UnitTable
{
    private const double Kgf = 9.80665;
    public const double MmPerInch = 25.4;

    // Each line: the unit that the rest convert to, then factors with their spellings.
    private static readonly (string Base, (double Factor, string Names)[] Others)[] Families =
    [
        (
            "mm",
            [
                (
                    1,
                    "mm|мм|millimetre|millimetres|millimeter|millimeters|milímetros|millimètres|Millimetern|миллиметрах|миллиметры|миллиметров|mm/√year|mm/sqrt year|мм/√год"
                ),
                (
                    10,
                    "cm|см|centimetre|centimetres|centimeter|centimeters|Zentimeter|centímetros|centimètres|Zentimetern|сантиметрах|сантиметры|сантиметров|сантиметр|cms"
                ),
                (1000, "m|м|metre|metres|meter|meters|метрах|метры"),
                (1e-3, "µm|um|мкм|micron|microns"),
                (MmPerInch, "in|ins|inch|inches|дюйм|дюйма|дюймов|дюймы|дюймах|Zoll|pulgadas|pouces|polegadas"),
                (304.8, "ft|feet|foot"),
                (0.0254, "mil|mils"),
            ]
        ),
        (
            "MPa",
            [
                (1, "MPa|МПа|N/mm2|Н/мм2|megapascals|мегапаскалях"),
                (1000, "GPa|ГПа"),
                (1e-3, "kPa|кПа"),
                (0.00689475729, "psi"),
                (6.89475729, "ksi"),
                (Kgf / 100, "kgf/cm2|kg/cm2|кгс/см2|кг/см2"),
                (Kgf, "HV|HV0.01|HV0.025|HV0.05|HV0.1|HV0.2|HV0.5|kgf/mm2|kg/mm2|кгс/мм2|кг/мм2"),
            ]
        ),
        ("mm²", [(1, "mm2|мм2|sq mm"), (100, "cm2|см2"), (1e6, "m2|м2"), (645.16, "in2|sq in")]),
        (
            "kN",
            [
                (1, "kN|кН"),
                (1000, "MN"),
                (Kgf, "tf|тс"),
                (Kgf / 1000, "kgf|кгс"),
                (4.44822162, "kip|kips"),
                (0.00444822162, "lbf"),
            ]
        ),
        (
            "kN·m",
            [
                (1, "kN·m|кН·м"),
                (1000, "MN·m"),
                (Kgf, "tf·m|тс·м"),
                (Kgf / 1000, "kgf·m|кгс·м"),
                (1.35581795, "kip·ft|ft·kip"),
            ]
        ),
        (
            "kg/m³",
            [(1, "kg/m3|кг/м3|kg/m3 concrete|kg/m3 of concrete|кг/м3 бетона"), (0.593276421, "lb/yd3|lb/cy|pcy")]
        ),
        ("%", [(1, "%|pct|percent|проц|% of surface|% of the surface|% of area|% площади|% поверхности")]),
        (
            "µm/year",
            [
                (1, "µm/year|um/year|µm/yr|um/yr|µm/a|um/a|µm/y|um/y|мкм/год"),
                (11.6, "µA/cm2|uA/cm2|мкА/см2"),
                (1.16, "mA/m2|мА/м2"),
                (25.4, "mpy"),
            ]
        ),
        (
            "Ω·m",
            [
                (1, "Ω·m|ohm m|Ом·м"),
                (10, "kΩ·cm|kohm cm|кОм·см"),
                (0.01, "Ω·cm|ohm cm|Ом·см"),
                (1000, "kΩ·m|kohm m|кОм·м"),
            ]
        ),
        ("m/s", [(1, "m/s|m/sec|м/с"), (1000, "km/s|km/sec|км/с"), (0.3048, "ft/s")]),
        // An angle is taken for its tangent, which is within 1% up to 10°.
        (
            "mm/m",
            [
                (1, "mm/m|мм/м|mm per m|mrad|мрад|per mille|per mil|промилле"),
                (10, "cm/m|см/м"),
                (1000, "rad|рад"),
                (1000 / 12.0, "in/ft"),
                (1000 * Math.PI / 180, "deg|degrees|град|градусы|градусов|градусах|градуса"),
                (1000 * Math.PI / 180 / 60, "arcmin|угл мин"),
            ]
        ),
        ("mV", [(1, "mV|мВ")]),
        ("°C", [(1, "°C")]),
        (
            "years",
            [
                (1, "years|year|yrs|yr|лет|год|года|годы|Jahre|años|ans|anos"),
                (1 / 12.0, "months|month|mo|mos|мес|месяц|месяца|месяцев|месяцы|Monate|meses|mois"),
                (7 / 365.25, "weeks|week|недель"),
                (1 / 365.25, "days|day|дней|суток"),
            ]
        ),
        ("", [(1, "R|Q|RN|units|unit|rebound|ед|усл ед|у е")]),
    ];

    private static readonly Dictionary<string, (string Base, double Factor)> ByKey = Families
        .SelectMany(family =>
            family.Others.SelectMany(unit =>
                unit.Names.Split('|').Select(name => (Key: FieldText.Key(name), Unit: (family.Base, unit.Factor)))
            )
        )
        .DistinctBy(each => each.Key)
        .ToDictionary(each => each.Key, each => each.Unit);

    /// <summary>The factor from a file's unit to ours, or null when it measures something else.</summary>
    public static double? FactorTo(string ours, string theirs) =>
        (Find(ours), Find(theirs)) switch
        {
            _ when FieldText.Key(theirs) == FieldText.Key(ours) && Find(theirs) is null => 1,
            (_, ("%", _)) when ours == "" => 0.01,
            (("mm/m", var each), ("%", _)) => 10 / each,
            (_, ("", _)) when ours == "" => 1,
            ({ } to, { } from) when to.Base == from.Base => from.Factor / to.Factor,
            _ => null,
        };

    public static (string Base, double Factor)? Find(string text) =>
        ByKey.TryGetValue(
            text.Trim() switch
            {
                "\"" or "″" or "”" or "''" => "IN",
                "‰" => "MMM",
                "°" or "º" => "DEG",
                _ => FieldText.Key(text),
            },
            out var unit
        )
            ? unit
            : null;

    /// <summary>For any quantity but chloride. No unit means its own, except for a potential.</summary>
    public static UnitConversion ConversionOf(Quantity quantity, string unit)
    {
        if (quantity == Quantity.Potential)
            return Electrodes.ConversionOf(unit) is var (toMv, offsetMv)
                ? new(toMv, Offset: offsetMv)
                : throw Electrodes.Missing;
        if (unit == "")
            return new(1);
        return new(
            FactorTo(quantity.Info.Unit, unit) is { } known && (quantity != Quantity.Rebound || known == 1)
                ? known
                : throw FieldText.Refused($"\"{unit}\" is not a unit of \"{Labels.Of(quantity)}\".")
        );
    }
}
