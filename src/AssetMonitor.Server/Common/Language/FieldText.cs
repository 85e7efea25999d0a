using System.Collections.Concurrent;
using System.Globalization;
using System.Reflection;

namespace AssetMonitor.Server.Common;

/// <summary>Reads and writes a declared field's single value as people type it, in a cell or a form.</summary>
internal static class FieldText
{
    private static readonly ConcurrentDictionary<Type, Dictionary<string, Enum>> Choices = new();

    /// <exception cref="InputException">With what would be right.</exception>
    public static object Parse(Field field, string text) =>
        field.Type switch
        {
            var type when type == typeof(double) => InRange(field, ParseNumber(text)),
            var type when type == typeof(bool) => ParseSwitch(text),
            { IsEnum: true } => ParseChoice(field.Type, text),
            _ => ParseDesignation(field.Type, text),
        };

    /// <summary>The text that <see cref="Parse"/> reads back as the same value.</summary>
    public static string Format(object? value) =>
        value switch
        {
            bool yes => yes ? "yes" : "no",
            Enum choice => ApiJson.NameOf(choice),
            DateOnly date => date.ToString("O", CultureInfo.InvariantCulture),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };

    /// <summary>Takes a decimal point or comma. 1,250 is clear only in a language that writes decimal commas.</summary>
    public static double ParseNumber(string text)
    {
        var mayBeThousands =
            text.Split(',') is [[not '0', ..] and { Length: <= 3 }, { Length: 3 }]
            && CultureInfo.CurrentCulture.NumberFormat.NumberDecimalSeparator != ",";
        InputGuard.Require(
            !mayBeThousands,
            "",
            $"\"{text}\" could be read in two ways. Write it with a decimal point, or with no comma."
        );
        return
            double.TryParse(
                text.Replace(',', '.').Replace('−', '-'),
                NumberStyles.Float,
                CultureInfo.InvariantCulture,
                out var number
            ) && double.IsFinite(number)
            ? number
            : throw Refused($"\"{text}\" is not a number: write it like 12.5.");
    }

    /// <summary>Takes "20 000", and asks what "25.000" means.</summary>
    public static double ParseMoney(string text)
    {
        Sums.CheckIsClear(text);
        return ParseNumber(Sums.Ungrouped(text));
    }

    /// <summary>Only with the year first, which cannot be misread. A time with no offset is in UTC.</summary>
    public static DateTime ParseTimeUtc(string text) =>
        text.Trim() is [_, _, _, _, '-', _, _, '-', ..] and var written
        && DateTimeOffset.TryParse(written, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var time)
            ? time.UtcDateTime
            : throw Refused($"\"{text}\" is not a time: write it like 2026-03-01 14:30.");

    public static double? ParseOptionalNumber(string? text) =>
        string.IsNullOrWhiteSpace(text) ? null : ParseNumber(text);

    public static double InRange(Field field, double value) =>
        field.Allows(value)
            ? value
            : throw new InputException(
                "",
                InputGuard.OutOfRange(value, field.Declared.Min, field.Declared.Max, field.Declared.Unit)
            );

    public static Enum ParseChoice(Type choices, string text) =>
        Choices
            .GetOrAdd(choices, type => ChoicesOf(type).ToDictionary(choice => Key(ApiJson.NameOf(choice))))
            .GetValueOrDefault(Key(text))
        ?? throw Refused($"\"{text}\" is not one of: {string.Join(", ", ChoicesOf(choices).Select(ApiJson.NameOf))}.");

    /// <summary>An empty text, as a filter's form sends it, is no choice.</summary>
    public static T? ParseOptionalChoice<T>(string? text)
        where T : struct, Enum => string.IsNullOrEmpty(text) ? null : (T)ParseChoice(typeof(T), text);

    public static IEnumerable<Enum> ChoicesOf(Type choices) => Enum.GetValues(choices).Cast<Enum>();

    public static bool IsDesignation(Type type) =>
        type.GetInterfaces()
            .Any(each => each.IsGenericType && each.GetGenericTypeDefinition() == typeof(IDesignation<>));

    public static object ParseDesignation(Type type, string text) =>
        type.GetMethod("Parse", [typeof(string)])!.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [text], null)!;

    /// <summary>A word without its case, spacing and punctuation.</summary>
    public static string Key(string text)
    {
        var letters = Lookalikes.Fold(text).ToCharArray();
        var length = 0;
        foreach (var letter in letters)
        {
            if (char.IsLetterOrDigit(letter) || letter == '%')
                letters[length++] = letter;
        }

        return new(letters, 0, length);
    }

    public static InputException Refused(FormattableString why) => new("", Message.Of(why));

    public static bool ParseSwitch(string text) =>
        Key(text) switch
        {
            "YES" or "TRUE" or "Y" or "1" => true,
            "NO" or "FALSE" or "N" or "0" => false,
            _ => throw Refused($"\"{text}\" is neither yes nor no."),
        };
}
