using System.Text.RegularExpressions;
using AssetMonitor.Server.Features.Imports;

namespace AssetMonitor.Server.Features.Loggers;

/// <param name="Name">Its heading without the unit, so that a changed unit does not make it another channel.</param>
internal sealed record ChannelHeading(int Index, string Name, string? Unit);

internal static partial class ChannelHeadings
{
    /// <param name="names">Null for a table with no headings.</param>
    /// <param name="units">The row under the headings that gives their units, if there is one.</param>
    public static ChannelHeading[] Of(IEnumerable<int> columns, TableRow? names, TableRow? units)
    {
        ChannelHeading[] found = [.. columns.Select(column => Of(column, names?.Text(column), units?.Text(column)))];

        // A sensor's value and its temperature often differ only by their units.
        var byName = found.ToLookup(heading => heading.Name);
        string NameOf(ChannelHeading heading) =>
            byName[heading.Name].Count() == 1 ? heading.Name
            : heading.Unit is not null && byName[heading.Name].Count(each => each.Unit == heading.Unit) == 1
                ? $"{heading.Name} ({heading.Unit})"
            : $"{heading.Name} #{heading.Index + 1}";
        return Array.ConvertAll(found, heading => heading with { Name = NameOf(heading) });
    }

    public static bool IsOfTime(string heading) => Time().IsMatch(heading);

    public static bool IsOfTemperature(string heading) => Temperature().IsMatch(heading);

    /// <summary>A count of rows, or the logger's own battery or signal.</summary>
    public static bool IsOfLogger(string heading) => Housekeeping().IsMatch(heading);

    private static ChannelHeading Of(int column, string? heading, string? statedUnit)
    {
        var name = string.IsNullOrEmpty(heading) ? $"#{column + 1}" : Bounded(heading);
        if (!string.IsNullOrEmpty(statedUnit))
            return new(column, name, Bounded(statedUnit));
        if (
            WithUnit().Match(name) is not { Success: true } match
            || ChannelUnits.Of(match.Groups["unit"].Value) is not { } unit
        )
            return new(column, name, null);

        // "Crack C" and "wall_in" end in no unit.
        var (stem, text) = (match.Groups["name"].Value.Trim(), match.Groups["unit"].Value);
        var isDoubtful =
            match.Groups["bare"].Success && (text.Length == 1 || text.Equals("in", StringComparison.OrdinalIgnoreCase));
        var isUnit = !isDoubtful || (unit.Kind == UnitKind.Temperature && IsOfTemperature(stem));
        return isUnit ? new(column, stem, text) : new(column, name, null);
    }

    public static string Bounded(string text) =>
        string.Concat(text.Where(letter => !char.IsControl(letter)).Take(NamedAsset.MaxNameLength / 2));

    [GeneratedRegex(
        @"^(?<name>.+?)\s*([(\[](?<unit>[^()\[\]]+)[)\]]|,\s*(?<unit>[^,]+)|(?<bare>[_\s])(?<unit>[^_\s]+))$"
    )]
    private static partial Regex WithUnit();

    [GeneratedRegex(@"time|date|^ts$|epoch|врем|дата|zeit|datum|fecha|hora|heure|^data$", RegexOptions.IgnoreCase)]
    private static partial Regex Time();

    [GeneratedRegex(@"temp|therm|темп|^t$", RegexOptions.IgnoreCase)]
    private static partial Regex Temperature();

    [GeneratedRegex(@"^(record|rec|row|index|id|no\.?|#|№)$|batt|rssi|humid", RegexOptions.IgnoreCase)]
    private static partial Regex Housekeeping();
}
