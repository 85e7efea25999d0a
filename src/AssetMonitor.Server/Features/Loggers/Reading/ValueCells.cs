using System.Globalization;
using AssetMonitor.Server.Features.Imports;

namespace AssetMonitor.Server.Features.Loggers;

internal static class ValueCells
{
    /// <summary>A logger does not part thousands, so a lone comma or point is its decimal mark.</summary>
    /// <returns>No value for an empty cell, for NAN, and for any other text.</returns>
    public static (double? Value, string? Unit) Read(object? cell) =>
        cell switch
        {
            double number => (number, null),
            Formatted number => (number.Value, number.Unit),
            string text when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) =>
                (double.IsFinite(number) ? number : null, null),
            string text when NumberText.Parse(text) is { IsBelowLimit: false } number => (number.Value, number.Unit),
            _ => (null, null),
        };

    public static bool IsNumberOrNan(object? cell) =>
        Read(cell).Value is not null || (cell is string text && text.Equals("NAN", StringComparison.OrdinalIgnoreCase));
}
