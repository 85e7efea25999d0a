namespace AssetMonitor.Server.Features.Exports;

/// <summary>A table's headings, each beside what its cells hold.</summary>
internal sealed class TableColumns<TRow>(params (string Heading, Func<TRow, object?> ValueOf)[] columns)
{
    /// <returns>The headings first.</returns>
    public IEnumerable<object?[]> Rows(IEnumerable<TRow> rows, CancellationToken cancel)
    {
        yield return [.. columns.Select(column => column.Heading)];
        foreach (var row in rows)
        {
            cancel.ThrowIfCancellationRequested();
            yield return Array.ConvertAll(columns, column => column.ValueOf(row));
        }
    }
}
