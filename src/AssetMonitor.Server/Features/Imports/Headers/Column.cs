using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using AssetMonitor.Server.Features.Assets;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>A file's column, as its heading was understood.</summary>
/// <param name="Role">One of <see cref="Roles"/>; null when the heading is not known.</param>
/// <param name="Location">Where its values were read, when the heading names a core or a point.</param>
internal sealed partial record Column(
    int Index,
    string Heading,
    string? Role,
    string? Unit = null,
    string? Location = null
)
{
    private const int MostRemembered = 20_000;
    private const int LongestHeading = 200;

    // Understanding a heading is slow, and each of a sheet's first rows is tried as one, under each separator.
    // It has one lock, as counting takes them all and by default they grow to a thousand.
    private static readonly ConcurrentDictionary<(string Heading, FileKind Kind), Column> Understood = new(
        concurrencyLevel: 1,
        capacity: 1000
    );

    /// <summary>Its first value, which helps a user to tell what it is.</summary>
    public string Sample { get; init; } = "";

    /// <summary>It is one of a series, such as R1 to R9.</summary>
    public bool IsNumbered { get; init; }

    /// <summary>The heading without its unit.</summary>
    public string Words { get; init; } = Heading;

    /// <summary>The user said what it holds, so nothing is guessed of it.</summary>
    public bool IsMapped { get; init; }

    /// <summary>The unit that the user chose, in place of any in the heading or the titles.</summary>
    public string? ChosenUnit { get; init; }

    /// <summary>What its heading says of all its values, in a table with dates, depths or elements across.</summary>
    public string? Date { get; init; }

    public string? Depth { get; init; }

    public string? Element { get; init; }

    /// <summary>Set on a grid's columns: the axis of their headings, or of the labels in its first column.</summary>
    public GridAxis? Axis { get; init; }

    /// <summary>It is known by the question that ends its heading, as "tests/cover" is.</summary>
    public bool IsOfForm { get; init; }

    /// <summary>The repeat of a form that it belongs to, such as "core 1, sample 2". Its values take no cell of another.</summary>
    public string? Repeat { get; init; }

    /// <summary>Why a heading that is known is not read here.</summary>
    public Message? WhyUnread { get; init; }

    public Quantity? Quantity => Vocabulary.QuantityOfRole(Role);

    public bool IsBareNumber => Series.StartOf(Words) is not null;

    /// <summary>Such as "Core 2" or "Point A".</summary>
    public bool IsNumberedSpot =>
        Role is null
        && Vocabulary.RoleOf(FileKind.Readings, Words.Split(' ')[0].TrimEnd("0123456789".ToCharArray()))
            == Roles.Location;

    public bool HoldsReadings => Role == Roles.Value || Quantity is not null;

    public bool HoldsNumbers =>
        Role
            is Roles.Depth
                or Roles.DepthTo
                or Roles.Cost
                or Roles.ServiceYears
                or Roles.Removed
                or Roles.Extent
                or Roles.DefectExtent
                or Roles.X
                or Roles.Y
                or Roles.AtLeast
                or Roles.AtMost
                or Roles.LengthToDiameter
                or Roles.SpecimenLength
                or Roles.SpecimenDiameter
        || HoldsReadings
        || (Role is not null && RegisterColumn.Find(Role)?.Field.Type == typeof(double));

    public static Column Of(int index, string heading, FileKind kind, ReadOptions options)
    {
        if (!Understood.TryGetValue((heading, kind), out var column))
        {
            if (Understood.Count > MostRemembered)
                Understood.Clear();
            column = Understood[(heading, kind)] = Understand(heading, kind);
        }

        column = column with { Index = index, ChosenUnit = options.UnitOf(heading) };
        return options.RoleOf(heading) is { } chosen
            ? column with
            {
                Role = chosen,
                Location = null,
                IsNumbered = false,
                IsMapped = true,
            }
            : column;
    }

    public Column Unread(FormattableString why) => this with { Role = null, WhyUnread = Message.Of(why) };

    /// <summary>Parts "Cover, mm", "Cover (mm)" or "cover_mm" into its words and its unit.</summary>
    public static (string Words, string? Unit) SplitUnit(string heading, FileKind kind)
    {
        if (heading.Length > LongestHeading)
            return (heading, null);
        if (
            Bracketed().Match(heading) is { Success: true } bracket
            && !SpecimenWords.IsKind(bracket.Groups[1].Value)
            && (
                Units.IsKnown(bracket.Groups[1].Value)
                || Vocabulary.RoleOf(kind, heading.Remove(bracket.Index, bracket.Length)) is not null
            )
        )
            return (heading.Remove(bracket.Index, bracket.Length).Trim(), bracket.Groups[1].Value.Trim());

        // A sign is no letter, so the heading would be known without it.
        if (heading is [_, .., '°' or 'º' or '‰'])
            return (Connective().Replace(heading[..^1].TrimEnd(' ', ',', '_', ':', '/'), ""), heading[^1..]);

        // "Chloride, %" has the same letters as "Chloride", so a known heading may still end in a unit.
        var splits = Gap()
            .Matches(heading)
            .Where(gap => gap.Index > 0)
            .Select(gap =>
                (
                    Words: Connective().Replace(heading[..gap.Index], ""),
                    Unit: heading[(gap.Index + gap.Length)..],
                    gap.Value
                )
            )
            .ToArray();
        if (Vocabulary.RoleOf(kind, heading) is not null)
            return (heading, null);
        var known = splits
            .Where(split =>
                Units.IsKnown(split.Unit)
                || (split.Value.Contains(',') && Vocabulary.RoleOf(kind, split.Words) is not null)
            )
            .OrderByDescending(split => Vocabulary.RoleOf(kind, split.Words) is not null)
            .ThenBy(split => split.Unit.StartsWith('%') ? 0 : 1)
            .ToArray();
        return known is [var first, ..] ? (first.Words, first.Unit) : (heading, null);
    }

    private static Column Understand(string heading, FileKind kind)
    {
        if (kind == FileKind.Readings && heading is Roles.AtLeast or Roles.AtMost)
            return new(0, heading, heading);

        // Our exports carry these for other programs. Only a register sets them.
        if (kind != FileKind.Register && heading is Roles.ExternalId or Roles.StructureExternalId)
            return new(0, heading, Roles.Ignore);

        if (
            kind == FileKind.Defects
            && heading.Length <= LongestHeading
            && DefectColumns.WithNumbers(heading) is { } numbered
        )
            return numbered;

        var (words, unit) = SplitUnit(heading, kind);
        if (Vocabulary.RoleOf(kind, words) is { } role)
            return new(0, heading, role, unit ?? UnitInName(role, words)) { Words = words };
        if (Vocabulary.IsCounter(heading) && kind != FileKind.Register)
            return new(0, heading, Roles.Ignore);

        var mayBeSeries = kind == FileKind.Readings && heading.Length <= LongestHeading;
        return (
            (mayBeSeries ? OfSeries(0, heading, words, unit) ?? OfWordyQuantity(heading, words, unit) : null)
            ?? new(0, heading, null, unit, words)
        ) with
        {
            Words = words,
        };
    }

    // "Rebound readings", "Measured carbonation" or "Chloride by cement".
    private static Column? OfWordyQuantity(string heading, string words, string? unit)
    {
        var parts = words.Split(' ');
        if (Vocabulary.QuantityOf(string.Join(' ', parts.Where(part => !Vocabulary.IsFiller(part)))) is { } quantity)
            return new(0, heading, FieldText.Format(quantity), unit);

        var share = "% " + string.Join(' ', parts[1..]);
        var isShare =
            unit is null or "%"
            && parts is [_, "by", _, ..]
            && Vocabulary.QuantityOf(parts[0])?.Info.NeedsChlorideBase == true;
        return isShare && Units.IsKnown(share)
            ? new(0, heading, Vocabulary.RoleOf(FileKind.Readings, parts[0]), share)
            : null;
    }

    // Our own names, such as cover_mm, state their unit, which no title can then change.
    private static string? UnitInName(string role, string words) =>
        role.EndsWith("_mm", StringComparison.Ordinal) && Vocabulary.Key(words).EndsWith("MM", StringComparison.Ordinal)
            ? "mm"
            : null;

    // "R3", "Cover 2", a bare "7", or "Chloride, core 1".
    private static Column? OfSeries(int index, string heading, string words, string? unit)
    {
        if (
            Numbered().Match(words) is { Success: true } series
            && (
                series.Groups[1].Value == ""
                    ? Roles.Value
                    : Vocabulary.RoleOf(FileKind.Readings, series.Groups[1].Value)
            )
                is { } role
            && (role == Roles.Value || Vocabulary.QuantityOf(role) is not null)
        )
        {
            return new(index, heading, role, unit) { IsNumbered = true };
        }

        return Gap()
            .Matches(words)
            .Reverse()
            .Select(gap =>
                (Quantity: Vocabulary.QuantityOf(words[..gap.Index]), After: words[(gap.Index + gap.Length)..])
            )
            .Where(split =>
                split.Quantity is not null && Numbered().IsMatch(split.After) && !Vocabulary.IsSummary(split.After)
            )
            .Select(split => new Column(
                index,
                heading,
                FieldText.Format(split.Quantity),
                unit,
                Vocabulary.QuantityOf(Numbered().Match(split.After).Groups[1].Value) is null ? split.After : null
            )
            {
                IsNumbered = true,
            })
            .FirstOrDefault();
    }

    [GeneratedRegex(@"[(\[]([^)\]]*)[)\]]")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"\s(in|в|en|em)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Connective();

    [GeneratedRegex(@"(?<=\p{L}{4})\s*/\s*|[\s,_:]+|(?<=\p{L})(?=%)")]
    private static partial Regex Gap();

    [GeneratedRegex(@"^(.*?)[\s_#№.-]*[0-9]{1,3}$", RegexOptions.Singleline)]
    private static partial Regex Numbered();
}
