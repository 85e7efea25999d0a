using System.Text.RegularExpressions;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>A unit that a title or a note gives, as in "Carbonation (cm)" or "All depths in inches".</summary>
/// <param name="Quantities">Those that it names; none when it speaks of all values, or of all depths.</param>
internal sealed partial record UnitStatement(string Unit, Quantity[] Quantities, bool IsOfDepths)
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly string[] UnitsOfValues = ["mm", "MPa", "µm/year", "Ω·m", "m/s"];

    /// <summary>It is about something else, such as a grid's spacing, or does not say what about.</summary>
    public bool IsUnclear { get; init; }

    /// <summary>It speaks of lengths, which are those of the cracks only in a table that has such a column.</summary>
    public bool IsOfLengths { get; init; }

    /// <summary>It speaks of depths beside the quantities that it names, as "Covers and depths in cm" does.</summary>
    public bool IsOfOtherDepths { get; init; }

    public bool IsOfSampleDepth =>
        !IsUnclear
        && Units.IsLength(Unit)
        && (Quantities.Length == 0 || IsOfOtherDepths || Quantities.Any(each => each.Info.NeedsDepth));

    public bool IsOfEverything => !IsUnclear && Quantities.Length == 0 && !IsOfDepths;

    public bool IsOf(Quantity quantity) =>
        !IsUnclear
        && Units.Fits(quantity, Unit)
        && (
            Quantities.Contains(quantity)
            || IsOfEverything
            || ((Quantities.Length == 0 || IsOfOtherDepths) && IsADepth(quantity))
        );

    /// <summary>Whether the quantity is a distance from the surface, and so may be headed "Depth".</summary>
    public static bool IsADepth(Quantity quantity) =>
        quantity is Quantity.Carbonation or Quantity.AttackDepth or Quantity.Cover or Quantity.Scaling;

    /// <summary>Whether a text speaks of coordinates, levels or spacings.</summary>
    public static bool IsOfPlaces(string text) => Places().IsMatch(text);

    /// <summary>Words such as "tenths of a millimetre", which give the values a unit that we do not convert.</summary>
    public static string? ScaleIn(string line) => Scale().Match(line) is { Success: true } scale ? scale.Value : null;

    /// <summary>Each unit is about the words since the one before it.</summary>
    public static IEnumerable<UnitStatement> AllIn(string line)
    {
        if (Electrodes.UnitIn(line) is { } ofPotentials)
            yield return new(ofPotentials, [Quantity.Potential], IsOfDepths: false);

        line = PoundsPerSquareInch().Replace(line, "psi");

        // Brackets may hold a whole phrase, such as "(measured in cm)".
        line = Bracketed()
            .Replace(line, bracket =>
                Units.IsKnown(bracket.Groups[1].Value) ? bracket.Value : $" {bracket.Groups[1].Value},"
            );
        var units = Candidate().Matches(line).Where(IsStatement).ToArray();
        var start = 0;
        foreach (var match in units)
        {
            var subject = line[start..match.Index];
            start = match.Index + match.Length;
            yield return Of(UnitOf(match), subject, after: units.Length == 1 ? line[start..] : "");
        }
    }

    private static UnitStatement Of(string unit, string subject, string after)
    {
        var named = Vocabulary.QuantitiesIn(subject.Trim(' ', ',', ';', ':'));
        var quantities = named.Length > 0 ? named : SizesIn(subject);
        if (quantities.Length == 0)
            quantities = Vocabulary.QuantitiesIn(after);

        var isOfDepths = Depths().IsMatch(subject);
        var isOfValues =
            quantities.Length > 0 || isOfDepths || Values().IsMatch(subject) || !subject.Any(char.IsLetter);
        var isOfOtherSizes = named.Length == 0 && !isOfDepths && OtherSizes().IsMatch(subject);
        var isUnclear = Units.IsLength(unit) && (!isOfValues || isOfOtherSizes || Places().IsMatch(subject));

        // Lengths in metres or feet are no covers.
        var isSmall = Units.FactorTo("mm", unit) < 100;
        return new(unit, quantities, isOfDepths)
        {
            IsUnclear = isUnclear,
            IsOfLengths = !isUnclear && isSmall && named.Length == 0 && Lengths().IsMatch(subject),
            IsOfOtherDepths = DepthsInList().IsMatch(subject),
        };
    }

    private static string UnitOf(Match match) =>
        (match.Groups["share"].Success ? "% " : "") + match.Groups["unit"].Value.Trim();

    private static Quantity[] SizesIn(string subject) =>
        Sizes().Match(subject) is not { Success: true } size ? []
        : size.Groups["width"].Success ? [Quantity.CrackWidth, Quantity.Width]
        : [Quantity.CrackLength];

    // Short words such as "in" and "m" are units only where they are set apart.
    private static bool IsStatement(Match match)
    {
        var unit = UnitOf(match);
        var isOfValues =
            Array.Exists(UnitsOfValues, ours => Units.FactorTo(ours, unit) is not null)
            || Units.ChlorideOf(unit) is not null;
        var isWord =
            Vocabulary.Key(unit) is "IN" or "M" or "UM" or "FOOT" or "METER" or "METRE" or "MIL"
            || !unit.Any(char.IsLetter);
        return isOfValues && (!isWord || match.Groups["apart"].Success);
    }

    // A unit after a number belongs to that number. A year is no such number.
    [GeneratedRegex(
        @"(?<apart>[(\[])(?<unit>[^()\[\]]{1,40})[)\]]|(?<unit>\b[kк]?(Ω|ohm|Ом)[\s·.*-]?[cс]?[mм])\b|(?<share>\b)(?<unit>by (weight|mass) of (the )?\p{L}+)|(?<![0-9]\s?)(?<unit>(M\.?-)?%((?!\.\s\p{L}{6})[^,;()]){0,40})|(?<apart>(?<=^|[,:]\s|\b(in|в|en|em)\s))(?<unit>\p{L}{1,2})(?=\.?\s*($|[,;]))|(?<!\p{L}|\b\p{L}{1,3}/)((?<![0-9]\s?)|(?<=\b(19|20)[0-9]{2}\s))(?<unit>\p{L}{1,3}/\p{L}+[23²³]?|\p{L}+)(?![\p{L}0-9])",
        AnyCase
    )]
    private static partial Regex Candidate();

    [GeneratedRegex(@"[(\[]([^()\[\]]*)[)\]]")]
    private static partial Regex Bracketed();

    [GeneratedRegex("(?<width>width|ширин|breite)|length|длин|länge|longitudes|longueurs|comprimentos", AnyCase)]
    private static partial Regex Sizes();

    [GeneratedRegex("depth|глубин|tiefe|profund|profondeur", AnyCase)]
    private static partial Regex Depths();

    [GeneratedRegex(
        @"\b(all|everything|values?|readings?|measure\w*|dimensions?|sizes?|thicknesses|figures|numbers|data|entries|quantities|results?|units?|imperial|notes?|nb|survey|inspection|tests?|данные|вс[её]|значени\w|размер\w*|величины|толщины|числа|цифры|показания|замеры|измерения|результаты|единиц\w|ед|примечание|alle|\w*werte|\w*maße|abmessungen|\w*angaben|einheit|valores|medidas|dimensiones|dimensões|cotas|unidade?s?|valeurs|mesures|cotes|unités?)\b|^\W*((given|expressed|stated|recorded|reported|shown|quoted|taken|read|is|are|unless|otherwise|noted|table|sheet|this|the|below|in|(указан|приведен|дан|выражен|измерен)[оы]?|в|en|em)\b\W*)+$",
        AnyCase
    )]
    private static partial Regex Values();

    [GeneratedRegex(
        @"coordinate|chainage|spacing|elevation|distance|position|\blevels?\b|координат|отметк|\bшаг",
        AnyCase
    )]
    private static partial Regex Places();

    [GeneratedRegex(@"\b(lengths|linear|длины|линейн\w+|längen\w*|longitudes|longueurs|comprimentos)\b", AnyCase)]
    private static partial Regex Lengths();

    [GeneratedRegex(
        @"(\band|&|\bи|\bund)\s+(all\s+)?(depth|глубин|tiefe)|(depths|глубины|tiefen)\s*(and\b|&|,\s*(?!in\b)\p{L}|и\b|und\b)",
        AnyCase
    )]
    private static partial Regex DepthsInList();

    [GeneratedRegex(
        @"\b(grid|mesh|cell|specimen|sample|core|cube|cylinder|aggregate|bar|rebar)s?'? (size|dimension|length)|(size|dimension|length)s? of (the )?(grid|mesh|cell|specimen|sample|core|cube|cylinder|aggregate|bar|rebar)|(размер|длин)\w* (сетк|ячей|образц|керн|куб|заполнител|стерж)",
        AnyCase
    )]
    private static partial Regex OtherSizes();

    [GeneratedRegex(
        @"\b(tenths|hundredths|thousandths|eighths|sixteenths|(десятых|сотых|тысячных)( дол\w+)?)( of( an?)?)? \p{L}+|(?<=\b(in|в|of) )(0[.,]0?1|1/(8|10|16|32|100))\s?(mm|мм|in\w*)|\b(imperial|US customary|English) units\W*$",
        AnyCase
    )]
    private static partial Regex Scale();

    [GeneratedRegex(@"pounds per square inch|\blbf?/in[2²]", AnyCase)]
    private static partial Regex PoundsPerSquareInch();
}
