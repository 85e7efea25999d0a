using System.Collections;

namespace AssetMonitor.Server.Features.Reports;

/// <summary>Rows that are put into words only as they are read. A PDF reads few of a large plan's.</summary>
internal sealed class LazyRows<T>(IReadOnlyList<T> items, Func<T, object?[]> rowOf) : IReadOnlyList<object?[]>
{
    public int Count => items.Count;

    public object?[] this[int index] => rowOf(items[index]);

    public IEnumerator<object?[]> GetEnumerator() => items.Select(rowOf).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
