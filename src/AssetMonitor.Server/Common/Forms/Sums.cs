using System.Text.RegularExpressions;

namespace AssetMonitor.Server.Common;

/// <summary>Reads sums of money as people type them.</summary>
internal static partial class Sums
{
    /// <summary>Takes the separators out of "20 000" and "1,200,000". A lone comma may be a decimal one, and stays.</summary>
    public static string Ungrouped(string text) =>
        Grouped().Match(text.Trim()) is { Success: true } sum
            ? string.Concat(sum.Groups["whole"].Value.Where(char.IsAsciiDigit)) + sum.Groups["fraction"].Value
            : text.Trim();

    public static double? ParseOptional(string? text) => FieldText.ParseOptionalNumber(Ungrouped(text ?? ""));

    [GeneratedRegex(@"^(?<whole>[0-9]{1,3}(([ \u00a0\u202f][0-9]{3})+|(,[0-9]{3}){2,}))(?<fraction>[.,][0-9]{1,2})?$")]
    private static partial Regex Grouped();
}
