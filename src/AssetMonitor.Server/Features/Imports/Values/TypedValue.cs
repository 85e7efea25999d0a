using System.Globalization;
using System.Text.RegularExpressions;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>What an inspector wrote beside a number.</summary>
internal enum Qualifier
{
    None,
    Above,
    Roughly,
    Remark,
    Range,
}

/// <summary>One reading of a cell, as inspectors type them. Its numbers are still text.</summary>
/// <param name="OtherEnd">Of a range.</param>
internal sealed partial record TypedValue(string Number, Qualifier Qualifier = Qualifier.None, string? OtherEnd = null)
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const int LongestCell = 400;

    private static readonly HashSet<string> WordsForNoReading = Vocabulary.Keys(
        "not detected|not determined|not measured|not tested|no access|n/m|n/t|bdl|lod|loq|n.n.|n.b.|k.a.|s/d|н/о|не обнаружено|не измерялось|не определялось"
    );

    /// <summary>"ND" may mean that none was found, or that no one looked, so it is never taken for 0.</summary>
    public static bool IsNoReading(object? cell) =>
        CellText.IsEmpty(cell)
        || (cell is string text && !char.IsAsciiDigit(text[0]) && WordsForNoReading.Contains(Vocabulary.Key(text)));

    /// <param name="isInInches">Then 3/4 is a fraction, and not two readings.</param>
    /// <returns>Null when the text is no reading, nor a list of them.</returns>
    public static TypedValue[]? AllIn(string text, bool isInInches = false)
    {
        if (text.Length > LongestCell)
            return null;
        if (One(text, isInInches) is { } only)
            return [only];

        foreach (var separator in new[] { ListMark(), Slash(), Gap(), TightMark() })
        {
            var parts = separator.Split(text).Select(part => part.Trim()).Where(part => part != "").ToArray();

            // A leading zero betrays a date, or a number that was split at its decimal comma.
            if (parts.Length < 2 || parts.Any(part => part is ['0', >= '0' and <= '9', ..]))
                continue;
            var values = parts.Select(part => One(part, isInInches)).OfType<TypedValue>().ToArray();
            if (values.Length == parts.Length)
                return values;
        }

        return null;
    }

    public static TypedValue? One(string text, bool isInInches = false)
    {
        if (Plain(text, isInInches) is { } plain)
            return new(plain);
        if (
            BelowInWords().Match(text) is { Success: true } words
            && Plain("<" + text[words.Length..], isInInches) is { } below
        )
            return new(below);
        if (
            Qualified().Match(text) is { Success: true } match
            && Plain(match.Groups["number"].Value + match.Groups["unit"].Value, isInInches) is { } number
        )
            return new(
                number,
                match.Groups["above"].Success ? Qualifier.Above
                    : match.Groups["roughly"].Success ? Qualifier.Roughly
                    : Qualifier.Remark
            );
        return
            RangeMark().Split(text) is [var first, var second]
            && (Plain(first, isInInches), Plain(second, isInInches)) is ({ } low, { } high)
            ? new(low, Qualifier.Range, high)
            : null;
    }

    /// <summary>The text if it is one number with a known unit or none. A fraction gets the unit that it needs.</summary>
    public static string? Plain(string text, bool isInInches)
    {
        text = Vulgar().Replace(text.Trim(), InDecimals);
        if (isInInches && Fraction().IsMatch(text))
            return text + " in";
        if (NumberText.Parse(text) is not { } number || (number.Unit is { } unit && !IsUnit(unit)))
            return null;

        // 28/32 mm is two readings.
        var isFraction = Slash().IsMatch(text);
        return !isFraction || Units.IsInch(number.Unit) || SmallFraction().IsMatch(text) ? text : null;
    }

    private static string InDecimals(Match mixed) =>
        (
            (int.TryParse(mixed.Groups["whole"].Value, out var whole) ? whole : 0)
            + char.GetNumericValue(mixed.Value[^1])
        ).ToString("0.0000", CultureInfo.InvariantCulture);

    [GeneratedRegex("^(?<whole>[0-9]{1,4})? ?[¼½¾⅛⅜⅝⅞]")]
    private static partial Regex Vulgar();

    private static bool IsUnit(string text) =>
        Units.IsKnown(text) && !text.AsSpan().ContainsAny("*?!;~") && !NumberAfterWord().IsMatch(text);

    [GeneratedRegex(@"^<?\s*([0-9]+[ -])?[0-9]+/(2|4|8|16|32|64)$")]
    private static partial Regex Fraction();

    [GeneratedRegex(@"^([0-9]+ )?(1/2|[13]/4)\s*\p{L}")]
    private static partial Regex SmallFraction();

    [GeneratedRegex(@"[\s/][0-9]")]
    private static partial Regex NumberAfterWord();

    [GeneratedRegex(
        @"^(((?<above>>=?|≥|over|above|more than|at least|более|больше|свыше|не менее)|(?<roughly>~|≈|±|ca?\.?|approx\.?|about|около|up to|до)|[*Øø⌀])\s*(?<number>.+)|(?<number>.+?)\s*((?<above>\+)|[*?!†¹²³⁴]+\)?|\([^()0-9]+\)|(?<roughly>±|\+/?-)\s*[0-9.,]+(?<unit>[^0-9]*)))$",
        AnyCase
    )]
    private static partial Regex Qualified();

    [GeneratedRegex("^(under|below|less than|at most|менее|меньше|не более)", AnyCase)]
    private static partial Regex BelowInWords();

    [GeneratedRegex(@"(?<=[^\seE])\s*(?:[-–—…÷]|\.{2,3}|\s(?:to|bis|до|a|à)\s)\s*(?=[0-9])")]
    private static partial Regex RangeMark();

    [GeneratedRegex(@"[;|\r\n]|,\s")]
    private static partial Regex ListMark();

    [GeneratedRegex(@"[/\\](?=\s*[0-9<>~])")]
    private static partial Regex Slash();

    [GeneratedRegex(@"(?<![<>~≈≤≥])\s+(?=[0-9<>~])")]
    private static partial Regex Gap();

    // Without spaces, only three numbers or more, of two digits each, make a list.
    [GeneratedRegex(@"(?<=^(?:[0-9]{2}[-,])*[0-9]{2})[-,](?=[0-9]{2}(?:[-,][0-9]{2})*$)(?<=^(?=.{8}).*)")]
    private static partial Regex TightMark();
}
