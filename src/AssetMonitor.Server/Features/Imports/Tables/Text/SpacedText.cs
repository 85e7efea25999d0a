using System.Text.RegularExpressions;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>
/// Reads text whose columns are parted by spaces. Such text does not show an empty cell, so the cells of a short row are
/// placed under the headings that they are aligned with, or else refused.
/// </summary>
internal static partial class SpacedText
{
    /// <param name="hasWideGaps">Cells are two spaces apart or more, and so may have single spaces inside.</param>
    public static IEnumerable<TableRow> Rows(Func<TextReader> open, bool hasWideGaps, bool isSample)
    {
        using var reader = open();
        var (headings, number) = (Array.Empty<Match>(), 0);
        while (reader.ReadLine()?.TrimStart('\ufeff') is { } line)
        {
            number++;
            var words = (hasWideGaps ? WideApart() : Word()).Matches(line).Take(FileLimits.MaxColumns + 1).ToArray();
            var row = new TableRow(number, [.. words.Select(CellOf)]);
            var hasNumbers = words.Any(word => char.IsAsciiDigit(word.Value[0]));
            var isLabelled =
                line.Contains(": ", StringComparison.Ordinal) && (!hasNumbers || !FitsUnder(words, headings));
            if (Ruler().IsMatch(line))
                yield return new(number, []);
            else if (!isLabelled && (!hasNumbers || headings.Length == 0) && IsHeading(row, words))
            {
                headings = words;
                yield return row;
            }
            else if (headings.Length == 0 && StartsWithoutHeading(row))
            {
                // The letters over a grid leave out the column of its rows' labels.
                var lacksCorner = !hasNumbers && char.IsWhiteSpace(line[0]) && !Series.IsCorner(words[0].Value);
                headings = lacksCorner ? [Match.Empty, .. words] : words;
                yield return lacksCorner ? row with { Cells = [null, .. row.Cells] } : row;
            }
            else if (isLabelled || headings.Length == 0 || (!hasNumbers && words.Length != headings.Length))
                yield return new(number, [CellText.Trimmed(line)]);
            else if (words.Length == headings.Length || isSample)
                yield return row;
            else
                yield return row with
                {
                    Cells = Aligned(words, headings) ?? throw Misaligned(number, words, headings),
                };
        }
    }

    /// <summary>Whether a row holds nothing but numbers, or the axes of a grid.</summary>
    private static bool StartsWithoutHeading(TableRow row)
    {
        string[] texts = [.. row.Filled().Select(cell => cell.Text)];
        return texts.Length >= 2
            && !texts.Any(text => text.EndsWith(','))
            && (
                texts.All(text => Series.StartOf(text) is not null)
                || Series.AreLettered(texts)
                || FirstHeading.IsGridHeading(row, null)
            );
    }

    private static bool FitsUnder(Match[] words, Match[] headings) =>
        words.Length == headings.Length && !words[0].Value.Contains(':');

    private static bool IsHeading(TableRow row, Match[] words) =>
        Headings.Score(row) is >= 2 and var score
        && 2 * score >= words.Count(word => !char.IsAsciiDigit(word.Value[^1]));

    private static string? CellOf(Match word) =>
        CellText.Trimmed(word.Value is ['"', .. var quoted, '"'] ? quoted : word.Value);

    private static object?[]? Aligned(Match[] words, Match[] headings)
    {
        var cells = new object?[headings.Length];
        foreach (var word in words)
        {
            var above = headings
                .Index()
                .Where(heading =>
                    heading.Item.Index < word.Index + word.Length
                    && word.Index < heading.Item.Index + heading.Item.Length
                )
                .ToArray();
            if (above is not [var (column, heading)] || cells[column] is not null)
                return null;

            var sharesEdge = heading.Index == word.Index || heading.Index + heading.Length == word.Index + word.Length;
            if (!sharesEdge)
                return null;
            cells[column] = CellOf(word);
        }

        return cells;
    }

    private static ImportRefusedException Misaligned(int row, Match[] words, Match[] headings) =>
        new(
            [
                new(
                    row,
                    null,
                    Message.Of(
                        $"This row has {words.Length} cells separated by spaces, under {headings.Length} headings. Put a dash in each empty cell, and quotation marks round a name with a space."
                    )
                ),
            ],
            1
        );

    [GeneratedRegex(@"\S+( \S+)*")]
    private static partial Regex WideApart();

    // A unit in brackets belongs to the word before it.
    [GeneratedRegex(@"""[^""]*""|\S+( [(\[][^)\]]{1,40}[)\]])?")]
    private static partial Regex Word();

    [GeneratedRegex(@"^[\s=_+-]*$")]
    private static partial Regex Ruler();
}
