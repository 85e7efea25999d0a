using System.Buffers;
using System.Text.RegularExpressions;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>
/// Understands the headings of form apps, which put a question's groups before its name, as in "tests/cover", and number
/// their repeats, as in "spot[2]/cover".
/// </summary>
internal static partial class FormColumns
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const int LongestPath = 200;

    private static readonly SearchValues<char> Marks = SearchValues.Create("/.-_:>[");

    private static readonly HashSet<string> Names = Vocabulary.Keys("name|id|label|имя|название|наименование");

    public static Column[] Resolved(Column[] columns, FileKind kind)
    {
        if (!Array.Exists(columns, MayBePath))
            return columns;

        var paths = WithTrueRepeats(
            Array.ConvertAll(columns, column => MayBePath(column) ? Understand(column, kind) : null)
        );
        var found = paths.OfType<Column>().Where(path => !path.IsMapped).ToArray();

        // A register keeps the owner's other columns as notes, whatever they end in.
        if (kind != FileKind.Readings && !found.Any(path => path.Role == Roles.Element))
            return columns;

        // Plain headings have such marks too, as "top-cover" and "Structure/Element" do, so something else must show a form.
        var isForm =
            columns.Any(column => Bookkeeping().IsMatch(column.Heading))
            || found.Any(path => path.Repeat is not null)
            || found
                .GroupBy(path => StepsOf(path.Heading)[0])
                .Any(group => group.DistinctBy(path => path.Role).Count() > 1);
        return [.. columns.Zip(paths, (column, path) => !column.IsMapped && Bookkeeping().IsMatch(column.Heading)
                    ? column with
                    {
                        Role = Roles.Ignore,
                    }
                : path is not null && (isForm || IsPlainlyPath(path)) ? path
                : column)];
    }

    // "Cover [Point 1]" is known by its first word, but what it has in brackets is no unit.
    private static bool MayBePath(Column column) =>
        column.Heading.Length <= LongestPath
        && (
            column.Role is null
            || column.IsMapped
            || (column is { HoldsReadings: true, Unit: { } unit } && Numbered().IsMatch(unit) && !Units.IsKnown(unit))
        )
        && column.Heading.AsSpan().ContainsAny(Marks);

    private static bool IsPlainlyPath(Column path) =>
        !path.IsOfForm
        || path.Heading.StartsWith('/')
        || (TightStep().IsMatch(path.Heading) && !Headings.IsKnown(StepsOf(path.Heading)[0]));

    // With no brackets, a group's number may be that of a page. A repeat asks the same question again.
    private static Column?[] WithTrueRepeats(Column?[] paths)
    {
        static string NameOf(Column path) => string.Concat(path.Repeat!.Where(char.IsLetter));
        var repeated = paths
            .OfType<Column>()
            .Where(path => path.Repeat is not null)
            .GroupBy(path => (Name: NameOf(path), path.Role))
            .Where(same => same.DistinctBy(path => path.Repeat).Count() > 1 || same.First().Heading.Contains('['))
            .Select(same => same.Key.Name)
            .ToHashSet();
        return Array.ConvertAll(paths, path =>
            path?.Repeat is null || repeated.Contains(NameOf(path)) ? path : path with { Repeat = null }
        );
    }

    private static string[] StepsOf(string path) =>
        Step().Split(path).Select(step => step.Trim()).Where(step => step != "").DefaultIfEmpty("").ToArray();

    private static Column? Understand(Column column, FileKind kind)
    {
        var repeats = kind == FileKind.Readings ? Repeat().Matches(column.Heading) : null;
        var repeat = repeats is [_, ..]
            ? string.Join(
                ", ",
                repeats.Select(each => $"{each.Groups["name"].Value} {each.Groups["number"].Value}".Trim())
            )
            : null;
        if (column.IsMapped)
            return repeat is null ? null : column with { Repeat = repeat };

        if (column is { HoldsReadings: true, Unit: { } row })
            return column with { Unit = null, Location = row.All(char.IsAsciiDigit) ? null : row, IsNumbered = true };

        var (words, unit) = Column.SplitUnit(Index().Replace(column.Heading, "/"), kind);
        var steps = StepsOf(words);
        return QuestionIn(steps, kind) is { } question && (steps.Length > 1 || repeat is not null)
            ? question with
            {
                Index = column.Index,
                Heading = column.Heading,
                Unit = unit ?? question.Unit,
                ChosenUnit = column.ChosenUnit,
                Repeat = repeat,
                IsOfForm = true,
            }
            : null;
    }

    // The longest ending that is known counts, so "crack/width" is a crack's.
    private static Column? QuestionIn(string[] steps, FileKind kind)
    {
        var isName = steps.Length > 1 && Names.Contains(Vocabulary.Key(steps[^1]));
        var named = isName ? steps[..^1] : steps;
        for (var start = 0; start < named.Length; start++)
        {
            var question = Column.Of(0, string.Join(' ', named[start..]), kind, new());
            if (question.Role is null or Roles.Ignore || question.IsBareNumber || (isName && question.HoldsNumbers))
                continue;

            return named[..start].Any(group => ChangesMeaning(group, question)) ? null : question;
        }

        return null;
    }

    // Neither "design/cover" nor "specimen/height" is a reading of the element, and "cover/carbonation" may be a ratio.
    private static bool ChangesMeaning(string group, Column question)
    {
        if (NotMeasured().IsMatch(group))
            return true;

        if (!question.HoldsNumbers)
            return false;

        var isSize = question.Quantity is Quantity.Width or Quantity.Height or Quantity.BarDiameter;
        var isOfOtherQuantity =
            question.HoldsReadings && Vocabulary.QuantityOf(group) is { } own && own != question.Quantity;
        return isOfOtherQuantity
            || Vocabulary.IsSummary(group)
            || Vocabulary.NamesOtherMeasure(group)
            || (isSize && !Member().IsMatch(group));
    }

    [GeneratedRegex(@">>|[/._:-]")]
    private static partial Regex Step();

    [GeneratedRegex(@"[\w\]][/.]\p{L}|>>|\[")]
    private static partial Regex TightStep();

    [GeneratedRegex(@"\[[0-9]{1,3}\]|[/._-][0-9]{1,3}(?=[/._-]\p{L})")]
    private static partial Regex Index();

    [GeneratedRegex(@"(?<name>\p{L}+)(\s?\[(?<number>[0-9]{1,3})\]|[/._-]?(?<number>[0-9]{1,3})(?=[/._-]\p{L}))")]
    private static partial Regex Repeat();

    [GeneratedRegex(@"^(\p{L}+ )?[0-9]{1,3}$")]
    private static partial Regex Numbered();

    [GeneratedRegex(
        @"^(_\w+|meta[/:.-]\w+|instanceID|SubmissionDate|(PARENT_)?KEY|deviceid|(Parent)?GlobalID|ObjectID|ec5_\w+|fulcrum_\w*id)$"
    )]
    private static partial Regex Bookkeeping();

    [GeneratedRegex(
        @"^(design\w*|nominal|required|specified|target|limits?|allow\w*|expected|planned|drawings?|prev\w*|last|old|prior|calibrat\w*|anvil|reference|non|not|no|gps|geo\w*|weather|photo\w*|submission|created|modified|updated|next|проект\w*|номинал\w*|треб\w*|предыд\w*|калибр\w*|наковальн\w*)$",
        AnyCase
    )]
    private static partial Regex NotMeasured();

    [GeneratedRegex("^(member|element|section|geometry|dimensions|sizes?|сечение|элемент)$", AnyCase)]
    private static partial Regex Member();
}
