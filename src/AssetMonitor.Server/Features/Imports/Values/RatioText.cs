using System.Globalization;
using System.Text.RegularExpressions;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>A slope or a sag as one part in so many: "1 in 250", "1:250" or "H/250".</summary>
internal static partial class RatioText
{
    /// <returns>Null when the cell is no such ratio.</returns>
    public static double? MmPerM(object cell) =>
        cell is string text && Ratio().Match(text) is { Success: true } ratio
            ? RowCells.Converted(1000, 1 / double.Parse(ratio.Groups[1].Value, CultureInfo.InvariantCulture))
            : null;

    [GeneratedRegex(
        @"^[1HLН]\s*(?:in|к|[:/])\s*([1-9][0-9]{1,5})$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Ratio();
}
