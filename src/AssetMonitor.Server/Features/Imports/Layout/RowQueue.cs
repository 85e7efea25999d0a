namespace AssetMonitor.Server.Features.Imports;

/// <summary>
/// A sheet's rows that are not blank, with a look at those to come. A long sheet is parsed a batch ahead, on another core.
/// </summary>
internal sealed class RowQueue(IEnumerable<TableRow> rows) : IDisposable
{
    private const int BatchSize = 1000;

    private readonly IEnumerator<TableRow> source = rows.Where(row => !row.IsBlank).GetEnumerator();
    private readonly Queue<TableRow> ahead = [];
    private Task<List<TableRow>>? parsing;
    private bool hasEnded;

    public TableRow? Next()
    {
        Fill(1);
        return ahead.TryDequeue(out var row) ? row : null;
    }

    public TableRow[] Peek(int count)
    {
        Fill(count);
        return [.. ahead.Take(count).Where(row => row.Check is null).Select(row => row.WithoutLapses())];
    }

    // A fault in a batch that no one will read is of no interest.
    public void Dispose()
    {
        (parsing as Task)?.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        source.Dispose();
    }

    private void Fill(int count)
    {
        while (ahead.Count < count && !hasEnded)
        {
            var batch = parsing?.GetAwaiter().GetResult() ?? NextBatch();
            batch.ForEach(ahead.Enqueue);
            hasEnded = batch.Count < BatchSize;
            parsing = hasEnded ? null : Task.Run(NextBatch);
        }
    }

    private List<TableRow> NextBatch()
    {
        var batch = new List<TableRow>();
        while (batch.Count < BatchSize && source.MoveNext())
            batch.Add(source.Current);
        return batch;
    }
}
