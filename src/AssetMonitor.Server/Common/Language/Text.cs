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
            DateOnly date => this[$"{date}"],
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
                $"{this[Quantities.LabelOf(reading.Quantity, reading.Specimen)]}: {ValueOf(reading)}",
                Specimens.Worded(reading) is { } specimen ? this[specimen] : null,
                reading.DepthMm is { } depthMm ? this[$"{depthMm} mm deep"] : null,
                reading.Place,
            }.OfType<string>()
        );

    /// <summary>Readings of one quantity, unit and specimen: the span of their numbers, between their farthest bounds.</summary>
    public string Span(IReadOnlyList<Reading> alike)
    {
        var (quantity, specimen) = (alike[0].Quantity, alike[0].Specimen);
        if (quantity == Quantity.Condition)
            return $"{this[quantity]}: {this[Quantities.ConditionOf(alike.Max(reading => reading.Value))]}";

        double[] numbers = [.. alike.Where(reading => Bound.Of(reading) is null).Select(reading => reading.Value)];
        string?[] parts =
        [
            alike.Min(reading => reading.AtMost) is { } under ? "<" + Number(under) : null,
            numbers.Length > 0 ? Span(numbers.Min(), numbers.Max()) : null,
            alike.Max(reading => reading.AtLeast) is { } over ? ">" + Number(over) : null,
        ];
        var unit = Unit(Quantities.UnitOf(quantity, alike[0].ChlorideOf));
        var label = this[Quantities.LabelOf(quantity, specimen)];
        var span = $"{label}: {string.Join("; ", parts.OfType<string>())}\u00a0{unit}".TrimEnd();
        return specimen is { } crushed ? $"{span}, {this[crushed]}" : span;
    }

    /// <summary>A field's label with its unit.</summary>
    public string Heading(Field field) =>
        field.Declared.Unit == "" ? this[field.Label] : $"{this[field.Label]}, {Unit(field.Declared.Unit)}";

    public string Unit(string unit) => this[new Message(unit)];

    public string Figure(double value, string unit, int digits = 3) =>
        $"{Number(value, digits)}\u00a0{Unit(unit)}".TrimEnd();

    private static string Span(double least, double greatest) =>
        (least < greatest ? Number(least) + (least < 0 ? " … " : "–") : "") + Number(greatest);

    private string ValueOf(Reading reading)
    {
        if (reading.Quantity == Quantity.Condition)
            return this[Quantities.ConditionOf(reading.Value)];

        var (bound, unit) = (Bound.Of(reading), Quantities.UnitOf(reading.Quantity, reading.ChlorideOf));
        return bound?.Sign + Figure(bound?.Limit ?? reading.Value, unit, 6);
    }
}
