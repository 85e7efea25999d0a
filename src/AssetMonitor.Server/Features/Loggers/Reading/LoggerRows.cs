using AssetMonitor.Server.Features.Imports;

namespace AssetMonitor.Server.Features.Loggers;

/// <summary>One pass over the rows of a logger's file. It leaves out those that cannot be trusted, and says which.</summary>
internal sealed class LoggerRows(LoggerLayout layout, TimeCells times, bool endsInLineBreak)
{
    private const int MostNamed = 10;
    private const int RowsToJudgeLastCell = 10;

    private readonly RowTally timeless = new();
    private readonly RowTally cut = new();
    private readonly RowTally tooWide = new();
    private int? otherTableAt;

    /// <summary>Complete once the rows have been read to their end.</summary>
    public IEnumerable<Message> Warnings()
    {
        if (timeless.Count > 0)
            yield return Message.Of(
                $"Rows left out, as their time cannot be read: {timeless.Count:N0}. Row numbers: {timeless.Numbers}."
            );
        if (cut.Count > 0)
            yield return Message.Of(
                $"Rows left out, as they are cut short: {cut.Count:N0}. Row numbers: {cut.Numbers}."
            );
        if (tooWide.Count > 0)
            yield return Message.Of(
                $"Rows left out, as they have more cells than there are headings: {tooWide.Count:N0}. Row numbers: {tooWide.Numbers}."
            );
        if (otherTableAt is { } number)
            yield return Message.Of(
                $"Another table, with other headings, starts at row {number}. It is not read: save it as a file of its own."
            );
    }

    public IEnumerable<(TableRow Row, RowTime Time)> Read()
    {
        // Each row is held until the next, since only the very last can end in the middle of a number.
        (TableRow Row, RowTime Time)? held = null;
        var (usualDecimals, runOfUsual) = (0, 0);
        foreach (var row in WholeRows())
        {
            if (held is { } earlier)
            {
                var decimals = DecimalsAtEndOf(earlier.Row);
                (usualDecimals, runOfUsual) = (decimals, decimals == usualDecimals ? runOfUsual + 1 : 1);
                yield return earlier;
            }
            held = row;
        }

        if (held is not { } last)
            yield break;
        if (!endsInLineBreak && runOfUsual >= RowsToJudgeLastCell && DecimalsAtEndOf(last.Row) < usualDecimals)
            cut.Add(last.Row);
        else
            yield return last;
    }

    private IEnumerable<(TableRow Row, RowTime Time)> WholeRows()
    {
        var (lastTopNumber, isText) = (layout.Top is [.., var top] ? top.Number : 0, layout.Sheet.Name is null);
        foreach (var row in layout.Sheet.Rows.Where(row => row.Number > lastTopNumber && !row.IsBlank))
        {
            var time = layout.TimeOf(row, times);
            if (!time.IsOne && layout.Top.Any(heading => heading.Cells.SequenceEqual(row.Cells)))
                continue;
            if (!time.IsOne && StartsAnotherTable(row))
            {
                otherTableAt = row.Number;
                yield break;
            }

            if (isText && row.Cells.Length < layout.LeastWidth)
                cut.Add(row);
            else if (!time.IsOne)
                timeless.Add(row);
            else if (row.Cells.Skip(layout.MostWidth).Any(cell => cell is not null))
                tooWide.Add(row);
            else
                yield return (row, time);
        }
    }

    private bool StartsAnotherTable(TableRow row) =>
        Toa5.IsFirstRow(row) || (layout.Names?[layout.DateColumn] is string heading && row.Cells.Contains(heading));

    private static int DecimalsAtEndOf(TableRow row) =>
        row.Cells[^1] is string text && text.AsSpan().LastIndexOfAny('.', ',') is >= 0 and var mark
            ? text.Length - mark - 1
            : 0;

    private sealed class RowTally
    {
        private readonly List<int> firstNumbers = [];

        public int Count { get; private set; }

        public void Add(TableRow row)
        {
            if (++Count <= MostNamed)
                firstNumbers.Add(row.Number);
        }

        public string Numbers => string.Join(", ", firstNumbers) + (Count > MostNamed ? "…" : "");
    }
}
