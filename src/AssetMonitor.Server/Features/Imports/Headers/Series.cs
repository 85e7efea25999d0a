using System.Globalization;
using System.Text.RegularExpressions;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>Tells runs of texts that count or measure along something from runs of readings.</summary>
internal static partial class Series
{
    public static bool CountsFromOne(IEnumerable<string> texts) =>
        texts.Index().All(text => text.Item == (text.Index + 1).ToString(CultureInfo.InvariantCulture));

    /// <summary>Each is one more than the last, or starts again from 1.</summary>
    public static bool Counts(IReadOnlyList<string> texts)
    {
        var numbers = texts.Select(text => int.TryParse(text, out var number) ? number : -1).ToArray();
        return numbers is [1]
            || (
                numbers is [>= 0, _, ..]
                && numbers.Zip(numbers.Skip(1)).All(pair => pair.Second == pair.First + 1 || pair.Second == 1)
            );
    }

    /// <summary>Whether a text can only be readings. The name C1 would pass for "circa 1".</summary>
    public static bool IsReading(string text) => !char.IsLetter(text[0]) && TypedValue.AllIn(text) is not null;

    /// <summary>The letter of a grid's axis, such as C, Б, AA or C'.</summary>
    public static bool IsAxisLetter(string text) => AxisLetter().IsMatch(text);

    /// <summary>Letters that may head a grid's columns. A few may as well be coordinates, or a rebound number.</summary>
    public static bool AreLettered(IReadOnlyList<string> texts)
    {
        bool Has(string letters) => texts.Any(text => letters.Contains(text, StringComparison.OrdinalIgnoreCase));
        var mayBeSymbols = (texts.Count <= 3 && Has("XХ")) || (texts.Count == 2 && Has("R"));
        return texts.Count >= 2 && texts.All(IsAxisLetter) && texts.Distinct().Count() == texts.Count && !mayBeSymbols;
    }

    /// <summary>Letters that start the alphabet or follow it in either direction, as the symbols of a table seldom do.</summary>
    public static bool FollowAlphabet(IReadOnlyList<string> letters)
    {
        var ordered = letters
            .OrderBy(letter => letter.Length)
            .ThenBy(letter => letter, StringComparer.Ordinal)
            .ToArray();
        var isInOrder = ordered.SequenceEqual(letters) || ordered.SequenceEqual(letters.Reverse());
        return (letters.Count >= 3 && isInOrder) || letters is ["A", "B"] or ["А", "Б"];
    }

    /// <summary>Whether numbers follow each other at one step, as coordinates mostly do.</summary>
    public static bool AreEvenlySpaced(IEnumerable<string> texts)
    {
        var starts = texts.Select(StartOf).OfType<double>().ToArray();
        return starts.Zip(starts.Skip(1), (first, next) => Math.Round(next - first, 6)).Distinct().Count() <= 1;
    }

    /// <summary>Dates, or rising depths or coordinates, such as stand across a heading.</summary>
    public static bool IsAcross(IReadOnlyList<string> texts)
    {
        if (texts.Count < 2)
            return false;
        if (texts.All(DateText.IsOne))
            return true;

        // Each group of columns may start again.
        var starts = texts.Select(StartOf).ToArray();
        return starts.All(start => start is not null)
            && starts[1] > starts[0]
            && starts.Zip(starts.Skip(1)).All(pair => pair.Second > pair.First || pair.Second == starts[0]);
    }

    /// <summary>The cell above a grid's row labels: "y\x", or one axis alone.</summary>
    public static bool IsCorner(string text) => Corner().IsMatch(text);

    /// <summary>A number, or the first of a range; null for any other text.</summary>
    public static double? StartOf(string text) =>
        TypedValue.One(text) is { Qualifier: Qualifier.None or Qualifier.Range } typed
            ? NumberText.Parse(typed.Number)?.Value
            : null;

    [GeneratedRegex(
        @"^([xyху](\s*[(\[]\w+[)\]])?\s*[\\/|]\s*[xyху]|y|(rows?|line|ряды?|строка)(\s*[\\/]\s*(col\w*|ось|столбец))?|axis|axes|grid( ?line)?|ось|оси)(\W+\w{1,2}\W*)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Corner();

    [GeneratedRegex(@"^(\p{L}|A[A-Z])['′]?$")]
    private static partial Regex AxisLetter();
}
