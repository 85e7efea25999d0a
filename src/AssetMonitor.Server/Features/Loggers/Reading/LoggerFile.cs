using AssetMonitor.Server.Features.Imports;

namespace AssetMonitor.Server.Features.Loggers;

/// <summary>A logger's file after a first pass. Its rows are read afresh for loading, and are never all in memory.</summary>
internal sealed class LoggerFile
{
    private const int FirstRowsKept = 50;

    private readonly LoggerLayout layout;
    private readonly TimeCells times;
    private readonly bool endsInLineBreak;
    private readonly List<(TableRow Row, RowTime Time)> firstRows = [];
    private readonly Dictionary<DateOrder, (int Count, DateTime From, DateTime Until)> spans = [];
    private bool ordersDiffer;
    private bool hasShortYears;

    private LoggerFile(LoggerLayout layout, TimeCells times, bool endsInLineBreak) =>
        (this.layout, this.times, this.endsInLineBreak) = (layout, times, endsInLineBreak);

    public IReadOnlyList<FileChannel> Channels { get; private set; } = [];
    public List<Message> Warnings { get; } = [];
    public int RowCount { get; private set; }

    /// <inheritdoc cref="LoggerLayout.Serial"/>
    public string? Serial => layout.Serial;

    /// <summary>Null if its dates can be read in both orders, with different outcomes, or if some prove each order.</summary>
    public DateOrder? ProvenOrder =>
        !ordersDiffer ? DateOrder.DayFirst
        : spans.Where(span => span.Value.Count == RowCount).ToArray() is [var only] ? only.Key
        : null;

    public bool DependsOnOrder => ordersDiffer;

    /// <exception cref="ImportRefusedException">When it is no table of times and channels.</exception>
    public static LoggerFile Open(byte[] content, string? encoding, int latestYear)
    {
        var problems = new ImportProblems();
        var (sheets, _) = TableFormats.Open(content, new() { Encoding = encoding }, problems);
        var layout = sheets
            .Select(sheet => LoggerLayout.Of(sheet, new(sheet, latestYear)))
            .FirstOrDefault(found => found is not null)
            ?? throw new ImportRefusedException(
                Message.Of(
                    $"The file has no column of times with numbers beside it. A logger's file needs a row for each time, such as 2026-05-31 14:30, and a column for each channel."
                )
            );

        var file = new LoggerFile(
            layout,
            new(layout.Sheet, latestYear),
            content.AsSpan().TrimEnd((byte)0) is [.., (byte)'\n' or (byte)'\r']
        );
        file.Warnings.AddRange(problems.Warnings);
        foreach (var other in sheets.Where(sheet => !ReferenceEquals(sheet, layout.Sheet) && sheet.MostRows > 0))
            file.Warnings.Add(
                Message.Of($"The sheet \"{other.Name}\" is not read. Only the first sheet with samples is read.")
            );
        file.Survey();
        return file;
    }

    public FileChannel? Find(string? name) => Channels.FirstOrDefault(channel => channel.Name == name);

    public (DateTime From, DateTime Until)? SpanUnder(DateOrder order) =>
        spans.TryGetValue(order, out var span) ? (span.From, span.Until) : null;

    /// <summary>How many rows have a date that this order cannot give.</summary>
    public int UnfitFor(DateOrder order) => RowCount - spans.GetValueOrDefault(order).Count;

    public IEnumerable<(TableRow Row, DateTime Time)> FirstRows(DateOrder order) => Under(order, firstRows);

    public IEnumerable<(TableRow Row, DateTime Time)> Rows(DateOrder order) =>
        Under(order, new LoggerRows(layout, times, endsInLineBreak).Read());

    private static IEnumerable<(TableRow, DateTime)> Under(
        DateOrder order,
        IEnumerable<(TableRow Row, RowTime Time)> rows
    ) =>
        rows.Where(each => each.Time.Under(order) is not null)
            .Select(each => (each.Row, each.Time.Under(order)!.Value));

    private void Survey()
    {
        FileChannel[] channels = [.. layout.Channels.Select(heading => new FileChannel(heading))];
        var rows = new LoggerRows(layout, times, endsInLineBreak);
        foreach (var (row, time) in rows.Read())
        {
            if (++RowCount <= FirstRowsKept)
                firstRows.Add((row, time));
            foreach (var channel in channels)
                channel.Note(row);
            Note(DateOrder.DayFirst, time.DayFirst);
            Note(DateOrder.MonthFirst, time.MonthFirst);
            ordersDiffer |= time.DayFirst != time.MonthFirst;
            hasShortYears |= time.HasShortYear;
        }

        Channels = Array.FindAll(channels, channel => !channel.IsSpare);
        Warnings.AddRange(rows.Warnings());
        if (hasShortYears)
            Warnings.Add(
                Message.Of(
                    $"The years have two digits, and are taken to come last in each date. Check the file's period."
                )
            );
        if (RowCount == 0)
            Warnings.Add(Message.Of($"The file has a heading, but no values under it."));
    }

    private void Note(DateOrder order, DateTime? read)
    {
        if (read is not { } time)
            return;
        var (count, from, until) = spans.GetValueOrDefault(order, (0, time, time));
        spans[order] = (count + 1, time < from ? time : from, time > until ? time : until);
    }
}
