using System.Text.RegularExpressions;

namespace AssetMonitor.Server.Common;

/// <summary>The reference electrodes of half-cell potentials, as files name them.</summary>
internal static partial class Electrodes
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    // What is added to give millivolts against copper sulfate.
    private static readonly (string Name, double OffsetMv, Regex Words)[] Known =
    [
        ("CSE", 0, CopperSulfate()),
        ("SCE", -75, Calomel()),
        ("Ag/AgCl sat", -119, SaturatedSilver()),
    ];

    public static IEnumerable<string> Units => Known.Select(electrode => $"mV {electrode.Name}");

    public static InputException Missing =>
        FieldText.Refused(
            $"A potential must name its electrode: give its unit as \"mV CSE\", \"mV SCE\" or \"mV Ag/AgCl sat\"."
        );

    /// <summary>How a unit such as "V vs SCE" becomes mV CSE; null for any other text.</summary>
    public static (double Factor, double OffsetMv)? ConversionOf(string unit) =>
        Voltage().Match(unit) is { Success: true } voltage && Named(unit) is [var electrode]
            ? (voltage.Groups["milli"].Success ? 1 : 1000, electrode.OffsetMv)
            : null;

    /// <summary>The unit that a title or a note gives potentials by naming one electrode.</summary>
    public static string? UnitIn(string line) =>
        Named(line) is [var electrode] ? $"{(Volts().IsMatch(line) ? "V" : "mV")} {electrode.Name}" : null;

    private static (string Name, double OffsetMv, Regex Words)[] Named(string text) =>
        Array.FindAll(Known, electrode => electrode.Words.IsMatch(text.Replace('_', ' ')));

    [GeneratedRegex(@"^[\s(\[]*((?<milli>mV|мВ)|(V|В)(?!\p{L}))", AnyCase)]
    private static partial Regex Voltage();

    [GeneratedRegex(@"(?<![\p{L}0-9])(V|volts?|В)\s*(vs|[,)\]]|CSE|SCE|МСЭ|отн)")]
    private static partial Regex Volts();

    [GeneratedRegex(
        @"(\b|(?<=mV))CSE\b|Cu\W{0,3}CuSO[4₄]|\bCuSO[4₄]|copper.sul(f|ph)ate|\bМСЭ\b|медно.?сульфат",
        AnyCase
    )]
    private static partial Regex CopperSulfate();

    [GeneratedRegex(@"(\b|(?<=mV))SCE\b|calomel|\bНКЭ\b|каломел", AnyCase)]
    private static partial Regex Calomel();

    // Other fillings differ by up to 50 mV, so the filling must be named too.
    [GeneratedRegex(
        @"Ag\W{0,3}AgCl.{0,8}\bsat|\bsat\w*\W{1,3}(KCl\W{1,3})?Ag\W{0,3}AgCl|(ХСЭ|хлорсеребр).{0,20}нас|нас\w*\W{1,3}(ХСЭ|хлорсеребр)",
        AnyCase
    )]
    private static partial Regex SaturatedSilver();
}
