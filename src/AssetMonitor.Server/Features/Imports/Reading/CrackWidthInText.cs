using System.Globalization;
using System.Text.RegularExpressions;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>A crack's width where a schedule gives it among words, as in "shear crack 2.5 mm wide".</summary>
internal static partial class CrackWidthInText
{
    /// <summary>Beside a crack, a greater size is more likely a length or a distance.</summary>
    public const double WidestMm = 20;

    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const string Size = @"(?<![\d.,/])(?<mm>[0-9]{0,3}[.,]?[0-9]{1,3}) ?(mm|мм)\b";
    private const string LowerEnd = @"([0-9.,]{1,6} ?(-|–|to) ?)?";

    /// <summary>The widest that the text plainly calls a width.</summary>
    public static double? Stated(string? text) => WidestOf(Width(), text);

    /// <summary>The widest size that could be one.</summary>
    public static double? Possible(string? text) => WidestOf(AnySize(), text);

    private static double? WidestOf(Regex pattern, string? text) =>
        pattern
            .Matches(text ?? "")
            .Select(match => match.Groups["mm"].Value.Replace(',', '.'))
            .Select(number => (double?)double.Parse(number, CultureInfo.InvariantCulture))
            .Where(mm => mm <= WidestMm)
            .Max();

    [GeneratedRegex(
        $@"{Size} (wide|in width)\b|\b(width|ширин\w+|раскрыти\w+)[ :=]+((of|up to|до) )?{LowerEnd}{Size}",
        AnyCase
    )]
    private static partial Regex Width();

    [GeneratedRegex(Size, AnyCase)]
    private static partial Regex AnySize();
}
