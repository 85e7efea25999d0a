using System.Diagnostics.CodeAnalysis;
using System.Text.RegularExpressions;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>
/// Settles what holds for all of a table's rows. Labels come first, then the user's options, then a title, and last the
/// sheet's name.
/// </summary>
internal static partial class GivenValues
{
    /// <summary>Whether a sheet's name could be that of an element or a structure.</summary>
    public static bool IsName([NotNullWhen(true)] string? sheetName) =>
        sheetName is not null
        && !GeneralName().IsMatch(sheetName)
        && !DateText.IsOne(sheetName)
        && Vocabulary.QuantitiesIn(sheetName).Length == 0
        && !Vocabulary.NamesOtherMeasure(sheetName)
        && !Headings.IsKnown(sheetName);

    /// <param name="header">With the user's options as given.</param>
    /// <param name="subject">The quantity of the values that have none of their own.</param>
    public static Dictionary<string, string> For(
        Header header,
        Quantity? subject,
        TableContext context,
        ImportProblems problems
    )
    {
        var given = new Dictionary<string, string>(header.Given);
        bool Lacks(string role) => !(header with { Given = given }).Has(role);
        void Take(string role, string text, string topic)
        {
            if (given.GetValueOrDefault(role) != text)
                problems.WarnOnce(
                    "given " + topic,
                    $"The {role} \"{text}\" is taken from the lines above the table, or from the sheet's name."
                );
            given[role] = text;
        }

        foreach (var (role, text) in context.Stated.OrderBy(each => each.Key, StringComparer.Ordinal))
        {
            if (
                header.Find(role) is null
                && (header.Kind != FileKind.Register || role is Roles.Site or Roles.Structure)
            )
                Take(role, text, role);
        }

        if (header.Kind == FileKind.Readings && subject is null)
            given.Remove(Roles.Quantity);
        if (subject is { } quantity && header.Find(Roles.Value) is not null && header.Find(Roles.Quantity) is null)
            Take(Roles.Quantity, FieldText.Format(quantity), $"{quantity}");

        var isDatedByFile = (header with { Given = context.Stated }).Has(Roles.Date);
        if (header.Kind != FileKind.Register && !isDatedByFile)
        {
            if (context.DateInTitle is { } date && date != given.GetValueOrDefault(Roles.Date))
            {
                given[Roles.Date] = date;
                problems.QueryOnce(
                    "titled " + date,
                    $"The date \"{date}\" is taken from a title. Were the readings taken on that date?"
                );
            }
            else if (header.Sheet is { } name && DateText.IsOne(name) && Lacks(Roles.Date))
            {
                Take(Roles.Date, name, Roles.Date);
            }
        }

        var named =
            header.Kind is FileKind.Readings or FileKind.Defects && Lacks(Roles.Element)
                ? Roles.Element
                : Roles.Structure;
        if (IsName(header.Sheet) && Lacks(named))
            Take(named, header.Sheet, named);
        return given;
    }

    [GeneratedRegex(
        @"^(sheet|table|page|data|survey|readings|results|register|elements|repairs|(defects? )?schedule( of defects)?|defects? (list|log|register)|ведомость( дефектов)?|дефектная ведомость|summary|export|report|template|лист|таблица|данные|реестр|замеры|обследование|tabelle|blatt|daten|hoja|datos|feuil(le)?|données|planilha|plan|folha|dados)[\s_]*[0-9]*(\s*\([0-9]+\))?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex GeneralName();
}
