using System.Collections.ObjectModel;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>
/// A list that equals any other of the same items, so that a record which holds it keeps its equality.
/// </summary>
internal sealed class ValueList<T>(IEnumerable<T> items) : ReadOnlyCollection<T>([.. items])
{
    public override bool Equals(object? obj) => obj is ValueList<T> other && this.SequenceEqual(other);

    public override int GetHashCode() => this.Aggregate(0, HashCode.Combine);
}
