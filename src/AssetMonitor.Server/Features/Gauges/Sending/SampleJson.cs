using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace AssetMonitor.Server.Features.Gauges;

/// <summary>Reads the JSON that loggers write, in requests and in a broker's messages.</summary>
internal static partial class SampleJson
{
    private static readonly string[] TimeFormats =
    [
        "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK",
        "yyyy-MM-dd HH:mm:ss.FFFFFFFK",
        "yyyy-MM-dd'T'HH:mmK",
        "yyyy-MM-dd HH:mmK",
    ];

    /// <summary>It also takes a bare NaN or Infinity, which Python and C write though JSON has neither.</summary>
    /// <exception cref="JsonException">When it is no JSON.</exception>
    public static JsonDocument Parse(ReadOnlyMemory<byte> utf8)
    {
        if (utf8.Span.StartsWith(Encoding.UTF8.Preamble))
            utf8 = utf8[Encoding.UTF8.Preamble.Length..];
        var options = new JsonDocumentOptions { AllowTrailingCommas = true };
        try
        {
            if (System.Text.Unicode.Utf8.IsValid(utf8.Span))
                return JsonDocument.Parse(utf8, options);
        }
        catch (JsonException)
        {
            // The second try gives the cause, if it fails too.
        }

        var quoted = TextOrBareNumber()
            .Replace(Encoding.UTF8.GetString(utf8.Span), found => found.Value[0] == '"' ? found.Value : "\"NAN\"");
        return JsonDocument.Parse(quoted, options);
    }

    /// <returns>Null for nothing, and NaN for anything that is no number.</returns>
    public static double? NumberOf(JsonElement json) =>
        json.ValueKind is JsonValueKind.Undefined or JsonValueKind.Null ? null
        : json.ValueKind == JsonValueKind.Number && json.TryGetDouble(out var number) ? number
        : double.TryParse(TextOf(json), NumberStyles.Float, CultureInfo.InvariantCulture, out number) ? number
        : double.NaN;

    /// <returns>Of the kind UTC where it is exact, and null where it is no time.</returns>
    public static DateTime? TimeOf(JsonElement json)
    {
        if (TextOf(json)?.Trim() is not { } text || !text.Contains('-', StringComparison.Ordinal))
            return NumberOf(json) is { } number ? OfUnixTime(number) : null;

        if (json.TryGetDateTime(out var time) && time.Kind != DateTimeKind.Local)
            return time;
        if (time.Kind == DateTimeKind.Local && json.TryGetDateTimeOffset(out var exact))
            return exact.UtcDateTime;
        var invariant = CultureInfo.InvariantCulture;
        return DateTime.TryParseExact(text, TimeFormats, invariant, DateTimeStyles.AdjustToUniversal, out time)
            ? time
            : null;
    }

    /// <summary>Enough of it to recognise in a warning.</summary>
    public static string ExcerptOf(JsonElement json) => Excerpt.Of(json.GetRawText(), 80);

    // Seconds, or else their thousandths, millionths or billionths: only one of them gives a date of our age.
    private static DateTime? OfUnixTime(double number)
    {
        if (number is not (>= 0 and < 1e20))
            return null;
        while (number >= 1e11)
            number /= 1000;
        return SampleBlock.TimeOf((long)Math.Round(number * 1000));
    }

    private static string? TextOf(JsonElement json)
    {
        try
        {
            return json.ValueKind == JsonValueKind.String ? json.GetString() : null;
        }
        catch (InvalidOperationException)
        {
            // Its escapes make no valid Unicode.
            return null;
        }
    }

    [GeneratedRegex(
        """
            "([^"\\]|\\.)*"|[-+]?(nan|infinity|inf)
            """,
        RegexOptions.IgnoreCase
            | RegexOptions.CultureInvariant
            | RegexOptions.ExplicitCapture
            | RegexOptions.NonBacktracking
    )]
    private static partial Regex TextOrBareNumber();
}
