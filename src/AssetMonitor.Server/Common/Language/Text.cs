using System.Globalization;

namespace AssetMonitor.Server.Common;

/// <summary>The localiser that all visible text goes through. A text's English wording is its key.</summary>
internal sealed class Text
{
    public const string DateFormat = "d MMM yyyy";

    public string this[FormattableString text] => this[Message.Of(text)];

    public string this[Message message] =>
        message.Render(Languages.Translate, CultureInfo.CurrentCulture, Languages.Translate(DateFormat));

    public string this[Enum value] => this[Labels.Of(value)];

    public string this[DateOnly date] => this[$"{date}"];

    public string this[DateTime utc] => this[$"{DateOnly.FromDateTime(utc)}, {utc:HH:mm} UTC"];

    /// <summary>A figure to as many digits as a reader can use.</summary>
    public static string Number(double value, int digits = 3) =>
        Math.Abs(value) switch
        {
            0 => "0",
            < 1e-3 or >= 1e9 => value.ToString("0.##e0", CultureInfo.CurrentCulture),
            var size when size >= Math.Pow(10, digits - 1) => value.ToString("N0", CultureInfo.CurrentCulture),
            _ => value.ToString($"G{digits}", CultureInfo.CurrentCulture),
        };

    /// <summary>Starts a phrase with a capital, where it stands alone.</summary>
    public static string Capital(string phrase) =>
        phrase == "" ? phrase : char.ToUpper(phrase[0], CultureInfo.CurrentCulture) + phrase[1..];

    /// <summary>A declared field's value, with its unit or its meaning.</summary>
    public string Value(Field field, object value, int digits = 6) =>
        value switch
        {
            double number => Figure(number, field.Declared.Unit, digits),
            bool yes => yes ? this[$"yes"] : this[$"no"],
            Enum choice => this[choice],
            Message message => this[message],
            Engineering.Materials.Exposure exposure => string.Join(
                "; ",
                exposure.Classes.Select(each => $"{each} ({this[Glossary.Of(each)]})")
            ),
            _ => Convert.ToString(value, CultureInfo.CurrentCulture) ?? "",
        };

    public string Reading(Reading reading) =>
        string.Join(
            ", ",
            new[]
            {
                $"{this[reading.Quantity]}: {(reading.Quantity == Quantity.Condition ? this[Quantities.ConditionOf(reading.Value)] : Figure(reading.Value, Quantities.UnitOf(reading.Quantity, reading.ChlorideOf), 6))}",
                reading.DepthMm is { } depthMm ? this[$"{depthMm} mm deep"] : null,
                reading.Place,
            }.OfType<string>()
        );

    /// <summary>Some readings of one quantity, by their least and their greatest.</summary>
    public string Span(Quantity quantity, ChlorideBase? chlorideOf, double least, double greatest)
    {
        if (quantity == Quantity.Condition)
            return $"{this[quantity]}: {this[Quantities.ConditionOf(greatest)]}";

        var from = least < greatest ? Number(least) + (least < 0 ? " … " : "–") : "";
        return $"{this[quantity]}: {from}{Figure(greatest, Quantities.UnitOf(quantity, chlorideOf))}";
    }

    /// <summary>A field's label with its unit.</summary>
    public string Heading(Field field) =>
        field.Declared.Unit == "" ? this[field.Label] : $"{this[field.Label]}, {Unit(field.Declared.Unit)}";

    public string Unit(string unit) => this[new Message(unit)];

    public string Figure(double value, string unit, int digits = 3) =>
        $"{Number(value, digits)}\u00a0{Unit(unit)}".TrimEnd();
}
