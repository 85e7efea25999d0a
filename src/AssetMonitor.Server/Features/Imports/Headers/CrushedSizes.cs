using System.Text.RegularExpressions;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>Tells the sides of what was crushed from those of the member, where a table does not say whose they are.</summary>
internal static partial class CrushedSizes
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    // A cube of 200 mm and a cylinder of 12 in are the largest in common use.
    private const double WidestMm = 210;
    private const double HighestMm = 320;

    /// <summary>Whether the table gives strengths, even under a heading that is not read.</summary>
    public static bool MayBeIn(DraftTable table) =>
        table.Subject == Quantity.Strength
        || table.Columns.Any(column => column.Quantity == Quantity.Strength || Strength().IsMatch(column.Heading));

    /// <param name="sides">The table's widths and heights.</param>
    public static bool Fit(Column[] sides, DraftTable table) =>
        table.Columns.Any(column => column.Role is null && OfLaboratory().IsMatch(column.Heading))
        || (sides.Any(side => !Thickness().IsMatch(side.Words)) && sides.All(side => IsSmall(side, table)));

    private static bool IsSmall(Column side, DraftTable table)
    {
        var toMm = Units.FactorTo("mm", side.ChosenUnit ?? side.Unit ?? "mm") ?? 1;
        var mostMm = side.Quantity == Quantity.Width ? WidestMm : HighestMm;
        return !table.SamplesOf(side.Index).Any(text => Series.StartOf(text) * toMm > mostMm);
    }

    [GeneratedRegex(
        @"strength|прочност|festigkeit|compress|resistencia|^f'?_?(c|cu|cm|ck|c,\w+)\b|\b(MPa|МПа|psi|N/mm)",
        AnyCase
    )]
    private static partial Regex Strength();

    [GeneratedRegex(
        @"\b(mass|weight|density|(failure|max\w*|crushing|breaking|ultimate) (load|force))\b|масса|плотност|разрушающ|bruchlast|rohdichte",
        AnyCase
    )]
    private static partial Regex OfLaboratory();

    [GeneratedRegex("thickness|толщина", AnyCase)]
    private static partial Regex Thickness();
}
