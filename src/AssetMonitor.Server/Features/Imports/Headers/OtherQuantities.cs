using System.Text.RegularExpressions;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>Sorts what we do not keep as a reading into what someone must review, and what says nothing of the concrete.</summary>
internal static partial class OtherQuantities
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly HashSet<string> Damages = Vocabulary.Keys(
        "delamination|delaminations|delaminated area|hollow area|spalling|spalls|spalled area|отслоение|отслоения|площадь отслоений|сколы|отколы"
    );

    /// <summary>Weather, and the settings of an instrument.</summary>
    public static bool IsExempt(string name) =>
        (Weather().IsMatch(name) || Setting().IsMatch(name))
        // "Air voids" and "fire temperature" are of the concrete, but an impact is the hammer's.
        && DefectKindWords.Read(name).Kind is null or DefectKind.Impact;

    public static bool MayBeDamage(string words) => Damages.Contains(Vocabulary.Key(words));

    /// <summary>Only a share of the surface is a reading of damage. "Spalling" with no unit has always been one.</summary>
    public static bool IsDamage(string words, string? unit) =>
        unit is null ? Vocabulary.QuantityOf(words) is not null : Units.FactorTo("%", unit) == 1;

    /// <summary>Gives their role to the columns of a survey whose cells become remarks.</summary>
    /// <param name="title">That of a table of something that we do not keep.</param>
    /// <param name="isFirst">A first table with no known values is refused, since its headings may only need mapping.</param>
    public static Header Marked(Header header, DraftTable draft, string? title, bool isFirst)
    {
        var isNamed = new[] { Roles.Structure, Roles.Element, Roles.Date }.All(role =>
            header.Find(role) is not null || header.Given.ContainsKey(role)
        );
        if (
            header.Kind != FileKind.Readings
            || header.IsExport
            || header.RegistersElements
            || !isNamed
            || (isFirst && !draft.HasReadings)
        )
            return header;

        var isOfTitle = title is not null && !header.Has(Roles.Quantity);
        if (isOfTitle && IsExempt(title!))
            return header;

        Column MarkedIfOne(Column column) =>
            column.IsMapped ? column
            : isOfTitle && column is { Role: Roles.Value, Date: null, Element: null }
                ? column with
                {
                    Role = Roles.OtherMeasurement,
                    Words = title!,
                }
            : IsMeasurement(column, draft) ? column with { Role = Roles.OtherMeasurement }
            : column;
        return header with { Columns = [.. header.Columns.Select(MarkedIfOne)] };
    }

    public static bool NamesDefects(Column column) =>
        Vocabulary.RoleOf(FileKind.Defects, column.Words) == Roles.Defect
        && !Vocabulary.IsSecondChoice(FileKind.Defects, column.Words);

    // Most unknown columns place or describe a test, and a remark on each would be a flood.
    private static bool IsMeasurement(Column column, DraftTable draft)
    {
        if (column is not { Role: null, WhyUnread: null } || column.Words.Count(char.IsLetter) < 2)
            return false;

        var words = column.Words.Replace('_', ' ');
        var isAboutTest =
            IsExempt(words)
            || AboutTest().IsMatch(words)
            || Vocabulary.NamesOtherNumber(words)
            || words.Split(' ').Any(Vocabulary.IsSummary)
            || Headings.IsKnown(words)
            || column.IsNumberedSpot
            || column.IsOfForm;
        var hasNumbers = draft.SamplesOf(column.Index).Length > 0 && draft.HasNumbers(column);
        return NamesDefects(column) || (hasNumbers && !isAboutTest && Vocabulary.QuantitiesIn(words).Length == 0);
    }

    [GeneratedRegex(
        @"weather|humid|temperat|\b(temp|r\.?h|wind|rain(fall)?|precipitation|dew|clouds?|ambient|air|baromet\w+|atmospheric|co2)\b|luftfeucht|wetter|humedad|umidade|погод|температ|воздух|относительн\w+ влажн|^влажность\W*$|\bвет(ер|ра)\b|атмосферн|облачн|точка росы",
        AnyCase
    )]
    private static partial Regex Weather();

    [GeneratedRegex(
        @"calibrat|\b(gain|anvil|battery|probe|transducer|serial|firmware|mode|settings?|instrument|device|hammer (type|angle|energy|direction|no)|sensitivity|zero offset|(pulse|test|sampling) (frequency|voltage|rate)|^frequency|^voltage|impact (angle|direction)|path length|correction)\b|калибр|наковальн|усилени|прибор|датчик|батаре|настройк|режим|поправ|направление удара|база прозвучивания",
        AnyCase
    )]
    private static partial Regex Setting();

    [GeneratedRegex(
        @"[№#]|\b(no|nr|id|ref|number|code|job|order|page|sheet|row|col(umn)?|grid|line|bay|span|floor|storey|axis|face|side|photo|drawing|year|days?|hours?|angle|direction|orientation|offset|station|lat|lon|lng|gps|easting|northing|altitude|accuracy|precision|dia|size|depth|density|force|area|volume|version|score|cost|at (least|most)|allow\w*|spec|target|tolerance|expected|planned|prev\w*|last|old|prior)\b|не (менее|более)|проект|треб|допуст|предыд|номер|\bкод|этаж|\bос[ьи]\b|пролёт|угол|плотност|глубин|диаметр|высот|длин|площад|усилие|\bшаг|время",
        AnyCase
    )]
    private static partial Regex AboutTest();
}
