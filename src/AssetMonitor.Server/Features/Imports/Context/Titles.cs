using System.Text.RegularExpressions;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>Reads the lines round a file's tables: labels, titles and notes.</summary>
internal sealed partial class Titles(ReadOptions options, ImportProblems problems)
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const int LongestTitle = 500;
    private const int MostUnitsKept = 20;

    private readonly Dictionary<string, string> given = options.Given();
    private readonly Dictionary<(string Role, bool IsTitle), string> firstStated = [];

    public static bool IsNote(TableRow line) => NoteStart().IsMatch(line.Filled().FirstOrDefault().Text ?? "");

    /// <summary>Whether a text can only be a title, and no name in a row of data.</summary>
    public static bool IsSurelyOne(string text) =>
        NoteStart().IsMatch(text) || UnitStatement.AllIn(text).Any(unit => !unit.IsUnclear);

    /// <summary>The units of notes that stand under their table.</summary>
    public static UnitStatement[] UnitsIn(IEnumerable<TableRow> notes) =>
        [.. notes.Select(FreeTextOf).Where(text => !IsFact(text)).SelectMany(UnitStatement.AllIn)];

    /// <returns>The context after the lines, and how each of their cells was used.</returns>
    public (TableContext Context, List<CellUse[]> Uses) Read(TableContext context, IReadOnlyList<TableRow> lines)
    {
        var (uses, titles, before) = (new List<CellUse[]>(), new List<string>(), context);
        foreach (var line in lines)
        {
            var used = new CellUse[line.Cells.Length];
            var labelled = LabelLine.Of(line);
            RefuseSideBySide(line, labelled?.Labels ?? []);
            foreach (var label in labelled?.Labels ?? [])
            {
                var next = With(context, label, line.Number, titles);
                Array.ForEach(label.Columns, column => used[column] = next is null ? CellUse.Unread : CellUse.Context);
                context = next ?? context;
            }

            var text = FreeTextOf(line);
            QueryScale(text, line.Number);
            var titled = IsFact(text) ? null : WithTitle(context, text, line.Number, titles);
            foreach (var (column, part) in labelled?.Others ?? line.Filled())
                used[column] = titled is not null && (part == text || Tells(part)) ? CellUse.Context : CellUse.Unread;
            context = titled ?? context;
            uses.Add(used);
        }

        // A block that has a date in its title does not keep that of the block before.
        var isDatedAnew = context.DateInTitle != before.DateInTitle;
        if (
            isDatedAnew
            && ReferenceEquals(
                context.Stated.GetValueOrDefault(Roles.Date),
                before.Stated.GetValueOrDefault(Roles.Date)
            )
        )
            context = context with { Stated = context.Stated.Remove(Roles.Date) };
        // Another element does not keep the face of the one before.
        var isOfOtherElement = context.Stated.Any(each =>
            each.Key is Roles.Structure or Roles.Element && each.Value != before.Stated.GetValueOrDefault(each.Key)
        );
        if (isOfOtherElement && ReferenceEquals(context.Area, before.Area))
            context = context with { Area = null };

        return (WithSubject(context, titles), uses);
    }

    /// <summary>Whether a cell of a title holds a unit, a quantity, a face or a date.</summary>
    public static bool Tells(string text) =>
        Units.IsKnown(text)
        || UnitStatement.AllIn(text).Any()
        || Vocabulary.QuantitiesIn(text).Length > 0
        || Areas.FaceIn(text) is not null
        || DateIn(text) is not null;

    private static string FreeTextOf(TableRow line) =>
        string.Join(", ", (LabelLine.Of(line)?.Others ?? line.Filled()).Select(cell => cell.Text)) is var text
        && text.Length <= LongestTitle
            ? text
            : "";

    // "Nominal cover: 40 mm" names a quantity and a unit, but not those of the table.
    private static bool IsFact(string text) => text == "" || (Fact().IsMatch(text) && !NoteStart().IsMatch(text));

    private TableContext? With(TableContext context, Label label, int row, List<string> titles)
    {
        if (label.Role == Roles.Unit)
        {
            if (Units.IsKnown(label.Text))
                return WithUnits(context, [new(label.Text, [], IsOfDepths: false)], row);
            return WithUnits(context, [.. UnitStatement.AllIn(label.Text)], row) ?? UnknownUnit(label.Text, row);
        }

        if (label.Role == Roles.Quantity)
            return WithTitle(context, label.Text, row, titles);

        if (label.Role == Roles.Location)
            return context with { Area = label.Text };
        return context with { Stated = context.Stated.SetItem(label.Role, UnlessOverruled(label.Role, label.Text)) };
    }

    private TableContext? UnknownUnit(string text, int row)
    {
        problems.QueryOnce("unit " + text, $"Row {row}: \"{text}\" is not a known unit. Are the values in mm and MPa?");
        return null;
    }

    // An option corrects what a file says first. A block that says something else is about something else.
    private string UnlessOverruled(string role, string text, bool isTitle = false)
    {
        firstStated.TryAdd((role, isTitle), text);
        if (firstStated[(role, isTitle)] != text || !given.TryGetValue(role, out var chosen))
            return text;
        if (Lookalikes.Fold(chosen) != Lookalikes.Fold(text))
            problems.WarnOnce(
                "overruled " + role,
                $"The file says \"{text}\", but \"{chosen}\" is used, as you asked."
            );
        return chosen;
    }

    /// <returns>Null when the text says nothing that is understood.</returns>
    private TableContext? WithTitle(TableContext context, string text, int row, List<string> titles)
    {
        var next = WithUnits(context, [.. UnitStatement.AllIn(text)], row);
        if (NoteStart().IsMatch(text))
            return next;

        titles.Add(text);
        if (DateText.IsOne(text))
            return context with { Stated = context.Stated.SetItem(Roles.Date, UnlessOverruled(Roles.Date, text)) };
        if (Areas.FaceIn(text) is { } face)
            next = (next ?? context) with { Area = face };

        if (DateIn(text) is { } date)
            next = (next ?? context) with { DateInTitle = UnlessOverruled(Roles.Date, date, isTitle: true) };
        return next
            ?? (Vocabulary.QuantitiesIn(text).Length > 0 || LookalikeColumns.AreSettledBy(text) ? context : null);
    }

    private static string? DateIn(string title) =>
        !OtherDay().IsMatch(title)
        && DateCandidate().Matches(title).Select(match => match.Groups["date"].Value).Where(DateText.IsOne).ToArray()
            is [var first, ..] found
        && found.All(first.EndsWith)
            ? first
            : null;

    public void QueryUnclear(IEnumerable<UnitStatement> units, int row)
    {
        foreach (var unit in units.Where(each => each.IsUnclear && Units.FactorTo("mm", each.Unit) != 1))
            problems.QueryOnce(
                "unclear " + unit.Unit,
                $"Row {row} names the unit \"{unit.Unit}\", but not as the unit of the readings, so that unit is not used. Is that right?"
            );
    }

    private void QueryScale(string text, int row)
    {
        if (UnitStatement.ScaleIn(text) is { } scale)
            problems.QueryOnce(
                "scale " + scale,
                $"Row {row} says \"{scale}\", but the values are not scaled by it. Is that right?"
            );
    }

    private TableContext? WithUnits(TableContext context, UnitStatement[] units, int row)
    {
        QueryUnclear(units, row);
        var clear = units.Where(each => !each.IsUnclear).ToArray();
        return clear.Length == 0 ? null : context with { Units = [.. context.Units.TakeLast(MostUnitsKept), .. clear] };
    }

    private TableContext WithSubject(TableContext context, List<string> titles)
    {
        if (titles.Count == 0)
            return context;

        // A title that is nothing but a quantity is the table's own, where those above it may be the whole report's.
        var own = titles
            .Select(title => Vocabulary.QuantityOf(Column.SplitUnit(title, FileKind.Readings).Words))
            .LastOrDefault();
        var named = own is { } quantity ? [quantity] : titles.SelectMany(Vocabulary.QuantitiesIn).Distinct().ToArray();
        // After a table of ours, a title with a unit and no quantity of ours heads something else, such as bar spacing.
        bool IsOfOtherNumbers(string title) =>
            context.Quantities.Length > 0
            && UnitInBrackets().IsMatch(title)
            && UnitStatement.AllIn(title).All(unit => unit.IsUnclear);
        var other = titles.LastOrDefault(title => Vocabulary.NamesOtherMeasure(title) || IsOfOtherNumbers(title));
        context = context with { Title = string.Join('\n', titles) };
        if (named is [var only] && options.Quantity is not null)
            named = [Vocabulary.QuantityOfRole(UnlessOverruled(Roles.Quantity, FieldText.Format(only)))!.Value];
        else if (options.Quantity is not null)
            named = [];
        return named.Length > 0 ? context with { Quantities = named, OtherMeasure = null }
            : other is not null ? context with { Quantities = [], OtherMeasure = other }
            : context;
    }

    private void RefuseSideBySide(TableRow line, IReadOnlyList<Label> labels)
    {
        var twice = labels
            .Where(label =>
                label.Role is Roles.Structure or Roles.Element or Roles.Date or Roles.Quantity or Roles.Unit
            )
            .DistinctBy(label => (label.Role, label.Text))
            .GroupBy(label => label.Role)
            .FirstOrDefault(same => same.Count() > 1);
        if (twice?.ToArray() is [var first, var second, ..])
            problems.Refuse(
                line.Number,
                null,
                $"This row names both \"{first.Text}\" and \"{second.Text}\". If the sheet has tables side by side, put them one below another."
            );
    }

    [GeneratedRegex(
        @"^\s*(\*|(notes?|nb|n\.b\.|remarks?|примечани[ея]|прим\.|anmerkung|hinweis|nota|remarque)(\W|$))",
        AnyCase
    )]
    private static partial Regex NoteStart();

    // It ends in a number that is no year, after a colon, in a cell of its own, or with a unit.
    [GeneratedRegex(
        @"^[^0-9]*(([:=,]\s*[-<>~]?(?!(19|20)[0-9]{2}$)[0-9]+([.,][0-9]+)?\s*[^0-9\s]{0,5})|[0-9]+([.,][0-9]+)?\s*(mm|cm|мм|см|%|°C|MPa|МПа))$"
    )]
    private static partial Regex Fact();

    [GeneratedRegex(
        @"print|export|issued|built|cast|calibrat|revis|\b(EN|ISO|BS|DIN|ASTM|ГОСТ|СП)\s?[0-9A-Z]?[0-9]|печат|постро|поверк",
        AnyCase
    )]
    private static partial Regex OtherDay();

    [GeneratedRegex(@"[(\[]\s*(\p{L}{1,3}|[^()]*[%/°µΩ·][^()]*|\w*ohm[^()]*)\s*[)\]]", AnyCase)]
    private static partial Regex UnitInBrackets();

    // Every start of a word is tried, so "14 May 2024" is found along with "May 2024" and "2024".
    [GeneratedRegex(
        @"(?<![\p{L}0-9./-])(?=(?<date>[0-9]{1,4}[-./][0-9]{1,2}[-./][0-9]{2,4}|([0-9]{1,2}\.? )?\p{L}{3,10} [0-9]{4}|\p{L}{3,10} [0-9]{1,2}, [0-9]{4}|[0-9]{2}[./][0-9]{4}|[0-9]{4})(?![0-9\p{L}]|[-./][0-9]))"
    )]
    private static partial Regex DateCandidate();
}
