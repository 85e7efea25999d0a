using System.Text.RegularExpressions;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>The repeats of a form, each of which has columns of its own in the submission's row.</summary>
internal static partial class FormRepeats
{
    /// <summary>A repeat is a spot of its own, unless it names its location, or is one blow or one sample of a profile.</summary>
    public static void Settle(DraftTable table)
    {
        if (table.Columns.FirstOrDefault(column => column is { IsOfForm: true, HoldsReadings: true }) is { } example)
            table.Problems.WarnOnce(
                "form",
                $"Headings such as \"{example.Heading}\" come from a form, so only the question at the end of each heading is read."
            );

        foreach (
            var column in table.Columns.Where(column => column is { HoldsReadings: true, Repeat: not null }).ToArray()
        )
        {
            var around = table
                .Columns.Where(other => other.Repeat is not null && IsWithin(column.Repeat, other.Repeat))
                .ToArray();
            var levels = column.Repeat!.Split(", ");
            var isOfOneSpot =
                around.Any(other => other.Role == Roles.Depth && other.Repeat == column.Repeat)
                || ((column.Quantity ?? table.Subject) == Quantity.Rebound && !Spot().IsMatch(levels[^1]));
            var named = string.Join(' ', isOfOneSpot ? levels[..^1] : levels);
            var isNamed = around.Any(other => other.Role is Roles.Location or Roles.X);
            table.Set(column with { Location = isNamed || named == "" ? null : named });
        }
    }

    /// <summary>Whether a repeat is the outer one, or lies in it. Null is the form itself.</summary>
    public static bool IsWithin(string? repeat, string? outer) =>
        outer is null || repeat == outer || repeat?.StartsWith(outer + ", ", StringComparison.Ordinal) == true;

    [GeneratedRegex("^(spot|point|area|zone|точка|участок)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Spot();
}
