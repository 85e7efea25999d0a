using System.Text.RegularExpressions;

namespace AssetMonitor.Server.Features.Imports;

/// <param name="Columns">The cells that hold the label and its text.</param>
internal sealed record Label(string Role, string Text, int[] Columns);

/// <summary>A row such as "Structure: Silo 2", or "Element | Roof | Date | 14.05.2024", which speaks for the rows below.</summary>
/// <param name="Others">Its cells that belong to no known label.</param>
internal sealed partial record LabelLine(IReadOnlyList<Label> Labels, IReadOnlyList<(int Column, string Text)> Others)
{
    private const int LongestLabel = 40;

    private static readonly string[] StatedRoles =
    [
        Roles.Site,
        Roles.Structure,
        Roles.Element,
        Roles.Date,
        Roles.Quantity,
        Roles.Unit,
        Roles.Inspector,
        Roles.Instrument,
        Roles.Location,
    ];

    /// <summary>A quick test of a row's first cell, which nearly all rows of data fail.</summary>
    public static bool MayStartWith(string text) => text.Contains(':') || RoleOf(text) is not null;

    /// <returns>Null when the row has no known label.</returns>
    public static LabelLine? Of(TableRow row)
    {
        var cells = row.Filled().ToArray();
        var (labels, others, hasColon) = (new List<Label>(), new List<(int, string)>(), false);
        for (var index = 0; index < cells.Length; index++)
        {
            var (column, text) = cells[index];
            if (InOneCell(text, column) is [_, ..] found)
            {
                labels.AddRange(found.SelectMany(WithUnitApart));
                hasColon = true;
            }
            else if (
                RoleOf(text) is { } role
                && index + 1 < cells.Length
                && CanBeTextOf(role, cells[index + 1].Text)
                && (
                    role != Roles.Location
                    || text.EndsWith(':')
                    || (Areas.IsLabel(text) && (cells.Length == 2 || labels.Count > 0))
                )
            )
            {
                hasColon |= text.EndsWith(':');
                labels.Add(new(role, cells[++index].Text, [column, cells[index].Column]));
            }
            else
            {
                others.Add((column, text));
            }
        }

        // "Crack: C1" beside numbers names the place of that row alone.
        if (
            labels.TrueForAll(label => label.Role == Roles.Location)
            && others.Exists(cell => TypedValue.AllIn(cell.Item2) is not null)
        )
            return null;

        // With no colon, a heading could pass for pairs, unless every cell is in one.
        var isPairs = others.Count % 2 == 0 && 2 * labels.Count >= others.Count && others.Chunk(2).All(IsOtherPair);
        return labels.Count > 0 && (hasColon || isPairs || AreAside(labels, others)) ? new(labels, others) : null;
    }

    // "Inspector: Laboratory; all values in cm".
    private static Label[] WithUnitApart(Label label) =>
        label.Text.Split([';', ','], 2, StringSplitOptions.TrimEntries) is [not "" and var own, var rest]
        && label.Role != Roles.Quantity
        && label.Role != Roles.Unit
        && Titles.IsSurelyOne(rest)
            ? [label with { Text = own }, label with { Role = Roles.Unit, Text = rest }]
            : [label];

    // Words after a gap, or after a date, are a remark beside the labels.
    private static bool AreAside(List<Label> labels, List<(int Column, string Text)> others) =>
        others[0].Column > labels[^1].Columns[^1] + (labels[^1].Role == Roles.Date ? 0 : 1)
        && others.TrueForAll(cell =>
            char.IsLetter(cell.Text[0]) && !Headings.IsKnown(cell.Text) && !DateText.IsOne(cell.Text)
        );

    private static bool IsOtherPair((int Column, string Text)[] pair) =>
        char.IsLetter(pair[0].Text[0])
        && pair.All(cell => !Headings.IsKnown(cell.Text) && !char.IsAsciiDigit(cell.Text[^1]));

    private static string? RoleOf(string words)
    {
        if (words.Length > LongestLabel)
            return null;

        var role = Vocabulary.RoleOf(FileKind.Readings, words) ?? (Areas.IsLabel(words) ? Roles.Location : null);
        return StatedRoles.Contains(role) ? role : null;
    }

    private static bool LooksLikeHeading(string text) =>
        text.Length > 4
        && (
            Vocabulary.NamesOtherMeasure(text)
            || Vocabulary.IsSummary(text)
            || (text.EndsWith(')') && Column.SplitUnit(text, FileKind.Readings).Unit is not null)
        );

    private static bool CanBeTextOf(string role, string text) =>
        !text.EndsWith(':')
        && role switch
        {
            Roles.Date => DateText.IsOne(text) || NumberText.Parse(text) is { Value: > 10_000, Unit: null },
            Roles.Quantity => Vocabulary.QuantitiesIn(text).Length > 0 || Vocabulary.NamesOtherMeasure(text),
            Roles.Unit => Units.IsKnown(text),
            Roles.Location when TypedValue.AllIn(text) is not null || TypedValue.IsNoReading(text) => false,
            _ => !Headings.IsKnown(text) && !LooksLikeHeading(text) && !text.Contains(": ", StringComparison.Ordinal),
        };

    // "Structure: Tank   Element: Wall". A label has up to three words, and an unknown one ends the text before it.
    private static List<Label> InOneCell(string text, int column)
    {
        var marks = new List<(int Start, int End, string? Role)>();
        foreach (Match match in WordsBeforeColon().Matches(text))
        {
            var starts = match.Groups["word"].Captures.Select(word => word.Index).ToArray();
            var end = match.Index + match.Length;
            var start = starts.FirstOrDefault(each => RoleOf(text[each..end]) is not null, starts[^1]);
            marks.Add((start, end, RoleOf(text[start..end])));
        }

        // "Print date:" is no date of the readings.
        if (marks is [var first, ..] && first.Start > 0 && char.IsLetter(text[..first.Start].TrimEnd().LastOrDefault()))
            marks[0] = first with { Role = null };
        return
        [
            .. from each in marks.Index()
            let stated = text[each.Item.End..(each.Index + 1 < marks.Count ? marks[each.Index + 1].Start : text.Length)]
                .Trim()
                .TrimEnd(',', ';', '|')
                .TrimEnd()
            where each.Item.Role is not null && stated != ""
            select new Label(each.Item.Role!, stated, [column]),
        ];
    }

    [GeneratedRegex(@"(?<!\p{L})((?<word>(?>\p{L}{1,30})\.?) ?){1,3}:")]
    private static partial Regex WordsBeforeColon();
}
