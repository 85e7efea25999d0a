using System.Text.RegularExpressions;

namespace AssetMonitor.Server.Common;

/// <summary>Reads sums of money as people type them.</summary>
internal static partial class Sums
{
    /// <summary>
    /// Takes the separators out of "20 000", "1,200,000" and "25.000,50". A lone comma or point may be a decimal one, and stays.
    /// </summary>
    public static string Ungrouped(string text) =>
        Grouped().Match(text.Trim()) is { Success: true } sum
            ? string.Concat(sum.Groups["whole"].Value.Where(char.IsAsciiDigit)) + sum.Groups["fraction"].Value
            : text.Trim();

    /// <summary>"25.000" is twenty-five thousand in half of Europe, and nobody gives money to three decimals.</summary>
    /// <exception cref="InputException">Asking which of the two is meant.</exception>
    public static void CheckIsClear(string text)
    {
        if (MayBeThousands().Match(text.Trim()) is not { Success: true } sum)
            return;
        var (whole, rest) = (sum.Groups["whole"].Value, sum.Groups["rest"].Value);
        throw FieldText.Refused(
            $"Does \"{sum.Value}\" mean {whole + rest}? If so, write it with no separator. If not, give it with two decimals."
        );
    }

    public static double? ParseOptional(string? text) =>
        string.IsNullOrWhiteSpace(text) ? null : FieldText.ParseMoney(text);

    [GeneratedRegex(
        @"^(?:(?<whole>[0-9]{1,3}(([ \u00a0\u202f][0-9]{3})+|(,[0-9]{3}){2,}|(\.[0-9]{3}){2,}))(?<fraction>[.,][0-9]{1,2})?"
            + @"|(?<whole>[0-9]{1,3}\.[0-9]{3})(?<fraction>,[0-9]{1,2})|(?<whole>[0-9]{1,3},[0-9]{3})(?<fraction>\.[0-9]{1,2}))$"
    )]
    private static partial Regex Grouped();

    [GeneratedRegex(@"^(?<whole>[1-9][0-9]{0,2})[.,](?<rest>[0-9]{3})$")]
    private static partial Regex MayBeThousands();
}
