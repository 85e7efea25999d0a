using System.Buffers;
using System.Text.RegularExpressions;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>Finds the rows that record a check of the instrument, such as a hammer's blows on its steel anvil.</summary>
internal static partial class InstrumentChecks
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const int MostRows = 40;
    private const int LongestTitle = 120;
    private const string Anvils = @"anvil|наковальн\w*|\w*amboss\w*|yunque|enclume|bigorna";

    // Hammers are made to give about 80 on the anvil, which no concrete does. Smaller numbers count the blows.
    private const double LeastOnAnvil = 65;
    private const double MostOnAnvil = 95;
    private const double MostBlows = 20;

    // A quick test, which nearly all cells fail.
    private static readonly SearchValues<string> Stems = SearchValues.Create(
        "anvil|calibra|check|verifica|block|наковальн|калибров|поверк|проверк|тарировк|amboss|kalibrier|yunque|enclume|bigorna".Split(
            '|'
        ),
        StringComparison.OrdinalIgnoreCase
    );

    /// <summary>Whether a text names such a check, and nothing else.</summary>
    public static bool IsTitle(string text) => MayName(text) && Title().IsMatch(text);

    public static IEnumerable<TableRow> Marked(IEnumerable<TableRow> rows)
    {
        var (block, title) = (new List<TableRow>(), "");
        foreach (var row in rows)
        {
            if (block.Count > 0 && !Continues(block, row))
            {
                foreach (var each in Closed(block, title))
                    yield return each;

                block.Clear();
            }

            if (block.Count > 0)
                block.Add(row);
            else if (NameIn(row) is not { } name)
                yield return row;
            else if (NumbersIn([row]).Length > 0)
                yield return Alone(row, name);
            else if (row.Filled().Count() == 1 || IsTitle(name))
                (block, title) = ([row], name);
            else
                yield return row;
        }

        foreach (var each in Closed(block, title))
            yield return each;
    }

    public static void Report(InstrumentCheck check, ImportProblems problems)
    {
        var said = Message.Of(
            $"Row {check.Row}: \"{check.Title}\" is taken as a check of the instrument, so its numbers are not read."
        );
        if (check.IsSure)
            problems.WarnOften("check", $"{said}");
        else
            problems.QueryOften("check", $"{said} Is it right to leave that out?");
    }

    private static bool MayName(string text) => text.Length <= LongestTitle && text.AsSpan().ContainsAny(Stems);

    private static string? NameIn(TableRow row)
    {
        foreach (var cell in row.Cells)
        {
            if (cell is string text && MayName(text) && (Title().IsMatch(text) || Anvil().IsMatch(text)))
                return LabelLine.Of(row) is null && !Titles.IsNote(row) ? text : null;
        }

        return null;
    }

    private static TableRow Alone(TableRow row, string name)
    {
        // What follows a row's numbers is a note.
        var numbers = NumbersIn([new(0, [.. row.Cells.SkipWhile(cell => !name.Equals(cell))])]);
        var mayBeHeading = numbers is [] or [1, ..] || Headings.Score(row) >= 2;
        var isOnAnvil = Anvil().IsMatch(name) && AreOnAnvil(numbers);
        var isCheck = isOnAnvil || (IsTitle(name) && !Anvil().IsMatch(name) && !mayBeHeading);

        // A forge has an anvil's foundation among its elements.
        return isCheck ? row with { Check = new(name, row.Number, isOnAnvil && numbers.Length > 1) } : row;
    }

    // The block ends with its numbers, or at another title.
    private static bool Continues(List<TableRow> block, TableRow row)
    {
        var last = block.FindLast(each => !each.IsBlank)!;
        if (row.IsBlank || block.Count > MostRows)
            return block.Count <= MostRows;

        var hasNumbers = NumbersIn([row]).Length > 0;
        if (NumbersIn(block) is [_, ..] numbers)
        {
            var awaitsBlows = numbers.Max() <= MostBlows && AreOnAnvil(NumbersIn([row]));
            return hasNumbers
                && (row.Number == last.Number + 1 || awaitsBlows)
                && !HeadingRows.LooksLikeOne(row, new());
        }

        return hasNumbers || row.Filled().Count() > 1 || row.Filled().Any(cell => cell.Text.Contains(':'));
    }

    private static IEnumerable<TableRow> Closed(List<TableRow> block, string title)
    {
        var numbers = NumbersIn(block);
        var isOnAnvil = AreOnAnvil(numbers);
        var holdsResults = block.Count > MostRows || block.Exists(HeadsResults);
        var isCheck = holdsResults ? isOnAnvil && IsTitle(title) : isOnAnvil || IsTitle(title);
        if (numbers.Length == 0 || !isCheck)
            return block;

        var check = new InstrumentCheck(title, block[0].Number, isOnAnvil);
        return block.Select(row => LabelLine.Of(row) is null ? row with { Check = check } : row);
    }

    // Cores that calibrate a hammer are readings of the concrete.
    private static bool HeadsResults(TableRow row) =>
        Headings
            .ColumnsAs(FileKind.Readings, Headings.Of(row), new())
            .Any(column => column.Role is Roles.Structure or Roles.Element || column.Quantity == Quantity.Strength);

    private static double[] NumbersIn(IEnumerable<TableRow> rows) =>
        [
            .. rows.Where(row => LabelLine.Of(row) is null)
                .SelectMany(row => row.Filled())
                .Where(cell => !DateText.IsOne(cell.Text))
                .SelectMany(cell => TypedValue.AllIn(cell.Text) ?? [])
                .Select(typed => NumberText.Parse(typed.Number)?.Value)
                .OfType<double>(),
        ];

    private static bool AreOnAnvil(double[] numbers) =>
        numbers.Any(number => number >= LeastOnAnvil)
        && numbers.All(number => number is <= MostBlows or (>= LeastOnAnvil and <= MostOnAnvil));

    [GeneratedRegex(Anvils, AnyCase)]
    private static partial Regex Anvil();

    // The words of a check, among none but those for the instrument and the time.
    [GeneratedRegex(
        @"^(?=.*("
            + Anvils
            + @"|calibration|калибровк|поверк|тарировк|kalibrierung|calibración|(reference|test) block|(hammer|instrument|meter|zero|function)\w* (check|verification)|проверка (прибора|склерометра|молотка)))"
            + @"[\W0-9]*(("
            + Anvils
            + @"|calibration|checks?|verification|tests?|testing|readings?|blows|reference|block|steel|hammer|rebound|schmidt|instrument|cover|meter|covermeter|zero|function|daily|before|after|pre|post|use|survey|on|of|the|калибровк\w|поверк\w|тарировк\w|проверка|контроль\w*|прибора|склерометра|молотка|на|стальной|эталонной|до|после|перед|испытани\w+|kalibrierung|prüfung|am|calibración)\b\W*)+(\(.*\)\W*)?$",
        AnyCase
    )]
    private static partial Regex Title();
}
