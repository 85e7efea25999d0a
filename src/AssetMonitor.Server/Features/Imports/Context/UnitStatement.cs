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

    public bool IsOfSampleDepth =>
        !IsUnclear && Units.IsLength(Unit) && (Quantities.Length == 0 || Quantities.Any(each => each.Info.NeedsDepth));

    public bool IsOfEverything => !IsUnclear && Quantities.Length == 0 && !IsOfDepths;

    public bool IsOf(Quantity quantity) =>
        !IsUnclear
        && Units.Fits(quantity, Unit)
        && (Quantities.Contains(quantity) || IsOfEverything || (Quantities.Length == 0 && IsADepth(quantity)));

    /// <summary>Whether the quantity is a distance from the surface, and so may be headed "Depth".</summary>
    public static bool IsADepth(Quantity quantity) =>
        quantity is Quantity.Carbonation or Quantity.AttackDepth or Quantity.Cover or Quantity.Scaling;

    /// <summary>Whether a text speaks of coordinates, levels or spacings.</summary>
    public static bool IsOfPlaces(string text) => Places().IsMatch(text);

    /// <summary>Each unit is about the words since the one before it.</summary>
    public static IEnumerable<UnitStatement> AllIn(string line)
    {
        if (Electrodes.UnitIn(line) is { } ofPotentials)
            yield return new(ofPotentials, [Quantity.Potential], IsOfDepths: false);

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
            var quantities = Vocabulary.QuantitiesIn(subject.Trim(' ', ',', ';', ':'));
            if (quantities.Length == 0)
                quantities = SizesIn(subject);
            if (quantities.Length == 0 && units.Length == 1)
                quantities = Vocabulary.QuantitiesIn(line[start..]);

            var isOfDepths = Depths().IsMatch(subject);
            var isOfValues =
                quantities.Length > 0 || isOfDepths || Values().IsMatch(subject) || !subject.Any(char.IsLetter);
            var unit = UnitOf(match);
            yield return new(unit, quantities, isOfDepths)
            {
                IsUnclear = Units.IsLength(unit) && (!isOfValues || Places().IsMatch(subject)),
            };
        }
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

    [GeneratedRegex("(?<width>width|ширин|breite)|length|длин|länge", AnyCase)]
    private static partial Regex Sizes();

    [GeneratedRegex("depth|глубин|tiefe|profund|profondeur", AnyCase)]
    private static partial Regex Depths();

    [GeneratedRegex(
        @"\b(all|values?|readings?|measure\w*|dimensions?|results?|units?|notes?|nb|survey|inspection|tests?|данные|все|значени\w|размеры|результаты|единиц\w|ед|примечание|alle|\w*werte|maße|angaben|einheit|valores|medidas|unidade?s?|valeurs|mesures|unités?)\b|^\W*(given|in|в|en|em)\W*$",
        AnyCase
    )]
    private static partial Regex Values();

    [GeneratedRegex(
        @"coordinate|chainage|spacing|elevation|distance|position|\blevels?\b|координат|отметк|\bшаг",
        AnyCase
    )]
    private static partial Regex Places();
}
