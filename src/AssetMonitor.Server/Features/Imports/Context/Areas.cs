using System.Text.RegularExpressions;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>The part of an element that a line above a table names, as "Location: North face" does.</summary>
internal static partial class Areas
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly HashSet<string> Labels = Vocabulary.Keys(
        "location|face|side|surface|место|место измерения|местоположение|расположение|грань|сторона|поверхность|Seite|cara"
    );

    /// <summary>Whether the words label an area even with no colon after them, as "Point" or "Core" would not.</summary>
    public static bool IsLabel(string words) => Labels.Contains(Vocabulary.Key(words));

    /// <summary>The face that a title names; null when it names none, or several.</summary>
    public static string? FaceIn(string title) => Face().Matches(title) is [var only] ? only.Value : null;

    /// <summary>
    /// The area as a part of each reading's location. Null where it would make one spot of several, and where it may be
    /// the town, which would part a crack from its earlier readings.
    /// </summary>
    public static string? For(Header header, string area, Quantity? subject)
    {
        var values = header.Columns.Where(column => column.HoldsReadings).ToArray();
        if (header.Kind != FileKind.Readings || header.Find(Roles.Element) is not null)
            return null;

        if (header.Has(Roles.X) || values.Any(column => column.Location is not null))
            return area;

        var isOfProfile = values.All(column => (column.Quantity ?? subject)?.Info.NeedsDepth == true);
        var isOfCrack = values.All(column =>
            (column.Quantity ?? subject) is Quantity.CrackWidth or Quantity.CrackLength
        );
        return (header.Has(Roles.Location) || isOfProfile || isOfCrack) && PartOfElement().IsMatch(area) ? area : null;
    }

    [GeneratedRegex(
        @"\b((north|south|east|west|inner|outer|inside|outside|front|rear|back|left|right|top|bottom|upper|lower|upstream|downstream)[\w-]* (face|side|elevation|surface)|(face|side) (?-i:[A-Z0-9])|soffit|underside|(север|южн|восточн|западн|внутренн|наружн|верхн|нижн|лев|прав)[\w-]* (грань|сторона|поверхность|фасад))\b",
        AnyCase
    )]
    private static partial Regex Face();

    [GeneratedRegex(
        @"[0-9]|\b(\p{L}|north|south|east|west|face|side|soffit|underside|top|bottom|inner|outer|inside|outside|left|right|zone|bay|span)\b|грань|сторон|поверхност|север|\bюг|южн|восто|запад|верх|\bниз|нижн|внутр|наруж|зона|пролёт|seite",
        AnyCase
    )]
    private static partial Regex PartOfElement();
}
