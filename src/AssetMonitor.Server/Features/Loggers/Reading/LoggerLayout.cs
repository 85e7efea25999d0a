using System.Text.RegularExpressions;
using AssetMonitor.Server.Features.Imports;

namespace AssetMonitor.Server.Features.Loggers;

/// <summary>Where a sheet has its times and its channels.</summary>
internal sealed partial record LoggerLayout
{
    private const int RowsForWidth = 20;

    public required Sheet Sheet { get; init; }

    /// <summary>The rows above the samples, which come again where several files were joined.</summary>
    public required IReadOnlyList<TableRow> Top { get; init; }

    /// <summary>Null for a table with no headings.</summary>
    public required TableRow? Names { get; init; }
    public required int DateColumn { get; init; }

    /// <summary>Null where the date's column has the time of day too.</summary>
    public int? TimeColumn { get; init; }

    /// <summary>From UTC, if the headings state it.</summary>
    public TimeSpan? Offset { get; init; }
    public bool TakesNumbersAsTimes { get; init; }
    public required IReadOnlyList<ChannelHeading> Channels { get; init; }

    /// <summary>A row of text with fewer cells was cut short.</summary>
    public required int LeastWidth { get; init; }
    public required int MostWidth { get; init; }

    /// <summary>The logger as the file itself names it, with its serial number. Most tables name none.</summary>
    public string? Serial { get; init; }

    /// <returns>Null if it has no column of times with a column of numbers beside it.</returns>
    public static LoggerLayout? Of(Sheet sheet, TimeCells times)
    {
        TableRow[] rows = [.. sheet.Rows.Where(row => !row.IsBlank).Take(FileLimits.MaxLinesAboveTable + RowsForWidth)];
        return rows is [var first, _, _, _, ..] && Toa5.IsFirstRow(first)
            ? OfToa5(sheet, rows)
            : OfTable(sheet, rows, times);
    }

    public RowTime TimeOf(TableRow row, TimeCells times) =>
        times.Read(row[DateColumn], TimeColumn is { } column ? row[column] ?? "" : null, Offset, TakesNumbersAsTimes);

    // Its first row has the station, model, serial number, system, program, signature and table.
    private static LoggerLayout? OfToa5(Sheet sheet, TableRow[] rows)
    {
        var (about, names, width) = (rows[0], rows[1], rows[1].Cells.Length);
        var stampAt = Array.FindIndex(names.Cells, cell =>
            "TIMESTAMP".Equals(cell as string, StringComparison.OrdinalIgnoreCase)
        );
        return stampAt < 0
            ? null
            : new()
            {
                Sheet = sheet,
                Top = [.. rows.TakeWhile(row => row.Number < about.Number + Toa5.HeadingRows)],
                Names = names,
                DateColumn = stampAt,
                Channels = ChannelHeadings.Of(Enumerable.Range(0, width).Except([stampAt]), names, rows[2]),
                LeastWidth = width,
                MostWidth = width,
                Serial =
                    about.Text(3).Trim('0') == ""
                        ? null
                        : ChannelHeadings.Bounded($"{about.Text(2)} {about.Text(3)}, {about.Text(7)}, {about.Text(1)}"),
            };
    }

    private static LoggerLayout? OfTable(Sheet sheet, TableRow[] rows, TimeCells times)
    {
        if (FirstSample(rows, times) is not var (at, dateColumn, takesNumbers))
            return null;

        var (first, top) = (rows[at], rows[..at]);
        var timeColumn = TimeCells.HasTimeOfDay(first[dateColumn])
            ? -1
            : Array.FindIndex(first.Cells, TimeCells.IsTimeOfDay);
        int[] widths = [.. rows.Skip(at).Take(RowsForWidth).Select(row => row.Cells.Length).Order()];
        var units =
            top is [.., { } above, var last] && above.Filled().Count() > 1 && IsRowOfUnits(last, dateColumn, timeColumn)
                ? last
                : null;
        var names =
            top.SkipLast(units is null ? 0 : 1).LastOrDefault() is { } lowest
            && lowest.Filled().Any(cell => cell.Column > 0)
                ? lowest
                : null;
        var width = names?.Cells.Length ?? widths[widths.Length / 2];
        var serials = top.TakeWhile(row => row != names)
            .Select(row => string.Join(' ', row.Filled().Select(cell => cell.Text)));
        return new()
        {
            Sheet = sheet,
            Top = top,
            Names = names,
            DateColumn = dateColumn,
            TimeColumn = timeColumn < 0 ? null : timeColumn,
            Offset = TimeCells.OffsetIn(
                $"{names?.Text(dateColumn)} {names?.Text(timeColumn)} {units?.Text(dateColumn)}"
            ),
            TakesNumbersAsTimes = takesNumbers,
            Channels = ChannelHeadings.Of(Enumerable.Range(0, width).Except([dateColumn, timeColumn]), names, units),
            LeastWidth = Math.Min(width, widths[widths.Length / 2]),
            MostWidth = width,
            Serial = serials
                .Select(line => SerialNumber().Match(line))
                .FirstOrDefault(match => match.Success)
                ?.Groups["number"]
                .Value,
        };
    }

    // A line above the table may have a date too, so it takes a heading above, or more such rows below.
    private static (int At, int DateColumn, bool TakesNumbers)? FirstSample(TableRow[] rows, TimeCells times)
    {
        for (var at = 0; at < rows.Length; at++)
        {
            for (var column = 0; column < rows[at].Cells.Length; column++)
            {
                var takesNumbers = rows[..at].TakeLast(2).Any(above => ChannelHeadings.IsOfTime(above.Text(column)));
                bool HasDate(TableRow row) => times.Read(row[column], null, null, takesNumbers).IsOne;
                bool HasNumber(TableRow row) =>
                    row.Cells.Where((_, other) => other != column).Any(ValueCells.IsNumberOrNan);
                var after = rows.Skip(at + 1).Take(2).ToArray();
                var isAboveHeadings = after.Any(row => ChannelHeadings.IsOfTime(row.Text(column))) && !takesNumbers;
                if (!HasDate(rows[at]) || isAboveHeadings)
                    continue;
                if (
                    after.Length == 0
                        ? HasNumber(rows[at])
                        : after.Any(row => HasDate(row) && HasNumber(row)) || (takesNumbers && HasNumber(rows[at]))
                )
                    return (at, column, takesNumbers);
            }
        }
        return null;
    }

    private static bool IsRowOfUnits(TableRow row, int dateColumn, int timeColumn)
    {
        string[] texts =
        [
            .. row.Filled()
                .Where(cell => cell.Column != dateColumn && cell.Column != timeColumn)
                .Select(cell => cell.Text),
        ];
        return texts.Length > 0 && 2 * texts.Count(text => ChannelUnits.Of(text) is not null) >= texts.Length;
    }

    [GeneratedRegex(
        @"(serial(\s*(number|no\.?))?|s/n|серийный\s*номер)\W*(?<number>[\w-]{0,30}[1-9][\w-]{0,30})",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex SerialNumber();
}
