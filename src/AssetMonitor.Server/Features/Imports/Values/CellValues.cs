namespace AssetMonitor.Server.Features.Imports;

/// <summary>A number in the file's own unit, with the unit written beside it.</summary>
internal readonly record struct CellNumber(double Value, string? Unit, Bound? Bound = null);

/// <summary>
/// Reads one sheet's numbers and dates. One that could be read in two ways is settled by the user, or by the sheet's
/// other cells, or else refused. Those are looked through only when the need arises.
/// </summary>
internal sealed class CellValues(Sheet sheet, Header header, ReadJob job)
{
    private const int EarliestYear = 1850;

    private readonly Dictionary<string, NumberText?> numbers = [];
    private readonly Dictionary<string, DateOnly> dates = [];
    private DecimalMark? firstMark;

    private readonly ReadOptions options = job.Options;
    private readonly DateOnly latestDate = job.LatestDate;
    private readonly ImportProblems problems = job.Problems;

    private DecimalMark? ProvenMark =>
        options.DecimalMark
        ?? Proof(
            "mark",
            column => column.HoldsNumbers,
            [],
            text => NumberText.Parse(text) is { IsAmbiguous: false } number ? number.Mark : null
        );

    private DateOrder? ProvenOrder =>
        options.DateOrder
        ?? header.StatedDateOrder
        ?? Proof(
            "order",
            column => column.Role is Roles.Date or Roles.Commissioned,
            DatesOutsideColumns(),
            text => DateText.Parse(text, latestDate.Year).Proves
        );

    /// <returns>The number, and the unit written beside it.</returns>
    public (double Value, string? Unit) Number(object cell, int row)
    {
        var number = NumberOrBound(cell, row);
        if (number.Bound is not null)
            problems.WarnOften("below", $"Row {row}: \"{TableRow.TextOf(cell)}\" is taken as half that limit.");
        return (number.Value, number.Unit);
    }

    /// <summary>For a reading, which can keep "&lt;1" as a bound.</summary>
    public CellNumber NumberOrBound(object cell, int row)
    {
        if (cell is not string text)
            return cell switch
            {
                double exact => new(exact, null),
                Formatted shown => new(shown.Value, shown.Unit),
                _ => throw FieldText.Refused(
                    $"\"{TableRow.TextOf(cell)}\" is a date or a time, where a number belongs. The spreadsheet may have changed it."
                ),
            };

        if (
            !numbers.TryGetValue(text, out var parsed)
            && (parsed = NumberText.Parse(text)) is not null
            && numbers.Count < 100_000
        )
            numbers[text] = parsed;
        var number = parsed ?? throw FieldText.Refused($"\"{text}\" is not a number: write it like 12.5.");
        var value = number.Value;
        if (number.IsAmbiguous)
        {
            var mark = ProvenMark
                ?? (
                    number.Mark == DecimalMark.Point && !sheet.HasSemicolons
                        ? DecimalMark.Point
                        : throw FieldText.Refused(
                            $"\"{text}\" could be {value} or {value * 1000}, and no other number in the file says which. Choose the decimal mark."
                        )
                );
            value = mark == number.Mark ? value : Math.Round(value * 1000);
            if (mark != number.Mark)
                problems.WarnOnce(
                    "thousands",
                    $"Row {row}: \"{text}\" is read as {value}, since the rest of the file uses the other decimal mark."
                );
        }
        else if (number.Mark is { } own && (firstMark ??= own) != own)
        {
            problems.WarnOnce(
                "marks",
                $"Row {row}: \"{text}\" is read as {value}, though other numbers have another decimal mark."
            );
        }

        if (sheet.HasCommas && options.DecimalMark is null && text is [not '0', _, ',', not '0', >= '0' and <= '9'])
            problems.QueryOnce(
                "pair",
                $"Row {row}: \"{text}\" is read as the one number {value}. If such cells hold two readings, separate them with a semicolon."
            );
        var bound = number.IsBelowLimit ? new Bound(value, IsUpper: true) : null;
        return new(bound?.StandIn ?? value, number.Unit, bound);
    }

    /// <param name="expectsYear">A year alone then needs no warning, and may be the present one.</param>
    public DateOnly Date(object cell, int row, bool expectsYear = false)
    {
        var text = TableRow.TextOf(cell);
        if (dates.TryGetValue(text, out var known))
            return known;
        if (expectsYear && Vocabulary.YearOf(text) is >= EarliestYear and var year)
        {
            InputGuard.Require(year <= latestDate.Year, "", $"{text} is in the future.");
            return NotInFuture(new(year, 7, 1), text);
        }

        var date = MiddleOf(text, row) ?? Read(text, row);
        InputGuard.Require(date <= latestDate, "", $"{text} is in the future.");
        InputGuard.Require(date.Year >= EarliestYear, "", $"{text} is before {EarliestYear}.");
        return dates[text] = date;
    }

    /// <summary>Whether the sheet has a grade such as M300, which can only be in kgf/cm².</summary>
    public bool HasGradeAbove100() =>
        Proof(
            "grade",
            column => column.Role == "concrete_class",
            [],
            text => ConcreteWords.IsGradeAbove100(text) ? true : (bool?)null
        ) == true;

    // Evidence both ways proves nothing.
    private T? Proof<T>(
        string topic,
        Func<Column, bool> wanted,
        IEnumerable<string> otherTexts,
        Func<string, T?> evidenceOf
    )
        where T : struct
    {
        var columns = header.Columns.Where(wanted).Select(column => column.Index).ToArray();
        var key = (sheet, $"{topic} {string.Join(' ', columns)}");
        if (job.Proofs.TryGetValue(key, out var known))
            return (T?)known;

        var texts = sheet
            .Rows.SelectMany(row => columns.Select(column => row[column]))
            .OfType<string>()
            .Concat(otherTexts)
            .Distinct();
        var found = texts.Select(evidenceOf).Where(each => each is not null).Distinct().Take(2).ToArray();
        return (T?)(job.Proofs[key] = found is [var only] ? only : null);
    }

    // Blocks each state their date on a line of their own, and one may settle the others.
    private IEnumerable<string> DatesOutsideColumns()
    {
        var labels = header.Given.ContainsKey(Roles.Date)
            ? sheet.Rows.Select(LabelLine.Of).SelectMany(line => line?.Labels ?? [])
            : [];
        return labels
            .Where(label => label.Role == Roles.Date)
            .Select(label => label.Text)
            .Concat(header.Columns.Select(column => column.Date).OfType<string>());
    }

    // The day does not depend on when the file is sent, or sending it again would add its readings again.
    private DateOnly? MiddleOf(string text, int row)
    {
        var ofYear = Vocabulary.YearOf(text) is >= EarliestYear and var year
            ? new DateOnly(year, 7, 1)
            : (DateOnly?)null;
        if ((ofYear ?? DateText.MiddleOfMonth(text, latestDate.Year)) is not { } middle)
            return null;

        NotInFuture(middle, text);
        if (job.DaylessDates.Add(text))
            problems.WarnOften("no day", $"Row {row}: \"{text}\" names no day, and is read as {middle}.");
        return middle;
    }

    private DateOnly Read(string text, int row)
    {
        if (NumberText.Parse(text) is { Value: >= 10_000 and < 100_000 and var days, Unit: null })
        {
            var counted = sheet.Epoch.AddDays((int)days);
            problems.WarnOnce(
                "serial",
                $"Row {row}: the date {text} is taken as a spreadsheet's count of days, which gives {counted}."
            );
            return counted;
        }

        var parsed = DateText.Parse(text, latestDate.Year);
        var order =
            parsed.DayFirst == parsed.MonthFirst
                ? DateOrder.DayFirst
                : options.DateOrder
                    ?? parsed.Proves
                    ?? ProvenOrder
                    ?? throw FieldText.Refused(
                        $"{text} could be {parsed.DayFirst} or {parsed.MonthFirst}, and the file's other dates do not say which. Choose the order of day and month."
                    );
        var date = (order == DateOrder.DayFirst ? parsed.DayFirst : parsed.MonthFirst)
            ?? throw FieldText.Refused($"\"{text}\" is not a date: write it like 2025-05-14.");
        if (parsed.DayFirst != parsed.MonthFirst && parsed.Proves is null && options.DateOrder is null)
            problems.WarnOnce("order", $"Row {row}: {text} is read as {date}, in the order of the file's other dates.");
        if (parsed.HasShortYear)
            problems.WarnOnce("century", $"Row {row}: {text} has a year of two digits, and is read as {date}.");
        return date;
    }

    private DateOnly NotInFuture(DateOnly middle, string text) =>
        middle <= latestDate
            ? middle
            : throw FieldText.Refused($"{text} would be read as {middle}, which is in the future. Give the day.");
}
