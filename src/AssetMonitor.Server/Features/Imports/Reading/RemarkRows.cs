namespace AssetMonitor.Server.Features.Imports;

/// <summary>Finds the rows of a table that hold no data: summaries, labels and lines of text.</summary>
internal sealed class RemarkRows(Header header, NameColumns names)
{
    private const int MaxRemembered = 50_000;
    private const int LongestSpotName = 12;
    private const int LongestShortWord = 2;

    private readonly Column? commissioned = header.Find(Roles.Commissioned);
    private readonly Column? defect = header.Find(Roles.Defect);
    private readonly Column? severity = header.Find(Roles.Severity);
    private readonly Dictionary<string, SummaryWord> summaryWords = [];
    private readonly Dictionary<string, bool> labelStarts = [];
    private readonly HashSet<int> mayHoldSummary = IndexesOf(header, role =>
        role
            is not (
                null
                or Roles.Severity
                or Roles.Caption
                or Roles.OtherMeasurement
                or Roles.Site
                or Roles.Note
                or Roles.Inspector
                or Roles.Instrument
                or Roles.Unit
            )
    );
    private readonly HashSet<int> namesStructure = IndexesOf(header, role => role == Roles.Structure);
    private readonly HashSet<int> namesSpot = IndexesOf(header, role =>
        role is Roles.Location or Roles.Quantity or Roles.Ignore or Roles.Depth
    );

    /// <summary>
    /// A row of a schedule may be all words, and those such as "average" or "spalling" would pass for a summary or a heading.
    /// </summary>
    public bool IsDefect(TableRow row)
    {
        if (defect is null || row[defect.Index] is not string kind || Vocabulary.SummaryOf(kind) == SummaryWord.Total)
            return false;

        if (severity is not null && SeverityWords.Read(row.Text(severity.Index)) is not null)
            return true;

        return (defect.Index > 0 || row.Filled().Skip(1).Any())
            && !kind.Contains(':')
            && DefectKindWords.Read(kind).Kind is not null
            && !HeadingRows.LooksLikeOne(row, new());
    }

    /// <summary>The word that makes the row a summary, such as "Total"; null when it has none.</summary>
    public string? SummaryIn(TableRow row)
    {
        var isNamed = names.AreFilledIn(row);
        if ((isNamed && IsCommissioned(row)) || IsDefect(row))
            return null;

        for (var index = 0; index < row.Cells.Length; index++)
        {
            if (
                row[index] is string text
                && (!isNamed || mayHoldSummary.Contains(index))
                && SummaryOf(text, isNamed) >= LeastSummaryAt(index, text, isNamed)
            )
                return text;
        }

        return null;
    }

    /// <summary>Whether the row is a label, a subtitle or a note.</summary>
    /// <param name="next">Gives the row below it.</param>
    public bool IsLine(TableRow row, Func<TableRow?> next)
    {
        var (first, count) = (-1, 0);
        for (var index = 0; index < row.Cells.Length && count < 2; index++)
        {
            if (row.Cells[index] is not (null or Covered) && count++ == 0)
                first = index;
        }

        if (first < 0 || (header.IsExport && names.AreFilledIn(row)))
            return false;
        if (row.Cells[first] is string text && MayStartLabel(text) && IsLabel(row, first))
            return true;
        return count == 1 && IsLoneLine(row, first, next);
    }

    /// <summary>
    /// A title or a note may have a remark beside it, or be parted at its commas. Asked of rows that are no headings.
    /// </summary>
    public bool IsLineOfSeveralCells(TableRow row)
    {
        if (row[header.Columns[0].Index] is not string first || char.IsAsciiDigit(first[^1]) || names.AreFilledIn(row))
            return false;

        var rest = row.Filled().Skip(1).ToArray();
        bool IsValue((int Column, string Text) cell) =>
            ColumnAt(cell.Column)?.HoldsNumbers == true && !Units.IsKnown(cell.Text);
        if (
            rest.Length == 0
            || (rest.Any(IsValue) && !(Titles.IsNote(row) && rest.All(cell => char.IsLetter(cell.Text[0]))))
        )
            return false;
        var namesSubject =
            header.Columns[0].Role != Roles.Quantity
            && (Vocabulary.QuantitiesIn(first).Length > 0 || Vocabulary.NamesOtherMeasure(first));
        return namesSubject || Titles.IsSurelyOne($"{first}, {rest[0].Text}");
    }

    private static HashSet<int> IndexesOf(Header header, Func<string?, bool> fits) =>
        [.. header.Columns.Where(column => fits(column.Role)).Select(column => column.Index)];

    private Column? ColumnAt(int index) => header.Columns.FirstOrDefault(column => column.Index == index);

    private bool MayStartLabel(string text)
    {
        if (labelStarts.TryGetValue(text, out var known))
            return known;
        var may = text.Contains(':') || (!char.IsAsciiDigit(text[^1]) && LabelLine.MayStartWith(text));
        return labelStarts.Count < MaxRemembered ? labelStarts[text] = may : may;
    }

    // A row of data may start with a structure that is called "Building".
    private bool IsLabel(TableRow row, int first) =>
        LabelLine.Of(row) is { } line
        && line.Labels.Any(label => label.Columns[0] == first)
        && (
            row.Text(first).Contains(':')
            || !names.AreFilledIn(row)
            || ColumnAt(first)?.Role is not (Roles.Site or Roles.Structure or Roles.Element)
        )
        && !(
            row.Text(first) == ColumnAt(first)?.Heading
            && line.Labels.Any(label => DateText.IsOne(label.Text) && label.Role != Roles.Date)
        );

    private bool IsLoneLine(TableRow row, int index, Func<TableRow?> next)
    {
        var (text, column) = (row.Text(index), ColumnAt(index));
        if (
            column?.Role is not (Roles.Date or Roles.Commissioned)
            && column?.HoldsNumbers != true
            && header.Given.ContainsKey(Roles.Date)
            && DateText.IsOne(text)
        )
            return true;
        if (
            row[index] is not string
            || TypedValue.IsNoReading(text)
            || TypedValue.AllIn(text, isInInches: true) is not null
        )
            return false;
        if (header.Columns.Count == 1 && Column.Of(0, text, FileKind.Readings, new()).HoldsReadings)
            return false;
        if (Titles.IsSurelyOne(text))
            return true;

        // A point or an element may have no value, and text for a number is an error. A subtitle starts in the first column.
        var isCode =
            text.Length <= LongestSpotName && char.IsAsciiDigit(text[^1]) && Vocabulary.QuantitiesIn(text).Length == 0;
        if (
            (isCode && column?.Role is Roles.Location or Roles.Ignore or Roles.Element)
            || (column?.HoldsNumbers == true && index > 0)
        )
            return false;

        // A name alone heads the rows below that leave its column empty.
        var headsRows =
            names.AreFilledIn(row)
            && (
                header.Kind != FileKind.Readings
                || (next() is { } below && below.Number == row.Number + 1 && below[index] is null)
            );
        return !headsRows && !(column?.Role == Roles.Quantity && names.AreFilledIn(row));
    }

    private bool IsCommissioned(TableRow row) =>
        header.Kind == FileKind.Register && commissioned is not null && row[commissioned.Index] is not null;

    // The more a row looks like data, the plainer the word must be: beside a structure and a date, SD may be an element.
    private SummaryWord LeastSummaryAt(int index, string text, bool isNamed)
    {
        if (!isNamed || (names.Count == 1 && !namesSpot.Contains(index)))
            return SummaryWord.Opening;
        var mayBeName =
            header.IsExport
            || namesStructure.Contains(index)
            || (!namesSpot.Contains(index) && text.Length <= LongestShortWord);
        return mayBeName ? SummaryWord.Total : SummaryWord.Statistic;
    }

    private SummaryWord SummaryOf(string text, bool isNamed)
    {
        if (char.IsAsciiDigit(text[^1]) && (isNamed || !text.Contains(' ')))
            return SummaryWord.None;
        if (!summaryWords.TryGetValue(text, out var word))
        {
            word = Vocabulary.SummaryOf(text);
            if (summaryWords.Count < MaxRemembered)
                summaryWords[text] = word;
        }

        return word;
    }
}
