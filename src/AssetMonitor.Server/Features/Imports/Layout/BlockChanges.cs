using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>Tells the user what the lines between rows did not say, where that leaves the rows below to a guess.</summary>
internal static class BlockChanges
{
    private const int LongestQuote = 120;

    public static void WarnOfUnread(TableRow line, CellUse[] uses, ImportProblems problems)
    {
        if (UnreadIn(line, uses) is not { } text)
            return;

        var numberCount = line.Filled()
            .Count(cell => uses[cell.Column] == CellUse.Unread && NumberText.Parse(cell.Text) is not null);
        if (numberCount > 1)
            problems.QueryOften(
                "loose numbers",
                $"Row {line.Number} belongs to no table, so \"{text}\" is not read. Is it right to leave that out?"
            );
        else if (AlarmWords.AreIn(text))
            OtherCells.QueryUnplacedAlarm(line.Number, text, problems);
        else
            problems.WarnOften("line", $"Row {line.Number}: the text \"{text}\" is not read.");
    }

    /// <param name="above">The table as it was before the lines.</param>
    public static void Report(
        TableContext before,
        TableContext after,
        Header above,
        IEnumerable<(TableRow Line, CellUse[] Uses)> lines,
        bool isNewTable,
        ImportProblems problems
    )
    {
        bool IsRestated(string role) =>
            !ReferenceEquals(before.Stated.GetValueOrDefault(role), after.Stated.GetValueOrDefault(role));
        string? Carried(string role) =>
            above.Find(role) is null && !IsRestated(role) ? above.Given.GetValueOrDefault(role) : null;

        var row = 0;
        foreach (var (line, uses) in lines)
        {
            row = line.Number;
            var mayNameBlock = LabelLine.Of(line) is null && !Titles.IsNote(line);
            if (!mayNameBlock || UnreadIn(line, uses) is not { } text || after.OtherMeasure != before.OtherMeasure)
                WarnOfUnread(line, uses, problems);
            else if (Carried(Roles.Element) is { } element)
                problems.QueryOften(
                    "unknown line",
                    $"Row {row}: \"{text}\" is not understood, so the rows below it still belong to \"{element}\". Is that right?"
                );
            else if (
                ReferenceEquals(before.Quantities, after.Quantities)
                && above.Find(Roles.Quantity) is null
                && Vocabulary.QuantityOfRole(above.Given.GetValueOrDefault(Roles.Quantity)) is { } quantity
            )
                problems.QueryOften(
                    "unknown line",
                    $"Row {row}: \"{text}\" is not understood, so the rows below it are still read as \"{Labels.Of(quantity)}\". Is that right?"
                );
            else
                WarnOfUnread(line, uses, problems);
        }

        if (
            (IsRestated(Roles.Element) || IsRestated(Roles.Structure))
            && before.DateInTitle == after.DateInTitle
            && Carried(Roles.Date) is { } date
        )
            problems.WarnOnce(
                "carried date",
                $"Row {row}: this block has no date of its own, and keeps \"{date}\" from above."
            );
        if (IsRestated(Roles.Structure) && Carried(Roles.Element) is { } kept)
            problems.WarnOnce(
                "carried element",
                $"Row {row}: this block has no element of its own, and keeps \"{kept}\" from above."
            );
        if (!isNewTable && Contradicted(before, after, above) is { } column)
            problems.Refuse(
                row,
                column.Heading,
                $"This line names another quantity or unit than the column's heading. Give the rows below it a heading of their own."
            );
    }

    private static Column? Contradicted(TableContext before, TableContext after, Header header)
    {
        var values = header.Columns.Where(column => column.Quantity is not null && !column.IsMapped).ToArray();
        var subtitle = ReferenceEquals(after.Title, before.Title)
            ? null
            : Vocabulary.QuantityOf(Column.SplitUnit(after.Title, FileKind.Readings).Words);
        if (
            subtitle is not null
            && values is [var only]
            && only.Quantity != subtitle
            && header.Find(Roles.Value) is null
        )
            return only;

        var units = after.Units.Except(before.Units).ToArray();
        return values.FirstOrDefault(column =>
            column is { Unit: { } own, ChosenUnit: null }
            && units.Any(unit => unit.IsOf(column.Quantity!.Value) && Units.FactorTo(own, unit.Unit) is not (null or 1))
        );
    }

    private static string? UnreadIn(TableRow line, CellUse[] uses) =>
        string.Join(
            ", ",
            line.Filled().Where(cell => uses[cell.Column] == CellUse.Unread).Select(cell => cell.Text)
        ) switch
        {
            "" => null,
            { Length: > LongestQuote } text => text[
                ..(char.IsHighSurrogate(text[LongestQuote - 1]) ? LongestQuote - 1 : LongestQuote)
            ] + "…",
            var text => text,
        };
}
